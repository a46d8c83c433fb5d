import { and, asc, count, desc, eq, gt, sql } from 'drizzle-orm';
import { db, param, queries, query } from '../query.ts';
import { tables } from '../tables.ts';

const { scores } = tables;

export type Period = 'week' | 'ever';

const inGroup = and(eq(scores.platform, param('platform')), eq(scores.groupId, param('groupId')));
const isPlayer = and(inGroup, eq(scores.userId, param('userId')));
const thisWeek = eq(scores.week, param('week'));

const POINTS = { week: scores.weekPoints, ever: scores.points };
const WITHIN = { week: thisWeek, ever: undefined };

export const scoreOfPlayer = query(() => db.select().from(scores).where(isPlayer));

export const scoresOfGroup = query(() => db.select().from(scores).where(inGroup));

export const topScores = queries((period: Period) =>
  db
    .select({ name: scores.name, points: POINTS[period] })
    .from(scores)
    .where(and(inGroup, WITHIN[period], gt(POINTS[period], 0)))
    .orderBy(desc(POINTS[period]), asc(scores.userId))
    .limit(sql.placeholder('limit')),
);

export const playersAbove = queries((period: Period) =>
  db
    .select({ players: count() })
    .from(scores)
    .where(and(inGroup, WITHIN[period], gt(POINTS[period], param('points')))),
);

/** Gives a player a row in the group, under their present name. It runs in their own account's transaction. */
export const enrolPlayer = query(() =>
  db
    .insert(scores)
    .values({
      platform: param('platform'),
      groupId: param('groupId'),
      userId: param('userId'),
      account: param('account'),
      name: param('name'),
      points: 0,
      week: 0,
      weekPoints: 0,
    })
    .onConflictDoUpdate({ target: [scores.platform, scores.groupId, scores.userId], set: { name: param('name') } }),
);

/** It never makes a row, so a player who has been erased meanwhile stays erased. */
export const addPoints = query(() =>
  db
    .update(scores)
    .set({
      points: sql`${scores.points} + ${param('points')}`,
      weekPoints: sql`case when ${thisWeek} then ${scores.weekPoints} else 0 end + ${param('weekPoints')}`,
      week: param('week'),
    })
    .where(isPlayer),
);

export const deleteScore = query(() => db.delete(scores).where(isPlayer));

export const moveScoresToGroup = query(() =>
  db
    .update(scores)
    .set({ groupId: param('to') })
    .where(inGroup),
);
