import { isAllIn } from '../marked-text.ts';
import type { MarkedText } from '../outline.ts';
import { endsSentence, isPairLine, widthOf } from './wrapping.ts';

/** The ways of typing a heading without a style for it. One of a lower rank stands above one of a higher. */
export const RANK = {
  doubleRule: 1,
  chapter: 2,
  rule: 3,
  roman: 4,
  capitals: 5,
  numbered: 6,
  bold: 12,
  underlined: 13,
  short: 14,
};

const MAX_HEADING_WIDTH = 100;
/** For a line that has nothing but its length to show that it is a heading. */
const SHORT = { width: 60, words: 8 };

const CHAPTER =
  /^(?:(?:chapter|unit|lecture|lesson|part|module|week|topic|cap[ií]tulo|tema|unidade?|lecci[oó]n|aula|parte|kapitel|teil|vorlesung|lektion|chapitre|partie|leçon|глава|тема|лекция|раздел|часть|урок|§) ?(?:\d{1,3}|[IVXL]{1,6})(?![\p{L}\d])(?! \p{Ll}{2}(?<=[a-zа-я]))|第[\d一二三四五六七八九十百]{1,4}[章课讲篇部单])/iu;
const ROMAN = /^(?:[IVX]{1,5}[.)] |[一二三四五六七八九十]{1,3}[、.．]|第[\d一二三四五六七八九十]{1,3}节)/;
const SECTION_NUMBER = /^\d{1,2}((?:\.\d{1,2}){1,4})\.?\s*(?=[\p{Lu}\p{Lo}¿])|^[(（][一二三四五六七八九十]{1,3}[)）]/u;

const couldBeHeading = (text: string): boolean =>
  widthOf(text) <= MAX_HEADING_WIDTH && /\p{L}/u.test(text) && !/\n|[,;，；、]$|^\$|:\/\//.test(text);

const isStatement = (text: string): boolean => endsSentence(text) && !/[?？]$/.test(text);

export const isShortLine = (text: string): boolean =>
  couldBeHeading(text) &&
  widthOf(text) <= SHORT.width &&
  text.split(' ').length <= SHORT.words &&
  !isStatement(text) &&
  !isPairLine(text) &&
  !/^\p{Ll}|[=，`$]/u.test(text);

/** The rank of a line whose own look shows it to be a heading. */
export function rankOf(line: MarkedText): number | undefined {
  const { text } = line;
  if (!couldBeHeading(text)) return undefined;
  const bold = isAllIn('bold', line);
  const capitals = /\p{Lu}{3}/u.test(text) && !/[\p{Ll}\p{Lo}=+→\t]/u.test(text) && (bold || !isPairLine(text));
  if (isStatement(text) && text.split(' ').length > SHORT.words / 2 && !capitals) return undefined;
  if (text.endsWith('。')) return undefined;
  if (CHAPTER.test(text)) return RANK.chapter;
  if (ROMAN.test(text)) return RANK.roman;
  const section = SECTION_NUMBER.exec(text);
  if (section) return RANK.numbered + (section[1] ?? '.').split('.').length - 1;
  if ((bold || capitals) && /^\d{1,2}[.)、]/.test(text)) return RANK.numbered;
  if (capitals) return RANK.capitals;
  if (bold) return RANK.bold;
  return isAllIn('underline', line) && isShortLine(text) ? RANK.underlined : undefined;
}
