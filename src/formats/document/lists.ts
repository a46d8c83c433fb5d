import type { Overrides } from '../format.ts';
import { plainLineOf } from '../markdown/inline.ts';
import { fractionOf, mergeResults, type ParseResult } from '../parse-result.ts';
import { readTable } from '../table/read-table.ts';
import { fitsTag } from '../table/sections.ts';
import type { Table } from '../table/table.ts';
import { type Delimited, findDelimited } from '../text/delimited.ts';
import { withoutMarker } from '../text/lines.ts';
import { splitAtAnySeparator } from '../text/separators.ts';
import { BOLD_LINE, type Document, headingText, isBlank, type Line } from './document.ts';

/** When this fraction of the entries starts with a bold term, the bold is the separator. */
const MIN_BOLD_TERM_FRACTION = 0.7;
/** Bold lines are cards and not headings when most of them have a separator and there is hardly any other text. */
const BOLD_CARDS = { separatedFraction: 0.8, maxOtherLines: 2 };
const AFTER_BOLD = /^\s*(?:[-–—=:：→]+\s*)?/;

/** The lines of a document as a list with one card a line. */
export function findList(lines: Line[], { markup }: Document, overrides: Overrides): Delimited | undefined {
  const entries = lines.filter((line) => !isBlank(line) && !line.code && !line.heading);
  const byBoldTerms =
    !overrides.separator &&
    entries.length > 1 &&
    fractionOf(entries, (line) => splitAfterBold(line, markup)) >= MIN_BOLD_TERM_FRACTION;
  const texts: string[] = [];
  const boldCards =
    fractionOf(
      lines.filter((line) => line.heading === BOLD_LINE),
      (line) => splitAtAnySeparator(line.text, false),
    ) > BOLD_CARDS.separatedFraction && entries.length <= BOLD_CARDS.maxOtherLines;
  for (const line of lines) {
    if (line.code) continue;
    const plain = (text: string): string =>
      markup ? plainLineOf(text.replace(/^\s*> ?/, '')).replaceAll('\n', ' ') : text;
    const isHeading = line.heading && !(line.heading === BOLD_LINE && boldCards);
    const pair = byBoldTerms && !isHeading ? splitAfterBold(line, markup) : undefined;
    if (isHeading) texts[line.number - 1] = `# ${plain(headingText(line)).replace(/\t|(?<=[,;|])(?=\S)/g, ' ')}`;
    else texts[line.number - 1] = pair ? pair.map(plain).join('\t') : plain(line.text);
  }
  return findDelimited(Array.from(texts, (text) => text ?? '').join('\n'), '', overrides);
}

/** A term in bold ends where the bold does, whatever follows it. */
function splitAfterBold({ text, boldLength }: Line, markup: boolean): string[] | undefined {
  const entry = markup ? withoutMarker(text) : text;
  const length = markup ? /^\*\*[^*]{1,200}\*\*/.exec(entry)?.[0].length : boldLength;
  if (!length) return undefined;
  const rest = entry.slice(length);
  if (rest.includes('\t', 1) || /^\s*(?:[(/[,]|(?:is|are|was|were|has|can)\b)/.test(rest)) return undefined;
  const term = withoutMarker(entry.slice(0, length)).replace(/(?:\s[-–—=]|[:：])\s?(\*\*)?$/, '$1');
  const meaning = rest.replace(AFTER_BOLD, (gap) => (/^\s*-$/.test(gap) ? '-' : ''));
  return meaning === '' ? undefined : [term, meaning];
}

/** Tables under headings of their own give their cards those headings as tags. */
export function readTables({ tables, lines }: Document, overrides: Overrides): ParseResult {
  const titles = titlesAbove(tables, lines);
  const tagging = new Set(titles).size > 1;
  const parts = tables.map((table, at) => {
    const title = titles[at];
    const rows = table.rows.map((row) => {
      const fix = overrides.fixes?.[row.line];
      const pair = fix !== undefined && !fix.trimStart().startsWith('|') ? splitAtAnySeparator(fix, true) : undefined;
      const tagged = tagging && title && fitsTag(title) ? { ...row, tags: [title] } : row;
      return pair ? { ...tagged, cells: pair, pair: true, heading: false } : tagged;
    });
    return readTable({ ...table, rows }, overrides);
  });
  return mergeResults(parts);
}

function titlesAbove(tables: Table[], lines: Line[]): (string | undefined)[] {
  let title: string | undefined;
  const titles = lines.map((line) => (title = line.heading ? plainLineOf(headingText(line)) : title));
  return tables.map((table) => titles[(table.rows[0]?.line ?? 1) - 1]);
}
