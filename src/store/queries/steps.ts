import { asc, desc, eq, gte } from 'drizzle-orm';
import { int } from '../params.ts';
import { db, forAccount, query } from '../query.ts';
import { tables } from '../tables.ts';

const { steps, changes, reviews } = tables;

export const newestStep = query({ account: int }, (p) =>
  db.select().from(steps).where(forAccount(steps, p.account)).orderBy(desc(steps.id)).limit(1),
);

export const allSteps = query({ account: int }, (p) =>
  db.select().from(steps).where(forAccount(steps, p.account)).orderBy(asc(steps.id)),
);

export const partsOfStep = query({ account: int, step: int }, (p) =>
  db
    .select({ part: changes.part, undone: changes.undone })
    .from(changes)
    .where(forAccount(changes, p.account, eq(changes.step, p.step)))
    .orderBy(asc(changes.part)),
);

export const changeOfPart = query({ account: int, step: int, part: int }, (p) =>
  db
    .select({ reverse: changes.reverse })
    .from(changes)
    .where(forAccount(changes, p.account, eq(changes.step, p.step), eq(changes.part, p.part))),
);

export const deleteChange = query({ account: int, step: int, part: int }, (p) =>
  db.delete(changes).where(forAccount(changes, p.account, eq(changes.step, p.step), eq(changes.part, p.part))),
);

export const deleteStep = query({ account: int, step: int }, (p) =>
  db.delete(steps).where(forAccount(steps, p.account, eq(steps.id, p.step))),
);

export const cardsAnsweredSince = query({ account: int, since: int }, (p) =>
  db
    .select({ card: reviews.card })
    .from(reviews)
    .where(forAccount(reviews, p.account, gte(reviews.at, p.since))),
);
