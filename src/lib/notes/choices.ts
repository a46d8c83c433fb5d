import { makeNote, type Note } from './note.ts';
import { pointersOf } from './pointers.ts';

/** The fields that make a note multiple choice. */
export type Choices = Pick<Note, 'back' | 'options' | 'answers' | 'places'>;

export const joinAnswers = (answers: readonly string[]): string => answers.join('; ');

/** The `back` and `answers` of a note with these right options. */
export const withAnswers = (answers: string[]): Pick<Note, 'back' | 'answers'> => ({
  back: joinAnswers(answers),
  answers: answers.length > 1 ? answers : undefined,
});

/** Splits an edited `back` into right options, at line breaks or semicolons. A known option is never split. */
export function splitAnswers(back: string, known: readonly string[]): string[] {
  if (back === joinAnswers(known)) return [...known];
  const separator = back.includes('\n') && !known.some((answer) => back.startsWith(`${answer}; `)) ? '\n' : '; ';
  const answers = new Set<string>();
  for (let rest = back + separator; rest !== '';) {
    const kept = known.findLast((answer) => answer.includes(separator) && rest.startsWith(answer + separator));
    const end = kept?.length ?? rest.indexOf(separator);
    answers.add(rest.slice(0, end).trim());
    rest = rest.slice(end + separator.length);
  }
  return [...answers].filter(Boolean);
}

export const isChoice = ({ options, answers }: Choices): boolean => options.length > 0 || answers !== undefined;

export const rightOptions = ({ back, answers }: Choices): string[] => answers ?? [back];

/** Takes all the options in the order written, and the indexes of the right ones. Empty and repeated ones are left out. */
export function choicesOf(written: readonly string[], right: readonly number[]): Choices {
  const texts = written.map((option) => option.trim());
  const rightTexts = new Set(right.map((index) => texts[index]));
  const all = [...new Set(texts)].filter(Boolean);
  const answers = all.filter((option) => rightTexts.has(option));
  const keepsOrder = answers.length > 0 && pointersOf(all).some(Boolean);
  return {
    ...withAnswers(answers),
    options: all.filter((option) => !rightTexts.has(option)),
    places: keepsOrder ? all.flatMap((option, index) => (rightTexts.has(option) ? [index] : [])) : undefined,
  };
}

export interface ChoiceQuestion {
  question: string;
  /** All of them, in the order written and without their labels. */
  options: readonly string[];
  /** The indexes of the right ones, from 0. */
  right: readonly number[];
  remark?: string;
}

/** The note for a question of a bank. */
export function choiceNote({ question, options, right, remark }: ChoiceQuestion): Note {
  return makeNote({ front: question, ...choicesOf(options, right), remark: remark || undefined });
}

/** All the options: in the order written where that is stored, and otherwise with the right ones first. */
export function allOptions(choices: Choices): string[] {
  const all = [...choices.options];
  rightOptions(choices).forEach((answer, index) => all.splice(choices.places?.[index] ?? index, 0, answer));
  return all;
}

/** The note's `answers` and `places`, or undefined for each that does not fit its `back` and `options`. */
export function fittingChoices({ kind, back, options, answers, places }: Note): Pick<Note, 'answers' | 'places'> {
  if (answers && (kind === 'cloze' || answers.length < 2 || joinAnswers(answers) !== back)) {
    return { answers: undefined, places: undefined };
  }
  const right = answers?.length ?? 1;
  const fits =
    places?.length === right &&
    options.length > 0 &&
    places.every((place, at) => Number.isInteger(place) && place > (places[at - 1] ?? -1)) &&
    places.every((place) => place < right + options.length);
  return { answers, places: fits ? places : undefined };
}
