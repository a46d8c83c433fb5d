import { dayOf, schedulerFor } from '../product.ts';

/** The least that a driver can do for a graded press, on the product's own tables and indexes. */
export interface Floor {
  /** Not timed: puts a card in front of the user, and gives the press that grades it. */
  showAnswer(user: string, account: number): Promise<Press>;
  /** Resolves to the next question once the answer is durable. */
  grade(press: Press): Promise<string>;
  close(): Promise<void>;
}

/** The button names the card, so the floor keeps no session. */
export interface Press {
  user: string;
  screen: number;
  card: number;
}

export const CHAT = 'floor';

export const SHOW_CARD = `SELECT c.id FROM cards c JOIN notes n ON n.account = c.account AND n.id = c.note
  WHERE c.account = $1 AND c.deck = 1 AND c.suspended = 0 ORDER BY c.due, c.id LIMIT 1`;

export const SHOW_VIEW = `INSERT INTO views (account, chat, name, screen, pressed, drawn_at, state, lists)
  VALUES ($1, '${CHAT}', 'decks', 0, 1, $2, '{}', '{}')
  ON CONFLICT (account, chat) DO UPDATE SET screen = views.screen + 1, drawn_at = excluded.drawn_at RETURNING screen`;

export const READ = `SELECT a.id, a.zone, a.retention, a.weights, v.screen, v.drawn_at,
    c.deck, c.stability, c.difficulty, c.last_day, c.due
  FROM identities i JOIN accounts a ON a.id = i.account
    JOIN views v ON v.account = i.account AND v.chat = '${CHAT}'
    JOIN cards c ON c.account = i.account AND c.id = $1
  WHERE i.platform = 'telegram' AND i.user_id = $2`;

export type Read = [number, string, number, string | null, number, number, number, number, number, number, number];

/** One call of the product's scheduler, and the values that the writes need. */
export function schedule(press: Press, row: Read) {
  const [account, zone, retention, weights, screen, drawnAt, deck, stability, difficulty, lastDay, due] = row;
  if (screen !== press.screen) throw new Error('The press is on an old screen.');
  const now = Date.now();
  const today = dayOf(now, zone);
  const scheduler = schedulerFor({ retention, weights });
  const memory = scheduler.next({ stability, difficulty }, today - lastDay, 3);
  const interval = scheduler.interval(memory.stability);
  const before = JSON.stringify([stability, difficulty, lastDay, due]);
  return { account, deck, now, today, memory, interval, durationMs: now - drawnAt, before };
}
