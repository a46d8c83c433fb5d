import { type Document, isDivider, type Line } from '../document/document.ts';
import { shiftStyles, sliceStyles, type StyledText } from '../document/styles.ts';
import type { Row } from '../table/table.ts';
import { isRule } from '../text/lines.ts';
import { readEmphasis } from './emphasis.ts';
import { type Label, labelOf, opensOption } from './labels.ts';
import { type Opening, openingOf } from './openings.ts';
import { answerOf, explanationOf } from './statements.ts';
import { ANSWERS_WORD, OPTIONS_WORD } from './words.ts';

/** A line that is not empty, without its markup. A line that holds several options makes an entry of each. */
export interface Entry extends StyledText {
  line: Line;
  indent: number;
  /** An empty line stands above it. */
  isApart: boolean;
  isDivider?: boolean;
  /** It is inside `<details>`, or is that block's summary. */
  fold?: 'summary' | 'body';
  /** It is the first entry after `</details>`. */
  followsFold?: boolean;
  cells?: string[];
  label?: Label;
  opening?: Opening;
  /** What the tags before a question's words say about it. */
  header?: { answer?: string; subject?: string };
  /** What follows “Answer:”. */
  answer?: string;
  /** What follows “Explanation:”. */
  explanation?: string;
}

const FOLD_TAG = /(<\/?(?:details|summary)\b[^<>]{0,200}>)/i;
const TAG_AS_OPTION = /^[\s*-]*(?:\(?[a-h][.):]|\[[ x]\]) *<\w+>\s*$/i;
const LAYOUT =
  /^(?:<\/?(?:p|div|br|ul|ol|li|blockquote|hr)\b[^<>]{0,200}>\s*)+$|^\W{0,12}back to top\W{0,3}\(#[^)]*\)\W{0,4}$/i;
/** What a web page shows in place of a hidden answer. */
const FILLER = /^(?:(?:view|show|hide|reveal) answers?|\?{3}\+? \w+ ".*")$/i;
const OPTIONS_LABEL = new RegExp(`^[*_]?${OPTIONS_WORD}[*_]? ?[:：]$`, 'iu');
const ANSWERS_LABEL = new RegExp(`^[*_]?${ANSWERS_WORD}[*_]? ?[:：]?$`, 'iu');
/** A table's row that holds one option: a star if it is right, its letter and its text. */
const OPTION_ROW = /^(?:(\*)\t)?([a-h][.)]\t[^\t\n]+)$/i;
const LINE_START = /^\s*(?:> ?){0,4}\s*(?:#{1,6} +)?(?:<a [^<>]{1,100}><\/a>)?/;
const LINE_BREAK = /(?:<br ?\/?>|(?<!\\)\\)$/i;

/** Says what the text could be. Which of those it is depends on the entries around it. */
export function classified(entry: Entry): Entry {
  if (entry.line.code) return entry;
  const { text, line } = entry;
  const explanation = explanationOf(text);
  const answer = explanation === undefined ? answerOf(text) : undefined;
  const isStatement = (answer ?? explanation) !== undefined;
  const label = isStatement ? undefined : labelOf(text);
  return { ...entry, answer, explanation, label, opening: isStatement ? undefined : openingOf(text, line.heading) };
}

export function partOf<T extends StyledText>(whole: T, from: number, to?: number): T {
  const part = whole.text.slice(from, to);
  const start = from + part.length - part.trimStart().length;
  const text = part.trim();
  return { ...whole, text, styles: sliceStyles(whole.styles, start, start + text.length) };
}

function textOf(line: Line, source: string, markup: boolean): StyledText {
  const label = line.label ?? (line.item === undefined ? '' : '•');
  const start = markup || line.heading ? (LINE_START.exec(source)?.[0].length ?? 0) : 0;
  const own = partOf(readEmphasis(partOf({ text: source, styles: line.styles }, start), markup), 0);
  if (markup) own.text = own.text.replace(LINE_BREAK, '').trimEnd();
  // A drawn bullet or number adds nothing to a typed one.
  const isTyped =
    label === '•'
      ? !own.text || openingOf(own.text) !== undefined || opensOption(own.text)
      : /^\d/.test(label) && /^\d+[.)] /.test(own.text);
  if (!label || isTyped) return own;
  return { text: `${label} ${own.text}`.trim(), styles: shiftStyles(own.styles, label.length + 1) };
}

