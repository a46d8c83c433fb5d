import { sliceText } from '../../formats/outline/marked-text.ts';
import type { MarkedText } from '../../formats/outline/outline.ts';
import { inAnyLanguage } from '../languages/index.ts';
import type { Language } from '../languages/language.ts';
import { lengthInWords } from '../words.ts';

export const MAX_LABEL_WORDS = 8;
const MAX_LABEL_LENGTH = 120;
/** No card has a longer sentence, cell or label, so no pattern is ever tried on more. */
export const MAX_TEXT_LENGTH = 500;

/** "2.1", "b)", "IV.", "（三）", "第 3 章" and ornaments. A year is no numbering. */
const NUMBERING =
  /^(?:[^\p{L}\p{N}$`"“«„¿(（《[]+|(?:\d{1,2}|[A-Z])(?:\.\d{1,2})+\.?\s*|\d{1,2}(?:[.)、．）]|\s[-–—|])\s*|\d{1,2} (?=\p{Lu})|\([ivx]{1,4}\)|(?:[IVX]{1,4}|[a-hA-H])[.)]\s+|[(（][\d一二三四五六七八九十a-h]{1,3}[)）]|[一二三四五六七八九十]{1,3}[、.．]|第\s?[\d一二三四五六七八九十]{1,3}\s?(?:[章节節课課讲]|单元|部分)|[①-⑳])/u;
/** "Lecture 3:" and the like, when the word is a generic one. */
const NUMBERED_WORD =
  /^(\p{L}+)\.? ?(?:№ ?)?(?:\d{1,3}(?:[.-]\d+)*|[IVX]{1,4}|[A-F](?= \p{Lu}|[:.]))(?![\p{L}\p{N}])[\s.:–—-]*/u;
const CONTINUED =
  /\s*(?:[(（](?:cont[^()]{0,8}|suite|\d{1,2}(?: ?(?:\/|of) ?\d{1,2})?|[IVX]{1,3}|续)[)）]|[-–,]? cont(?:inued|['’]?d|\.))$/i;
const SEPARATOR = /：|:(?=\s)|\t| (?:[-–—=→⇒]|--|->|=>|::) |——/;

/** A heading or label without its numbering and its closing punctuation. */
export function cleanLabel(text: string): string {
  let label = text.slice(0, MAX_TEXT_LENGTH).replace(/\s+/g, ' ').replace(NUMBERING, '').replace(NUMBERING, '');
  const numbered = NUMBERED_WORD.exec(label);
  if (numbered && inAnyLanguage('generic', numbered[1] ?? '')) label = label.slice(numbered[0].length);
  return label
    .replace(CONTINUED, '')
    .replace(/[\s:：.。;；,，…=–—-]{1,80}$/, '')
    .trim();
}

/** Whether a cleaned label names no subject, as "Introduction", "Note" and "12" do. */
export const isGeneric = (label: string): boolean =>
  !/\p{L}{2}|\p{Lo}|\d{4}/u.test(label) || inAnyLanguage('generic', label.replace(/ ?\d+$/, ''));

/** Whether what stands under a heading or lead-in is not asserted, or is not the subject: myths, aims, a timetable. */
export function isAside({ text, language }: { text: string; language: Language }): boolean {
  const label = cleanLabel(text);
  return inAnyLanguage('aside', label) || language.denial.test(label) || inAnyLanguage('admin', label);
}

/** Whether an answer gives some examples of many, so that other answers would be as right. */
export const isOpenEnded = (text: string): boolean => /\b(?:etc|usw)\b|т\. ?[дп]\.|等等|…|\. ?\. ?\./.test(text);

export interface Entry {
  label: MarkedText;
  separator: string;
  explanation: MarkedText;
}

/** Divides "term: explanation" and its like. A separator inside brackets, quotes or a formula does not count. */
export function entryOf(line: MarkedText): Entry | undefined {
  const match = SEPARATOR.exec(line.text.slice(0, MAX_LABEL_LENGTH));
  if (!match) return undefined;
  const label = sliceText(line, 0, match.index);
  const explanation = sliceText(line, match.index + match[0].length);
  const isBalanced = (label.text.match(/[()（）$`"“”«»]/g)?.length ?? 0) % 2 === 0;
  if (!isBalanced || !label.text || !explanation.text || lengthInWords(label.text) > MAX_LABEL_WORDS) return undefined;
  return { label, separator: match[0], explanation };
}
