import Database from 'better-sqlite3';
import { chunks } from '../../src/lib/arrays.ts';
import { CHAT, type Floor, type Press, READ, type Read, schedule, SHOW_CARD, SHOW_VIEW } from './grading.ts';

/** As durable as the product's connection. */
export function openRaw(file: string): Database.Database {
  const db = new Database(file);
  db.pragma('journal_mode = WAL');
  db.pragma('synchronous = FULL');
  return db;
}

/** Two reads and three writes. Presses that arrive together share a commit, and need no savepoints. */
export function sqliteFloor(file: string): Floor {
  const db = openRaw(file);
  const prepare = (sql: string) => db.prepare(sql.replace(/\$\d+/g, '?'));
  const [showCard, showView] = [prepare(SHOW_CARD).pluck(), prepare(SHOW_VIEW).pluck()];
  const read = prepare(READ).raw();
  const saveCard = prepare(`UPDATE cards SET due = ?, stability = ?, difficulty = ?, last_day = ?, answered_at = ?,
    reps = reps + 1, attempts = attempts + 1, correct = correct + 1, last_rating = 3 WHERE account = ? AND id = ?`);
  const logAnswer =
    prepare(`INSERT INTO reviews (account, at, card, deck, day, rating, kind, duration_ms, interval, before)
    VALUES (?, ?, ?, ?, ?, 3, 'review', ?, ?, ?)`);
  const moveOn = prepare(`UPDATE views SET screen = screen + 1, drawn_at = ? WHERE account = ? AND chat = '${CHAT}'`);
  const next = prepare(`SELECT c.id, n.front FROM cards c JOIN notes n ON n.account = c.account AND n.id = c.note
    WHERE c.account = ? AND c.deck = ? AND c.suspended = 0 AND c.due <= ? ORDER BY c.due, c.id LIMIT 1`).raw();

  function grade(press: Press): string {
    const row = read.get(press.card, press.user) as Read;
    const { account, deck, now, today, memory, interval, durationMs, before } = schedule(press, row);
    saveCard.run(today + interval, memory.stability, memory.difficulty, today, now, account, press.card);
    logAnswer.run(account, now, press.card, deck, today, durationMs, interval, before);
    moveOn.run(now, account);
    return (next.get(account, deck, today) as [number, string])[1];
  }

  const waiting: { press: Press; resolve: (question: string) => void }[] = [];
  const gradeAll = db.transaction((jobs: typeof waiting) => jobs.map((job) => grade(job.press))).immediate;
  function flush(): void {
    const jobs = waiting.splice(0);
    gradeAll(jobs).forEach((question, index) => jobs[index]!.resolve(question));
  }

  return {
    async showAnswer(user, account) {
      if (!db.inTransaction) {
        db.exec('BEGIN IMMEDIATE');
        setImmediate(() => db.exec('COMMIT'));
      }
      const press = {
        user,
        card: showCard.get(account) as number,
        screen: showView.get(account, Date.now()) as number,
      };
      await new Promise(setImmediate);
      return press;
    },
    grade: (press) =>
      new Promise((resolve) => {
        if (waiting.push({ press, resolve }) === 1) setImmediate(flush);
      }),
    close: async () => void db.close(),
  };
}

/** Inserts a hundred rows to a statement, which is SQLite's quickest way. `row` is one row's `(?, …)`. */
export function insertRaw(db: Database.Database, into: string, row: string, rows: unknown[][]): void {
  const prepare = (count: number) => db.prepare(`INSERT INTO ${into} VALUES ${Array(count).fill(row)}`);
  const full = prepare(100);
  for (const some of chunks(rows, 100)) {
    (some.length === 100 ? full : prepare(some.length)).run(...([] as unknown[]).concat(...some));
  }
}
