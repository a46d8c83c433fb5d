import type { PhraseKey } from '../../src/protocol/phrase.ts';
import { wording } from './wording.ts';

const MISUSES: PhraseKey[] = [
  'unknown-command',
  'unknown-command-near',
  'wrong-view',
  'wrong-view-elsewhere',
  'usage-extra-text',
];

/** Tells whether a reply has one of these codes. A key that the catalogue no longer has is an error. */
export function hasCodeAmong(keys: PhraseKey[]): (reply: { code?: string }) => boolean {
  for (const key of keys) wording(key);
  return ({ code }) => keys.some((key) => key === code);
}

/** Whether a line was refused as no command, or as none that works in its view. A button must never be. */
export const isMisuse = hasCodeAmong(MISUSES);
