import { opensOption } from '../banks/labels.ts';
import { answerOf } from '../banks/statements.ts';
import type { DocumentBuilder } from '../document/builder.ts';
import { BOLD_LINE } from '../document/document.ts';
import { isLabelled } from '../document/labelled.ts';
import { shiftStyles, type StyledRange } from '../document/styles.ts';
import { fractionOf } from '../parse-result.ts';
import { mostFrequent } from '../table/table.ts';
import { countWords, isQuestion, markerLength } from '../text/lines.ts';
import { splitAtAnySeparator } from '../text/separators.ts';
import { type PrintedLine, printedStyles, printedText } from './pages.ts';

// Distances are multiples of the font size, unless they say otherwise.

/** Text this much larger than the body is a heading. */
const HEADING_SCALE = 1.15;
/** Wrapped lines are closer together than this, even at one and a half spacing. */
export const MAX_WRAP_GAP = 1.7;
/** Double spacing. */
const MAX_LINE_SPACING = 2;
/** A gap of this many times the usual line spacing is an empty line. */
const PARAGRAPH_GAP = 1.4;
/** The average in a proportional font, rounded up. */
const CHARACTER_WIDTH = 0.55;
/** When this fraction of the lines starts in bold, bold starts an entry. The other lines are wrapped definitions. */
const MIN_BOLD_TERM_FRACTION = 0.25;
/** When more of the lines than this have wide gaps, the gaps separate something. */
const MAX_STRETCHED_FRACTION = 0.25;
/** More lowercase words than this before a separator are the middle of a sentence. */
const MAX_TERM_WORDS = 3;
/** Enough for a question mark and the quotes or brackets after it. */
const ENDING_LENGTH = 5;

/** A large term that runs into text of the usual size is no heading. */
export const isLarge = ({ size, runInSize = size }: PrintedLine, bodySize: number): boolean =>
  Math.min(size, runInSize) > bodySize * HEADING_SCALE;

/** Joins two printed lines of one text. Chinese and Japanese wrap without a space. */
export function joinWrapped(start: string, end: string): string {
  const closed =
    /\p{L}-$/u.test(start.slice(-2)) || /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}，。、]$/u.test(start.slice(-1));
  return start === '' || end === '' || closed ? start + end : `${start} ${end}`;
}

/** Whether the next line's first word would not have fitted before the margin. */
export function ranOutOfRoom(right: number, next: string, size: number, margin: number): boolean {
  const word = /^[^\s\u3000-\u9fff]*/.exec(next)?.[0] ?? '';
  return right + (word.length + 2) * size * CHARACTER_WIDTH > margin;
}

function opensCard(text: string): boolean {
  const [front] = splitAtAnySeparator(text, false) ?? [];
  return (
    markerLength(text) > 0 ||
    isLabelled(text) ||
    opensOption(text) ||
    (answerOf(text) ?? '') !== '' ||
    (front !== undefined && (countWords(front) <= MAX_TERM_WORDS || /^\p{Lu}/u.test(front)))
  );
}

const boldLengthOf = ({ spans }: PrintedLine): number => (spans.length === 1 ? (spans[0]?.boldLength ?? 0) : 0);

/** Justified text stretches the spaces of a few full lines until they look like the gaps between columns. */
function withoutStretch(lines: PrintedLine[], margin: number): PrintedLine[] {
  if (fractionOf(lines, ({ spans }) => spans.length > 1) > MAX_STRETCHED_FRACTION) return lines;
  return lines.map((line, at) => {
    const { spans, size } = line;
    const [first] = spans;
    const right = spans.at(-1)?.right ?? 0;
    const isFull = ranOutOfRoom(right, lines[at + 1]?.spans[0]?.text ?? '', size, margin);
    if (!first || spans.length === 1 || !isFull || spans.some(({ text }) => opensOption(text))) return line;
    const text = printedText(line).replaceAll('\t', ' ');
    const plain = spans.findIndex((span) => span.boldLength < span.text.length);
    const bold = (plain < 0 ? spans : spans.slice(0, plain + 1)).map((span) =>
      span.text.slice(0, span.boldLength).trim(),
    );
    const boldLength = bold.join(' ').trimEnd().length;
    return { ...line, spans: [{ ...first, text, right, boldLength, styles: printedStyles(line) }] };
  });
}

/** Adds running text as the lines that were typed: lines that wrapped at the margin are joined again. */
export function addFlow(builder: DocumentBuilder, printed: PrintedLine[], margin: number, bodySize: number): void {
  const boldTerms = fractionOf(printed, boldLengthOf) >= MIN_BOLD_TERM_FRACTION;
  const lines = boldTerms ? withoutStretch(printed, margin) : printed;
  const gaps = lines.map((line, at) => line.y - (lines[at - 1]?.y ?? line.y));
  const lineSpacing = Math.min(
    mostFrequent(gaps.filter((gap) => gap > 0).map(Math.round)) ?? 0,
    bodySize * MAX_LINE_SPACING,
  );
  let open: { text: string; heading?: number; boldLength: number; styles: StyledRange[] } | undefined;
  const close = (): void =>
    open && builder.addText(open.text, { heading: open.heading, boldLength: open.boldLength, styles: open.styles });
  for (const [at, line] of lines.entries()) {
    const text = printedText(line);
    const previous = lines[at - 1];
    const gap = gaps[at] ?? 0;
    const boldLength = boldLengthOf(line);
    const heading = isLarge(line, bodySize) ? 2 : boldLength >= text.length ? BOLD_LINE : undefined;
    const full = previous && ranOutOfRoom(previous.spans.at(-1)?.right ?? 0, text, line.size, margin);
    if (
      open &&
      full &&
      gap < line.size * MAX_WRAP_GAP &&
      heading === open.heading &&
      !opensCard(text) &&
      !(boldTerms && boldLength > 0 && !heading) &&
      !isQuestion(open.text.slice(-ENDING_LENGTH))
    ) {
      open.text = joinWrapped(open.text, text);
      for (const range of shiftStyles(printedStyles(line), open.text.length - text.length)) open.styles.push(range);
      continue;
    }
    close();
    if (gap > lineSpacing * PARAGRAPH_GAP) builder.addText('');
    open = { text, heading, boldLength: heading ? 0 : boldLength, styles: printedStyles(line) };
  }
  close();
}
