import { BOLD_LINE } from '../document/document.ts';
import { fitsTag, isSectionTitle } from '../table/sections.ts';
import type { Entry } from './entries.ts';

const LONGEST_TITLE = 80;
const TITLE =
  /^(?:[一二三四五六七八九十]{1,3}[、.．]|第.{1,3}[章节節部编篇单]|(?:part|section|phần|chương|bài) [A-Z\d]{1,4}\b|(?:单项?选择?|多项?选择?|选择|判断|填空|简答)题.{0,20}$|(?:multiple[- ]choice|true ?(?:or|\/) ?false|short[- ]answer|essay|matching|fill in the blanks?)(?: questions)?:?$|[-=]{2,} ?\p{L})/iu;

/** Whether it heads the questions below it. */
export function isSection({ line, text, fold, answer, explanation, opening, label }: Entry): boolean {
  if (line.code || fold || (answer ?? explanation) !== undefined || label?.kind === 'letter') return false;
  if ((line.heading ?? BOLD_LINE) < BOLD_LINE) return true;
  if (opening?.kind === 'number' || opening?.kind === 'label' || label?.kind === 'bullet') return false;
  if (text.length > LONGEST_TITLE || /[?？]/.test(text)) return false;
  return (
    TITLE.test(text) ||
    (isSectionTitle(text.split(' ', 3).join(' ')) && /^[^:]*\d|^[^:]*$/.test(text) && !/\.$/.test(text))
  );
}

/** A heading, or as much of its start as is short enough for a tag. */
export function tagOf(title: string): string | undefined {
  const whole = title.replace(/^[^\p{L}\p{N}]+|^[一二三四五六七八九十]{1,3}[、.．] ?|[-=: ]{1,20}$/gu, '');
  const start = whole.split(' ', 2).join(' ');
  const [beforeAside = ''] = whole.split(/ ?[(（]/, 1);
  return [beforeAside, whole.split(/[:：]| [-–—] /, 1)[0] ?? '', isSectionTitle(start) ? start : ''].find(fitsTag);
}
