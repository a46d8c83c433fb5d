import { caseKey, searchKey } from '../lib/notes/normalize.ts';
import { pointerOf } from '../lib/notes/pointers.ts';
import { acceptedForms, mark } from './marking/index.ts';

export interface QuestionAndAnswer {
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

/** How much of a text is looked at to rank it. */
const SAMPLE_LENGTH = 120;
/** The weight of randomness in the ranking, so that a card's options vary each time it is asked. */
const RANDOM_WEIGHT = 2;
/** Checking a candidate costs far more than ranking it. After this many, the deck's answers are all alike. */
const MAX_CHECKED = 60;

/** How much each difference between two shapes counts. */
const PENALTY = {
  script: 8,
  hasNumbers: 8,
  numbers: 2,
  infinitive: 3,
  hasLead: 1,
  capital: 2.5,
  ending: 0.5,
  length: 1.5,
};
const SHARED_WORDING_WEIGHT = 4;
/** An answer with more words than this is treated as prose, even if it has digits. */
const MAX_NUMERIC_WORDS = 3;

function shapeOf(answer: string): Shape {
  const start = answer.slice(0, SAMPLE_LENGTH);
  const words = start.split(/\s+/);
  return {
    script: SCRIPTS.findIndex((script) => script.test(start)),
    numbers:
      /\d/.test(start) && words.length <= MAX_NUMERIC_WORDS ? start.replace(/\d/g, '0').replace(/\p{L}+/gu, 'a') : '',
    lead: /^(?:to|the|an?|der|die|das|el|l[ae]s?|los|il) /i.exec(start)?.[0].toLowerCase() ?? '',
    capitalised: /^\p{Lu}/u.test(start),
    words: words.length,
    length: answer.length,
    ending: answer.slice(-2),
  };
}

function shapeDistance(a: Shape, b: Shape): number {
  const penaltyUnless = (same: boolean, weight: number): number => (same ? 0 : weight);
  return (
    penaltyUnless(a.script === b.script, PENALTY.script) +
    penaltyUnless(Boolean(a.numbers) === Boolean(b.numbers), PENALTY.hasNumbers) +
    penaltyUnless(a.numbers === b.numbers, PENALTY.numbers) +
    penaltyUnless((a.lead === 'to ') === (b.lead === 'to '), PENALTY.infinitive) +
    penaltyUnless(Boolean(a.lead) === Boolean(b.lead), PENALTY.hasLead) +
    penaltyUnless(a.capitalised === b.capitalised, PENALTY.capital) +
    penaltyUnless(a.ending === b.ending, PENALTY.ending) +
    Math.abs(Math.log(a.words / b.words)) +
    Math.abs(Math.log(a.length / b.length)) * PENALTY.length
  );
}

const questionWords = (front: string): string[] => searchKey(front.slice(0, SAMPLE_LENGTH)).match(/\p{L}{3,}/gu) ?? [];

/** From 0 to 1. Questions that are worded alike ("Capital of …?") have answers of one kind. */
function sharedWording(words: Set<string>, front: string): number {
  const others = questionWords(front);
  return others.filter((word) => words.has(word)).length / Math.max(1, words.size, others.length);
}

/** Whether any form of one answer would be marked right for the other. */
function overlaps(a: string[], b: string[]): boolean {
  return a.some((one) => b.some((other) => mark(one, other) === 'right' || mark(other, one) === 'right'));
}

/** Up to `count` wrong options for a card, from the answers of other cards, the most plausible first. */
export function wrongOptions(
  card: QuestionAndAnswer,
  pool: readonly QuestionAndAnswer[],
  count: number,
  random: () => number,
): string[] {
  const question = caseKey(card.front);
  const sameQuestion = pool.filter((other) => caseKey(other.front) === question);
  const rightAnswers = [...new Set([card, ...sameQuestion].map(({ answer }) => answer))];
  const taken = rightAnswers.map((answer) => acceptedForms(answer));
  const seen = new Set(rightAnswers.map(caseKey));

  const options: string[] = [];
  let checked = 0;
  for (const answer of byPlausibility(card, pool, random)) {
    if (options.length >= count || checked >= MAX_CHECKED + count) break;
    if (seen.has(caseKey(answer))) continue;
    seen.add(caseKey(answer));
    checked++;
    // Another card's "None of the above" would be a statement about these options.
    if (pointerOf(answer, count + 1) && !pointerOf(card.answer, count + 1)) continue;
    const candidate = acceptedForms(answer);
    // "colour" beside "color" would be a second right option.
    if (taken.some((other) => overlaps(candidate, other)) || mark(answer, card.answer) !== 'wrong') continue;
    taken.push(candidate);
    options.push(answer);
  }
  return options;
}

function byPlausibility(card: QuestionAndAnswer, pool: readonly QuestionAndAnswer[], random: () => number): string[] {
  const shape = shapeOf(card.answer || ' ');
  const words = new Set(questionWords(card.front));
  return pool
    .filter(({ answer }) => answer.trim() !== '')
    .map(({ front, answer }) => ({
      answer,
      rank:
        shapeDistance(shape, shapeOf(answer)) -
        SHARED_WORDING_WEIGHT * sharedWording(words, front) +
        RANDOM_WEIGHT * random(),
    }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ answer }) => answer);
}
