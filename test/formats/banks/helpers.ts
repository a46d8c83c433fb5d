import type { ParsedFile } from '../../../src/formats/format.ts';

/** Each card as `question → answer (wrong options)`. */
export const choicesIn = ({ notes }: ParsedFile): string[] =>
  notes.map(({ front, back, options }) => `${front} → ${back}${options.length > 0 ? ` (${options.join(', ')})` : ''}`);

export const PLANETS = ['Red planet? → Mars (Venus, Io)', 'Ringed planet? → Saturn (Earth, Pluto)'];

const QUESTIONS = [
  { question: 'Red planet?', options: ['Venus', 'Mars', 'Io'], right: 1 },
  { question: 'Ringed planet?', options: ['Saturn', 'Earth', 'Pluto'], right: 0 },
];

export interface Layout<T> {
  question: (text: string, number: number) => T;
  option: (text: string, letter: string, isRight: boolean, place: number) => T;
  answer?: (letter: string, text: string, place: number) => T;
}

/** The parts of each of the two questions about planets, as a layout writes them. */
export const planets = <T>({ question, option, answer }: Layout<T>): T[][] =>
  QUESTIONS.map(({ question: text, options, right }, at) => [
    question(text, at + 1),
    ...options.map((each, place) => option(each, 'ABC'.charAt(place), place === right, place)),
    ...(answer ? [answer('ABC'.charAt(right), options[right] ?? '', right)] : []),
  ]);
