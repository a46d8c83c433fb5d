import { t } from '../../protocol/phrase.ts';
import { fractionOf, noteAt } from '../parse-result.ts';
import { mostFrequent } from '../table/table.ts';
import { countWords, withoutMarker } from '../text/lines.ts';
import { BOLD_LINE, headingText, isBlank, isDivider, type Line, textOfLines } from './document.ts';
import type { PatternMatch } from './pattern-match.ts';

const QUESTION_HEADING =
  /[?？؟]|^(?:what|why|how|when|where|which|who|describe|explain|define|compare|name|list|state|give|difference)\b/i;
/** Headings that any document may have, which are never cards. */
const BOILERPLATE =
  /^(?:other answers|references?|(?:table of )?contents|see also|sources|resources|further parsed|licen[cs]e|contribut\w+|credits|introduction|overview|background|summary|conclusions?|installation|usage|disclaimer):?$/i;
const BACK_TO_TOP = /^\W{0,12}(?:back to top|回到顶部)\W{0,3}\(#[^)]*\)\W{0,4}$/i;
/** How Obsidian's Flashcards plugin marks a heading. */
const CARD_TAG = / #card$/;
/** The fractions of the headings of one level that must be questions: to be read as cards, and to need no check. */
const QUESTION_FRACTION = { min: 0.4, certain: 0.65 };
/** Over more lines than this, a lone question is the title of an essay. */
const MAX_LINES_OF_ONE_CARD = 4;
/** A glossary has several entries, most of them a short term over a short definition. */
const GLOSSARY = { minEntries: 3, minFraction: 0.8, maxTermWords: 6, maxDefinitionLength: 400 };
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
export function matchQuestionHeadings(lines: Line[]): PatternMatch | undefined {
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
  return { ...matchSections(sectionsAt(lines, opens)), doubt: asked < QUESTION_FRACTION.certain ? DOUBT : undefined };
}

/** A glossary: short headings, each over a few lines. */
export function matchTermHeadings(lines: Line[]): PatternMatch | undefined {
  const rank = mostFrequent(lines.flatMap((line) => line.heading ?? []));
  const sections = sectionsAt(lines, (line) => line.heading === rank);
  const defines = ({ title, body }: Section): boolean => {
    const { length } = textOfLines(body);
    return (
      length > 0 &&
      length <= GLOSSARY.maxDefinitionLength &&
      countWords(title) <= GLOSSARY.maxTermWords &&
      !BOILERPLATE.test(title)
    );
  };
  if (sections.length < GLOSSARY.minEntries || fractionOf(sections, defines) < GLOSSARY.minFraction) return undefined;
  return { ...matchSections(sections), doubt: DOUBT };
}
