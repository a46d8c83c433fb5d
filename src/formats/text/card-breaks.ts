import { fractionOf } from '../parse-result.ts';
import type { Row } from '../table/table.ts';
import { sampleOf } from './lines.ts';
import { countLineEnds } from './rows.ts';
import {
  customSeparator,
  isStrong,
  recurringSymbols,
  type Separator,
  SEPARATORS,
  splitPair,
  TAB,
} from './separators.ts';

/** Fainter separators occur inside any long text, so they cannot show where its cards end. */
const MIN_SEPARATOR_WEIGHT = 0.7;
const NEARLY_ALL = 0.9;
/** When many more lines than cards hold the separator, the lines are the cards. */
const MAX_SPLIT_LINES_PER_CARD = 1.5;

/** Quizlet lets the writer choose what stands between cards, and then a line end is part of a card. */
export interface CardBreak {
  between: string;
  separator: Separator;
  /** False when the text could as well be one card whose answer holds the separators. */
  certain: boolean;
}

export function findCardBreak(text: string): CardBreak | undefined {
  const sample = sampleOf(text);
  if (/(?:^|[,;\t])"/m.test(sample)) return undefined;
  const runs = recurringSymbols(sample).filter((run) => run.length > 1);
  const separators = [
    TAB,
    ...runs.map((run) => customSeparator(run)),
    ...SEPARATORS.filter(({ weight }) => weight > MIN_SEPARATOR_WEIGHT),
  ];
  const fits = [...runs, ';', '|'].flatMap((between) => {
    const cards = sample.split(between).map((card) => card.trim());
    if (cards.at(-1) === '' || text.length > sample.length + 100) cards.pop();
    if (cards.length < 2) return [];
    const separator = separators.find((candidate) => alternates(cards, candidate, between, sample));
    return separator ? [{ between, separator, cards: cards.length }] : [];
  });
  const best = fits.sort((a, b) => b.cards - a.cards)[0];
  return best && { ...best, certain: best.cards > 2 || best.separator === TAB || best.between.length > 1 };
}

/** Whether `separator` and `between` take turns through the sample, as they do between sides and between cards. */
function alternates(cards: string[], separator: Separator, between: string, sample: string): boolean {
  if (separator.pattern.test(between) || between.includes(separator.value) || !separator.pattern.test(sample))
    return false;
  const pairs = cards.map((card) => splitPair(card, separator));
  if (fractionOf(pairs, (pair) => pair && !pair[0].includes('\n')) < NEARLY_ALL) return false;
  // What stands inside nearly every line divides the sides, whatever else those lines hold.
  const inside = sample.split('\n').filter((line) => line.trim().slice(1, -1).includes(between));
  const wrapped = pairs.some((pair) => pair?.[1].includes('\n') && splitPair(pair[1], separator));
  if (inside.length > cards.length / 2 && inside.length > 1 && (!pairs[0] || wrapped || !isStrong(separator)))
    return false;
  if (between.length > 1) return cards.length > 2 || !sample.trim().includes('\n') || sample.includes(`${between}\n`);

  // The semicolon that ends `&amp;` ends no card.
  if (between === ';' && fractionOf(cards.slice(0, -1), (card) => /&#?\w{2,8}$/.test(card)) >= 0.5) return false;
  // A plain semicolon or pipe is far more often part of a line, so lines must not explain the text as well.
  const lines = sample.split('\n').filter((line) => splitPair(line, separator));
  const endsLines = fractionOf(
    lines,
    (line) => line.trimEnd().endsWith(between) && line.indexOf(between) >= line.trimEnd().length - 1,
  );
  if (endsLines >= NEARLY_ALL && lines.length > 1) return separator.char === undefined || separator === TAB;
  if (!isStrong(separator) && sample.split(`${between} `).length > cards.length / 2 && cards.length < 4) return false;
  return !(wrapped && (separator === TAB || lines.length > cards.length * MAX_SPLIT_LINES_PER_CARD));
}

export function splitCards(text: string, { between, separator }: Omit<CardBreak, 'certain'>): Row[] {
  const rows: Row[] = [];
  let line = 1;
  for (const card of text.split(between)) {
    const body = card.trimStart();
    const start = line + countLineEnds(card.slice(0, card.length - body.length));
    if (body !== '') rows.push({ line: start, cells: splitPair(body, separator) ?? [body] });
    line += countLineEnds(card) + countLineEnds(between);
  }
  return rows;
}
