import { chunks, groupBy } from '../lib/arrays.ts';
import { ordinals } from '../lib/notes/faces.ts';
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

export interface Added {
  id: number;
  cards: { id: number; ord: number }[];
}

/** Gives what was made for each note, in order. */
export async function addNotes(collection: Collection, notes: readonly NewNote[]): Promise<Added[]> {
  const { journal, account, now } = collection;
  const spellings = new TagSpellings(collection);
  const tally = await Tally.start(collection);
  const added: Added[] = [];
  for (const some of chunks(notes, ROWS_PER_CHANGE)) {
    const stored: StoredNote[] = [];
    const cards: Card[] = [];
    for (const note of some) {
      const { kind, front, back, hint, options, media, deck, guid = null, origin = null, modified = now } = note;
      const tags = note.tags.length > 0 ? await spellings.of(note.tags) : note.tags;
      const made = {
        id: newId(collection),
        deck,
        kind,
        front,
        back,
        hint,
        options,
        tags,
        media,
        guid,
        origin,
        modified,
      };
      const own = ordinals(made).map((ord) =>
        Object.assign(newCard(account.id, newId(collection), made, ord), note.schedules?.[ord]),
      );
      stored.push(made);
      cards.push(...own);
      added.push({ id: made.id, cards: own.map(({ id, ord }) => ({ id, ord })) });
      tally.add(deck, 1, own.length);
    }
    tally.check();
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
  await tally.save();
  return added;
}

/**
 * Takes each note as it now stands, with the fields to change; `deck` moves it. A card that the note still makes keeps
 * its progress. Gives how many notes really changed.
 */
export async function editNotes(
  collection: Collection,
  edits: readonly [StoredNote, Partial<Omit<StoredNote, 'id'>>][],
  spellings = new TagSpellings(collection),
): Promise<number> {
  const { journal, account, now } = collection;
  const tally = await Tally.start(collection);
  let changed = 0;
  for (const some of chunks(edits, ROWS_PER_CHANGE)) {
    const pairs: [StoredNote, StoredNote][] = [];
    for (const [before, fields] of some) {
      const after = { ...before, ...fields, tags: fields.tags ? await spellings.of(fields.tags) : before.tags };
      if (JSON.stringify(after) !== JSON.stringify(before)) pairs.push([before, { ...after, modified: now }]);
    }
    changed += pairs.length;
    await journal.update(
      'notes',
      pairs.map(([before, after]) => [noteRow(account.id, before), noteRow(account.id, after)]),
    );
    await followWithCards(collection, pairs, tally);
    const retagged = pairs.filter(([before, after]) => before.tags.join('\n') !== after.tags.join('\n'));
    await journal.remove(
      'taggings',
      retagged.flatMap(([before]) => taggingRows(account.id, before)),
    );
    await journal.insert(
      'taggings',
      retagged.flatMap(([, after]) => taggingRows(account.id, after)),
    );
    if (some.length === ROWS_PER_CHANGE) await collection.tx.yieldAndMaybeCommit();
  }
  await tally.save();
  return changed;
}

async function followWithCards(collection: Collection, pairs: [StoredNote, StoredNote][], tally: Tally): Promise<void> {
  const { journal, account } = collection;
  const byNote = groupBy(
    await cardsOf(
      collection,
      pairs.map(([note]) => note.id),
    ),
    (card) => card.note,
  );
  const gone: Card[] = [];
  const made: Card[] = [];
  const kept: [Card, Partial<Card>][] = [];
  for (const [before, after] of pairs) {
    const cards = byNote.get(before.id) ?? [];
    const ords = ordinals(after);
    for (const card of cards) {
      if (ords.includes(card.ord)) kept.push([card, { deck: after.deck }]);
      else gone.push(card);
    }
    for (const ord of ords.filter((ord) => !cards.some((card) => card.ord === ord))) {
      made.push(newCard(account.id, newId(collection), after, ord));
    }
    tally.add(before.deck, -1, -cards.length);
    tally.add(after.deck, 1, ords.length);
  }
  tally.check();
  await journal.remove('cards', gone);
  await journal.update('cards', kept);
  await journal.insert('cards', made);
}

/** Gives how many cards went. */
export async function removeNotes(collection: Collection, notes: readonly StoredNote[]): Promise<number> {
  const { journal, account } = collection;
  const tally = await Tally.start(collection);
  let removed = 0;
  for (const some of chunks(notes, ROWS_PER_CHANGE)) {
    const cards = await cardsOf(
      collection,
      some.map((note) => note.id),
    );
    for (const note of some) tally.add(note.deck, -1, 0);
    for (const card of cards) tally.add(card.deck, 0, -1);
    removed += cards.length;
    await journal.remove(
      'taggings',
      some.flatMap((note) => taggingRows(account.id, note)),
    );
    await journal.remove('cards', cards);
    await journal.remove(
      'notes',
      some.map(({ id }) => ({ id })),
    );
  }
  await tally.save();
  return removed;
}

/** What a change adds to each deck's counts, and to the account's total. */
class Tally {
  readonly #collection: Collection;
  readonly #before: number;
  readonly #byDeck = new Map<number, { notes: number; cards: number }>();
  #cards = 0;

  constructor(collection: Collection, before: number) {
    this.#collection = collection;
    this.#before = before;
  }

  static async start(collection: Collection): Promise<Tally> {
    const [row] = await cardsInAccount(collection.tx, { account: collection.account.id });
    return new Tally(collection, row?.total ?? 0);
  }

  add(deck: number, notes: number, cards: number): void {
    const sum = this.#byDeck.get(deck) ?? { notes: 0, cards: 0 };
    this.#byDeck.set(deck, { notes: sum.notes + notes, cards: sum.cards + cards });
    this.#cards += cards;
  }

  check(): void {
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
