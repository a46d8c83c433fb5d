import { and, asc, count, eq, min } from 'drizzle-orm';
import { int } from '../params.ts';
import { db, forAccount, query } from '../query.ts';
import { tables } from '../tables.ts';

const { cards, taggings } = tables;

export const tagsOfAccount = query({ account: int }, (p) =>
  db
    .select({ key: taggings.key, name: min(taggings.name) })
    .from(taggings)
    .where(forAccount(taggings, p.account))
    .groupBy(taggings.key)
    .orderBy(asc(taggings.key)),
);

export const tagsWithCounts = query({ account: int }, (p) =>
  db
    .select({ key: taggings.key, name: min(taggings.name), cards: count() })
    .from(taggings)
    .innerJoin(cards, and(eq(cards.account, taggings.account), eq(cards.note, taggings.note)))
    .where(forAccount(taggings, p.account))
    .groupBy(taggings.key)
    .orderBy(asc(taggings.key)),
);

export const taggedNotes = query({ account: int }, (p) =>
  db.select({ note: taggings.note }).from(taggings).where(forAccount(taggings, p.account)).groupBy(taggings.note),
);
