import type { FileNote } from '../format.ts';
import { noteAt } from '../parse-result.ts';
import { isSectionTitle } from '../table/sections.ts';
import { isQuestion, withoutMarker } from '../text/lines.ts';
import { maskProtected } from '../text/mask.ts';
import { BOLD_LINE, headingText, isBlank, isDivider, joinLines, type Line } from './document.ts';
import type { PatternMatch } from './pattern-match.ts';

const OPENING = String.raw`^\s{0,8}(?:>\s?)?(?:#{1,6} +|[-*•] +|\d{1,4}[.)]\s+)?(\*\*|__|\*)?`;
const label = (words: string, marks: string): RegExp =>
  new RegExp(String.raw`${OPENING}(?:${words}) ?\d{0,4} ?(\*\*|__|\*)?(?:[:：](?!:)${marks})(\*\*|__|\*(?= ))?`, 'i');

const QUESTION = label(
  'q|ques|question|front|term|frage|pregunta|pergunta|domanda|vraag|pytanie|вопрос|问题?|問題?|質問|질문',
  '|(?<=q\\d{0,4}|\\d)[.)] ',
);
const SHORT_ANSWER = label('a|r', '|[.)] ');
const ANSWER = label(
  // eslint-disable-next-line deckhand/no-sentences -- a regular expression
  'ans|answer|correct answer|back|definition|antwort|réponse|respuesta|resposta|risposta|antwoord|odpowiedź|ответ|答え?|答案|回答|정답|답',
  '|(?<=ans)[.)] ',
);
const HINT = label('hint', '');
const SECOND_OPTION = /^\s*(?:[-*] +)?\(?b[.):]/i;
const CARD_NUMBER = /^\W{0,6}(?:flash ?)?card #?\d+\W{0,6}$/i;
const SAME_LINE_ANSWER = /(?: (?:::|[|/–—-])|;)?\s(?:\*\*)?(?:A|Ans|Answer) ?:(?:\*\*)?\s/;
const NUMBERED = /^\s?(?:#{1,6} +|\*\*)?\d{1,4}[.)]\s/;

/** Whether a line opens with `Q:`, `A:` or a similar label. */
export const isLabelled = (text: string): boolean =>
  QUESTION.test(text) || SHORT_ANSWER.test(text) || ANSWER.test(text);

/** `Q:` and `A:` in several languages, hashcards' `C:`, and numbered questions that have an `Answer:` line. */
export function matchLabelled(lines: Line[]): PatternMatch {
  const match: PatternMatch = { notes: [], usedLines: new Set(), proseExpected: false };
  const starts = findStarts(lines);
  for (const [at, start] of starts.entries()) {
    const card = cardLines(lines, start, starts[at + 1] ?? lines.length);
    match.notes.push(isClozeStart(lines, start) ? clozeNote(card) : pairNote(card));
    for (const line of card) match.usedLines.add(line);
  }
  for (const line of lines) if (CARD_NUMBER.test(line.masked)) match.usedLines.add(line);
  const whole = match.notes.some((note) => note.back !== '' || note.kind === 'cloze');
  return whole ? match : { ...match, notes: [], usedLines: new Set() };
}

function isClozeStart(lines: Line[], at: number): boolean {
  const { masked = '' } = lines[at] ?? {};
  return /^C:(?![\\/])/.test(masked) && !SECOND_OPTION.test(lines[at - 1]?.masked ?? '');
}

function findStarts(lines: Line[]): number[] {
  const starts: number[] = [];
  let asked = false;
  let answeredAt = -1;
  for (const [at, { masked }] of lines.entries()) {
    if (QUESTION.test(masked) || isClozeStart(lines, at)) {
      starts.push(at);
      asked = true;
    } else if (ANSWER.test(masked) || (asked && isShortAnswer(lines, at))) {
      const implied = asked ? undefined : impliedStart(lines, answeredAt + 1, at);
      if (implied !== undefined) starts.push(implied);
      asked = false;
      answeredAt = at;
    }
  }
  return starts;
}

/** `A.` with `B.` below it is the first of several options. */
function isShortAnswer(lines: Line[], at: number): boolean {
  return SHORT_ANSWER.test(lines[at]?.masked ?? '') && !SECOND_OPTION.test(lines[at + 1]?.masked ?? '');
}

/** Where the question begins that an `Answer:` line answers, when it has no label of its own. */
function impliedStart(lines: Line[], from: number, to: number): number | undefined {
  const between = lines.slice(from, to);
  const signs: ((line: Line, at: number) => boolean)[] = [
    (line) => NUMBERED.test(line.masked) || line.item === 0,
    (line) => isQuestion(line.masked) && !/^\s*(?:[-*] +)?\(?[a-f][.)]/i.test(line.masked),
    (line, at) => !isBlank(line) && !isDivider(line) && isBlank(between[at - 1]),
  ];
  const offset = signs.map((sign) => between.findLastIndex(sign)).find((at) => at >= 0);
  return offset === undefined ? undefined : from + offset;
}

/** A card runs to the next one, a divider, a heading or a line such as “Card 2”. */
function cardLines(lines: Line[], start: number, limit: number): Line[] {
  const card = lines.slice(start, limit);
  const isHeading = (line: Line, at: number): boolean =>
    (line.heading !== undefined && line.heading < BOLD_LINE && !isLabelled(line.masked)) ||
    (isBlank(card[at - 1]) &&
      (line.heading !== undefined || (isSectionTitle(line.masked) && line.masked.length < 30)) &&
      !isLabelled(line.masked) &&
      card.slice(at + 1, at + 4).every(isBlank));
  const end = card.findIndex(
    (line, at) => at > 0 && (isDivider(line) || CARD_NUMBER.test(line.masked) || isHeading(line, at)),
  );
  return end < 0 ? card : card.slice(0, end);
}

function withoutLabel(line: Line, pattern: RegExp): string {
  const match = pattern.exec(line.masked);
  if (!match) return withoutMarker(headingText(line));
  const [whole, opened, closedBefore, closedAfter] = match;
  const rest = line.text.slice(whole.length).trimStart();
  // In `**Q: Why?**` the bold goes on past the label.
  return opened && !closedBefore && !closedAfter ? opened + rest : rest;
}

function sideOf([first, ...more]: Line[], pattern: RegExp): string {
  if (!first) return '';
  const rest = more.map((line) => line.text);
  const gap = rest[0]?.trim() === '' ? '\n\n' : '\n';
  return `${withoutLabel(first, pattern).trimEnd()}${gap}${joinLines(rest)}`.trim();
}

function pairNote(card: Line[]): FileNote {
  const line = card[0]?.number ?? 0;
  const labelledAt = card.findIndex((each, at) => at > 0 && ANSWER.test(each.masked));
  const shortAt = card.findIndex((_, at) => at > 0 && isShortAnswer(card, at));
  const answerAt =
    shortAt > 0 && (labelledAt < 0 || /^\W*A ?:/.test(card[shortAt]?.masked ?? '')) ? shortAt : labelledAt;
  if (answerAt < 0) return unlabelledAnswer(card, line);

  const hintAt = card.findIndex((each) => HINT.test(each.masked));
  const [hint] = hintAt > 0 ? card.slice(hintAt, hintAt + 1) : [];
  const without = (part: Line[]): Line[] => part.filter((each) => each !== hint);
  const back = sideOf(without(card.slice(answerAt)), answerAt === shortAt ? SHORT_ANSWER : ANSWER);
  const note = noteAt(line, sideOf(without(card.slice(0, answerAt)), QUESTION), back);
  return { ...note, hint: hint ? withoutLabel(hint, HINT) : '' };
}

/** `Q: Why? A: Because` on one line, or a question with its answer simply below it. */
function unlabelledAnswer(card: Line[], line: number): FileNote {
  const text = sideOf(card, QUESTION);
  const match = SAME_LINE_ANSWER.exec(maskProtected(text));
  if (match) return noteAt(line, text.slice(0, match.index), text.slice(match.index + match[0].length));
  const [first = '', ...rest] = text.split('\n');
  return isQuestion(first) ? noteAt(line, first, rest.join('\n').trim()) : noteAt(line, text, '');
}

/** Pictures, links and escaped brackets are not cloze deletions. */
const BRACKETED = /(?<![!\\])\[((?:[^[\]\\]|\\[^]){1,2000})\](?!\()/g;

function clozeNote(card: Line[]): FileNote {
  const text = joinLines(card.map((line, at) => (at === 0 ? line.text.slice(2).trimStart() : line.text)));
  let number = 0;
  const front = text.replace(BRACKETED, (_, hidden: string) => `{{c${++number}::${hidden}}}`);
  return noteAt(card[0]?.number ?? 0, front, '');
}
