import { groupBy } from '../lib/arrays.ts';
import { caseKey } from '../lib/notes/fold.ts';
import { Refusal } from '../protocol/refusal.ts';
import { quoted } from '../protocol/words.ts';
import type { Collection } from './collection.ts';
import {
  allDecks,
  checkDeckName,
  type Deck,
  deckNamed,
  ensureDeck,
  LEVEL,
  parentName,
  withSubdecks,
  withSubdecksOfEach,
} from './decks.ts';
import type { StoredNote } from './note-rows.ts';
import { cardsOf, notesOfDeck } from './read-notes.ts';
import { repeatKey } from './repeats.ts';
import { editNotes, removeNotes } from './write-notes.ts';

const taken = (name: string): Refusal =>
  new Refusal(`You already have a deck called ${quoted(name)}. Choose another name.`);

export async function createDeck(collection: Collection, name: string): Promise<Deck> {
  const existing = deckNamed(await allDecks(collection), checkDeckName(name));
  if (existing) throw taken(existing.name);
  return ensureDeck(collection, name);
}

/** Its sub-decks follow. Gives the name as it was stored. */
export async function renameDeck(collection: Collection, deck: Deck, wanted: string): Promise<string> {
  const name = checkDeckName(wanted);
  const all = await allDecks(collection);
  const existing = deckNamed(all, name);
  if (existing && existing.id !== deck.id) throw taken(existing.name);
  if (caseKey(name).startsWith(deck.key + LEVEL))
    throw new Refusal('A deck cannot go inside itself. Choose another name.');
  const above = parentName(name);
  if (above) await ensureDeck(collection, above);
  const depth = deck.name.split(LEVEL).length;
  await collection.journal.update(
    'decks',
    withSubdecks(all, deck).map((member) => {
      const renamed = checkDeckName([name, ...member.name.split(LEVEL).slice(depth)].join(LEVEL));
      return [member, { name: renamed, key: caseKey(renamed) }];
    }),
  );
  return name;
}

/** These decks and all below them, each once. */
export function familiesOf(all: readonly Deck[], decks: readonly Deck[]): Deck[] {
  const members = new Set([...withSubdecksOfEach(all, decks).values()].flat());
  return all.filter((deck) => members.has(deck));
}

/** Deck by deck, in the order given. */
async function notesIn(collection: Collection, decks: readonly Deck[]): Promise<StoredNote[]> {
  const notes: StoredNote[][] = [];
  for (const deck of decks.filter(({ noteCount }) => noteCount > 0)) {
    if (notes.length > 0) await collection.tx.yieldAndMaybeCommit();
    notes.push(await notesOfDeck(collection, deck.id));
  }
  return notes.flat();
}

/** Rows are written in batches, each of which reads the range of its ids, so neighbours belong together. */
const byId = (a: StoredNote, b: StoredNote): number => a.id - b.id;

export async function emptyDeck(collection: Collection, deck: Deck): Promise<void> {
  if (deck.noteCount > 0) await removeNotes(collection, await notesOfDeck(collection, deck.id));
}

/** Exactly these decks: see `familiesOf`. */
export async function deleteDecks(collection: Collection, decks: readonly Deck[]): Promise<void> {
  await removeNotes(collection, (await notesIn(collection, decks)).sort(byId));
  await collection.journal.remove('decks', [...decks]);
}

/**
 * Moves every card of the other decks into `target`, and removes those decks. Where two decks hold the same card, the
 * one that was answered more often stays, with the tags of both. Gives how many such repeats went.
 */
export async function mergeDecks(collection: Collection, target: Deck, others: readonly Deck[]): Promise<number> {
  const byContent = new Map<string, StoredNote[]>();
  for (const note of await notesIn(collection, [target, ...others])) {
    const key = `${note.kind}\n${repeatKey(note)}`;
    const twins = byContent.get(key);
    if (twins) twins.push(note);
    else byContent.set(key, [note]);
    await collection.tx.yieldAndMaybeCommit();
  }
  const repeated = [...byContent.values()].filter((notes) => notes.length > 1).flat();
  const cards = groupBy(
    await cardsOf(
      collection,
      repeated.map((note) => note.id),
    ),
    (card) => card.note,
  );
  const attempts = (note: StoredNote): number =>
    (cards.get(note.id) ?? []).reduce((sum, card) => sum + card.attempts, 0);
  const moves: [StoredNote, Partial<StoredNote>][] = [];
  const repeats: StoredNote[] = [];
  for (const notes of byContent.values()) {
    const [kept, ...rest] = notes.sort((a, b) => attempts(b) - attempts(a)) as [StoredNote, ...StoredNote[]];
    const hint = notes.find((note) => note.hint)?.hint ?? '';
    const options = notes.find((note) => note.options.length > 0)?.options ?? [];
    moves.push([kept, { deck: target.id, hint, options, tags: notes.flatMap((note) => note.tags) }]);
    for (const note of rest) repeats.push(note);
  }
  await removeNotes(collection, repeats.sort(byId));
  await editNotes(
    collection,
    moves.sort(([a], [b]) => byId(a, b)),
  );
  await collection.journal.remove('decks', [...others]);
  return repeats.length;
}
