import { allOptions, type Choices, rightOptions } from '../lib/notes/choices.ts';
import { type Pointer, pointerOf, pointersOf } from '../lib/notes/pointers.ts';
import { shuffled } from './random.ts';

/** Shuffles a card's options. One that points at others stays in place, and so do those that it names. */
export function arrangeOptions(choices: Choices, random: () => number): string[] {
  const all = [...new Set(allOptions(choices))];
  if (choices.places) return shuffleAround(all, pointersOf(all), random);

  // The order that was written is not stored, but options that point at others nearly always come last.
  const pointer = (option: string): Pointer | undefined => pointerOf(option, all.length);
  const pointing = all.filter(pointer).sort((a, b) => lateness(pointer(a)) - lateness(pointer(b)) || compare(a, b));
  const plain = all.filter((option) => !pointing.includes(option));
  const ordered = [...plain, ...pointing];
  // The wrong options keep their order, so the plain ones are in their places if none of them is right.
  const isKnown = rightOptions(choices).every((answer) => pointing.includes(answer));
  return isKnown ? shuffleAround(ordered, ordered.map(pointer), random) : [...shuffled(plain, random), ...pointing];
}

const compare = (a: string, b: string): number => (a < b ? -1 : 1);

/** "A and B" comes before "All of the above", and that before "None of the above". */
const lateness = (pointer?: Pointer): number => (pointer?.by ? 0 : pointer?.denies ? 2 : 1);

function shuffleAround(options: string[], pointers: (Pointer | undefined)[], random: () => number): string[] {
  const named = new Set(pointers.flatMap((pointer) => pointer?.named ?? []));
  // No option moves past one that speaks of all those above it.
  const runs: number[][] = [[]];
  for (const [index, pointer] of pointers.entries()) {
    if (pointer && !pointer.by) runs.push([]);
    else if (!pointer && !named.has(index)) runs.at(-1)?.push(index);
  }
  const arranged = [...options];
  for (const run of runs) {
    const sources = shuffled(run, random);
    run.forEach((index, at) => (arranged[index] = options[sources[at] as number] as string));
  }
  return arranged;
}
