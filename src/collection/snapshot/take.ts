import type { Settings, Snapshot, SnapshotCard, SnapshotReview } from '../../formats/backup/snapshot.ts';
import { mapEach } from '../../store/breathing.ts';
import { reminderOf } from '../../study/reminders.ts';
import type { Account, Collection } from '../collection.ts';
import { allDecks } from '../decks.ts';
import { outgoingGuids } from '../identity.ts';
import type { Card } from '../note-rows.ts';
import { allSessions, eachReview, mediaOfNotes, notesOfDecks, withCards } from '../read-all.ts';

export async function takeSnapshot(collection: Collection): Promise<Snapshot> {
  const { tx, account, now } = collection;
  const decks = await allDecks(collection);
  const guidOf = outgoingGuids(account.id);
  const notes = await withCards(collection, await notesOfDecks(collection, decks), (note, cards) => ({
    ...note,
    guid: guidOf(note),
    cards: cards.map(snapshotCard),
  }));
  const reviews: SnapshotReview[] = [];
  await eachReview(collection, ({ at, card, deck, day, rating, kind, durationMs, interval, session }) => {
    reviews.push({ at, card, deck, day, rating, kind, durationMs, interval, session });
  });
  const reminder = await reminderOf(collection);
  return {
    takenAt: now,
    settings: settingsOf(account),
    reminder: reminder?.minute ?? null,
    decks: decks.map(({ id, name, examDay, place, origin }) => ({ id, name, examDay, place, origin })),
    notes,
    reviews,
    sessions: await mapEach(tx, await allSessions(collection), ({ account, ...session }) => session),
    media: await mediaOfNotes(collection, notes),
  };
}

const snapshotCard = ({ account, note, deck, ...card }: Card): SnapshotCard => card;

function settingsOf({
  zone,
  newPerDay,
  reviewsPerDay,
  retention,
  buttons,
  theme,
  weights,
  deckOrder,
}: Account): Settings {
  return { zone, newPerDay, reviewsPerDay, retention, buttons, theme, weights, deckOrder };
}
