import { BOLD_LINE, headingText, isBlank, isDivider, joinLines, type Line, plainLine } from '../document/document.ts';
import type { PatternMatch } from '../document/pattern-match.ts';
import { tooDeep } from '../markup.ts';
import { noteAt } from '../parse-result.ts';
import { mostFrequent } from '../table/table.ts';
import { countWords, isQuestion, withoutMarker } from '../text/lines.ts';

const TAG = /<(\/?)details\b[^<>]{0,200}>/gi;
const ANSWER_LABEL =
  /^\W*(?:(?:click|tap|here|to|for|the|show|see|view|reveal|expand|correct|answers?|solution|explanation|spoiler|and|me|antwort|lösung|réponse|respuesta|resposta|ответ)\P{L}*)+$|^\P{L}*(?:查看)?(?:答案|解答|答え|정답)\P{L}*$/iu;

/** A place in the document. */
interface Point {
  at: number;
  column: number;
}

/** `<details>` blocks: the question is in the summary, or stands before a summary that only says “Answer”. */
export function matchDetails(lines: Line[], nesting: number): PatternMatch {
  const match: PatternMatch = { notes: [], usedLines: new Set(), proseExpected: true };
  const titles: (Line | undefined)[] = [];
  const label = recurringSummary(lines);
  let depth = 0;
  let previous: Point = { at: 0, column: 0 };
  let open: { before: Point; inside: Point } | undefined;
  for (const [at, line] of lines.entries()) {
    for (const { 0: tag, 1: closing, index } of line.masked.matchAll(TAG)) {
      const [before, after] = [
        { at, column: index },
        { at, column: index + tag.length },
      ];
      depth = Math.max(0, depth + (closing ? -1 : 1));
      if (depth > nesting) throw tooDeep(nesting, line.number);
      // Only the innermost blocks are cards: those around them are sections.
      if (closing && open) {
        const above = between(lines, previous, open.before);
        const count = match.notes.length;
        addCard(match, lines, above, between(lines, open.inside, before), label);
        if (match.notes.length > count) titles.push(above.findLast((each) => (each.heading ?? BOLD_LINE) < BOLD_LINE));
        previous = after;
      }
      open = closing ? undefined : { before, inside: after };
    }
  }
  addTitles(match, titles);
  return match;
}

/** “Who is this?” asked under heading after heading needs that heading to make sense. */
function addTitles({ notes }: PatternMatch, titles: (Line | undefined)[]): void {
  if (new Set(notes.map(({ front }) => front)).size > notes.length / 2) return;
  for (const [at, note] of notes.entries()) {
    const title = titles[at];
    if (title && title.number !== note.line) note.front = `${headingText(title)}\n${note.front}`;
  }
}

function between(lines: Line[], from: Point, to: Point): Line[] {
  return lines.slice(from.at, to.at + 1).map((line, at, { length }) => {
    if ((at > 0 || from.column === 0) && at < length - 1) return line;
    return plainLine(
      line.number,
      line.text.slice(at === 0 ? from.column : 0, at === length - 1 ? to.column : undefined),
    );
  });
}

const withoutTags = (text: string): string =>
  text.replace(/(?<!`)<\/?(?:details|summary|b|strong|h\d|p|i)\b[^<>]{0,200}>/gi, '');

/** A word or two that most blocks have for a summary mean “Answer”, in whatever language. */
function recurringSummary(lines: Line[]): string | undefined {
  const summaries = lines
    .flatMap(({ text }) => /<summary\b[^<>]{0,200}>(.{1,200}?)<\/summary>/i.exec(text.slice(0, 1000))?.[1] ?? [])
    .map((text) => withoutTags(text).trim());
  const usual = mostFrequent(summaries) ?? '';
  const count = summaries.filter((summary) => summary === usual).length;
  return count > Math.max(1, summaries.length / 2) && countWords(usual) <= 2 && !isQuestion(usual) ? usual : undefined;
}

/** A table of one cell only draws a frame around the answer. */
function withoutFrame(text: string): string {
  const inner = text.replace(/^<table>\s*<tr>\s*<td>/i, '').replace(/<\/td>\s*<\/tr>\s*<\/table>$/i, '');
  return /<\/?td>/i.test(inner) ? text : inner.trim();
}

function addCard(match: PatternMatch, lines: Line[], above: Line[], inside: Line[], label?: string): void {
  const text = inside.map((line) => line.text).join('\n');
  const end = text.search(/<\/summary>/i);
  const summary = withoutTags(text.slice(0, Math.max(end, 0))).trim();
  const [sameLine = '', ...below] = text.slice(end < 0 ? 0 : end + '</summary>'.length).split('\n');
  const back = withoutFrame(`${sameLine.trim()}\n${joinLines(below)}`.trim());
  if (/^(?:table of )?contents$/i.test(summary)) return;

  const isAnswerLabel = summary === '' || summary === label || (summary.length < 40 && ANSWER_LABEL.test(summary));
  const question = isAnswerLabel ? questionAbove(above) : [];
  const [first, ...more] = question;
  const front = first
    ? withoutTags(`${withoutMarker(headingText(first))}\n${joinLines(more.map((line) => line.text))}`)
    : withoutMarker(summary.replace(/^#+ /, ''));
  match.notes.push(noteAt((first ?? inside[0])?.number ?? 0, front.trim(), back));
  for (const { number } of [...question, ...inside]) match.usedLines.add(lines[number - 1] as Line);
}

/** Goes back to the number or heading that opens the question. */
function questionAbove(above: Line[]): Line[] {
  const lines = above.slice(above.findLastIndex(isDivider) + 1);
  const headingAt = lines.findLastIndex((line) => line.heading && line.heading < BOLD_LINE);
  const numberedAt = lines.findIndex((line, at) => at > headingAt && /^(?:\*\*)?(?:Q ?)?\d+[.):]/.test(line.masked));
  const headingAsks = /[?？]|^\W*(?:Q|Question ?)?\d/.test(lines[headingAt]?.text ?? '');
  const below = lines.findIndex((line, at) => at > headingAt && !isBlank(line));
  if (headingAsks || (headingAt >= 0 && below < 0)) return lines.slice(headingAt);
  return below < 0 ? [] : lines.slice(numberedAt >= 0 ? numberedAt : below);
}
