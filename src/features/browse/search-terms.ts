import * as z from 'zod';
import type { Argument } from '../../engine/argument.ts';
import { searchKey } from '../../lib/notes/normalize.ts';
import { encodeText, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';

const MAX_TERMS = 12;
const MAX_LENGTH = 500;
/** A quote opens a phrase only at the start of a word, so `5"` and `it's` are plain text. */
const TERM = /["“„«](.*?)(?<!\\)["”“»](?=\s|$)|\S+/gs;

export const SEARCH_WORDS = {
  type: z
    .string()
    .min(1)
    .max(MAX_LENGTH, encodeText(t('card-search-too-long', { limit: MAX_LENGTH }))),
  help: t('card-argument-search'),
  take: 'rest',
  ask: t('card-label-search'),
} satisfies Argument;

export function searchTerms(text: string): string[] {
  const terms = [...text.matchAll(TERM)].map(([whole, phrase]) => {
    if (phrase === undefined && /^["“„«]/.test(whole) && !/.["”»]/.test(whole)) {
      throw new Refusal(t('card-search-unclosed-quote'));
    }
    return (phrase ?? whole).replace(/\\(["“”„«»])/g, '$1');
  });
  const searchable = terms.filter((term) => searchKey(term));
  if (searchable.length === 0) throw new Refusal(t('card-search-empty'));
  if (searchable.length > MAX_TERMS) {
    throw new Refusal(t('card-search-too-many-words', { limit: MAX_TERMS }));
  }
  return searchable;
}

export function matchesAll(text: string, terms: readonly string[]): boolean {
  const folded = searchKey(text);
  return terms.every((term) => folded.includes(searchKey(term)));
}
