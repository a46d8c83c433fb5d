import type { Writer } from '../format.ts';
import { hasLaterFields } from './later-fields.ts';

export const JSON_FORMAT = 'deckhand-deck';
/** Raised when an older reader would misread the file. */
export const JSON_VERSION = 2;
/** For a file without remarks, several right options or places, which a reader of this version would drop. */
const FIRST_VERSION = 1;

/** One card to a line: easy to read, edit and compare, without the bulk of full indentation. */
function list(items: unknown[]): string {
  return `[${items.map((item) => `\n    ${JSON.stringify(item)}`).join(',')}\n  ]`;
}

export const jsonWriter: Writer = {
  extension: 'json',
  write({ name, notes, media }) {
    const cards = notes.map(({ line, ...note }) => note);
    const files = media.map(({ bytes, ...file }) => ({ ...file, base64: Buffer.from(bytes).toString('base64') }));
    const members = [
      `"format": "${JSON_FORMAT}"`,
      `"version": ${notes.some(hasLaterFields) ? JSON_VERSION : FIRST_VERSION}`,
      `"name": ${JSON.stringify(name)}`,
      `"cards": ${list(cards)}`,
      `"media": ${list(files)}`,
    ];
    return { bytes: Buffer.from(`{\n  ${members.join(',\n  ')}\n}\n`), dropped: [] };
  },
};
