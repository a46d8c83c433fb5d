import { type Phrase, t } from '../../protocol/phrase.ts';
import type { FileNote } from '../format.ts';
import { quote } from '../quote.ts';
import { mostFrequent } from '../table/table.ts';
import { countWords, isQuestion } from '../text/lines.ts';
import { maskProtected } from '../text/mask.ts';

// Signs that cards were misread, whichever reader made them. Any one card may rightly show one, so it is the fraction
// of the cards that counts.

export interface Flaw {
  /** The fraction of the cards that show it. */
  fraction: number;
  message: Phrase;
}

/** The start of each side, with code and formulas blanked. */
interface Card {
  front: string;
  back: string;
  note: FileNote;
}

interface Sign {
  /** Gives the cards that show it. */
  find(cards: Card[]): Card[];
  describe(example: FileNote): Phrase;
}

const SIDE_LENGTH = 600;
/** Among fewer cards, a repeat or a shared word is chance. */
const MIN_CARDS = { forRepeats: 4, forSharedWord: 3 };
/** A word separates when it stands inside both sides of nearly every card, and the sides are as short as two entries. */
const SEPARATING_WORD = { minFraction: 0.9, maxSideWords: 6 };
/** A front of this many words asks for more than a letter of an alphabet. */
const MIN_QUESTION_WORDS = 5;

const LEFT_OVER = [
  /<\/(?:b|i|u|p|em|strong|span|div|font|li|td|summary|details)>|<(?:details|summary)\b/i,
  // Ticked options, and the label of a side.
  /^ {0,8}(?:[-*] )?\[[xX]\] /m,
  /^(?:Q|A|Question) ?\d{0,4}: |^Answer: /,
  // The opening of a block in YAML.
  /^[|>][-+]?\n/,
];
/** A line such as `category: verbs` below a question. */
const FIELD_LINE = /\n *[a-z][a-z_-]{2,30}::? \S/;
/** An explanation may follow on other lines. */
const BARE_LETTER = /^(?:\(?[a-h][.)]?|(?:option|choice) \(?[a-h1-9]\)?|\((?:i{1,3}|iv|v)\)) *(?:\n|$)/i;
/** A front that is only an option's letter, or is one of the later options. */
const OPTION_FRONT = /^\(?[A-H][.)]$|^\(?[b-eB-E][.)] /;
const LETTERED_OPTIONS = /^\W{0,6}A[.)、．].+\n+\W{0,6}B[.)、．]/im;
/** The label over a question's wrong options. */
const WRONG_OPTIONS =
  /^\W{0,4}(?:(?:wrong|incorrect|falsche) (?:options|answers|optionen|antworten)|distractors)\W{0,2}:/im;
