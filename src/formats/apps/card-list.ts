import { type Choices, choicesOf } from '../../lib/notes/choices.ts';
import { clozeNumbers } from '../../lib/notes/cloze.ts';
import { makeNote } from '../../lib/notes/note.ts';
import { t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import type { FileNote, Guess, Overrides, Problem } from '../format.ts';
import { listedUpTo, quote } from '../quote.ts';
import { type Reading, readingOf } from '../readings/reading.ts';
import { isExplanation } from '../table/explanation.ts';
import { asList, asText, isRecord, type UnknownRecord } from '../unknown-record.ts';
import { toParsedFile } from './app.ts';
import { firstPosition, flattened, hasUnmarkedChoices, sideBySide } from './card-shapes.ts';

/* eslint-disable deckhand/no-sentences -- key names in other programs’ files */
/** Key names for each part of a card, likeliest first, without case or punctuation. */
const NAMES = {
  front: 'question front frontface fronttext questiontext q prompt term word expression kanji side1 text',
  back:
    'answer back backface backtext correctanswer a definition meaning translation response correct side2 ' +
    'definitions meanings translations correctindex answerindex correctoption def',
  hint: 'hint hints clue',
  options: 'options choices incorrectanswers wronganswers distractors answers',
  tags: 'tags tag topics topic category',
  deck: 'deck deckname',
};
/* eslint-enable deckhand/no-sentences */
const DECK_NAME_KEYS = ['name', 'title', 'deck', 'deckName'];
const BOOKKEEPING = /^(id|uuid|guid|index|no|number)$|id$/;
const MAX_KEYS = 50;
const JSON_EXAMPLE = '[{"question": "uno", "answer": "one"}]';

type Keys = Partial<Record<keyof typeof NAMES | 'remark', string>>;

interface Item {
  values: UnknownRecord;
  deck?: string;
  isUnmarked?: boolean;
}

const foldKey = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, '');
const texts = (value: unknown): string[] => asList(value).map(asText).filter(Boolean);

/** Data from an app that we do not know: lists of objects or of pairs, or one object of questions and answers. */
export function readCardList(value: unknown, format: 'json' | 'xml' | 'yaml', overrides: Overrides): Reading {
  const items: Item[] = [];
  collect(value, undefined, items);
  const present = keysOf(items);
  const { keys, guesses } = chooseKeys(present, overrides);
  if (keys.front === undefined || keys.back === undefined) {
    throw new FileError(format === 'json' ? t('read-json-no-cards', { json: JSON_EXAMPLE }) : t('read-xml-no-cards'));
  }
  keys.remark = present.find((key) => isExplanation(key) && !Object.values(keys).includes(key));
  const unused = present.filter((key) => !Object.values(keys).includes(key));
  const problems: Problem[] = [];
  if (unused.length > 0)
    problems.push({
      message: t('read-keys-unused', { keys: listedUpTo(unused.map((key) => quote(key))) }),
      minor: true,
    });
  const pointers = items
    .flatMap(({ values }) =>
      asList(values[keys.back ?? ''])
        .slice(0, MAX_KEYS)
        .map((answer) => ({ answer, options: values[keys.options ?? ''] })),
    )
    .filter(
      ({ answer, options }) => typeof answer === 'number' && pointsAtOption(String(answer), texts(options), keys),
    );
  const first = firstPosition(pointers);
  if (pointers.length > 0 && first === undefined) {
    problems.push({ message: t('read-options-counted-from-zero') });
  }
  if (/^answers?$/i.test(keys.back) && items.some(({ isUnmarked }) => isUnmarked)) {
    problems.push({ message: t('reading-choices-unmarked') });
  }
  const notes = items.map((item) => readCard(item, keys, first ?? 0));
  const file = { ...toParsedFile(format, { notes, problems }), guesses };
  return readingOf(file, {
    name: 'records',
    label: t('reading-label-records'),
    evidence: { basis: 'structured', coverage: 1 },
  });
}

function has(values: UnknownRecord, part: keyof typeof NAMES): boolean {
  const names = Object.keys(values).map(foldKey);
  return NAMES[part].split(' ').some((name) => names.includes(name));
}

function isCard(values: UnknownRecord): boolean {
  const holdsLists = Object.values(values).some(
    (inner) => Array.isArray(inner) && inner.some((item) => typeof item === 'object'),
  );
  return (has(values, 'front') && (has(values, 'back') || has(values, 'options'))) || !holdsLists;
}

function collect(value: unknown, deck: string | undefined, items: Item[]): void {
  if (Array.isArray(value)) {
    for (const item of value as unknown[]) {
      if (Array.isArray(item) && item.every((cell) => asText(cell) !== '' || !cell)) {
        items.push({ values: Object.fromEntries(item.map((cell, index) => [`item ${index + 1}`, cell])), deck });
      } else if (isRecord(item) && isCard(item)) {
        items.push({ values: flattened(item), deck, isUnmarked: hasUnmarkedChoices(item) });
      } else collect(item, deck, items);
    }
  } else if (isRecord(value)) collectFromObject(value, deck, items);
}

