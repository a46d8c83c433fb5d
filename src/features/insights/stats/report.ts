import type { Collection } from '../../../collection/collection.ts';
import { allDecks, type Deck, withSubdecks } from '../../../collection/decks.ts';
import { type Card, NEW_CARD_DUE } from '../../../collection/note-rows.ts';
import { notesById } from '../../../collection/read-notes.ts';
import type { Forecast, Heatmap, Retention, Scores } from '../../../images/charts/chart.ts';
import { cardSides } from '../../../lib/notes/card-sides.ts';
import type { Day } from '../../../lib/notes/progress.ts';
import { dayOf } from '../../../lib/time/days.ts';
import type { Row } from '../../../store/tables.ts';
import { MODES } from '../../../study/modes/index.ts';
import { mapCards } from '../../../study/scope.ts';
import { type DayTotals, heatmapOf, retentionOf } from './activity.ts';
import { dayTotals, pastSessions } from './history.ts';

const FORECAST_DAYS = 30;
const WEAKEST_SHOWN = 5;
const SESSIONS_SHOWN = 5;
const TESTS_SHOWN = 10;
const TEST_MODES = new Set(
  MODES.filter(({ flow, marking }) => flow === 'queue' && marking !== 'self').map(({ name }) => name),
);

export type WeakCard = Pick<Card, 'id' | 'attempts' | 'correct'> & { front: string };

export type PastSession = Row<'sessions'> & { day: Day; percent: number };

export interface Report {
  deck?: Deck;
  today: Day;
  totals: DayTotals[];
  /** Suspended cards are not counted. */
  cards: { started: number; unseen: number };
  weakest: WeakCard[];
  /** Newest first. */
  sessions: PastSession[];
  heatmap: Heatmap;
  forecast: Forecast;
  retention: Retention;
  scores: Scores;
}

/** Reads the figures for a deck with its sub-decks, or for the whole collection. */
export async function buildReport(collection: Collection, deck?: Deck): Promise<Report> {
  const { today, account } = collection;
  const all = await allDecks(collection);
  const decks = deck ? withSubdecks(all, deck) : all;
  const deckIds = deck && new Set(decks.map(({ id }) => id));
  const totals = await dayTotals(collection, deckIds);
  const { sessions, tests } = await latestSessions(collection, deckIds);

  const due = Array<number>(FORECAST_DAYS).fill(0);
  const cards = { started: 0, unseen: 0 };
  let weakest: Card[] = [];
  await mapCards(collection, { decks }, (card) => {
    cards[card.due === NEW_CARD_DUE ? 'unseen' : 'started']++;
    const ahead = Math.max(0, card.due - today);
    if (card.due !== NEW_CARD_DUE && ahead < FORECAST_DAYS) due[ahead] = (due[ahead] ?? 0) + 1;
    if (card.correct < card.attempts) weakest = [...weakest, card].sort(weakestFirst).slice(0, WEAKEST_SHOWN);
  });

  return {
    deck,
    today,
    totals,
    cards,
    sessions,
    weakest: await withQuestions(collection, weakest),
    heatmap: heatmapOf(totals, today),
    forecast: { kind: 'forecast', today, due },
    retention: retentionOf(totals, account.retention),
    scores: { kind: 'scores', tests: tests.map(({ day, percent }) => ({ day, percent })).reverse() },
  };
}

/** The share of right answers, with Laplace smoothing so that 1 of 9 is weaker than 0 of 1. */
const smoothedAccuracy = ({ correct, attempts }: Card): number => (correct + 1) / (attempts + 2);

const weakestFirst = (a: Card, b: Card): number => smoothedAccuracy(a) - smoothedAccuracy(b) || a.id - b.id;

async function withQuestions(collection: Collection, cards: Card[]): Promise<WeakCard[]> {
  const notes = await notesById(
    collection,
    cards.map(({ note }) => note),
  );
  return cards.flatMap(({ id, note: noteId, ord, attempts, correct }) => {
    const note = notes.find((candidate) => candidate.id === noteId);
    return note ? [{ id, attempts, correct, front: cardSides(note, ord).front }] : [];
  });
}

async function latestSessions(
  collection: Collection,
  decks?: ReadonlySet<number>,
): Promise<{ sessions: PastSession[]; tests: PastSession[] }> {
  const sessions: PastSession[] = [];
  const tests: PastSession[] = [];
  for await (const row of pastSessions(collection, decks)) {
    const isTest = TEST_MODES.has(row.mode);
    if (!isTest && sessions.length === SESSIONS_SHOWN) continue;
    const percent = Math.round((100 * row.correct) / Math.max(1, row.attempts));
    const session = { ...row, percent, day: dayOf(row.endedAt, collection.account.zone) };
    if (sessions.length < SESSIONS_SHOWN) sessions.push(session);
    if (isTest && tests.push(session) === TESTS_SHOWN) break;
  }
  return { sessions, tests };
}
