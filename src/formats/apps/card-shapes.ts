import { asList, asText, isRecord, type UnknownRecord } from '../unknown-record.ts';

const CHOICES = /answer|option|choice/i;
const RIGHT = /^(?:is_?)?(?:correct|right|answer)/i;

const firstText = (record: UnknownRecord): string =>
  asText(record.text ?? Object.entries(record).find(([key, value]) => key !== 'id' && typeof value === 'string')?.[1]);

const isRight = (record: UnknownRecord): boolean =>
  Object.entries(record).some(([name, mark]) => mark === true && RIGHT.test(name));

/** Turns a card's lists of objects into lists of texts. Among choices, the one marked as correct becomes the answer. */
export function flattened(card: UnknownRecord): UnknownRecord {
  const entries = Object.entries(card).flatMap(([key, value]): [string, unknown][] => {
    if (!Array.isArray(value) || !value.some(isRecord)) return [[key, value]];
    const records = value.filter(isRecord);
    const right = records.filter(isRight);
    if (right.length === 0 || !CHOICES.test(key)) return [[key, records.map(firstText)]];
    return [
      ['answer', right.map(firstText)],
      ['distractors', records.filter((record) => !right.includes(record)).map(firstText)],
    ];
  });
  return Object.fromEntries(entries);
}

/** Whether it lists several answers that each hold more than their text, which may be an unknown mark for the right one. */
export function hasUnmarkedChoices(card: UnknownRecord): boolean {
  return Object.entries(card).some(([key, value]) => {
    const records = Array.isArray(value) && /answer/i.test(key) ? value.filter(isRecord) : [];
    return records.length > 1 && !records.some(isRight) && records.some((record) => Object.keys(record).length > 1);
  });
}

/** `{"questions": […], "answers": […]}`, with one list for each side, as one record for each card. */
export function sideBySide({
  question,
  questions = question,
  answer,
  answers = answer,
}: UnknownRecord): UnknownRecord[] {
  if (!Array.isArray(questions) || !Array.isArray(answers) || questions.some(isRecord)) return [];
  return Array.from({ length: Math.max(questions.length, answers.length) }, (_, at) => ({
    question: questions[at] as unknown,
    answer: answers[at] as unknown,
  }));
}

/** Whether answers that are numbers count the options from 0 or from 1. Nothing when both would fit. */
export function firstPosition(cards: { answer: unknown; options: unknown }[]): number | undefined {
  if (cards.some(({ answer }) => answer === 0)) return 0;
  return cards.some(({ answer, options }) => answer === asList(options).length) ? 1 : undefined;
}
