import { ranOutOfRoom } from '../../pdf/flow.ts';
import { mostFrequent } from '../../table/table.ts';
import type { TableBlock } from '../outline.ts';
import { isFormula } from './debris.ts';
import type { Line } from './lines.ts';
import {
  endsInStop,
  isCaption,
  type Marker,
  markerOf,
  numberingDepth,
  startsInLowercase,
  UNSPACED,
  wordCount,
} from './markers.ts';
import { sameSize } from './segments.ts';

/** The lines of one paragraph, heading, list item or listing. */
export interface Passage {
  type: 'passage';
  first: Line;
  last: Line;
  lines: Line[];
  marker?: Marker;
}

/** What is usual in the document. */
export interface Body {
  size: number;
  /** From one line of a paragraph to the next, as a multiple of the size. */
  spacing: number;
  bold: boolean;
  monospace: boolean;
  slides: boolean;
  /** The names of the fonts that running text is set in. */
  fonts: Set<string>;
}

// Distances are multiples of the font size.

/** A gap of this many times the usual spacing ends a paragraph. */
const PARAGRAPH_GAP = 1.2;
const SPACING = { min: 0.9, single: 1.2, double: 2, max: 2.5 };
/** A listing goes on over one empty line. */
const MAX_CODE_GAP = 3.5;
const MIN_INDENT = 0.6;
/** A line this close to the margin is justified. */
const FLUSH = 0.3;
/** Text that is narrower than this was not wrapped by a margin. */
const MIN_MEASURE = 8;
/** In characters: a shorter line may be an entry in a list of words. */
const MIN_RUNNING_LENGTH = 24;
/** A single line with fewer words is not taken to run on into the next column. */
const MIN_RUNNING_WORDS = 8;
/** How many lines on either side show where the margin is. */
const NEIGHBOURS = 3;
/** How many captions, labels and tables may stand between the halves of a paragraph. */
const MAX_INTERRUPTIONS = 60;
/** A paragraph may run on over a page that holds only a figure. */
const MAX_PAGE_JUMP = 2;
const HEADING_SCALE = 1.12;

export const isLarge = ({ size }: Line, body: Body): boolean => size > body.size * HEADING_SCALE;

export const isCode = ({ font }: Line, body: Body): boolean => font.monospace === true && !body.monospace;

/** Whether all of a line is in a font that running text is not, and whose name does not say how it differs. */
export const hasOwnFont = ({ font }: Line, body: Body): boolean =>
  Boolean(font.name) && !body.fonts.has(font.name ?? '') && !font.italic && !font.monospace && !font.math;

export function usualSpacing(lines: Line[], size: number): number {
  const gaps = lines.flatMap((line, at) => {
    const last = lines[at - 1];
    const gap = last && sameSize(line.size, size) && !endsInStop(last.text) ? (line.y - last.y) / line.size : 0;
    return gap >= SPACING.min && gap <= SPACING.max && !markerOf(line.text) ? [Math.round(gap * 20) / 20] : [];
  });
  return Math.max(SPACING.single, mostFrequent(gaps) ?? 0);
}

/** Whether the line ends because the next word did not fit. */
function isFull(line: Line, next: Line, margin = line.column.right): boolean {
  const wideEnough = line.column.aside || margin - line.column.left >= line.size * MIN_MEASURE;
  const slack = UNSPACED.test(next.text.charAt(0)) ? line.size : 0;
  return wideEnough && ranOutOfRoom(line.right + slack, next.text, line.size, margin);
}

/** Whether a line reaches the margin and ends in a comma or a very short word, as a sentence seldom does. */
const hangs = ({ text, right, column, size }: Line): boolean =>
  right > column.right - size * FLUSH && /(?:,| \p{Ll}{1,3})$/u.test(text.slice(-4));

const opensInBold = ({ marks }: Line): boolean => marks.some(({ start, style }) => start === 0 && style === 'bold');
const endsInBold = ({ marks, text }: Line): boolean =>
  marks.some(({ end, style }) => end === text.length && style === 'bold');

/** Whether a line goes on with the passage just above it in its column. */
function continues({ first, last, lines, marker }: Passage, line: Line, margin: number, body: Body): boolean {
  const gap = (line.y - last.y) / Math.max(line.size, last.size);
  if (isCode(line, body) && isCode(first, body)) return gap < MAX_CODE_GAP;
  const midSentence = startsInLowercase(line.text) && !endsInStop(last.text);
  const full = isFull(last, line, margin);
  const maxGap =
    midSentence && full ? Math.max(body.spacing * PARAGRAPH_GAP, SPACING.double) : body.spacing * PARAGRAPH_GAP;
  if (!sameSize(line.size, last.size) || gap > maxGap || line.left > last.right || line.right < last.left) return false;
  const opening = markerOf(line.text);
  if (opening && (opening.certain || marker || !full || endsInStop(last.text))) return false;
  if (isCode(line, body) !== isCode(last, body) && !(full && !endsInStop(last.text))) return false;
  const standsOut = (each: Line): boolean => isLarge(each, body) || (each.font.bold === true && !body.bold);
  if (standsOut(first) && standsOut(line) && !body.slides)
    return numberingDepth(line.text) === 0 && (isLarge(line, body) || full || midSentence);
  // In a margin, a term in bold stands over its definition.
  if (line.column.aside && standsOut(last) && !standsOut(line)) return true;
  if (standsOut(first) && lines.length === 1 && !standsOut(line) && !midSentence && !isFull(last, line)) return false;
  if (full && (midSentence || (hangs(last) && lines.length > 1 && !isCaption(line.text)))) return true;
  if (lines.length === 1 && hasOwnFont(first, body) && line.font.name !== first.font.name && !isFull(last, line))
    return false;
  if (line.font.bold && !last.font.bold && !endsInBold(last)) return false;

  const indent = (line.left - last.left) / line.size;
  // An item's later lines hang under its text.
  if (marker && lines.length === 1 && indent > MIN_INDENT) return full || midSentence || !endsInStop(last.text);
  if (!full) return false;
  if (!endsInStop(last.text)) {
    const newEntry = opensInBold(line) && opensInBold(first) && !endsInBold(last);
    return (
      !newEntry &&
      (indent > -MIN_INDENT || lines.length === 1) &&
      (last.right > margin - line.size * FLUSH || lines.length > 1 || !looksLikeEntry(line, first))
    );
  }
  if (isCaption(line.text) || (opensInBold(line) && opensInBold(first)) || looksLikeEntry(line, first)) return false;
  return Math.abs(indent) < MIN_INDENT || (lines.length === 1 && indent < 0);
}