function collectFromObject(object: UnknownRecord, deck: string | undefined, items: Item[]): void {
  const entries = Object.entries(object);
  const before = items.length;
  const name = DECK_NAME_KEYS.map((key) => asText(object[key])).find(Boolean) ?? deck;
  for (const values of sideBySide(object)) items.push({ values, deck: name });
  for (const [, inner] of entries) if (Array.isArray(inner)) collect(inner, name, items);
  if (items.length > before) return;
  if (entries.every(([, inner]) => asList(inner).every((text) => typeof text === 'string'))) {
    const { front, back } = namedKeys(Object.keys(object));
    if (front && back && entries.length <= Object.keys(NAMES).length) items.push({ values: object, deck });
    else for (const [key, answer] of entries) items.push({ values: { key, value: answer }, deck });
    return;
  }
  for (const [key, inner] of entries) {
    if (!isRecord(inner)) continue;
    // A dictionary: each word is the key of its own entry.
    if (has(inner, 'back'))
      items.push({ values: flattened(has(inner, 'front') ? inner : { term: key, ...inner }), deck });
    else collectFromObject(inner, name, items);
  }
}

function keysOf(items: Item[]): string[] {
  const keys = new Set<string>();
  for (const { values } of items) {
    for (const key in values) if (keys.size < MAX_KEYS && values[key] !== '' && values[key] !== null) keys.add(key);
  }
  return [...keys];
}

function namedKeys(present: string[]): Keys {
  const byName = new Map(present.map((key) => [foldKey(key), key]));
  const find = (names: string): string | undefined =>
    names
      .split(' ')
      .map((name) => byName.get(name))
      .find(Boolean);
  return Object.fromEntries(Object.entries(NAMES).map(([part, names]) => [part, find(names)]));
}

/** Keys count as columns, in the order they first appear. */
function chooseKeys(present: string[], { columns }: Overrides): { keys: Keys; guesses: Guess[] } {
  const keys = namedKeys(present);
  if (!columns && keys.front && keys.back) return { keys, guesses: [] };
  const spare = present.filter((key) => !Object.values(keys).includes(key) && !BOOKKEEPING.test(foldKey(key)));
  const front = columns ? present[columns[0] - 1] : (keys.front ?? spare.shift());
  const back = columns ? present[columns[1] - 1] : (keys.back ?? spare.shift());
  const column = (key = ''): number => present.indexOf(key) + 1;
  const others = spare.filter((key) => key !== front && key !== back).slice(0, 4);
  const guess: Guess = {
    about: 'columns',
    message: t('read-keys-chosen', { front: quote(front ?? ''), back: quote(back ?? '') }),
    doubtful: !columns,
    alternatives: others.map((key) => ({
      label: t('read-button-answer-from', { name: quote(key) }),
      value: `${column(front)} ${column(key)}`,
    })),
  };
  return { keys: { ...keys, front, back }, guesses: [guess] };
}

/** Lists of wrong answers never hold the right one. Others may point at it by letter or by position. */
function pointsAtOption(answer: string, options: string[], keys: Keys): boolean {
  return options.length > 0 && !options.includes(answer) && !/incorrect|wrong|distract/i.test(keys.options ?? '');
}

function readCard({ values, deck }: Item, keys: Keys, firstOption: number): FileNote {
  const part = (name: keyof Keys): unknown => values[keys[name] ?? ''];
  const front = texts(part('front')).join('\n');
  const listed = part('options');
  const choices = new Map(isRecord(listed) ? Object.entries(listed) : asList(listed).map(lettered));
  const options = texts([...choices.values()]);
  const given = texts(part('back')).join(', ');
  const pointed = typeof part('back') === 'number' ? options[Number(given) - firstOption] : asText(choices.get(given));
  const back = (pointsAtOption(given, options, keys) && pointed) || given;
  const note = makeNote({
    kind: clozeNumbers(front).length > 0 ? 'cloze' : 'plain',
    front,
    back,
    hint: texts(part('hint')).join('\n'),
    options: options.filter((option) => option !== back),
    tags: texts(part('tags')),
    ...(pointsAtOption(given, options, keys) && listedChoices(part('back'), [...choices.keys()], options, firstOption)),
  });
  const remark = note.kind === 'cloze' ? '' : texts(part('remark')).join('\n');
  return { ...note, ...(remark && { remark }), deck: asText(part('deck')) || deck };
}

/** A list of right answers, each of which is an option's position, text or letter. */
function listedChoices(answer: unknown, labels: string[], options: string[], first: number): Choices | undefined {
  if (!Array.isArray(answer) || answer.length > MAX_KEYS) return undefined;
  const right = answer.map((each) => {
    if (typeof each === 'number') return each - first;
    return (options.includes(asText(each)) ? options : labels).indexOf(asText(each));
  });
  return right.length > 0 && right.every((place) => options[place]) ? choicesOf(options, right) : undefined;
}

function lettered(option: unknown, index: number): [string, unknown] {
  return [String.fromCharCode(65 + index), option];
}
