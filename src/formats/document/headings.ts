import { t } from '../../protocol/phrase.ts';
import { noteAt, share } from '../parse-result.ts';
import { commonest } from '../table/table.ts';
import { countWords, withoutMarker } from '../text/lines.ts';
import type { Claim } from './claim.ts';
import { BOLD_LINE, headingText, isBlank, isDivider, type Line, textOfLines } from './document.ts';

const ASKS =
  /[?？؟]|^(?:what|why|how|when|where|which|who|describe|explain|define|compare|name|list|state|give|difference)\b/i;
const FURNITURE =
  /^(?:other answers|references?|(?:table of )?contents|see also|sources|resources|further reading|licen[cs]e|contribut\w+|credits|introduction|overview|background|summary|conclusions?|installation|usage|disclaimer):?$/i;
const BACK_TO_TOP = /^\W{0,12}(?:back to top|回到顶部)\W{0,3}\(#[^)]*\)\W{0,4}$/i;
/** How Obsidian's Flashcards plugin marks a heading. */
const CARD_TAG = / #card$/;
const LONGEST_DEFINITION = 400;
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

function claimSections(sections: Section[]): Claim {
  const cards = sections.filter(({ title }) => !FURNITURE.test(title));
  const notes = cards.flatMap(({ heading, title, body }) => {
    const answer = body.filter((line) => !isDivider(line) && !BACK_TO_TOP.test(line.text.trim()));
    // A heading that only groups others is no card that lacks its answer.
    return answer.every(isBlank) && !ASKS.test(title) ? [] : [noteAt(heading.number, title, textOfLines(answer))];
  });
  return { notes, taken: new Set(cards.flatMap(({ heading, body }) => [heading, ...body])), proseExpected: true };
}

/** Each heading of the rank that asks the most questions is a card, and what stands under it is the answer. */
export function claimQuestionHeadings(lines: Line[]): Claim | undefined {
  const headings = lines.filter((line) => line.heading && !FURNITURE.test(titleOf(line)));
  const asking = new Set(headings.filter((line) => ASKS.test(titleOf(line)) || CARD_TAG.test(headingText(line))));
  const ranks = [...asking].map((line) => line.heading);
  const real = ranks.filter((rank) => rank !== BOLD_LINE);
  const rank = commonest(real.length > 1 ? real : ranks) ?? 0;
  const peers = headings.filter((line) => line.heading === rank);
  const asked = share(peers, (line) => asking.has(line));
  if (asked < 0.4) return undefined;
  // An essay's title may well be a question.
  if (asking.size === 1 && (!/[?？]/.test(peers[0]?.text ?? '') || lines.filter((line) => !isBlank(line)).length > 4))
    return undefined;
  const opens = (line: Line): boolean =>
    line.heading === rank || ((line.heading ?? 0) < rank && line.heading !== 1 && asking.has(line));
  return { ...claimSections(sectionsAt(lines, opens)), doubt: asked < 0.65 ? DOUBT : undefined };
}

/** A glossary: short headings, each over a few lines. */
export function claimTermHeadings(lines: Line[]): Claim | undefined {
  const rank = commonest(lines.flatMap((line) => line.heading ?? []));
  const sections = sectionsAt(lines, (line) => line.heading === rank);
  const defines = ({ title, body }: Section): boolean => {
    const { length } = textOfLines(body);
    return length > 0 && length <= LONGEST_DEFINITION && countWords(title) <= 6 && !FURNITURE.test(title);
  };
  if (sections.length < 3 || share(sections, defines) < 0.8) return undefined;
  return { ...claimSections(sections), doubt: DOUBT };
}
