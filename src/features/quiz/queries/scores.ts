import { and, asc, count, desc, eq, gt, sql } from 'drizzle-orm';
import { int, type Placeholders, text } from '../../../store/params.ts';
import { assignments, db, query, queryFamily } from '../../../store/query.ts';
import { scores } from '../schema.ts';

export type Period = 'week' | 'ever';

const GROUP = { platform: scores.platform, groupId: text };
const PLAYER = { ...GROUP, userId: text };

const inGroup = (p: Placeholders<'platform' | 'groupId'>) =>
  and(eq(scores.platform, p.platform), eq(scores.groupId, p.groupId));
const isPlayer = (p: Placeholders<'platform' | 'groupId' | 'userId'>) => and(inGroup(p), eq(scores.userId, p.userId));
const inPeriod = (p: Placeholders<'week'>, period: Period) => (period === 'week' ? eq(scores.week, p.week) : undefined);

const POINTS = { week: scores.weekPoints, ever: scores.points };

export const scoreOfPlayer = query(PLAYER, (p) => db.select().from(scores).where(isPlayer(p)));

export const scoresOfGroup = query(GROUP, (p) => db.select().from(scores).where(inGroup(p)));

export const topScores = queryFamily({ ...GROUP, week: int, limit: int }, (p, period: Period) =>
  db
    .select({ name: scores.name, points: POINTS[period] })
    .from(scores)
    .where(and(inGroup(p), inPeriod(p, period), gt(POINTS[period], 0)))
    .orderBy(desc(POINTS[period]), asc(scores.userId))
    .limit(p.limit),
);

export const playersAbove = queryFamily({ ...GROUP, week: int, points: int }, (p, period: Period) =>
  db
    .select({ players: count() })
    .from(scores)
    .where(and(inGroup(p), inPeriod(p, period), gt(POINTS[period], p.points))),
);

/** Creates a player's score in a group, or updates their name. Run it in a transaction on the player's account. */
export const upsertPlayer = query({ account: int, ...PLAYER, name: text }, (p) =>
  db
    .insert(scores)
    .values({
      platform: p.platform,
      groupId: p.groupId,
      userId: p.userId,
      account: p.account,
      name: p.name,
      points: 0,
      week: 0,
      weekPoints: 0,
    })
    .onConflictDoUpdate({
      target: [scores.platform, scores.groupId, scores.userId],
      set: assignments({ name: p.name }),
    }),
);

/** An update rather than an upsert, so that it cannot bring back a player who was erased during the quiz. */
export const addPoints = query({ ...PLAYER, points: int, week: int, weekPoints: int }, (p) =>
  db
    .update(scores)
    .set({
      points: sql`${scores.points} + ${p.points}`,
      weekPoints: sql`case when ${eq(scores.week, p.week)} then ${scores.weekPoints} else 0 end + ${p.weekPoints}`,
      week: sql`${p.week}`,
    })
    .where(isPlayer(p)),
);

export const deleteScore = query(PLAYER, (p) => db.delete(scores).where(isPlayer(p)));

export const moveScoresToGroup = query({ ...GROUP, to: text }, (p) =>
  db
    .update(scores)
    .set(assignments({ groupId: p.to }))
    .where(inGroup(p)),
);
