import { type Phrase, t } from '../../protocol/phrase.ts';
import { noteAt, share } from '../parse-result.ts';
import { namesPart } from '../table/sections.ts';
import { countWords, endsSentence, isQuestion, markerLength, withoutMarker } from '../text/lines.ts';
import type { Claim } from './claim.ts';
import { isBlank, isDivider, type Line, paragraphsOf, textOfLines } from './document.ts';

/** Cards with the answer below the question and no marker at all. */
export function claimStacked(lines: Line[]): Claim | undefined {
  const content = lines.filter((line) => !isBlank(line) && !isDivider(line) && !line.heading);
  return belowQuestions(content) ?? indented(content) ?? inParagraphs(lines) ?? inBlocks(content, lines);
}

function groupsFrom(lines: Line[], opens: (line: Line) => boolean): Line[][] {
  const groups: Line[][] = [];
  for (const line of lines) {
    if (opens(line)) groups.push([line]);
    else groups.at(-1)?.push(line);
  }
  return groups;
}

function claimGroups(groups: Line[][], doubt?: Phrase): Claim {
  const notes = groups.map(([first, ...rest]) => {
    // Obsidian's callouts and other quotes open each line with `>`.
    const quoted = first?.text.startsWith('>');
    const answer = quoted ? textOfLines(rest).replace(/^> ?/gm, '') : textOfLines(rest);
    const question = withoutMarker(first?.text.replace(/^> ?(?:\[!\w+\][-+]? )?/, '') ?? '');
    return noteAt(first?.number ?? 0, question, rest.length === 1 ? answer.replace(/^[-*•→] /, '') : answer);
  });
  return { notes, taken: new Set(groups.flat()), proseExpected: false, doubt };
}

const mostAnswered = (groups: Line[][], longest: number): boolean =>
  share(groups, ({ length }) => length > 1 && length <= longest) >= 0.75;

/** In a numbered list of questions, one that says “Name three…” is a question too. */
function belowQuestions(lines: Line[]): Claim | undefined {
  const asks = (line: Line): boolean =>
    isQuestion(line.bare) && line.text.length < 300 && !/\p{Ll}{3}\. .*\p{Ll}{3}\. /u.test(line.bare);
  const isNumbered = (line: Line): boolean => line.item === 0 || (/^\d/.test(line.bare) && markerLength(line.bare) > 0);
  const numbered = share(lines.filter(isNumbered), asks) >= 0.5;
  // Where empty lines part the cards, a question inside a paragraph belongs to the answer.
  const numbers = new Set(lines.map((line) => line.number));
  const opensParagraph = (line: Line): boolean => !numbers.has(line.number - 1);
  const parted = share(lines.filter(asks), opensParagraph) >= 0.8;
  const opens = (line: Line): boolean => asks(line) && (!parted || opensParagraph(line) || line === lines[1]);
  const groups = groupsFrom(lines, (line) => opens(line) || (numbered && isNumbered(line)));
  const above = lines.length - groups.flat().length;
  if (above > 3 || (groups.length < 2 && lines.length !== 2) || !mostAnswered(groups, 12)) return undefined;
  const even = groups.every(({ length }) => length === 2);
  return claimGroups(groups, even ? undefined : t('read-layout-question-lines'));
}

function indented(lines: Line[]): Claim | undefined {
  const groups = groupsFrom(lines, (line) => !line.item && !/^\s/.test(line.text) && !line.code);
  const short = share(groups, ([first]) => countWords(first?.text ?? '') <= 12 && !endsSentence(first?.text ?? ''));
  if (groups.length < 2 || short < 0.75 || !mostAnswered(groups, 12)) return undefined;
  return claimGroups(groups, t('read-layout-indented'));
}

function inParagraphs(lines: Line[]): Claim | undefined {
  const paragraphs = paragraphsOf(lines.filter((line) => !line.heading));
  const groups = paragraphs.filter(([first, second], at) => second ?? (at > 0 && !namesPart(first?.text ?? '')));
  const short = share(groups, ([first]) => countWords(first?.text ?? '') <= 6 && !/[.,;]$/.test(first?.text ?? ''));
  if (groups.length < 2 || short < 0.8 || !mostAnswered(groups, 2)) return undefined;
  return claimGroups(groups, t('read-layout-paragraphs'));
}

/** An empty line between the sides, and several between the cards. */
function inBlocks(content: Line[], lines: Line[]): Claim | undefined {
  const groups = groupsFrom(content, ({ number }) => isBlank(lines[number - 2]) && isBlank(lines[number - 3]));
  const isPair = ([first, second, third]: Line[]): boolean => !third && second?.number === (first?.number ?? 0) + 2;
  if (groups.length < 3 || share(groups, isPair) < 0.75) return undefined;
  return claimGroups(groups, t('read-layout-gaps'));
}
