import type { DocumentBuilder } from '../document/builder.ts';
import { BOLD_LINE } from '../document/document.ts';
import { isLabelled } from '../document/labelled.ts';
import { share } from '../parse-result.ts';
import { commonest } from '../table/table.ts';
import { countWords, isQuestion, markerLength } from '../text/lines.ts';
import { splitAnyhow } from '../text/separators.ts';
import { type PrintedLine, printedText } from './pages.ts';

export const isLarge = (line: PrintedLine, bodySize: number): boolean => line.size > bodySize * 1.15;

/** Joins two printed lines of one text. Chinese and Japanese wrap without a space. */
export function joinWrapped(start: string, end: string): string {
  const closed =
    /\p{L}-$/u.test(start.slice(-2)) || /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}，。、]$/u.test(start.slice(-1));
  return start === '' || end === '' || closed ? start + end : `${start} ${end}`;
}

/** Whether the next line's first word would not have fitted before the margin. */
export function ranOutOfRoom(right: number, next: string, size: number, margin: number): boolean {
  const word = /^[^\s\u3000-\u9fff]*/.exec(next)?.[0] ?? '';
  return right + (word.length + 2) * size * 0.55 > margin;
}

function opensCard(text: string): boolean {
  const [front] = splitAnyhow(text, false) ?? [];
  return (
    markerLength(text) > 0 ||
    isLabelled(text) ||
    (front !== undefined && (countWords(front) <= 3 || /^\p{Lu}/u.test(front)))
  );
}

/** Adds running text as the lines that were typed: what only the margin broke is joined again. */
export function addFlow(builder: DocumentBuilder, lines: PrintedLine[], margin: number, bodySize: number): void {
  const gaps = lines.map((line, at) => line.y - (lines[at - 1]?.y ?? line.y));
  const leading = Math.min(commonest(gaps.filter((gap) => gap > 0).map(Math.round)) ?? 0, bodySize * 2);
  let open: { text: string; heading?: number; lead: number } | undefined;
  const close = (): void => open && builder.addText(open.text, { heading: open.heading, lead: open.lead });
  const leadOf = ({ pieces }: PrintedLine): number => (pieces.length === 1 ? (pieces[0]?.lead ?? 0) : 0);
  const boldTerms = share(lines, leadOf) >= 0.25;
  for (const [at, line] of lines.entries()) {
    const text = printedText(line);
    const previous = lines[at - 1];
    const gap = gaps[at] ?? 0;
    const lead = leadOf(line);
    const heading = isLarge(line, bodySize) ? 2 : lead >= text.length ? BOLD_LINE : undefined;
    const full = previous && ranOutOfRoom(previous.pieces.at(-1)?.right ?? 0, text, line.size, margin);
    if (
      open &&
      full &&
      gap < line.size * 1.7 &&
      heading === open.heading &&
      !opensCard(text) &&
      !(boldTerms && lead > 0 && !heading) &&
      !isQuestion(open.text.slice(-5))
    ) {
      open.text = joinWrapped(open.text, text);
      continue;
    }
    close();
    if (gap > leading * 1.4) builder.addText('');
    open = { text, heading, lead: heading ? 0 : lead };
  }
  close();
}
