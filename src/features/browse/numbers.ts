import { Refusal } from '../../protocol/refusal.ts';
import { formatNumber, quoted } from '../../protocol/words.ts';

/** What `N` or `NS` names: ranges of list numbers, and the ids that buttons use. */
export interface Selection {
  ranges: [number, number][];
  ids: number[];
}

const ITEM = /^(?:id:(\d{1,15})|#?(\d+)(?:-(\d+))?)$/;

/** Gives nothing for text that is not made of numbers. */
export function readSelection(text: string): Selection | undefined {
  const items = text
    .normalize('NFKC')
    .replace(/ ?[-–—] ?/g, '-')
    .split(/[\s,]+/)
    .filter(Boolean);
  const selection: Selection = { ranges: [], ids: [] };
  for (const item of items) {
    const [, id, from, to = from] = ITEM.exec(item) ?? [];
    if (id) selection.ids.push(Number(id));
    else if (from) selection.ranges.push([Number(from), Number(to)]);
    else return undefined;
  }
  return items.length > 0 ? selection : undefined;
}

export function requireSelection(text: string): Selection {
  const selection = readSelection(text);
  if (selection) return selection;
  throw new Refusal(`${quoted(text)} is not a number from the list. Give one such as 2, or several such as 1-3,7.`);
}

export function outsideList(number: number, count: number, thing: string): Refusal {
  const shown = number > 1e9 ? 'with so high a number' : formatNumber(number);
  const choice = count === 1 ? 'The only one is 1.' : `Pick one from 1 to ${formatNumber(count)}.`;
  return new Refusal(`There is no ${thing} ${shown}. ${count === 0 ? 'The list is empty.' : choice}`, {
    redraw: count === 0,
  });
}

/** The numbers in the order given, each once. Ranges are checked first, so an enormous one costs nothing. */
export function numbersOf({ ranges }: Selection, count: number, thing: string): number[] {
  for (const [from, to] of ranges) {
    if (from > to && from <= count)
      throw new Refusal(`The range ${from}-${to} runs backwards. Write it as ${to}-${from}.`);
    const outside = [from, to].find((number) => number < 1 || number > count);
    if (outside !== undefined) throw outsideList(outside, count, thing);
  }
  const numbers = new Set<number>();
  for (const [from, to] of ranges) {
    for (let number = from; number <= to && numbers.size < count; number++) numbers.add(number);
  }
  return [...numbers];
}

export const outOfDate = (): Refusal =>
  new Refusal('The list has changed since you saw it, so I did nothing. Here it is as it is now.', { redraw: true });
