import type { Snapshot, SnapshotCard, SnapshotNote, SnapshotReview } from '../../formats/backup/snapshot.ts';
import { chunks } from '../../lib/arrays.ts';
import type { Note } from '../../lib/notes/note.ts';
import { forEachYielding, groupYielding, mapYielding } from '../../store/yielding.ts';
import type { Collection } from '../collection.ts';
import { allDecks, type Deck, ensureDecks } from '../decks.ts';
import { contentOf } from '../identity.ts';
import { NOTES_PER_BATCH } from '../import/apply.ts';
import { saveMedia } from '../media.ts';
import { type Card, NEW_CARD_DUE, type StoredNote } from '../note-rows.ts';
import { mapWithCards } from '../read-all.ts';
import { missingReviews } from '../reviews.ts';
import { addNotes, editNotes, type NewNote, type Schedule } from '../write-notes.ts';
import { type IdMap, mergeHistory } from './history.ts';
import { type MergePlan, planMerge } from './plan.ts';
import { dropUntouchedSample } from './sample.ts';

export interface MergeOptions {
  /** A plan made in this transaction, to avoid planning again. */
  plan?: MergePlan;
  /** Take the snapshot's version of a note even where this account's is later. */
  overwrite?: boolean;
  onProgress?: (done: number, total: number) => void;
}

export interface Merged {
  /** From the snapshot's ids to the account's. */
  deckIds: IdMap;
  addedCards: number;
  addedReviews: number;
}

/**
 * Adds a snapshot to a collection with nothing lost or doubled, as part of this transaction's undo step. Decks of one
 * name are merged. A card that both have keeps the more recently studied schedule, and both histories.
 */
export async function mergeSnapshot(
  collection: Collection,
  snapshot: Snapshot,
  options: MergeOptions = {},
): Promise<Merged> {
  const { tx, journal, account } = collection;
  const plan = options.plan ?? (await planMerge(collection, snapshot));
  if (plan.unused) await dropUntouchedSample(collection);
  await saveMedia(collection, snapshot.media);
  const deckIds = await mapDecks(collection, plan);
  const edits = options.overwrite ? plan.changed.concat(plan.held) : plan.changed;
  await editNotes(collection, await mapYielding(tx, edits, ({ stored, note }): [StoredNote, Note] => [stored, note]));

  const cardIds: IdMap = new Map();
  let done = 0;
  for (const batch of chunks(plan.added, NOTES_PER_BATCH)) {
    options.onProgress?.(done, plan.added.length);
    await restoreNotes(collection, batch, deckIds, cardIds);
    done += batch.length;
  }
  const addedCards = cardIds.size;
  const pairs = await pairCards(collection, plan.matched);
  await forEachYielding(tx, pairs, ([own, other]) => cardIds.set(other.id, own.id));

  const unseen = await missingReviews(collection, snapshot.reviews, (card) => cardIds.get(card));
  await mergeHistory(collection, snapshot, unseen, { decks: deckIds, cards: cardIds });
  const answers = await groupYielding(tx, pairs.length > 0 ? unseen.added : [], (review) => review.card);
  const mergePair = ([own, other]: CardPair): [Card, Schedule] => [
    own,
    mergeSchedules(own, other, answers.get(other.id) ?? []),
  ];
  await journal.update('cards', await mapYielding(tx, pairs, mergePair));
  await restoreDeckFields(collection, snapshot, deckIds, cardIds);
  Object.assign(account, plan.settings);
  return { deckIds, addedCards, addedReviews: unseen.added.length };
}

async function mapDecks(collection: Collection, plan: MergePlan): Promise<IdMap> {
  const decks = await ensureDecks(collection, [...plan.decks.values()]);
  const ids: IdMap = new Map([...plan.decks.keys()].map((id, index) => [id, (decks[index] as Deck).id]));
  // A deck that was renamed maps to the deck that holds its notes.
  await forEachYielding(
    collection.tx,
    plan.matched,
    ([note, stored]) => ids.has(note.deck) || ids.set(note.deck, stored.deck),
  );
  return ids;
}

