import * as z from 'zod';
import type { Arguments, Parsed } from '../../../engine/argument.ts';
import { choicesOf } from '../../../lib/notes/choices.ts';
import { blanksToCloze, clozeNumbers } from '../../../lib/notes/cloze.ts';
import type { Note } from '../../../lib/notes/note.ts';
import { quoted, t } from '../../../protocol/phrase.ts';
import { Refusal } from '../../../protocol/refusal.ts';

// How a card is typed, for `add` and `edit` alike.

const text = z.string().optional();
const list = z.array(z.string()).optional();

export const CARD_FIELDS = {
  text: { type: text, help: t('card-argument-text'), take: 'rest' },
  question: { type: text, help: t('card-argument-question'), prefixes: ['q/', 'f/'], ask: t('card-label-question') },
  answer: { type: text, help: t('card-argument-answer'), prefixes: ['a/', 'b/'], ask: t('card-label-answer') },
  hint: { type: text, help: t('card-argument-hint'), prefixes: ['h/'] },
  tags: { type: list, help: t('card-argument-tags'), prefixes: ['t/'], many: ',', completes: 'tag' },
  wrong: { type: list, help: t('card-argument-wrong'), prefixes: ['i/'], many: '\n' },
  options: {
    type: list,
    help: t('card-argument-options'),
    prefixes: ['o/'],
    many: ',',
  },
  picture: { type: text, help: t('card-argument-picture'), file: true },
} satisfies Arguments;

export type CardFields = Partial<Parsed<typeof CARD_FIELDS>>;

/** `n/NAME` makes `add` and `edit` act on a deck. With a colon in it, it is a card. */
export const DECK_NAME_ARGUMENT = /^n\/[^:：]*$/;

/** An unescaped `:`, or `:::` for a reversed note. Either may be full-width. */
const SEPARATOR = /(?<!\\)(?::::|：：：|[:：])/;
/** `==text==`, which is short for a cloze deletion. */
const HIGHLIGHT = /(?<![\w=\\])==([^\s=:](?:[^\n=]|=(?!=))*?)(?<!\s)==(?![\w=])/g;

const unescapeColons = (side: string): string => side.replace(/\\([:：])/g, '$1').trim();

function highlightsToCloze(front: string): string {
  let number = Math.max(0, ...clozeNumbers(front));
  return front.replace(HIGHLIGHT, (_, hidden: string) => `{{c${++number}::${hidden}}}`);
}

export const hasDeletions = (front: string): boolean => clozeNumbers(front).length > 0;

/** The parts of a note that the fields set. An empty side of `QUESTION:ANSWER` sets nothing. */
export function parseCard(fields: CardFields, underscoresAreBlanks = false): Partial<Note> {
  const note = parseSides(fields);
  if (fields.hint !== undefined) note.hint = fields.hint;
  if (fields.tags) note.tags = fields.tags.filter(Boolean);
  if (fields.wrong) note.options = [...new Set(fields.wrong.filter(Boolean))];
  if (fields.options) Object.assign(note, parseOptions(fields.options.filter(Boolean), note));
  if (
    underscoresAreBlanks &&
    note.front?.includes('_') &&
    note.back &&
    !note.options?.length &&
    !hasDeletions(note.front)
  ) {
    const front = blanksToCloze(note.front, note.back);
    if (!front) throw new Refusal(t('card-blanks-mismatch'));
    return { ...note, front, back: '' };
  }
  return note;
}

function parseSides({ text = '', question, answer }: CardFields): Partial<Note> {
  if (question !== undefined && text) {
    throw new Refusal(t('card-text-before-question', { text: quoted(text) }));
  }
  const front = question ?? text;
  const withDeletions = answer ? front : highlightsToCloze(front);
  const separator = question === undefined && !hasDeletions(withDeletions) ? SEPARATOR.exec(text) : null;
  if (!separator) {
    const sides: Partial<Note> = answer === undefined ? {} : { back: answer };
    if (question !== undefined || text)
      sides.front = question === undefined && !hasDeletions(withDeletions) ? unescapeColons(text) : withDeletions;
    return sides;
  }
  if (answer !== undefined) {
    throw new Refusal(t('card-two-answers'));
  }
  const [before, after] = [text.slice(0, separator.index), text.slice(separator.index + separator[0].length)].map(
    unescapeColons,
  );
  return {
    ...(before && { front: before }),
    ...(after && { back: after }),
    ...(separator[0].length === 3 && { kind: 'reversed' }),
  };
}

/** `1 3` or `1,3`. */
export const SEVERAL_NUMBERS = /^\d+(?:[\s,]+\d+)+$/;

/** The indexes of the options that the answer names: by a number, by its text, or by several numbers. */
function rightIndexes(options: string[], back: string): number[] {
  const exists = (index: number): boolean => index in options;
  if (/^\d+$/.test(back) && exists(Number(back) - 1)) return [Number(back) - 1];
  if (options.includes(back)) return [options.indexOf(back)];
  const indexes = SEVERAL_NUMBERS.test(back) ? back.split(/[\s,]+/).map((number) => Number(number) - 1) : [];
  if (indexes.length > 0 && indexes.every(exists)) return indexes;
  throw new Refusal(t('card-no-right-option', { last: String(options.length) }));
}

function parseOptions(options: string[], { back = '', options: wrong = [] }: Partial<Note>): Partial<Note> {
  if (options.length === 0) return { options: wrong };
  const choices = choicesOf(options, rightIndexes(options, back));
  if (wrong.length === 0) return choices;
  return { ...choices, options: [...new Set([...wrong, ...choices.options])], places: undefined };
}

/** Splits a message into cards, one per line. A card written with `q/` continues until the next `q/`. */
export function splitCards(text: string): string[] {
  const hasQuestionPrefix = /(^|\s)[qf]\//;
  const cards: string[] = [];
  for (const line of text.split('\n')) {
    const previous = cards.at(-1);
    const continuesCard =
      previous !== undefined &&
      (hasQuestionPrefix.test(previous)
        ? !(/^[qf]\//.test(line) && /\s[ab]\//.test(previous))
        : /^\s*[abhtio]\/|^\s*$/.test(line) || (/^(\s*[abhtio]\/)/.test(previous) && hasQuestionPrefix.test(line)));
    if (continuesCard) cards[cards.length - 1] = `${previous}\n${line}`;
    else cards.push(line);
  }
  return cards;
}
