import { cleanText } from '../../lib/notes/normalize.ts';
import { DAY_MS } from '../../lib/notes/progress.ts';
import { excerpt } from '../../lib/strings.ts';
import type { User } from '../../protocol/message.ts';
import type { Transaction } from '../../store/store.ts';
import {
  addPoints,
  deleteScore,
  moveScoresToGroup,
  type Period,
  playersAbove,
  scoreOfPlayer,
  scoresOfGroup,
  topScores,
} from './queries/scores.ts';
import type { GroupKey, Vote } from './state.ts';

const NAME_LENGTH = 32;
const TOP_PLAYERS = 10;

export interface Standing {
  name: string;
  points: number;
}

export interface Leaderboard {
  top: Standing[];
  players: number;
  /** The rank of the user who asked, unless they have no points. */
  own?: { rank: number; points: number };
}

/** The name as it is stored. It can be empty, and screens then show a placeholder. */
export const playerName = (user: User): string => excerpt(cleanText(user.name), NAME_LENGTH);

/** Weeks start on Monday in UTC, as a group has no time zone. The offset is there because 1970 began on a Thursday. */
const weekOf = (now: number): number => Math.floor((now / DAY_MS + 3) / 7);

export async function awardPoints(tx: Transaction, group: GroupKey, votes: Vote[], now: number): Promise<void> {
  for (const { userId, points } of votes) {
    if (points > 0) await addPoints(tx, { ...group, userId, points, weekPoints: points, week: weekOf(now) });
  }
}

export async function loadLeaderboard(
  tx: Transaction,
  group: GroupKey,
  userId: string,
  period: Period,
  now: number,
): Promise<Leaderboard> {
  const params = { ...group, week: weekOf(now) };
  const above = async (points: number): Promise<number> =>
    (await playersAbove(tx, period, { ...params, points }))[0]?.players ?? 0;
  const [score] = await scoreOfPlayer(tx, { ...group, userId });
  const thisWeek = score?.week === params.week ? score.weekPoints : 0;
  const points = period === 'week' ? thisWeek : score?.points;
  return {
    top: await topScores(tx, period, { ...params, limit: TOP_PLAYERS }),
    players: await above(0),
    own: points ? { rank: (await above(points)) + 1, points } : undefined,
  };
}

/** Players who have already scored under the group's new id get both sums. */
export async function moveScores(tx: Transaction, from: GroupKey, to: string): Promise<void> {
  for (const newer of await scoresOfGroup(tx, { ...from, groupId: to })) {
    const [older] = await scoreOfPlayer(tx, { ...from, userId: newer.userId });
    if (!older) continue;
    await addPoints(tx, { ...newer, groupId: from.groupId, week: Math.max(older.week, newer.week) });
    await deleteScore(tx, newer);
  }
  await moveScoresToGroup(tx, { ...from, to });
}