/** A table of a Word file or a PDF has no lines of its own, and a Markdown table may only lay options out. */
function sourcesOf(line: Line, row: Row | undefined): string[] {
  const [, star = '', option] = (row && OPTION_ROW.exec(row.cells.join('\t').trim())) ?? [];
  if (option) return [star + option.replace('\t', ' ')];
  if (!row || (line.text !== '' && !row.cells.some(opensOption))) return [line.text];
  const cells = line.text === '' ? row.cells : line.text.split('|');
  return cells.join('\t').split('\n');
}

export function entriesOf({ lines, tables, markup }: Document): Entry[] {
  const rows = new Map(tables.flatMap((table) => table.rows.map((row) => [row.line, row])));
  const entries: Entry[] = [];
  let [isApart, followsFold, depth, inSummary] = [true, false, 0, false];
  const add = (line: Line, content: StyledText, more: Partial<Entry>): void => {
    const fold = inSummary ? 'summary' : depth > 0 ? 'body' : undefined;
    const indent = line.item ?? Math.max(line.text.search(/\S/), 0);
    entries.push(classified({ ...content, line, indent, isApart, fold, followsFold, ...more }));
    isApart = followsFold = false;
  };
  for (const line of lines) {
    const row = rows.get(line.number);
    if (line.code) add(line, { text: line.text }, {});
    else if (row?.cells.every((cell) => cell.trim() === '')) continue;
    else if (isDivider(line) || isRule(line.text)) add(line, { text: '' }, { isDivider: true });
    else {
      const isFolding = FOLD_TAG.test(line.masked) && !TAG_AS_OPTION.test(line.text);
      const parts = isFolding ? line.text.split(FOLD_TAG) : sourcesOf(line, row);
      for (const [at, part] of parts.entries()) {
        if (isFolding && FOLD_TAG.test(part)) {
          const opens = part[1] !== '/';
          inSummary = opens && /^<s/i.test(part);
          if (/^<\/?d/i.test(part)) [depth, followsFold] = [Math.max(0, depth + (opens ? 1 : -1)), !opens];
          continue;
        }
        const content = textOf(line, part, markup);
        if (content.text === '' || (markup && LAYOUT.test(content.text))) isApart ||= parts.length === 1;
        else if (!FILLER.test(content.text) && !OPTIONS_LABEL.test(content.text))
          add(line, content, { cells: at === 0 ? row?.cells : undefined });
      }
    }
  }
  return withoutSecondLabels(entries);
}

const MAX_LETTERS = 12;

const isOption = (entry: Entry | undefined): boolean => entry?.label?.kind === 'box' || entry?.label?.kind === 'letter';

/** Drops “Question:” below “Question 1”, and “Answers:” between a question and its options. */
function withoutSecondLabels(entries: Entry[]): Entry[] {
  let hasOptions = false;
  return entries.flatMap((entry, at) => {
    const { opening, text } = entry;
    const [above, below] = [entries[at - 1], entries[at + 1]];
    hasOptions = isOption(entry) || (hasOptions && (!opening || ANSWERS_LABEL.test(text)));
    if (!hasOptions && isOption(below) && ANSWERS_LABEL.test(text)) {
      // Lettered lines may be the parts of one answer, unless an answer follows them.
      const next = entries.slice(at + 1, at + MAX_LETTERS).find((each) => !isOption(each));
      if (below?.label?.kind === 'box' || next?.answer) return [];
    }
    const isBelowNumber = above?.opening?.number !== undefined && above.opening.length === above.text.length;
    if (!isBelowNumber || opening?.kind !== 'label' || opening.number !== undefined) return [entry];
    const rest = partOf(entry, opening.length);
    return rest.text === '' ? [] : [{ ...rest, opening: undefined }];
  });
}