/** Whether both lines open with a term and a separator, as in a glossary. */
const looksLikeEntry = (...lines: Line[]): boolean =>
  lines.every(({ text }) => /^[^.,:]{1,40}(?::| [-–—=]) /.test(text));

/** Whether the first line of a column takes up a paragraph that the end of an earlier column broke off. */
function resumes({ first, last }: Passage, line: Line, adjacent: boolean, body: Body): boolean {
  if (!sameSize(last.size, line.size) || isLarge(line, body) || isCaption(line.text)) return false;
  if (last.column.aside !== line.column.aside || markerOf(line.text) || isCode(line, body)) return false;
  if (
    line.column.page - last.column.page > (body.slides ? 0 : MAX_PAGE_JUMP) ||
    endsInStop(last.text) ||
    !isFull(last, line)
  )
    return false;
  if (startsInLowercase(line.text) || (first !== last && hangs(last) && !line.font.bold)) return true;
  const prose = first !== last || wordCount(last.text) >= MIN_RUNNING_WORDS;
  return (
    prose &&
    (adjacent || UNSPACED.test(line.text.charAt(0))) &&
    !line.font.bold &&
    !opensInBold(line) &&
    !looksLikeEntry(line, first)
  );
}

/** The column's margin, or in what is clearly running text that of the lines around, which a box or a picture may move. */
function marginAt(line: Line, around: (Line | TableBlock)[], open: Passage | undefined, body: Body): number {
  const running =
    (open?.lines.length ?? 0) > 1 || (startsInLowercase(line.text) && line.text.length > MIN_RUNNING_LENGTH);
  if (!running) return line.column.right;
  const reach = line.size * body.spacing * (NEIGHBOURS + 1);
  const edges = around.flatMap((each) => ('type' in each || Math.abs(each.y - line.y) > reach ? [] : [each.right]));
  return Math.min(Math.max(...edges), line.column.right);
}

/** Gathers the lines of each column, in reading order, into passages. Displayed formulas are left out. */
export function passagesOf(columns: (Line | TableBlock)[][], body: Body): (Passage | TableBlock)[] {
  const found: (Passage | TableBlock)[] = [];
  for (const column of columns) {
    let open: Passage | undefined;
    let bodySeen = false;
    for (const [at, line] of column.entries()) {
      if ('type' in line) {
        found.push(line);
        open = undefined;
        continue;
      }
      const margin = marginAt(line, column.slice(Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS), open, body);
      let host = open && continues(open, line, margin, body) ? open : undefined;
      if (!host && isFormula(line)) continue;
      if (!host && (!bodySeen || startsInLowercase(line.text))) host = brokenOff(found, line, body);
      if (host) {
        host.lines.push(line);
        host.last = line;
      } else {
        host = { type: 'passage', first: line, last: line, lines: [line], marker: markerOf(line.text) };
        found.push(host);
      }
      open = host;
      bodySeen ||= sameSize(line.size, body.size) && !isCaption(host.first.text);
    }
  }
  return found;
}

/** The latest paragraph in the same size, if the line resumes it. Only floating matter may stand between them. */
function brokenOff(found: (Passage | TableBlock)[], line: Line, body: Body): Passage | undefined {
  const recent = found.slice(-MAX_INTERRUPTIONS).reverse();
  for (const [distance, passage] of recent.entries()) {
    if (passage.type === 'table') continue;
    const { first, last } = passage;
    // A caption in smaller type may itself run on in the next column.
    const floats = isCaption(first.text) && (sameSize(first.size, body.size) || last.column.page !== line.column.page);
    if (floats || last.column.aside !== line.column.aside) continue;
    if (isLarge(last, body)) return undefined;
    const setApart = first === last && hasOwnFont(first, body) && first.font.name !== line.font.name;
    if (setApart || !sameSize(last.size, line.size)) continue;
    if (last.column === line.column && distance === 0) return undefined;
    if (resumes(passage, line, distance === 0, body)) return passage;
    // A box in the size of the body may have ended the column before.
    if (last.column === line.column || !startsInLowercase(line.text)) return undefined;
  }
  return undefined;
}
