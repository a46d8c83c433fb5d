import { toSnakeCase } from 'drizzle-orm/casing';
import { chunks } from '../src/lib/arrays.ts';
import { makeNote } from '../src/lib/notes/note.ts';
import { DAY_MS } from '../src/lib/notes/progress.ts';
import type { Store, Value } from '../src/store/store.ts';
import type { Row, TableName } from '../src/store/tables.ts';
import { seeded } from '../test/support/random.ts';
import { bulk, createAccount, dayOf, newCard, newDeck, noteRow, statementOf, upsertRows } from './product.ts';
import { vocabulary } from './vocabulary.ts';

export const CARDS_EACH = 100;
export const DECK = 1;

/** The Telegram stand-in numbers its users from here too, so that they come with cards. */
const FIRST_USER = 5_000_000_001;
/** Spreads the accounts over the range of the product's random ids, since a larger number takes more bytes. */
const ACCOUNT_STEP = 1_000_000_007;
/** How many days ago a card's answers were given, latest first. */
const DAYS_AGO = [10, 14, 15];

export const userId = (index: number): string => String(FIRST_USER + index);
export const accountId = (index: number): number => (index + 1) * ACCOUNT_STEP;

export const runSql = (store: Store, sql: string): Promise<Value[][]> =>
  store.transaction([], (tx) => tx.execute(statementOf(sql), []));

/** An account with one deck whose cards are all due, each with up to three earlier answers. */
export async function seedAccount(store: Store, user: string, cardCount: number, answersEach = 1): Promise<number> {
  const now = Date.now();
  const account = await store.transaction([], (tx) => createAccount(tx, { platform: 'telegram', userId: user }, now));
  for (const table of ['decks', 'notes', 'cards', 'taggings']) {
    await runSql(store, `DELETE FROM ${table} WHERE account = ${account}`);
  }
  await runSql(store, `UPDATE accounts SET next_id = ${2 + 2 * cardCount} WHERE id = ${account}`);
  const notes = vocabulary(cardCount).map((sides, index) => ({
    ...makeNote(sides),
    ...{ id: 2 + 2 * index, deck: DECK, guid: null, origin: null, modified: now },
  }));
  const today = dayOf(now, 'UTC');
  const learnt = { due: today, stability: 10, difficulty: 5, lastDay: today - 10, lastRating: 3 } as const;
  const counts = { reps: answersEach, attempts: answersEach, correct: answersEach, answeredAt: now - 10 * DAY_MS };
  const random = seeded(1);
  const answersTo = (card: number): Row<'reviews'>[] =>
    DAYS_AGO.slice(0, answersEach).map((ago, index) => ({
      ...{ account, card, deck: DECK, at: now - ago * DAY_MS - card, day: today - ago },
      rating: random() < 0.85 ? 3 : 1,
      kind: index === answersEach - 1 ? 'new' : 'review',
      ...{ durationMs: 5000, interval: 10, session: null, before: null },
    }));
  await store.transaction([], async (tx) => {
    await upsertRows(tx, 'decks', [{ ...newDeck(account, DECK, 'Vocabulary'), noteCount: cardCount, cardCount }]);
    for (const some of chunks(notes, 1000)) {
      const rows = some.map((note) => noteRow(account, note));
      const cards = some.map((note) => ({ ...newCard(account, note.id + 1, note, 0), ...learnt, ...counts }));
      const answers = cards.flatMap((card) => answersTo(card.id));
      await upsertRows(tx, 'notes', rows);
      await upsertRows(tx, 'cards', cards);
      await upsertRows(tx, 'reviews', answers);
    }
  });
  return account;
}

/** Copies one account for every user, inside the database, which takes seconds where importing would take minutes. */
export async function seedUsers(store: Store, users: number): Promise<void> {
  const model = await seedAccount(store, 'model', CARDS_EACH);
  const numbers = `WITH RECURSIVE n(i) AS (SELECT CAST(0 AS bigint) UNION ALL SELECT i + 1 FROM n WHERE i + 1 < ${users})`;
  const account = `(i + 1) * ${ACCOUNT_STEP}`;
  for (const table of ['accounts', 'decks', 'notes', 'cards', 'reviews'] satisfies TableName[]) {
    const [owner, ...others] = bulk(table).columns.map((column) => `"${toSnakeCase(column)}"`);
    const rows = `SELECT ${account}, ${others} FROM n CROSS JOIN ${table} WHERE ${owner} = ${model} ORDER BY i`;
    await runSql(store, `${numbers} INSERT INTO ${table} (${owner}, ${others}) ${rows}`);
  }
  const identities = `SELECT 'telegram', CAST(${FIRST_USER} + i AS text), ${account} FROM n`;
  await runSql(store, `${numbers} INSERT INTO identities (platform, user_id, account) ${identities}`);
}
