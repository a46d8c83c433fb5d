import { and, asc, eq, gt, sql } from 'drizzle-orm';
import { among, db, mine, param, query } from '../query.ts';
import { tables } from '../tables.ts';

const { notes, cards, taggings } = tables;

export const notesWithIds = query(() =>
  db
    .select()
    .from(notes)
    .where(mine(notes, among(notes.id)))
    .orderBy(asc(notes.id)),
);

const ofDeck = eq(notes.deck, param('deck'));

export const notesOfDeckAfter = query(() =>
  db
    .select()
    .from(notes)
    .where(mine(notes, ofDeck, gt(notes.id, param('after'))))
    .orderBy(asc(notes.deck), asc(notes.id))
    .limit(sql.placeholder('limit')),
);

export const notesWithKey = query(() =>
  db
    .select()
    .from(notes)
    .where(mine(notes, and(ofDeck, eq(notes.key, param('key')))))
    .orderBy(asc(notes.id)),
);

export const cardsOfNotes = query(() =>
  db
    .select()
    .from(cards)
    .where(mine(cards, among(cards.note)))
    .orderBy(asc(cards.note), asc(cards.ord)),
);

export const tagWithKey = query(() =>
  db
    .select({ name: taggings.name })
    .from(taggings)
    .where(mine(taggings, eq(taggings.key, param('key'))))
    .limit(1),
);
