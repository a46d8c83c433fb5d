import { asc, count, min } from 'drizzle-orm';
import { db, mine, query } from '../query.ts';
import { tables } from '../tables.ts';

const { taggings } = tables;

export const tagsOfAccount = query(() =>
  db
    .select({ key: taggings.key, name: min(taggings.name), notes: count() })
    .from(taggings)
    .where(mine(taggings))
    .groupBy(taggings.key)
    .orderBy(asc(taggings.key)),
);
