import { fractionOf } from '../../parse-result.ts';
import { wordCount } from './markers.ts';
import { baselinesOf, type Segment } from './segments.ts';

/** A page of contents has at least this many entries, which are this fraction of its lines. */
const CONTENTS = { minEntries: 5, minFraction: 0.5 };
/** The fraction of the entries whose page is not before that of the entry above. */
const MIN_RISING_FRACTION = 0.85;
/** Enough of a line's end to hold a few dots and a number. */
const ENDING_LENGTH = 16;

interface Entry {
  row: number;
  page: number;
  /** It has dots or a section's number. With neither, it could as well be a row in a table of dates. */
  certain: boolean;
}

function entryOf(segments: Segment[], row: number): Entry[] {
  const text = segments
    .map((segment) => segment.text.trim())
    .join(' ')
    .replace(/\s+/g, ' ');
  const [, dotted] = /(?:[.·…] ?){4}(\d{1,4}|[ivx]{1,5})$/.exec(text.slice(-ENDING_LENGTH)) ?? [];
  const last = segments.length > 1 ? (segments.at(-1)?.text.trim() ?? '') : '';
  if (!dotted && !(/^\d{1,4}$/.test(last) && wordCount(text) > 0)) return [];
  return [{ row, page: Number(dotted ?? last) || 0, certain: dotted !== undefined || /^\d{1,2}\.\d/.test(text) }];
}

/** Leaves out a table of contents: titles that end in page numbers, which rise. */
export function withoutContents(segments: Segment[]): Segment[] {
  const rows = baselinesOf(segments);
  const entries = rows.flatMap(entryOf);
  const rising = fractionOf(entries, ({ page }, at) => page >= (entries[at - 1]?.page ?? 0));
  const [first = 0, last = 0] = [entries[0]?.row, entries.at(-1)?.row];
  const dense = entries.length >= (last - first) * CONTENTS.minFraction;
  if (entries.filter(({ certain }) => certain).length < 2 || rising < MIN_RISING_FRACTION || !dense) return segments;
  // On a page of its own, its heading goes too, lest that be taken to head what follows.
  const ownPage = entries.length >= Math.max(CONTENTS.minEntries, rows.length * CONTENTS.minFraction);
  return rows.filter((_, at) => at > last || (at < first && !ownPage)).flat();
}
