import { groupBy } from '../lib/arrays.ts';
import { isChoice } from '../lib/notes/choices.ts';
import { caseKey } from '../lib/notes/normalize.ts';
import { quoted, t } from '../protocol/phrase.ts';
import { Refusal } from '../protocol/refusal.ts';
import type { Collection } from './collection.ts';
import {
  allDecks,
  checkDeckName,
  type Deck,
  deckNamed,
  ensureDeck,
  LEVEL_SEPARATOR,
  parentName,
  withSubdecks,
  withSubdecksOfEach,
} from './decks.ts';
import { duplicateKey } from './duplicates.ts';
import type { StoredNote } from './note-rows.ts';
import { cardsOf, notesOfDeck } from './read-notes.ts';
import { editNotes, removeNotes } from './write-notes.ts';

const nameTaken = (name: string): Refusal => new Refusal(t('deck-name-taken', { name: quoted(name) }));

export async function createDeck(collection: Collection, name: string): Promise<Deck> {
  const existing = deckNamed(await allDecks(collection), checkDeckName(name));
  if (existing) throw nameTaken(existing.name);
  return ensureDeck(collection, name);
}

/** Renames a deck and its sub-decks. Returns the new name as it was stored. */
export async function renameDeck(collection: Collection, deck: Deck, wanted: string): Promise<string> {
  const name = checkDeckName(wanted);
  const all = await allDecks(collection);
  const existing = deckNamed(all, name);
  if (existing && existing.id !== deck.id) throw nameTaken(existing.name);
  if (caseKey(name).startsWith(deck.key + LEVEL_SEPARATOR)) throw new Refusal(t('deck-inside-itself'));
  const above = parentName(name);
  if (above) await ensureDeck(collection, above);
  const depth = deck.name.split(LEVEL_SEPARATOR).length;
  await collection.journal.update(
    'decks',
    withSubdecks(all, deck).map((member) => {
      const renamed = checkDeckName([name, ...member.name.split(LEVEL_SEPARATOR).slice(depth)].join(LEVEL_SEPARATOR));
      return [member, { name: renamed, key: caseKey(renamed) }];
    }),
  );
  return name;
}

/** These decks and all their sub-decks, each once. */
export function withAllSubdecks(all: readonly Deck[], decks: readonly Deck[]): Deck[] {
  const members = new Set([...withSubdecksOfEach(all, decks).values()].flat());
  return all.filter((deck) => members.has(deck));
}

/** The notes of these decks, deck by deck in the order given. */
async function notesIn(collection: Collection, decks: readonly Deck[]): Promise<StoredNote[]> {
  const notes: StoredNote[][] = [];
  for (const deck of decks.filter(({ noteCount }) => noteCount > 0)) {
    if (notes.length > 0) await collection.tx.yieldAndMaybeCommit();
    notes.push(await notesOfDeck(collection, deck.id));
  }
  return notes.flat();
}

/** Each batch of a write scans from its lowest id to its highest, so sorting by id keeps those ranges small. */
const byId = (a: StoredNote, b: StoredNote): number => a.id - b.id;

export async function emptyDeck(collection: Collection, deck: Deck): Promise<void> {
  if (deck.noteCount > 0) await removeNotes(collection, await notesOfDeck(collection, deck.id));
}

/** Deletes exactly these decks, with their notes. To include sub-decks, pass the result of `withAllSubdecks`. */
export async function deleteDecks(collection: Collection, decks: readonly Deck[]): Promise<void> {
  await removeNotes(collection, (await notesIn(collection, decks)).sort(byId));
  await collection.journal.remove('decks', [...decks]);
}

/**
 * Moves every card of the other decks into `target`, and removes those decks. Where two decks hold the same card, the
 * one that was answered more often stays, with the tags of both. Returns the number of duplicates removed.
 */
export async function mergeDecks(collection: Collection, target: Deck, others: readonly Deck[]): Promise<number> {
  const byContent = new Map<string, StoredNote[]>();
  for (const note of await notesIn(collection, [target, ...others])) {
    const key = `${note.kind}\n${duplicateKey(note)}`;
    const group = byContent.get(key);
    if (group) group.push(note);
    else byContent.set(key, [note]);
    await collection.tx.yieldAndMaybeCommit();
  }
  const duplicated = [...byContent.values()].filter((notes) => notes.length > 1).flat();
  const cards = groupBy(
    await cardsOf(
      collection,
      duplicated.map((note) => note.id),
    ),
    (card) => card.note,
  );
  const attempts = (note: StoredNote): number =>
    (cards.get(note.id) ?? []).reduce((sum, card) => sum + card.attempts, 0);
  const moves: [StoredNote, Partial<StoredNote>][] = [];
  const duplicates: StoredNote[] = [];
  for (const notes of byContent.values()) {
    const [kept, ...rest] = notes.sort((a, b) => attempts(b) - attempts(a)) as [StoredNote, ...StoredNote[]];
    const hint = notes.find((note) => note.hint)?.hint ?? '';
    const remark = notes.find((note) => note.remark)?.remark;
    const { options, answers, places } = notes.find(isChoice) ?? kept;
    const tags = notes.flatMap((note) => note.tags);
    moves.push([kept, { deck: target.id, hint, remark, options, answers, places, tags }]);
    for (const note of rest) duplicates.push(note);
  }
  await removeNotes(collection, duplicates.sort(byId));
  await editNotes(
    collection,
    moves.sort(([a], [b]) => byId(a, b)),
  );
  await collection.journal.remove('decks', [...others]);
  return duplicates.length;
}
