import { and, asc, count, eq, min } from 'drizzle-orm';
import { db, mine, query } from '../query.ts';
import { tables } from '../tables.ts';

const { cards, taggings } = tables;

export const tagsOfAccount = query(() =>
  db
    .select({ key: taggings.key, name: min(taggings.name) })
    .from(taggings)
    .where(mine(taggings))
    .groupBy(taggings.key)
    .orderBy(asc(taggings.key)),
);

export const tagsWithCounts = query(() =>
  db
    .select({ key: taggings.key, name: min(taggings.name), cards: count() })
    .from(taggings)
    .innerJoin(cards, and(eq(cards.account, taggings.account), eq(cards.note, taggings.note)))
    .where(mine(taggings))
    .groupBy(taggings.key)
    .orderBy(asc(taggings.key)),
);

export const taggedNotes = query(() =>
  db.select({ note: taggings.note }).from(taggings).where(mine(taggings)).groupBy(taggings.note),
);
