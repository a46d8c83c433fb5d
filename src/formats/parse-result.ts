import { clozeNumbers } from '../lib/notes/cloze.ts';
import type { FileNote, ParsedFile } from './format.ts';

/** What one pattern found in a text, or in a part of one. */
export type ParseResult = Pick<ParsedFile, 'notes' | 'problems' | 'guesses'>;

export const emptyResult = (): ParseResult => ({ notes: [], problems: [], guesses: [] });

export function mergeResults(parts: ParseResult[]): ParseResult {
  const guesses = parts.flatMap((part) => part.guesses).sort((a, b) => Number(b.doubtful) - Number(a.doubtful));
  return {
    notes: parts.flatMap((part) => part.notes),
    problems: parts.flatMap((part) => part.problems),
    // A correction applies to the whole file, so one guess of each kind is offered.
    guesses: guesses.filter((guess, at) => guesses.findIndex(({ about }) => about === guess.about) === at),
  };
}

export const isCloze = (front: string): boolean => front.includes('{{') && clozeNumbers(front).length > 0;

export function noteAt(line: number, front: string, back: string): FileNote {
  return { kind: isCloze(front) ? 'cloze' : 'plain', front, back, hint: '', options: [], tags: [], media: [], line };
}

/** The fraction of the items that pass the test: 0 when there are none. */
export function fractionOf<T>(items: readonly T[], test: (item: T, index: number) => unknown): number {
  return items.length === 0 ? 0 : items.filter(test).length / items.length;
}
