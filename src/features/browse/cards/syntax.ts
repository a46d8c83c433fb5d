import { z } from 'zod';
import type { Arguments, Parsed } from '../../../engine/argument.ts';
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

const SEPARATOR = /(?<!\\)(?::::|：：：|[:：])/;
const HIGHLIGHT = /(?<![\w=\\])==([^\s=:](?:[^\n=]|=(?!=))*?)(?<!\s)==(?![\w=])/g;

const unescapeColons = (side: string): string => side.replace(/\\([:：])/g, '$1').trim();

function highlightsToCloze(front: string): string {
  let number = Math.max(0, ...clozeNumbers(front));
  return front.replace(HIGHLIGHT, (_, hidden: string) => `{{c${++number}::${hidden}}}`);
}

export const hasDeletions = (front: string): boolean => clozeNumbers(front).length > 0;

/** What the fields say about a note. What they leave out is absent, and an empty side of `F:B` counts as left out. */
export function readCard(fields: CardFields, underscoresAreBlanks = false): Partial<Note> {
  const note = readSides(fields);
  if (fields.hint !== undefined) note.hint = fields.hint;
  if (fields.tags) note.tags = fields.tags.filter(Boolean);
  if (fields.wrong) note.options = [...new Set(fields.wrong.filter(Boolean))];
  if (fields.options) Object.assign(note, readOptions(fields.options.filter(Boolean), note));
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

function readSides({ text = '', question, answer }: CardFields): Partial<Note> {
  if (question !== undefined && text) {
    throw new Refusal(t('card-text-before-question', { text: quoted(text) }));
  }
  const front = question ?? text;
  const marked = answer ? front : highlightsToCloze(front);
  const separator = question === undefined && !hasDeletions(marked) ? SEPARATOR.exec(text) : null;
  if (!separator) {
    const sides: Partial<Note> = answer === undefined ? {} : { back: answer };
    if (question !== undefined || text)
      sides.front = question === undefined && !hasDeletions(marked) ? unescapeColons(text) : marked;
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

function readOptions(options: string[], { back = '', options: wrong = [] }: Partial<Note>): Partial<Note> {
  if (options.length === 0) return { options: wrong };
  const right =
    (/^\d+$/.test(back) ? options[Number(back) - 1] : undefined) ?? options.find((option) => option === back);
  if (right === undefined) throw new Refusal(t('card-no-right-option', { last: String(options.length) }));
  return { back: right, options: [...new Set([...wrong, ...options.filter((option) => option !== right)])] };
}

/** The cards of one message: one a line, except that a card written with `q/` runs on to the next `q/`. */
export function splitCards(text: string): string[] {
  const hasQuestionPrefix = /(^|\s)[qf]\//;
  const cards: string[] = [];
  for (const line of text.split('\n')) {
    const open = cards.at(-1);
    const runsOn =
      open !== undefined &&
      (hasQuestionPrefix.test(open)
        ? !(/^[qf]\//.test(line) && /\s[ab]\//.test(open))
        : /^\s*[abhtio]\/|^\s*$/.test(line) || (/^(\s*[abhtio]\/)/.test(open) && hasQuestionPrefix.test(line)));
    if (runsOn) cards[cards.length - 1] = `${open}\n${line}`;
    else cards.push(line);
  }
  return cards;
}
