import { asc, desc, eq, gte } from 'drizzle-orm';
import { db, mine, param, query } from '../query.ts';
import { tables } from '../tables.ts';

const { accounts, steps, changes, reviews } = tables;

export const newestStep = query(() => db.select().from(steps).where(mine(steps)).orderBy(desc(steps.id)).limit(1));

export const allSteps = query(() => db.select().from(steps).where(mine(steps)).orderBy(asc(steps.id)));

const ofStep = eq(changes.step, param('step'));

export const partsOfStep = query(() =>
  db
    .select({ part: changes.part, undone: changes.undone })
    .from(changes)
    .where(mine(changes, ofStep))
    .orderBy(asc(changes.part)),
);

export const changeOfPart = query(() =>
  db
    .select({ reverse: changes.reverse })
    .from(changes)
    .where(mine(changes, ofStep, eq(changes.part, param('part')))),
);

export const deleteChange = query(() =>
  db.delete(changes).where(mine(changes, ofStep, eq(changes.part, param('part')))),
);

export const deleteStep = query(() => db.delete(steps).where(mine(steps, eq(steps.id, param('step')))));

export const markWriter = query(() =>
  db
    .update(accounts)
    .set({ writer: param('writer'), writerUntil: param('until') })
    .where(eq(accounts.id, param('account'))),
);

export const cardsAnsweredSince = query(() =>
  db
    .select({ card: reviews.card })
    .from(reviews)
    .where(mine(reviews, gte(reviews.at, param('since')))),
);
