import pg from 'pg';
import { CHAT, type Floor, READ, type Read, schedule, SHOW_CARD, SHOW_VIEW } from './grading.ts';

/** As many as the product has. */
const CONNECTIONS = 16;

/** It commits by itself, and takes no lock: the screen's number makes a press count once. */
const WRITE = `WITH moved AS (
    UPDATE views SET screen = screen + 1, drawn_at = $3 WHERE account = $1 AND chat = '${CHAT}' AND screen = $11 RETURNING 1
  ), saved AS (
    UPDATE cards SET due = $5::bigint + $6::bigint, stability = $7, difficulty = $8, last_day = $5, answered_at = $3,
      reps = reps + 1, attempts = attempts + 1, correct = correct + 1, last_rating = 3
    FROM moved WHERE account = $1 AND id = $2
  ), logged AS (
    INSERT INTO reviews (account, at, card, deck, day, rating, kind, duration_ms, "interval", before)
    SELECT $1, $3, $2, $4, $5, 3, 'review', $9, $6, $10 FROM moved
  )
  SELECT c.id, n.front FROM cards c JOIN notes n ON n.account = c.account AND n.id = c.note
  WHERE c.account = $1 AND c.deck = $4 AND c.suspended = 0 AND c.due <= $5 AND c.id <> $2 ORDER BY c.due, c.id LIMIT 1`;

/** Two prepared statements, and so two round trips: one reads, and one writes everything and gives the next question. */
export function postgresFloor(url: string): Floor {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const address = new URL(url);
  const planOnce = '-c plan_cache_mode=force_generic_plan -c enable_seqscan=off -c jit=off';
  address.searchParams.set('options', `${address.searchParams.get('options')} ${planOnce}`);
  const pool = new pg.Pool({ connectionString: address.href, types, max: CONNECTIONS });

  async function firstRow(name: string, text: string, values: unknown[]): Promise<any[]> {
    return (await pool.query({ name, text, values, rowMode: 'array' })).rows[0]!;
  }

  return {
    async showAnswer(user, account) {
      const [card] = await firstRow('card', SHOW_CARD, [account]);
      const [screen] = await firstRow('view', SHOW_VIEW, [account, Date.now()]);
      return { user, card, screen };
    },
    async grade(press) {
      const row = (await firstRow('read', READ, [press.card, press.user])) as Read;
      const { account, deck, now, today, memory, interval, durationMs, before } = schedule(press, row);
      const { stability, difficulty } = memory;
      const values = [account, press.card, now, deck, today, interval, stability, difficulty, durationMs, before];
      return (await firstRow('write', WRITE, [...values, press.screen]))[1];
    },
    close: () => pool.end(),
  };
}
