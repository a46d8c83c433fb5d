import { fractionOf } from '../parse-result.ts';

const MARKER =
  /[ \t]*(?:\(?\d{1,5}(?:[.)]\s|[)、）．]|\.(?=\p{L}{2}))|[-*+–]\s|[•●○◦▪■‣·➢✓\uf0b7\uf0a7])\s*(?:\[[ x]\] )?/uy;
const SAMPLE_LENGTH = 32_768;
const SAMPLE_LINES = 300;
/** Under half, since the items of a list may wrap or have their answers below them. */
const MIN_MARKED_FRACTION = 0.4;
const MAX_NUMBER_STEP = 2;
/** Bare numbers may be part of the questions, so they must count up through many cards that differ in their words. */
const BARE_NUMBERING = { minCards: 8, minFraction: 0.8 };

/** Whole lines from the start of a text, enough to decide how it is laid out. */
export function sampleOf(text: string): string {
  const lines = text
    .trimStart()
    .slice(0, SAMPLE_LENGTH)
    .split('\n')
    .filter((line, at, all) => line !== '' || all[at - 1] !== '');
  if (lines.length > 1 && text.length > SAMPLE_LENGTH) lines.pop();
  return lines.slice(0, SAMPLE_LINES).join('\n');
}

export function markerLength(line: string): number {
  MARKER.lastIndex = 0;
  return MARKER.test(line) ? MARKER.lastIndex : 0;
}

export const withoutMarker = (line: string): string => line.slice(markerLength(line));

/** Whether the lines are numbered or bulleted. One line that starts `1. ` is more likely a date or an ordinal. */
export function isList(lines: string[]): boolean {
  const marked = lines.filter((line) => markerLength(line) > 0);
  return (
    fractionOf(lines, markerLength) >= MIN_MARKED_FRACTION &&
    countsUpwards(marked) &&
    (marked.length > 1 || (lines.length === 1 && !/^\s*\d/.test(lines[0] ?? '')))
  );
}

/** A list may skip a number, start again or number every line 1. Days and ordinals jump about. */
function countsUpwards(marked: string[]): boolean {
  const numbers = marked.flatMap((line) => /^\s*\(?(\d+)\.\s/.exec(line)?.[1] ?? []).map(Number);
  if (numbers.length < 2 || numbers.length < marked.length / 2 || numbers.every((number) => number === 1)) return true;
  const follows = (number: number, at: number): boolean => {
    const step = number - (numbers[at] ?? 0);
    return step > 0 ? step <= MAX_NUMBER_STEP : step < 0 && number === 1;
  };
  return fractionOf(numbers.slice(1), follows) > 0.5;
}

export const withoutBareNumber = (line: string): string => line.replace(/^\s*\d{1,5}\s+(?:[-–]\s+)?(?=\p{L})/u, '');

/** Whether lines are numbered with no full stop.  */
export function hasBareNumbers(lines: string[], isCard: (line: string) => boolean): boolean {
  const cards = lines.slice(0, SAMPLE_LINES).filter(isCard);
  const counts = (line: string, at: number): boolean =>
    parseInt(line) === parseInt(cards[at - 1] ?? '0') + 1 &&
    withoutBareNumber(line) !== line &&
    isCard(withoutBareNumber(line));
  const words = new Set(cards.map((line) => withoutBareNumber(line).replace(/\d/g, '')));
  const { minCards, minFraction } = BARE_NUMBERING;
  return (
    cards.length >= minCards && fractionOf(cards, counts) >= minFraction && words.size > cards.length * minFraction
  );
}

/** A line drawn with dashes or the like. */
export const isRule = (line: string): boolean => /^[-=_*~+|:─━—\s]*$/.test(line) && /[-=_*~─━—]{3}/.test(line);

/** `# of legs` followed by a tab or a CSV comma is a card, and so is `#include - a directive`. */
export function isComment(line: string): boolean {
  const first = line[0];
  if (first !== '#' && first !== '/') return false;
  const text = line.replace(/(?<![,;\t])[,;\t]+$/, '');
  return /^(?:#+|\/\/+)(?: |$)/.test(text) && !/\t|[,;|]\S/.test(text) && !/^\S+ [-–=|] /.test(text);
}

/** The topics that a 3VIA line such as ` t/Geo t/Asia` sets for the cards below it. */
export function topicsOf(line: string): string[] | undefined {
  if (!line.includes('t/')) return undefined;
  const text = line.trim();
  // `t/m - tonnes a metre` is a card.
  if (!text.startsWith('t/') || /\t(?!t\/)|[,;|]\S|\s[-–=]\s/.test(text)) return undefined;
  const topics = text.split(/(?:^|\s)t\//).map((topic) => topic.trim());
  return topics.filter((topic) => topic !== '' && topic !== 'NoTopic');
}

/** A comment, a drawn line or a topic line. */
export const isNonCardLine = (line: string): boolean => isComment(line) || isRule(line) || topicsOf(line) !== undefined;

export const countWords = (text: string): number => text.split(/\s+/).filter(Boolean).length;

export const endsSentence = (text: string): boolean => /[.!。！]["”’)]?$/.test(text.trimEnd());

export const isQuestion = (text: string): boolean => /[?？؟][*_)"”]{0,2}$/.test(text.trimEnd());
