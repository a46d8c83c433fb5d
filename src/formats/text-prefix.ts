import { OPENS_LIKE_JSON } from './apps/json-reader.ts';
import { checkPrefix, conclusiveCount } from './card-limit.ts';
import type { Source } from './format.ts';
import { textReaders } from './readers.ts';
import { chooseReading, gatherReadings } from './readings/choose.ts';
import { countLineEnds } from './text/rows.ts';

const OPENS_LIKE_XML = /^\s*<(?:\?xml|!DOCTYPE|\w+(?:\s[^<>]*)?>\s*<)/;
/** Lines longer than this on average may each hold many cards. */
const LONG_LINE = 1000;
/** How far past a cut to look for the end of a quoted cell. */
const CELL_LINES = 200;

/** Refuses a text whose start alone is past the card limit. */
export async function checkTextPrefix(source: Source): Promise<void> {
  const { limits } = source;
  const text = source.text() ?? '';
  const lines = countLineEnds(text) + 1;
  if (lines <= conclusiveCount(limits) && text.length / lines < LONG_LINE) return;

  const opening = text.slice(0, LONG_LINE);
  const cut = OPENS_LIKE_JSON.test(opening) ? jsonPrefix : OPENS_LIKE_XML.test(opening) ? xmlPrefix : linesPrefix;
  await checkPrefix(text.length, limits, async (length) => {
    const start = cut(text.slice(0, length));
    const part = { ...source, text: () => start };
    const readings = await gatherReadings(textReaders, part);
    const parsed = readings.length > 0 ? chooseReading(readings, source.overrides) : undefined;
    // An object may keep a list of other things ahead of its cards, so a guess at its keys proves nothing.
    const guessedKeys = /^\s*\{/.test(opening) && parsed?.guesses.some(({ doubtful }) => doubtful);
    return guessedKeys ? undefined : parsed;
  });
}

const countQuotes = (text: string): number => text.split('"').length - 1;

/** Whole lines, ending outside a quoted cell where one is near. */
function linesPrefix(text: string): string {
  const lastEnd = text.lastIndexOf('\n');
  if (lastEnd < text.length / 2) return text;
  let quotes = countQuotes(text.slice(0, lastEnd));
  for (let end = lastEnd, tries = 0; end > 0 && tries < CELL_LINES; tries++) {
    if (quotes % 2 === 0) return text.slice(0, end);
    const previous = text.lastIndexOf('\n', end - 1);
    quotes -= countQuotes(text.slice(previous + 1, end));
    end = previous;
  }
  return text.slice(0, lastEnd);
}

/** Up to the last comma between values, with every list and object that is open there closed. */
function jsonPrefix(text: string): string {
  /** The brackets that are open, innermost first. */
  type Open = { closer: string; outer: Open } | undefined;
  let open: Open;
  let cut: { at: number; open: Open } = { at: 0, open };
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (inString && char === '\\') at++;
    else if (char === '"') inString = !inString;
    else if (inString) continue;
    else if (char === '[' || char === '{') open = { closer: char === '[' ? ']' : '}', outer: open };
    else if (char === ']' || char === '}') open = open?.outer;
    else if (char === ',') cut = { at, open };
  }
  let start = text.slice(0, cut.at);
  for (let each = cut.open; each; each = each.outer) start += each.closer;
  return start;
}

/** Up to the last whole tag, with every element that is open there closed. */
function xmlPrefix(text: string): string {
  const start = text.slice(0, text.lastIndexOf('>') + 1);
  const closers: string[] = [];
  for (const [tag, closing, name] of start.matchAll(/<(\/?)([\w:.-]+)(?:[\s/][^<>]*)?>/g)) {
    if (closing) closers.pop();
    else if (!tag.endsWith('/>')) closers.push(`</${name}>`);
  }
  return start + closers.reverse().join('');
}
