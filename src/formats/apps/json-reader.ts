import type { FileError } from '../../protocol/refusal.ts';
import type { Source } from '../format.ts';
import { declaredReading, type Reader } from '../readings/reading.ts';
import { syntaxError } from '../markup.ts';
import { isRecord, tryJson } from '../unknown-record.ts';
import { type JsonApp, toParsedFile } from './app.ts';
import { readCardList } from './card-list.ts';
import { checkNesting, findSyntaxError } from './json-syntax.ts';

/** A key, or a list of objects or lists. `[noun] der Hund` and `{a} set` are neither. */
export const OPENS_LIKE_JSON =
  /^\s*(?:\{\s*"[^"\n]*"\s*:|\{ *\n\s*["']|\[\s*\{\s*(?:["']|\w+:)|\[\s*\[\s*["[]|\[ *\n\s*[{["])/;

/** The first app that recognises the data reads it. Failing that, it is read as a list of cards. */
export function jsonReader(apps: JsonApp[]): Reader {
  return {
    offer(source) {
      const text = source.text() ?? '';
      if (!/^\s*[[{]/.test(text)) return [];
      const value = tryJson(text) ?? objectPerLine(text);
      if (value === undefined) {
        if (isBrokenJson(text, source.limits.nesting)) throw malformed(source);
        return [];
      }
      checkNesting(value, source.limits.nesting);
      const app = apps.find((candidate) => candidate.recognises(value));
      if (app) return [declaredReading(toParsedFile(app.format, app.read(value, source)))];
      return [readCardList(value, 'json', source.overrides)];
    },
  };
}

/** A whole value with words after it is a card about JSON. */
function isBrokenJson(text: string, nesting: number): boolean {
  if (!OPENS_LIKE_JSON.test(text)) return false;
  const { at, afterValue } = findSyntaxError(text, nesting);
  return !afterValue || /[[\]{},]/.test(text.charAt(at));
}

function objectPerLine(text: string): unknown[] | undefined {
  const objects: unknown[] = [];
  for (const line of text.split('\n').filter((candidate) => candidate.trim())) {
    const value = tryJson(line);
    if (!isRecord(value)) return undefined;
    objects.push(value);
  }
  return objects;
}

function malformed(source: Source): FileError {
  const text = source.text()?.trimEnd() ?? '';
  const { at } = findSyntaxError(text, source.limits.nesting);
  const line = text.slice(0, at).split('\n').length;
  return syntaxError('JSON', line, at >= text.length);
}
