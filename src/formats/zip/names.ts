import iconv from 'iconv-lite';
import type { Archive } from '../archive.ts';
import { guessCodePage } from '../encoding/guess.ts';

/** Notion ends the name of each page with its id, and calls an export and its parts by ids alone. */
const NOTION_ID = / [\da-f]{32}(?:_all)?$/;
const NOTION_EXPORT = /^(?:[\da-f-]{36}_)?Export(?:Block)?-[\da-f-]{36}(?:-Part-\d+)?$/;
/** Lower-case accented letters of the DOS code page in which Windows writes names in the West, beside plain ones. */
const DOS_WESTERN = /[a-z][\x81-\x8d\x93-\x98\xa0-\xa4\xe1]|[\x81-\x90\x93-\x9a\xa0-\xa5][a-z]{2}/g;

export const hasNotionId = (stem: string): boolean => NOTION_ID.test(stem);

/** A file's or folder's name without the id. Empty where it is nothing else. */
export const withoutId = (stem: string): string => (NOTION_EXPORT.test(stem) ? '' : stem.replace(NOTION_ID, ''));

/** Gives each entry's path as its author saw it. Names in a code page are all in the same one, so they are judged together. */
export function pathsIn({ names, legacyNames }: Archive): Map<string, string> {
  const all = [...legacyNames].join(' ');
  const high = all.match(/[\x80-\xff]/g)?.length ?? 0;
  const isWestern = (all.match(DOS_WESTERN)?.length ?? 0) >= high * 0.7;
  const encoding = isWestern ? 'cp850' : guessCodePage(Buffer.from(all, 'latin1')).encoding;
  const decoded = (name: string): string =>
    legacyNames.has(name) ? iconv.decode(Buffer.from(name, 'latin1'), encoding) : name;
  return new Map(names.map((name) => [name, decoded(name).normalize('NFC').replaceAll('\\', '/')]));
}
