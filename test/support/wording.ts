import { localizePlain } from '../../src/protocol/localize.ts';
import type { Phrase, PhraseKey } from '../../src/protocol/phrase.ts';

/** A message's English, for tests that see only what a platform shows. Where there is a reply, check its `code`. */
export function wording(key: PhraseKey, args?: Phrase['args']): string {
  const text = localizePlain({ key, args }, 'en');
  if (text === key) throw new Error(`There is no message ${key}.`);
  return text;
}
