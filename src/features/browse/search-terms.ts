import { z } from 'zod';
import type { Argument } from '../../engine/argument.ts';
import { searchKey } from '../../lib/notes/fold.ts';
import { Refusal } from '../../protocol/refusal.ts';

const MAX_TERMS = 12;
/** A quote opens a phrase only at the start of a word, so `5"` and `it's` are plain text. */
const TERM = /["“„«](.*?)(?<!\\)["”“»](?=\s|$)|\S+/gs;

export const WORDS = {
  type: z.string().min(1).max(500, 'That search is too long: the limit is 500 characters. Use a few words.'),
  help: 'Words to look for, or "a phrase" in quotes',
  take: 'rest',
  ask: 'What are you looking for?',
} satisfies Argument;

export function searchTerms(text: string): string[] {
  const terms = [...text.matchAll(TERM)].map(([whole, phrase]) => {
    if (phrase === undefined && /^["“„«]/.test(whole) && !/.["”»]/.test(whole)) {
      throw new Refusal(
        'That quote is never closed. End the phrase with another ", or write \\" to look for the mark.',
      );
    }
    return (phrase ?? whole).replace(/\\(["“”„«»])/g, '$1');
  });
  const real = terms.filter((term) => searchKey(term));
  if (real.length === 0) throw new Refusal('There is nothing to look for. Give a word, such as: find capital');
  if (real.length > MAX_TERMS) {
    throw new Refusal(`A search can have up to ${MAX_TERMS} words. Use fewer, or put them in quotes as one phrase.`);
  }
  return real;
}

export function matchesAll(text: string, terms: readonly string[]): boolean {
  const folded = searchKey(text);
  return terms.every((term) => folded.includes(searchKey(term)));
}