const LIST_ITEM = /^ *[-*+] .*/gm;
const TICKED_ITEM = /\S (?:x|\*|[✓✔✅]\ufe0f?|\(correct\)) *$/iu;
const MIN_LISTED_OPTIONS = 3;
const SECOND_OPTION = /(?:^|\s)\(?b[.):] ?\S/i;
const SEPARATORS = [/\S\t\S/, /\S [-–—] \S/, /^\D+=\D+$/, /\p{L} ?[:：] ?\p{L}/u, /\S ?(?:→|->|=>) ?\S/];
const KEY = /^_{0,2}[a-z]+(?:[-_.][a-z]+|[A-Z][a-z]+)+_{0,2}$|^[A-Z][a-z]+(?:[A-Z][a-z]+)+$|^id$/;
const SETTING = /^(?:true|false|null|nil|-?[\d.]+)$/;
const ID = /^(?:[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|[\da-f]{24,64}|\d{4}-\d\d-\d\dT[\d:.]+Z?)$/i;

function hasLeftOver(side: string): boolean {
  const isHalfOfBlock = side.length < SIDE_LENGTH && side.includes('\\begin{') !== side.includes('\\end{');
  return isHalfOfBlock || LEFT_OVER.some((pattern) => pattern.test(side));
}

function hasBareLetter({ front, back, note }: Card): boolean {
  if (OPTION_FRONT.test(front)) return true;
  if (!BARE_LETTER.test(back) || note.options.length > 0) return false;
  return SECOND_OPTION.test(front) || isQuestion(front) || countWords(front) >= MIN_QUESTION_WORDS;
}

function listsOptions({ back }: Card): boolean {
  const items = back.match(LIST_ITEM) ?? [];
  const ticked = items.filter((item) => TICKED_ITEM.test(item));
  const hasOneTicked = items.length >= MIN_LISTED_OPTIONS && ticked.length === 1;
  return hasOneTicked || LETTERED_OPTIONS.test(back) || WRONG_OPTIONS.test(back);
}

/** Every card but the first that asks a question again. */
function findRepeats(cards: Card[]): Card[] {
  if (cards.length < MIN_CARDS.forRepeats) return [];
  const asked = new Set<string>();
  return cards.filter(({ note }) => {
    const question = `${note.deck}\0${note.front}`;
    const isRepeat = asked.has(question) && note.media.length === 0;
    asked.add(question);
    return isRepeat;
  });
}

const innerWords = (side: string): string[] =>
  countWords(side) > SEPARATING_WORD.maxSideWords ? [] : side.split(/\s+/).slice(1, -1);

/** Cards whose sides are each a whole card, as when two columns of a list are taken for a table. */
function findPairedPairs(cards: Card[]): Card[] {
  const plain = cards.filter(({ front, back }) => !isQuestion(front) && !front.includes('\n') && !back.includes('\n'));
  const shared = plain.map(({ front, back }) => innerWords(front).filter((word) => innerWords(back).includes(word)));
  const word = mostFrequent(shared.flat().filter((each) => /^\p{L}+$/u.test(each)));
  const byWord = plain.filter((_, at) => word !== undefined && shared[at]?.includes(word));
  if (byWord.length >= Math.max(MIN_CARDS.forSharedWord, cards.length * SEPARATING_WORD.minFraction)) return byWord;
  return plain.filter(({ front, back }) => SEPARATORS.some((mark) => mark.test(front) && mark.test(back)));
}

const isBookkeeping = ({ front, back }: Card): boolean =>
  ID.test(front) || ID.test(back) || (KEY.test(front) && SETTING.test(back));

const sidesOf = ({ front, back }: FileNote): { front: Phrase; back: Phrase } => ({
  front: quote(front),
  back: quote(back),
});

const SIGNS: Sign[] = [
  {
    find: (cards) =>
      cards.filter(({ front, back }) => hasLeftOver(front) || hasLeftOver(back) || FIELD_LINE.test(front)),
    describe: (note) => t('reading-flaw-markup', sidesOf(note)),
  },
  { find: (cards) => cards.filter(hasBareLetter), describe: (note) => t('reading-flaw-letter', sidesOf(note)) },
  {
    find: (cards) => cards.filter(listsOptions),
    describe: (note) => t('reading-flaw-options', sidesOf(note)),
  },
  { find: findRepeats, describe: ({ front }) => t('reading-flaw-repeats', { front: quote(front) }) },
  { find: findPairedPairs, describe: (note) => t('reading-flaw-two-cards', sidesOf(note)) },
  { find: (cards) => cards.filter(isBookkeeping), describe: (note) => t('reading-flaw-settings', sidesOf(note)) },
];

/** Code may hold anything. */
function startOf(side: string): string {
  const parts = side.slice(0, SIDE_LENGTH).split(/^ *(?:```|~~~|\$\$)/m);
  return maskProtected(parts.filter((_, at) => at % 2 === 0).join('\n')).trim();
}

/** The sign that most of these cards show, if any does. */
export function worstFlaw(sample: FileNote[]): Flaw | undefined {
  const cards = sample.map((note) => ({ front: startOf(note.front), back: startOf(note.back), note }));
  const flaws = SIGNS.flatMap((sign): Flaw[] => {
    const found = sign.find(cards);
    return found[0] ? [{ fraction: found.length / cards.length, message: sign.describe(found[0].note) }] : [];
  });
  return flaws.sort((a, b) => b.fraction - a.fraction)[0];
}
