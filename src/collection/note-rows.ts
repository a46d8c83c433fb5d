import { fittingChoices } from '../lib/notes/choices.ts';
import { clozeRevealed } from '../lib/notes/cloze.ts';
import { caseKey, searchKey } from '../lib/notes/normalize.ts';
import type { MediaRef, Note } from '../lib/notes/note.ts';
import type { Row } from '../store/tables.ts';

export interface StoredNote extends Note {
  id: number;
  deck: number;
  /** The identifier that it had in the file or account that it came from. */
  guid: string | null;
  /** A hash of its content as imported, which tells whether it has been edited since. */
  origin: string | null;
  modified: number;
}

export type Card = Row<'cards'>;

/** The `due` of a card that has not been studied. */
export const NEW_CARD_DUE = 0;

/** Short enough for PostgreSQL to index in any script. */
const KEY_LENGTH = 200;

export const questionKey = (front: string): string => caseKey(front).slice(0, KEY_LENGTH).toWellFormed();

const parseList = <T>(json: string): T[] => (json === '[]' ? [] : (JSON.parse(json) as T[]));

const serializeList = (list: unknown[]): string => (list.length === 0 ? '[]' : JSON.stringify(list));

export function noteFromRow(row: Omit<Row<'notes'>, 'account' | 'key' | 'search'>): StoredNote {
  const { id, deck, kind, front, back, hint, guid, origin, modified } = row;
  const [options, tags] = [parseList<string>(row.options), parseList<string>(row.tags)];
  return {
    id,
    deck,
    kind,
    front,
    back,
    hint,
    options,
    tags,
    media: parseList<MediaRef>(row.media),
    remark: row.remark ?? undefined,
    answers: row.answers ? parseList<string>(row.answers) : undefined,
    places: row.places ? parseList<number>(row.places) : undefined,
    passage: row.passage ?? undefined,
    guid,
    origin,
    modified,
  };
}

export function noteRow(account: number, note: StoredNote): Row<'notes'> {
  const { id, deck, kind, front, back, hint, guid, origin, modified } = note;
  const searched = [kind === 'cloze' ? clozeRevealed(front) : front, back, ...note.tags];
  if (note.remark) searched.push(note.remark);
  const { answers, places } = fittingChoices(note);
  return {
    account,
    id,
    deck,
    kind,
    front,
    back,
    hint,
    options: serializeList(note.options),
    tags: serializeList(note.tags),
    media: serializeList(note.media),
    guid,
    origin,
    modified,
    key: questionKey(front),
    // No search term holds a line break, so a phrase cannot run from one part into the next.
    search: searched.map(searchKey).join('\n'),
    passage: note.passage ?? null,
    remark: note.remark || null,
    answers: answers ? serializeList(answers) : null,
    places: places ? serializeList(places) : null,
  };
}

export function taggingRows(account: number, note: StoredNote): Row<'taggings'>[] {
  return note.tags.map((name) => ({ account, note: note.id, key: caseKey(name), name }));
}

export function newCard(account: number, id: number, note: StoredNote, ord: number): Card {
  return {
    account,
    id,
    note: note.id,
    ord,
    deck: note.deck,
    suspended: 0,
    due: NEW_CARD_DUE,
    stability: null,
    difficulty: null,
    lastDay: null,
    reps: 0,
    lapses: 0,
    attempts: 0,
    correct: 0,
    lastRating: null,
    answeredAt: null,
    mistakeAt: null,
    mistake: null,
  };
}
