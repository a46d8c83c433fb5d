import type {
  Settings,
  Snapshot,
  SnapshotCard,
  SnapshotHead,
  SnapshotReview,
  SnapshotSession,
} from '../../formats/backup/snapshot.ts';
import type { Row } from '../../store/tables.ts';
import type { Account, Collection } from '../collection.ts';
import { allDecks } from '../decks.ts';
import { exportGuids } from '../identity.ts';
import type { Card } from '../note-rows.ts';
import { eachReview, eachSession, mapWithCards, mediaOfNotes, notesOfDecks } from '../read-all.ts';

/** The whole account in memory. */
export async function takeSnapshot(collection: Collection): Promise<Snapshot> {
  const { account } = collection;
  const decks = await allDecks(collection);
  const guidOf = exportGuids(account.id);
  const notes = await mapWithCards(collection, await notesOfDecks(collection, decks), (note, cards) => ({
    ...note,
    guid: guidOf(note),
    cards: cards.map(snapshotCard),
  }));
  const reviews: SnapshotReview[] = [];
  await eachReview(collection, ({ at, card, deck, day, rating, kind, durationMs, interval, session }) => {
    reviews.push({ at, card, deck, day, rating, kind, durationMs, interval, session });
  });
  const sessions: SnapshotSession[] = [];
  await eachSession(collection, (session) => sessions.push(snapshotSession(session)));
  return { ...(await takeHead(collection)), notes, reviews, sessions, media: await mediaOfNotes(collection, notes) };
}

export async function takeHead(collection: Collection): Promise<SnapshotHead> {
  const decks = await allDecks(collection);
  return {
    takenAt: collection.now,
    settings: settingsOf(collection.account),
    featureFields: {},
    decks: decks.map(({ id, name, examDay, place, origin }) => ({ id, name, examDay, place, origin })),
  };
}

export const snapshotCard = ({ account, note, deck, ...card }: Card): SnapshotCard => card;

export const snapshotSession = ({ account, ...session }: Row<'sessions'>): SnapshotSession => session;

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