const scheduleOf = ({ id, ord, ...schedule }: SnapshotCard): Schedule => schedule;

async function restoreNotes(
  collection: Collection,
  notes: SnapshotNote[],
  deckIds: IdMap,
  cardIds: IdMap,
): Promise<void> {
  const fresh = await mapYielding(collection.tx, notes, (note): NewNote => {
    const { guid, origin, modified, cards } = note;
    const schedules = Object.fromEntries(cards.map((card) => [card.ord, scheduleOf(card)]));
    const deck = deckIds.get(note.deck) as number;
    // A spread with added fields would take several times the memory.
    return Object.assign(contentOf(note), { deck, guid, origin, modified, schedules });
  });
  const added = await addNotes(collection, fresh);
  await forEachYielding(collection.tx, notes.entries(), ([index, note]) => {
    for (const { id, ord } of added[index]?.cards ?? []) {
      const card = note.cards.find((candidate) => candidate.ord === ord);
      if (card) cardIds.set(card.id, id);
    }
  });
}

type CardPair = [own: Card, other: SnapshotCard];

export async function pairCards(collection: Collection, matched: MergePlan['matched']): Promise<CardPair[]> {
  const others = new Map<number, SnapshotCard[]>();
  const notes = await mapYielding(collection.tx, matched, ([note, stored]) => {
    others.set(stored.id, note.cards);
    return stored;
  });
  const pairs: CardPair[] = [];
  await mapWithCards(collection, notes, (note, cards) => {
    for (const own of cards) {
      const other = others.get(note.id)?.find(({ ord }) => ord === own.ord);
      if (other) pairs.push([own, other]);
    }
  });
  return pairs;
}

/** Whether the other card has been studied more recently, or scheduled while this one is untouched. */
export function isAhead(own: Card, other: SnapshotCard): boolean {
  if (own.due === NEW_CARD_DUE && other.due !== NEW_CARD_DUE) return true;
  if (other.due === NEW_CARD_DUE && own.due !== NEW_CARD_DUE) return false;
  return (other.answeredAt ?? 0) > (own.answeredAt ?? 0);
}

function mergeSchedules(own: Card, other: SnapshotCard, unseen: SnapshotReview[]): Schedule {
  // A long history comes in several parts, each with the same card, whose counts cover all of it.
  const counted = own.answeredAt === other.answeredAt && own.attempts === other.attempts && own.attempts > 0;
  const uncounted = counted ? [] : unseen;
  const right = uncounted.filter(({ rating }) => rating > 1).length;
  const missed = (other.mistakeAt ?? 0) > (own.mistakeAt ?? 0) ? other : own;
  const ahead = isAhead(own, other);
  return {
    ...(ahead && scheduleOf(other)),
    suspended: ahead || own.attempts === 0 ? own.suspended || other.suspended : own.suspended,
    attempts: Math.max(own.attempts + uncounted.length, other.attempts),
    correct: Math.max(own.correct + right, other.correct),
    answeredAt: Math.max(own.answeredAt ?? 0, other.answeredAt ?? 0) || null,
    mistakeAt: missed.mistakeAt,
    mistake: missed.mistake,
  };
}

/** Restores each deck's exam date, `review` position and shared origin, where it has none of its own. */
async function restoreDeckFields(
  collection: Collection,
  snapshot: Snapshot,
  deckIds: IdMap,
  cardIds: IdMap,
): Promise<void> {
  const others = new Map(snapshot.decks.map((deck) => [deckIds.get(deck.id), deck]));
  const updates = (await allDecks(collection)).flatMap((deck): [Deck, Partial<Deck>][] => {
    const other = others.get(deck.id);
    if (!other) return [];
    const place = deck.place ?? cardIds.get(other.place ?? 0) ?? null;
    return [[deck, { examDay: deck.examDay ?? other.examDay, origin: deck.origin ?? other.origin, place }]];
  });
  await collection.journal.update('decks', updates);
}
