import { t } from '../../protocol/phrase.ts';
import { isBlank, isDivider, isPoint, type Line } from '../document/document.ts';
import type { Pattern } from '../document/pattern-match.ts';
import { fractionOf } from '../parse-result.ts';
import { endsSentence } from '../text/lines.ts';
import { type Entry, fitsTerm, matchEntries } from './entries.ts';

const MIN_ENTRIES = 5;
/** Of the entries. With fewer, the file is one card a line. */
const MIN_WRAPPED_FRACTION = 0.3;
/** Labels such as “Note” and the names of speakers come again and again. */
const MIN_DISTINCT_FRACTION = 0.9;
/** Longer entries are the paragraphs of notes. */
const SHORT = { maxFurtherLines: 4, minFraction: 0.8 };
/** The widths at which text is wrapped, in characters. A few lines may be longer than the rest. */
const WIDTH = { least: 50, most: 130, percentile: 0.9 };
/** Text that was wrapped in a proportional font fills its lines unevenly. */
const MIN_FULL_FRACTION = 0.85;

const SEPARATOR = /: +(?=\S)| [-–—] +(?=\S)/;
const ASIDE = / [([][^()[\]]*[)\]]$/;

/** `term: definition`, wrapped at a fixed width, so that only the next term shows where a definition ends. */
export const wrappedEntries: Pattern = {
  name: 'wrapped',
  label: t('reading-label-wrapped-entries'),
  basis: 'arranged',
  match({ lines }) {
    const lengths = lines.flatMap((line) => (isBlank(line) ? [] : line.text.length)).sort((a, b) => a - b);
    const width = lengths[Math.floor(lengths.length * WIDTH.percentile)] ?? 0;
    if (width < WIDTH.least || width > WIDTH.most) return undefined;
    const entries = entriesIn(lines, width);
    const isRegular =
      entries.length >= MIN_ENTRIES &&
      new Set(entries.map(({ term }) => term)).size >= entries.length * MIN_DISTINCT_FRACTION &&
      fractionOf(entries, ({ body }) => body.length > 0) >= MIN_WRAPPED_FRACTION &&
      fractionOf(entries, ({ body }) => body.length <= SHORT.maxFurtherLines) >= SHORT.minFraction;
    return isRegular ? { ...matchEntries(entries), doubt: t('read-layout-wrapped-entries') } : undefined;
  },
};

const isRunningText = (line: Line): boolean => !isBlank(line) && !line.heading && !line.code && !isDivider(line);

function entryAt(line: Line | undefined): Entry | undefined {
  if (!line || !isRunningText(line) || isPoint(line) || line.text.length > WIDTH.most) return undefined;
  const separator = SEPARATOR.exec(line.masked);
  if (!separator) return undefined;
  const term = line.text.slice(0, separator.index);
  const words = term.replace(ASIDE, '');
  if (!/^[\p{L}\p{N}]/u.test(words) || /[.,;!?] /.test(words) || !fitsTerm(words)) return undefined;
  return { term, heads: [line], opening: line.text.slice(separator.index + separator[0].length), body: [] };
}

function entriesIn(lines: Line[], width: number): Entry[] {
  /** Whether the first word of the line below would hardly have fitted. */
  const isFull = (at: number): boolean => {
    const word = /\S+/.exec(lines[at + 1]?.text ?? '')?.[0] ?? '';
    return (lines[at]?.text.length ?? 0) + word.length >= width * MIN_FULL_FRACTION;
  };
  const entries: Entry[] = [];
  let open: Entry | undefined;
  // A definition that ends in a colon brings in a list or a table, whose short lines may hold separators too.
  let inBlock = false;
  for (const [at, line] of lines.entries()) {
    const [above, below] = [lines[at - 1], lines[at + 1]];
    const isFragment = !isFull(at) && !endsSentence(line.text);
    // A title with a colon in it stands among other lines that are no entries.
    const isTitle = !open && isFragment && !isBlank(below) && !entryAt(below);
    const entry: Entry | undefined = isTitle || (inBlock && isFragment) ? undefined : entryAt(line);
    inBlock = !entry && !!open && isRunningText(line) && (inBlock || !!above?.text.trimEnd().endsWith(':'));
    if (entry) entries.push((open = entry));
    else if (inBlock || (isRunningText(line) && !isPoint(line) && isFull(at - 1))) open?.body.push(line);
    else open = undefined;
  }
  return entries;
}
