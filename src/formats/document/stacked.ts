import { type Phrase, t } from '../../protocol/phrase.ts';
import { fractionOf, noteAt } from '../parse-result.ts';
import { isSectionTitle } from '../table/sections.ts';
import { countWords, endsSentence, isQuestion, markerLength, withoutMarker } from '../text/lines.ts';
import { isBlank, isDivider, isPoint, type Line, paragraphsOf, textOfLines } from './document.ts';
import type { Pattern, PatternMatch } from './pattern-match.ts';

/** The fractions of the groups of lines that must fit a pattern. Titles and remarks are allowed for. */
const MOST = 0.75;
const NEARLY_ALL = 0.8;
/** A longer group is a section of an article. */
const MAX_CARD_LINES = 12;
/** A longer line that ends in a question mark is a paragraph. */
const MAX_QUESTION_LENGTH = 300;
/** A title and instructions may come before the first question. */
const MAX_LINES_ABOVE = 3;
/** With no question mark, only its shortness marks a line as a question. Indentation below it is more evidence. */
const MAX_QUESTION_WORDS = { overIndented: 12, inParagraph: 6 };

// Cards with the answer below the question and no marker at all.

const contentOf = (lines: Line[]): Line[] =>
  lines.filter((line) => !isBlank(line) && !isDivider(line) && !line.heading);

export const questionLines: Pattern = {
  name: 'questions',
  label: t('reading-label-questions'),
  basis: 'arranged',
  match: ({ lines }) => belowQuestions(contentOf(lines)),
};

export const indentedAnswers: Pattern = {
  name: 'indents',
  label: t('reading-label-indents'),
  basis: 'shaped',
  match: ({ lines }) => indented(contentOf(lines)),
};

export const paragraphPairs: Pattern = {
  name: 'paragraphs',
  label: t('reading-label-paragraphs'),
  basis: 'shaped',
  match: ({ lines }) => inParagraphs(lines),
};

export const wideGaps: Pattern = {
  name: 'gaps',
  label: t('reading-label-gaps'),
  basis: 'shaped',
  match: ({ lines }) => inBlocks(contentOf(lines), lines),
};

function groupsFrom(lines: Line[], opens: (line: Line) => boolean): Line[][] {
  const groups: Line[][] = [];
  for (const line of lines) {
    if (opens(line)) groups.push([line]);
    else groups.at(-1)?.push(line);
  }
  return groups;
}

function matchGroups(groups: Line[][], doubt?: Phrase): PatternMatch {
  const notes = groups.map(([first, ...rest]) => {
    // Obsidian's callouts and other quotes open each line with `>`.
    const quoted = first?.text.startsWith('>');
    const answer = quoted ? textOfLines(rest).replace(/^> ?/gm, '') : textOfLines(rest);
    const question = withoutMarker(first?.text.replace(/^> ?(?:\[!\w+\][-+]? )?/, '') ?? '');
    return noteAt(first?.number ?? 0, question, rest.length === 1 ? answer.replace(/^[-*•→] /, '') : answer);
  });
  return { notes, usedLines: new Set(groups.flat()), proseExpected: false, doubt };
}

const mostAnswered = (groups: Line[][], longest: number): boolean =>
  fractionOf(groups, ({ length }) => length > 1 && length <= longest) >= MOST;

/** In a numbered list of questions, one that says “Name three…” is a question too. */
function belowQuestions(lines: Line[]): PatternMatch | undefined {
  const asks = (line: Line): boolean =>
    isQuestion(line.masked) &&
    line.text.length < MAX_QUESTION_LENGTH &&
    !/\p{Ll}{3}\. .*\p{Ll}{3}\. /u.test(line.masked);
  const isNumbered = (line: Line): boolean =>
    line.item === 0 || (/^\d/.test(line.masked) && markerLength(line.masked) > 0);
  const numbered = fractionOf(lines.filter(isNumbered), asks) >= 0.5;
  // Where empty lines separate the cards, a question inside a paragraph belongs to the answer.
  const numbers = new Set(lines.map((line) => line.number));
  const opensParagraph = (line: Line): boolean => !numbers.has(line.number - 1);
  const parted = fractionOf(lines.filter(asks), opensParagraph) >= NEARLY_ALL;
  const opens = (line: Line): boolean => asks(line) && (!parted || opensParagraph(line) || line === lines[1]);
  const groups = groupsFrom(lines, (line) => opens(line) || (numbered && isNumbered(line)));
  const above = lines.length - groups.flat().length;
  if (above > MAX_LINES_ABOVE || (groups.length < 2 && lines.length !== 2) || !mostAnswered(groups, MAX_CARD_LINES))
    return undefined;
  const even = groups.every(({ length }) => length === 2);
  return matchGroups(groups, even ? undefined : t('read-layout-question-lines'));
}

function indented(lines: Line[]): PatternMatch | undefined {
  const groups = groupsFrom(lines, (line) => !line.item && !/^\s/.test(line.text) && !line.code);
  const short = fractionOf(
    groups,
    ([first]) => countWords(first?.text ?? '') <= MAX_QUESTION_WORDS.overIndented && !endsSentence(first?.text ?? ''),
  );
  if (groups.length < 2 || short < MOST || !mostAnswered(groups, MAX_CARD_LINES)) return undefined;
  return { ...matchGroups(groups, t('read-layout-indented')), regularity: fractionOf(groups, isOneCard) };
}

/** Several points or levels under a topic are an outline, unless the topic asks for them. */
function isOneCard([first, ...rest]: Line[]): boolean {
  if (isQuestion(first?.text ?? '')) return true;
  const depths = new Set(rest.map(({ item, text }) => item ?? text.search(/\S/)));
  return depths.size === 1 && rest.filter(isPoint).length < 2;
}

function inParagraphs(lines: Line[]): PatternMatch | undefined {
  const paragraphs = paragraphsOf(lines.filter((line) => !line.heading));
  const groups = paragraphs.filter(([first, second], at) => second ?? (at > 0 && !isSectionTitle(first?.text ?? '')));
  const short = fractionOf(
    groups,
    ([first]) => countWords(first?.text ?? '') <= MAX_QUESTION_WORDS.inParagraph && !/[.,;]$/.test(first?.text ?? ''),
  );
  if (groups.length < 2 || short < NEARLY_ALL || !mostAnswered(groups, 2)) return undefined;
  return matchGroups(groups, t('read-layout-paragraphs'));
}

/** An empty line between the sides, and several between the cards. */
function inBlocks(content: Line[], lines: Line[]): PatternMatch | undefined {
  const groups = groupsFrom(content, ({ number }) => isBlank(lines[number - 2]) && isBlank(lines[number - 3]));
  const isPair = ([first, second, third]: Line[]): boolean => !third && second?.number === (first?.number ?? 0) + 2;
  if (groups.length < 3 || fractionOf(groups, isPair) < MOST) return undefined;
  return matchGroups(groups, t('read-layout-gaps'));
}
