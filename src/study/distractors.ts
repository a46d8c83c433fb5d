import { caseKey, searchKey } from '../lib/notes/fold.ts';
import { mark, wordings } from './marking/index.ts';

export interface AskedCard {
  front: string;
  answer: string;
}

/** What makes two answers look like the same kind of thing. */
interface Shape {
  script: number;
  /** The digits as a pattern: a year looks like a year, and 40% like 15%. */
  numbers: string;
  /** "to", an article, or nothing. */
  lead: string;
  capitalised: boolean;
  words: number;
  length: number;
  ending: string;
}

const SCRIPTS = [
  /\$.+\$|\\[([]/,
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u,
  /\p{sc=Hangul}/u,
  /\p{sc=Cyrillic}/u,
  /\p{sc=Greek}/u,
  /\p{sc=Arabic}/u,
  /\p{sc=Hebrew}/u,
  /\p{sc=Latin}/u,
  /\p{L}/u,
];

/** Enough of an answer to tell its shape. */
const GLANCE = 120;
/** How much chance may reorder the candidates, so that a card's options differ from one asking to the next. */
const VARIETY = 2;
/** Checking a candidate costs far more than ranking it, and this many failures mean a deck of one answer. */
const MAX_CHECKED = 60;

function shapeOf(answer: string): Shape {
  const start = answer.slice(0, GLANCE);
  const words = start.split(/\s+/);
  return {
    script: SCRIPTS.findIndex((script) => script.test(start)),
    numbers: /\d/.test(start) && words.length <= 3 ? start.replace(/\d/g, '0').replace(/\p{L}+/gu, 'a') : '',
    lead: /^(?:to|the|an?|der|die|das|el|l[ae]s?|los|il) /i.exec(start)?.[0].toLowerCase() ?? '',
    capitalised: /^\p{Lu}/u.test(start),
    words: words.length,
    length: answer.length,
    ending: answer.slice(-2),
  };
}

function unlikeness(a: Shape, b: Shape): number {
  const unless = (same: boolean, weight: number): number => (same ? 0 : weight);
  return (
    unless(a.script === b.script, 8) +
    unless(Boolean(a.numbers) === Boolean(b.numbers), 8) +
    unless(a.numbers === b.numbers, 2) +
    unless((a.lead === 'to ') === (b.lead === 'to '), 3) +
    unless(Boolean(a.lead) === Boolean(b.lead), 1) +
    unless(a.capitalised === b.capitalised, 2.5) +
    unless(a.ending === b.ending, 0.5) +
    Math.abs(Math.log(a.words / b.words)) +
    Math.abs(Math.log(a.length / b.length)) * 1.5
  );
}

const questionWords = (front: string): string[] => searchKey(front.slice(0, GLANCE)).match(/\p{L}{3,}/gu) ?? [];

/** From 0 to 1. Questions that are worded alike ("Capital of …?") have answers of one kind. */
function sharedWording(words: Set<string>, front: string): number {
  const others = questionWords(front);
  return others.filter((word) => words.has(word)).length / Math.max(1, words.size, others.length);
}

/** Whether someone who gave one of these could be said to have given the other. */
function overlaps(a: string[], b: string[]): boolean {
  return a.some((one) => b.some((other) => mark(one, other) === 'right' || mark(other, one) === 'right'));
}

/** Up to `count` wrong options for a card, from the answers of other cards, the most plausible first. */
export function wrongOptions(
  card: AskedCard,
  pool: readonly AskedCard[],
  count: number,
  random: () => number,
): string[] {
  const question = caseKey(card.front);
  const sameQuestion = pool.filter((other) => caseKey(other.front) === question);
  const rightAnswers = [...new Set([card, ...sameQuestion].map(({ answer }) => answer))];
  const taken = rightAnswers.map((answer) => wordings(answer));
  const seen = new Set(rightAnswers.map(caseKey));

  const options: string[] = [];
  let checked = 0;
  for (const answer of byPlausibility(card, pool, random)) {
    if (options.length >= count || checked >= MAX_CHECKED + count) break;
    if (seen.has(caseKey(answer))) continue;
    seen.add(caseKey(answer));
    checked++;
    const candidate = wordings(answer);
    // "colour" beside "color" would be a second right option.
    if (taken.some((other) => overlaps(candidate, other)) || mark(answer, card.answer) !== 'wrong') continue;
    taken.push(candidate);
    options.push(answer);
  }
  return options;
}

function byPlausibility(card: AskedCard, pool: readonly AskedCard[], random: () => number): string[] {
  const shape = shapeOf(card.answer || ' ');
  const words = new Set(questionWords(card.front));
  return pool
    .filter(({ answer }) => answer.trim() !== '')
    .map(({ front, answer }) => ({
      answer,
      rank: unlikeness(shape, shapeOf(answer)) - 4 * sharedWording(words, front) + VARIETY * random(),
    }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ answer }) => answer);
}
