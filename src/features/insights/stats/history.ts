import type { Collection } from '../../../collection/collection.ts';
import type { Day } from '../../../lib/notes/progress.ts';
import type { Query } from '../../../store/query.ts';
import type { Row } from '../../../store/tables.ts';
import { endOfPage, sessionsBefore, totalsByDay, totalsByDayAndDeck } from '../queries.ts';
import type { DayTotals } from './activity.ts';

const ANSWERS_PER_PAGE = 3000;
const SESSIONS_PER_PAGE = 200;
const MAX_KEY = Number.MAX_SAFE_INTEGER;

/** Runs a query on each page of the answers, oldest first, and yields to other users' work between pages. */
export async function readAnswers<Result>(
  { tx, account }: Collection,
  read: Query<{ account: number; after: number; until: number }, Result[]>,
): Promise<Result[]> {
  const pages: Result[][] = [];
  for (let after = -MAX_KEY; after < MAX_KEY;) {
    const [end] = await endOfPage(tx, { account: account.id, after, size: ANSWERS_PER_PAGE });
    const until = end?.at ?? MAX_KEY;
    pages.push(await read(tx, { account: account.id, after, until }));
    after = until;
    await tx.yieldAndMaybeCommit();
  }
  return pages.flat();
}

/** The totals of each day that has an answer, oldest first. Without `decks`, deleted decks count too. */
export async function dayTotals(collection: Collection, decks?: ReadonlySet<number>): Promise<DayTotals[]> {
  const rows: DayTotals[] = decks
    ? (await readAnswers(collection, totalsByDayAndDeck)).filter(({ deck }) => decks.has(deck))
    : await readAnswers(collection, totalsByDay);
  const byDay = new Map<Day, DayTotals>();
  for (const row of rows) {
    // A user who has moved west can have answers on what is now tomorrow.
    const day = Math.min(row.day, collection.today);
    const total = byDay.get(day) ?? { day, answers: 0, durationMs: 0, reviews: 0, recalled: 0 };
    for (const field of ['answers', 'durationMs', 'reviews', 'recalled'] as const) total[field] += row[field];
    byDay.set(day, total);
  }
  return [...byDay.values()].sort((a, b) => a.day - b.day);
}

/** Finished sessions, newest first: those on the given decks, or all of them. */
export async function* pastSessions(
  { tx, account }: Collection,
  decks?: ReadonlySet<number>,
): AsyncGenerator<Row<'sessions'>> {
  for (let before: number | undefined = MAX_KEY; before !== undefined;) {
    const page: Row<'sessions'>[] = await sessionsBefore(tx, { account: account.id, before, limit: SESSIONS_PER_PAGE });
    yield* page.filter(({ deck }) => !decks || (deck !== null && decks.has(deck)));
    before = page[SESSIONS_PER_PAGE - 1]?.id;
    await tx.yieldAndMaybeCommit();
  }
}
