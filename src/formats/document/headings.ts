import { t } from '../../protocol/phrase.ts';
import { isGlossary, isLetter } from '../glossary/entries.ts';
import { fractionOf, noteAt } from '../parse-result.ts';
import { mostFrequent } from '../table/table.ts';
import { countWords, withoutMarker } from '../text/lines.ts';
import {
  BOLD_LINE,
  headingText,
  isBlank,
  isDivider,
  isPoint,
  type Line,
  paragraphsOf,
  textOfLines,
} from './document.ts';
import { listIn } from './lists.ts';
import type { Pattern, PatternMatch } from './pattern-match.ts';

const QUESTION_HEADING =
  /[?？؟]|^(?:what|why|how|when|where|which|who|describe|explain|define|compare|name|list|state|give|difference)\b/i;
/** Headings that any document may have, which are never cards. */
const BOILERPLATE =
  /^(?:other answers|references?|(?:table of )?contents|see also|sources|resources|further parsed|licen[cs]e|contribut\w+|credits|introduction|overview|background|summary|conclusions?|installation|usage|disclaimer):?$/i;
const BACK_TO_TOP = /^\W{0,12}(?:back to top|回到顶部)\W{0,3}\(#[^)]*\)\W{0,4}$/i;
/** How Obsidian's Flashcards plugin marks a heading. */
const CARD_TAG = / #card$/;
/** The fractions of the headings of one level that must be questions: to be read as cards, and to need no check. */
const QUESTION_FRACTION = { min: 0.4, certain: 0.65, certainOfFew: 0.75 };
/** Over more lines than this, a lone question is the title of an essay. */
const MAX_LINES_OF_ONE_CARD = 4;
/** A glossary has several entries, most of them a short term over a short definition. */
const GLOSSARY = {
  minEntries: 3,
  minFraction: 0.8,
  maxTermWords: 6,
  maxDefinitionLength: 400,
  maxLengthInPlainOne: 3000,
};
/** This many questions make a list of questions, whatever else stands among them and however long the answers are. */
const MANY_QUESTIONS = 8;
/** Under a few headings, answers longer than this on average are the sections of an article. */
const MAX_MEAN_ANSWER_LENGTH = 500;
/** An answer may hold a short list or table. With more rows than this for each heading, the rows are the cards. */
const MAX_ROWS_PER_HEADING = 4;
/** When one separator splits this fraction of the lines, they are a list. */
const REGULAR_LIST_COVERAGE = 0.7;
/** The regularity of many questions among other headings, of questions over lists of cards, and of an article. */
const REGULARITY = { mixed: 0.7, overLists: 0.8, article: 0.3 };
const DOUBT = t('read-layout-headings');

interface Section {
  heading: Line;
  title: string;
  body: Line[];
}

const titleOf = (line: Line): string =>
  withoutMarker(withoutMarker(headingText(line).replace(CARD_TAG, '')).replace(/^\*\*([^*]+)\*\*$/, '$1'));

function sectionsAt(lines: Line[], opens: (line: Line) => boolean): Section[] {
  const sections: Section[] = [];
  let open: Section | undefined;
  for (const line of lines) {
    if (line.heading && opens(line)) sections.push((open = { heading: line, title: titleOf(line), body: [] }));
    else if (line.heading && line.heading <= (open?.heading.heading ?? 0)) open = undefined;
    else open?.body.push(line);
  }
  return sections;
}

function matchSections(sections: Section[]): PatternMatch {
  const cards = sections.filter(({ title }) => !BOILERPLATE.test(title));
  const notes = cards.flatMap(({ heading, title, body }) => {
    const answer = body.filter((line) => !isDivider(line) && !BACK_TO_TOP.test(line.text.trim()));
    // A heading that only groups others is skipped, and not reported as a card without an answer.
    return answer.every(isBlank) && !QUESTION_HEADING.test(title)
      ? []
      : [noteAt(heading.number, title, textOfLines(answer))];
  });
  return { notes, usedLines: new Set(cards.flatMap(({ heading, body }) => [heading, ...body])), proseExpected: true };
}

/** Each heading of the rank that asks the most questions is a card, and what stands under it is the answer. */
export const questionHeadings: Pattern = {
  name: 'headings',
  label: t('reading-label-headings'),
  basis: 'structured',
  match(document, { overrides }) {
    const match = matchQuestionHeadings(document.lines);
    if (!match) return undefined;
    const list = listIn(document, overrides);
    const listed = list && list.coverage >= REGULAR_LIST_COVERAGE ? list.notes.length : 0;
    const rows = document.tables.reduce((sum, table) => sum + table.rows.length, listed);
    if (rows <= match.notes.length * MAX_ROWS_PER_HEADING) return match;
    if (match.notes.length === 1) return undefined;
    return { ...match, regularity: (match.regularity ?? 1) * REGULARITY.overLists, doubt: DOUBT };
  },
};

function matchQuestionHeadings(lines: Line[]): PatternMatch | undefined {
  const headings = lines.filter((line) => line.heading && !BOILERPLATE.test(titleOf(line)));
  const asking = new Set(
    headings.filter((line) => QUESTION_HEADING.test(titleOf(line)) || CARD_TAG.test(headingText(line))),
  );
  const ranks = [...asking].map((line) => line.heading);
  const real = ranks.filter((rank) => rank !== BOLD_LINE);
  const rank = mostFrequent(real.length > 1 ? real : ranks) ?? 0;
  const peers = headings.filter((line) => line.heading === rank);
  const asked = fractionOf(peers, (line) => asking.has(line));
  if (asked < QUESTION_FRACTION.min) return undefined;
  if (
    asking.size === 1 &&
    (!/[?？]/.test(peers[0]?.text ?? '') || lines.filter((line) => !isBlank(line)).length > MAX_LINES_OF_ONE_CARD)
  )
    return undefined;
  const opens = (line: Line): boolean =>
    line.heading === rank || ((line.heading ?? 0) < rank && line.heading !== 1 && asking.has(line));
  const match = matchSections(sectionsAt(lines, opens));
  // Bold lines with nothing below them hold their own answers.
  if (rank === BOLD_LINE && fractionOf(match.notes, ({ back }) => back === '') > 0.5) return undefined;
  if (asking.size >= MANY_QUESTIONS) {
    return asked >= QUESTION_FRACTION.certain ? match : { ...match, regularity: REGULARITY.mixed, doubt: DOUBT };
  }
  const meanLength = match.notes.reduce((sum, { back }) => sum + back.length, 0) / match.notes.length;
  const isArticle = asked < QUESTION_FRACTION.certainOfFew || meanLength > MAX_MEAN_ANSWER_LENGTH;
  return isArticle ? { ...match, regularity: REGULARITY.article, doubt: DOUBT } : match;
}

/** A glossary: short headings, each over a few lines. */
export const termHeadings: Pattern = {
  name: 'terms',
  label: t('reading-label-terms'),
  basis: 'shaped',
  match: ({ lines }) => matchTermHeadings(lines),
};

function matchTermHeadings(lines: Line[]): PatternMatch | undefined {
  const rank = mostFrequent(lines.flatMap((line) => line.heading ?? []));
  const sections = sectionsAt(lines, (line) => line.heading === rank);
  const isPlain = isGlossary(
    sections.map(({ title }) => title),
    lines,
  );
  const defines = ({ title, body }: Section): boolean => {
    const { length } = textOfLines(body);
    return (
      length > 0 &&
      length <= (isPlain ? GLOSSARY.maxLengthInPlainOne : GLOSSARY.maxDefinitionLength) &&
      countWords(title) <= GLOSSARY.maxTermWords &&
      !BOILERPLATE.test(title)
    );
  };
  if (sections.length < GLOSSARY.minEntries || fractionOf(sections, defines) < GLOSSARY.minFraction) return undefined;
  // Headings that are only letters stand over the entries.
  if (fractionOf(sections, ({ heading }) => isLetter(heading)) > 0.5) return undefined;
  if (isPlain) return { ...matchSections(sections), basis: 'arranged', doubt: DOUBT };
  // A definition is one paragraph. Several, or a list of points, are a section of notes.
  const isDefinition = ({ body }: Section): boolean =>
    paragraphsOf(body).length === 1 && body.filter(isPoint).length < 2;
  return { ...matchSections(sections), regularity: fractionOf(sections, isDefinition), doubt: DOUBT };
}
