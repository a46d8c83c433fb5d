import { chunks, groupBy } from '../lib/arrays.ts';
import { ordinals } from '../lib/notes/card-sides.ts';
import type { Note } from '../lib/notes/note.ts';
import { t } from '../protocol/phrase.ts';
import { Refusal } from '../protocol/refusal.ts';
import { cardsInAccount } from '../store/queries/decks.ts';
import { type Collection, newId } from './collection.ts';
import { allDecks } from './decks.ts';
import { type Card, newCard, noteRow, type StoredNote, taggingRows } from './note-rows.ts';
import { cardsOf } from './read-notes.ts';
import { TagSpellings } from './tag-names.ts';
import { ROWS_PER_CHANGE } from './undo/journal.ts';

// Every change to notes comes through here, which keeps their cards, their tag index and the decks' counts in step.

export type Schedule = Partial<Omit<Card, 'account' | 'id' | 'note' | 'ord' | 'deck'>>;

export interface NewNote extends Note {
  deck: number;
  guid?: string | null;
  origin?: string | null;
  modified?: number;
  /** For cards that do not start as new, by ordinal. */
  schedules?: Record<number, Schedule>;
}

export interface AddedNote {
  id: number;
  cards: { id: number; ord: number }[];
}

/** Returns the ids of each new note and its cards, in the order given. */
export async function addNotes(collection: Collection, notes: readonly NewNote[]): Promise<AddedNote[]> {
  const { journal, account, now } = collection;
  const spellings = new TagSpellings(collection);
  const counts = await CountChanges.start(collection);
  const added: AddedNote[] = [];
  for (const batch of chunks(notes, ROWS_PER_CHANGE)) {
    const stored: StoredNote[] = [];
    const cards: Card[] = [];
    for (const note of batch) {
      const {
        kind,
        front,
        back,
        hint,
        options,
        media,
        remark,
        answers,
        places,
        passage,
        deck,
        guid = null,
        origin = null,
        modified = now,
      } = note;
      const tags = note.tags.length > 0 ? await spellings.of(note.tags) : note.tags;
      const storedNote = {
        id: newId(collection),
        deck,
        kind,
        front,
        back,
        hint,
        options,
        tags,
        media,
        remark,
        answers,
        places,
        passage,
        guid,
        origin,
        modified,
      };
      const noteCards = ordinals(storedNote).map((ord) =>
        Object.assign(newCard(account.id, newId(collection), storedNote, ord), note.schedules?.[ord]),
      );
      stored.push(storedNote);
      cards.push(...noteCards);
      added.push({ id: storedNote.id, cards: noteCards.map(({ id, ord }) => ({ id, ord })) });
      counts.add(deck, 1, noteCards.length);
    }
    counts.checkLimit();
    await journal.insert(
      'notes',
      stored.map((note) => noteRow(account.id, note)),
    );
    await journal.insert('cards', cards);
    await journal.insert(
      'taggings',
      stored.flatMap((note) => taggingRows(account.id, note)),
    );
  }
  await counts.save();
  return added;
}

/**
 * Takes each stored note with the fields to change; setting `deck` moves it. Cards that the note still has afterwards
 * keep their progress. Returns how many notes changed.
 */
export async function editNotes(
  collection: Collection,
  edits: readonly [StoredNote, Partial<Omit<StoredNote, 'id'>>][],
  spellings = new TagSpellings(collection),
): Promise<number> {
  const { journal, account, now } = collection;
  const counts = await CountChanges.start(collection);
  let changed = 0;
  for (const batch of chunks(edits, ROWS_PER_CHANGE)) {
    const pairs: [StoredNote, StoredNote][] = [];
    for (const [before, fields] of batch) {
      const after = { ...before, ...fields, tags: fields.tags ? await spellings.of(fields.tags) : before.tags };
      if (JSON.stringify(after) !== JSON.stringify(before)) pairs.push([before, { ...after, modified: now }]);
    }
    changed += pairs.length;
    await journal.update(
      'notes',
      pairs.map(([before, after]) => [noteRow(account.id, before), noteRow(account.id, after)]),
    );
    await syncCards(collection, pairs, counts);
    const retagged = pairs.filter(([before, after]) => before.tags.join('\n') !== after.tags.join('\n'));
    await journal.remove(
      'taggings',
      retagged.flatMap(([before]) => taggingRows(account.id, before)),
    );
    await journal.insert(
      'taggings',
      retagged.flatMap(([, after]) => taggingRows(account.id, after)),
    );
    if (batch.length === ROWS_PER_CHANGE) await collection.tx.yieldAndMaybeCommit();
  }
  await counts.save();
  return changed;
}

