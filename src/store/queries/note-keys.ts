import { asc, eq, gt } from 'drizzle-orm';
import { int, text } from '../params.ts';
import { db, forAccount, query } from '../query.ts';
import { tables } from '../tables.ts';

const { notes } = tables;

export const notesWithKeyAfter = query({ account: int, deck: int, key: text, after: int, limit: int }, (p) =>
  db
    .select()
    .from(notes)
    .where(forAccount(notes, p.account, eq(notes.deck, p.deck), eq(notes.key, p.key), gt(notes.id, p.after)))
    .orderBy(asc(notes.deck), asc(notes.key), asc(notes.id))
    .limit(p.limit),
);
