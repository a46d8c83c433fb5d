import { and, asc, between, count, desc, eq, gt, gte, like, lt, lte, type SQL, sql } from 'drizzle-orm';
import { among, db, ID, idTable, mine, param, query } from '../query.ts';
import { tables } from '../tables.ts';

const { cards, notes, taggings } = tables;

const limit = sql.placeholder('limit');
const brief = { id: cards.id, note: cards.note, deck: cards.deck, due: cards.due };
const { id, deck, kind, front, back, hint, options, tags, media, guid, origin, modified } = notes;
const noteFields = { id, deck, kind, front, back, hint, options, tags, media, guid, origin, modified };

export const cardWithNote = query(() =>
  db
    .select({ card: cards, note: noteFields })
    .from(cards)
    .innerJoin(notes, and(eq(notes.account, cards.account), eq(notes.id, cards.note)))
    .where(mine(cards, eq(cards.id, param('card')))),
);

const state = { id: cards.id, note: cards.note, deck: cards.deck, suspended: cards.suspended };

export const statesAmong = query(() =>
  db
    .select(state)
    .from(cards)
    .where(mine(cards, among(cards.id))),
);

/** Each id's deck, or null unless it is a card in use. The subquery and the `+ 0` leave the planner only the key. */
export const decksOfScattered = query(() => {
  const deckOfId = db
    .select({ deck: cards.deck })
    .from(cards)
    .where(mine(cards, eq(cards.id, ID), eq(sql`${cards.suspended} + 0`, 0)));
  return db.select({ id: ID, deck: sql<number | null>`${deckOfId}` }).from(idTable());
});

export const cardsAfterNote = query(() =>
  db
    .select(state)
    .from(cards)
    .where(
      mine(
        cards,
        gte(cards.note, param('note')),
        sql`(${cards.note}, ${cards.id}) > (${param('note')}, ${param('id')})`,
      ),
    )
    .orderBy(asc(cards.note), asc(cards.id))
    .limit(limit),
);

export const suspendedInDecks = query(() =>
  db
    .select({ cards: count() })
    .from(cards)
    .where(mine(cards, among(cards.deck), eq(cards.suspended, 1))),
);

/** In the order of the index, from just after the card last read up to a day. */
const dueAfter = (): SQL | undefined =>
  and(
    eq(cards.suspended, 0),
    sql`(${cards.due}, ${cards.id}) > (${param('due')}, ${param('id')})`,
    lte(cards.due, param('until')),
  );

const inDeck = eq(cards.deck, param('deck'));
const byDue = [asc(cards.due), asc(cards.id)];

export const dueInDeck = query(() =>
  db
    .select(brief)
    .from(cards)
    .where(mine(cards, inDeck, dueAfter()))
    .orderBy(...byDue)
    .limit(limit),
);

export const dueWithTag = query(() =>
  db
    .select(brief)
    .from(taggings)
    .innerJoin(cards, and(eq(cards.account, taggings.account), eq(cards.note, taggings.note)))
    .where(mine(taggings, eq(taggings.key, param('tag')), dueAfter()))
    .orderBy(...byDue)
    .limit(limit),
);

export const cardsInDeck = query(() =>
  db
    .select()
    .from(cards)
    .where(mine(cards, inDeck, dueAfter()))
    .orderBy(...byDue)
    .limit(limit),
);

const { stability, lastDay, attempts, correct, lastRating } = cards;

export const recordsInDeck = query(() =>
  db
    .select({ id: cards.id, due: cards.due, stability, lastDay, attempts, correct, lastRating })
    .from(cards)
    .where(mine(cards, inDeck, dueAfter()))
    .orderBy(...byDue)
    .limit(limit),
);

export const notesWithTagAfter = query(() =>
  db
    .select({ note: taggings.note, name: taggings.name })
    .from(taggings)
    .where(mine(taggings, eq(taggings.key, param('tag')), gt(taggings.note, param('after'))))
    .orderBy(asc(taggings.note))
    .limit(limit),
);

export const tagsAmongNotes = query(() =>
  db
    .select({ note: taggings.note, key: taggings.key })
    .from(taggings)
    .where(mine(taggings, among(taggings.note))),
);

const sides = { kind, front, back };
const ofDeck = eq(notes.deck, param('deck'));

export const firstNoteOfDeck = query(() =>
  db.select({ id }).from(notes).where(mine(notes, ofDeck)).orderBy(asc(notes.id)).limit(1),
);

export const sidesFrom = query(() =>
  db
    .select({ id, ...sides })
    .from(notes)
    .where(mine(notes, ofDeck, gte(notes.id, param('from'))))
    .orderBy(asc(notes.id))
    .limit(limit),
);

export const sidesBefore = query(() =>
  db
    .select({ id, ...sides })
    .from(notes)
    .where(mine(notes, ofDeck, lt(notes.id, param('from'))))
    .orderBy(desc(notes.id))
    .limit(limit),
);

export const sidesLike = query(() =>
  db
    .select(sides)
    .from(notes)
    .where(mine(notes, ofDeck, between(notes.id, param('low'), param('high')), like(notes.search, param('pattern'))))
    .limit(limit),
);
