import type { DeckExport, FileNote } from '../../formats/format.ts';
import type { PastReview, Progress } from '../../lib/notes/progress.ts';
import type { Collection } from '../collection.ts';
import { allDecks, type Deck, withSubdecksOfEach } from '../decks.ts';
import { contentOf, exportGuids } from '../identity.ts';
import { type Card, NEW_CARD_DUE } from '../note-rows.ts';
import { eachReview, mapWithCards, mediaOfNotes, notesOfDecks } from '../read-all.ts';

/** Each deck with its sub-decks, as the writers take it. */
export async function exportDecks(
  collection: Collection,
  roots: readonly Deck[],
  withHistoryAndMedia: boolean,
): Promise<DeckExport[]> {
  const decks = await allDecks(collection);
  const names = new Map(decks.map(({ id, name }) => [id, name]));
  const subtrees = withSubdecksOfEach(decks, roots);
  const histories = new Map<number, PastReview[]>();
  const exports: DeckExport[] = [];
  for (const root of roots) {
    const guidOf = exportGuids(collection.account.id);
    const stored = await notesOfDecks(collection, subtrees.get(root.id) ?? []);
    const notes = await mapWithCards(collection, stored, (note, cards): FileNote => {
      const progress = cards.filter(hasProgress).map((card) => {
        const history: PastReview[] = [];
        if (withHistoryAndMedia) histories.set(card.id, history);
        return { ...progressOf(card), history };
      });
      const identity = { deck: names.get(note.deck), guid: guidOf(note), modified: note.modified };
      return { ...contentOf(note), ...identity, progress: progress.length > 0 ? progress : undefined };
    });
    exports.push({
      name: root.name,
      notes,
      media: withHistoryAndMedia ? await mediaOfNotes(collection, notes) : [],
      now: collection.now,
    });
  }
  if (histories.size === 0) return exports;
  await eachReview(collection, ({ card, kind, at, rating, durationMs, interval }) => {
    // An importer assumes that every answer in the file changed the schedule, which practice does not.
    if (kind !== 'practice') histories.get(card)?.push({ at, rating, durationMs, interval });
  });
  return exports;
}

const hasProgress = (card: Card): boolean => card.due !== NEW_CARD_DUE || card.suspended === 1 || card.attempts > 0;

function progressOf(card: Card): Progress {
  const { ord, due, lastDay, reps, lapses, attempts, correct } = card;
  return {
    ord,
    due: due === NEW_CARD_DUE ? undefined : due,
    interval: lastDay === null ? undefined : Math.max(0, due - lastDay),
    stability: card.stability ?? undefined,
    difficulty: card.difficulty ?? undefined,
    lastReview: card.answeredAt ?? undefined,
    reps,
    lapses,
    attempts,
    correct,
    lastRating: card.lastRating ?? undefined,
    suspended: card.suspended === 1 || undefined,
  };
}
