import { and, asc, eq, gt } from 'drizzle-orm';
import { idBatch, inBatch } from '../id-batches.ts';
import { int, text } from '../params.ts';
import { db, forAccount, query } from '../query.ts';
import { tables } from '../tables.ts';

const { notes, cards, taggings } = tables;

export const notesWithIds = query({ account: int, ids: idBatch }, (p) =>
  db
    .select()
    .from(notes)
    .where(forAccount(notes, p.account, inBatch(notes.id, p.ids)))
    .orderBy(asc(notes.id)),
);

export const notesOfDeckAfter = query({ account: int, deck: int, after: int, limit: int }, (p) =>
  db
    .select()
    .from(notes)
    .where(forAccount(notes, p.account, eq(notes.deck, p.deck), gt(notes.id, p.after)))
    .orderBy(asc(notes.deck), asc(notes.id))
    .limit(p.limit),
);

export const notesWithKey = query({ account: int, deck: int, key: text }, (p) =>
  db
    .select()
    .from(notes)
    .where(forAccount(notes, p.account, and(eq(notes.deck, p.deck), eq(notes.key, p.key))))
    .orderBy(asc(notes.id)),
);

export const cardsOfNotes = query({ account: int, ids: idBatch }, (p) =>
  db
    .select()
    .from(cards)
    .where(forAccount(cards, p.account, inBatch(cards.note, p.ids)))
    .orderBy(asc(cards.note), asc(cards.ord)),
);

export const tagWithKey = query({ account: int, key: text }, (p) =>
  db
    .select({ name: taggings.name })
    .from(taggings)
    .where(forAccount(taggings, p.account, eq(taggings.key, p.key)))
    .limit(1),
);