/** Adds, removes and moves cards so that they match their edited notes. */
async function syncCards(
  collection: Collection,
  pairs: [StoredNote, StoredNote][],
  counts: CountChanges,
): Promise<void> {
  const { journal, account } = collection;
  const byNote = groupBy(
    await cardsOf(
      collection,
      pairs.map(([note]) => note.id),
    ),
    (card) => card.note,
  );
  const removed: Card[] = [];
  const added: Card[] = [];
  const kept: [Card, Partial<Card>][] = [];
  for (const [before, after] of pairs) {
    const cards = byNote.get(before.id) ?? [];
    const ords = ordinals(after);
    for (const card of cards) {
      if (ords.includes(card.ord)) kept.push([card, { deck: after.deck }]);
      else removed.push(card);
    }
    for (const ord of ords.filter((ord) => !cards.some((card) => card.ord === ord))) {
      added.push(newCard(account.id, newId(collection), after, ord));
    }
    counts.add(before.deck, -1, -cards.length);
    counts.add(after.deck, 1, ords.length);
  }
  counts.checkLimit();
  await journal.remove('cards', removed);
  await journal.update('cards', kept);
  await journal.insert('cards', added);
}

/** Returns how many cards were removed. */
export async function removeNotes(collection: Collection, notes: readonly StoredNote[]): Promise<number> {
  const { journal, account } = collection;
  const counts = await CountChanges.start(collection);
  let removed = 0;
  for (const batch of chunks(notes, ROWS_PER_CHANGE)) {
    const cards = await cardsOf(
      collection,
      batch.map((note) => note.id),
    );
    for (const note of batch) counts.add(note.deck, -1, 0);
    for (const card of cards) counts.add(card.deck, 0, -1);
    removed += cards.length;
    await journal.remove(
      'taggings',
      batch.flatMap((note) => taggingRows(account.id, note)),
    );
    await journal.remove('cards', cards);
    await journal.remove(
      'notes',
      batch.map(({ id }) => ({ id })),
    );
  }
  await counts.save();
  return removed;
}

/** Accumulates the changes to each deck's note and card counts, and enforces the account's card limit. */
class CountChanges {
  readonly #collection: Collection;
  readonly #before: number;
  readonly #byDeck = new Map<number, { notes: number; cards: number }>();
  #cards = 0;

  constructor(collection: Collection, before: number) {
    this.#collection = collection;
    this.#before = before;
  }

  static async start(collection: Collection): Promise<CountChanges> {
    const [row] = await cardsInAccount(collection.tx, { account: collection.account.id });
    return new CountChanges(collection, row?.total ?? 0);
  }

  add(deck: number, notes: number, cards: number): void {
    const sum = this.#byDeck.get(deck) ?? { notes: 0, cards: 0 };
    this.#byDeck.set(deck, { notes: sum.notes + notes, cards: sum.cards + cards });
    this.#cards += cards;
  }

  checkLimit(): void {
    const limit = this.#collection.limits.accountCards;
    if (this.#cards <= 0 || this.#before + this.#cards <= limit) return;
    throw new Refusal(t('card-account-full', { limit }));
  }

  async save(): Promise<void> {
    const decks = await allDecks(this.#collection);
    await this.#collection.journal.update(
      'decks',
      decks.map((deck) => {
        const { notes = 0, cards = 0 } = this.#byDeck.get(deck.id) ?? {};
        return [deck, { noteCount: deck.noteCount + notes, cardCount: deck.cardCount + cards }];
      }),
    );
  }
}
