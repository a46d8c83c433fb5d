import { and, asc, between, count, desc, eq, gt, gte, like, lt, lte, sql } from 'drizzle-orm';
import { batchTable, batchTableId, idBatch, inBatch } from '../id-batches.ts';
import { int, type Placeholders, text } from '../params.ts';
import { db, forAccount, query } from '../query.ts';
import { tables } from '../tables.ts';

const { cards, notes, taggings } = tables;

const dueFields = { id: cards.id, note: cards.note, deck: cards.deck, due: cards.due };
const { id, deck, kind, front, back, hint, options, tags, media, passage, guid, origin, modified } = notes;
const { remark, answers, places } = notes;
const content = { kind, front, back, hint, options, tags, media, remark, answers, places, passage };
const noteFields = { id, deck, ...content, guid, origin, modified };

export const cardWithNote = query({ account: int, card: int }, (p) =>
  db
    .select({ card: cards, note: noteFields })
    .from(cards)
    .innerJoin(notes, and(eq(notes.account, cards.account), eq(notes.id, cards.note)))
    .where(forAccount(cards, p.account, eq(cards.id, p.card))),
);

const stateFields = { id: cards.id, note: cards.note, deck: cards.deck, suspended: cards.suspended };

export const cardStatesWithIds = query({ account: int, ids: idBatch }, (p) =>
  db
    .select(stateFields)
    .from(cards)
    .where(forAccount(cards, p.account, inBatch(cards.id, p.ids))),
);

/**
 * Each id with its card's deck, or with null if there is no such card or it is suspended. The subquery and the `+ 0`
 * make the planner look each card up by primary key rather than scan another index.
 */
export const decksOfCardIds = query({ account: int, ids: idBatch }, (p) => {
  const deckOfId = db
    .select({ deck: cards.deck })
    .from(cards)
    .where(forAccount(cards, p.account, eq(cards.id, batchTableId), eq(sql`${cards.suspended} + 0`, 0)));
  return db.select({ id: batchTableId, deck: sql<number | null>`${deckOfId}` }).from(batchTable(p.ids));
});

export const cardsAfterNote = query({ account: int, note: int, id: int, limit: int }, (p) =>
  db
    .select(stateFields)
    .from(cards)
    .where(
      forAccount(cards, p.account, gte(cards.note, p.note), sql`(${cards.note}, ${cards.id}) > (${p.note}, ${p.id})`),
    )
    .orderBy(asc(cards.note), asc(cards.id))
    .limit(p.limit),
);

export const suspendedInDecks = query({ account: int, ids: idBatch }, (p) =>
  db
    .select({ cards: count() })
    .from(cards)
    .where(forAccount(cards, p.account, inBatch(cards.deck, p.ids), eq(cards.suspended, 1))),
);

/** Keyset pagination: unsuspended cards that come after (`due`, `id`) and are due by the day `until`. */
const dueAfter = (p: Placeholders<'due' | 'id' | 'until'>) =>
  and(eq(cards.suspended, 0), sql`(${cards.due}, ${cards.id}) > (${p.due}, ${p.id})`, lte(cards.due, p.until));

const DECK_PAGE = { account: int, deck: int, due: int, id: int, until: int, limit: int };
const byDue = [asc(cards.due), asc(cards.id)];

export const dueInDeck = query(DECK_PAGE, (p) =>
  db
    .select(dueFields)
    .from(cards)
    .where(forAccount(cards, p.account, eq(cards.deck, p.deck), dueAfter(p)))
    .orderBy(...byDue)
    .limit(p.limit),
);

export const dueWithTag = query({ account: int, due: int, id: int, until: int, tag: text, limit: int }, (p) =>
  db
    .select(dueFields)
    .from(taggings)
    .innerJoin(cards, and(eq(cards.account, taggings.account), eq(cards.note, taggings.note)))
    .where(forAccount(taggings, p.account, eq(taggings.key, p.tag), dueAfter(p)))
    .orderBy(...byDue)
    .limit(p.limit),
);

export const cardsInDeck = query(DECK_PAGE, (p) =>
  db
    .select()
    .from(cards)
    .where(forAccount(cards, p.account, eq(cards.deck, p.deck), dueAfter(p)))
    .orderBy(...byDue)
    .limit(p.limit),
);

const { stability, lastDay, attempts, correct, lastRating } = cards;

export const answerStatsInDeck = query(DECK_PAGE, (p) =>
  db
    .select({ id: cards.id, due: cards.due, stability, lastDay, attempts, correct, lastRating })
    .from(cards)
    .where(forAccount(cards, p.account, eq(cards.deck, p.deck), dueAfter(p)))
    .orderBy(...byDue)
    .limit(p.limit),
);

export const notesWithTagAfter = query({ account: int, tag: text, after: int, limit: int }, (p) =>
  db
    .select({ note: taggings.note, name: taggings.name })
    .from(taggings)
    .where(forAccount(taggings, p.account, eq(taggings.key, p.tag), gt(taggings.note, p.after)))
    .orderBy(asc(taggings.note))
    .limit(p.limit),
);

export const tagsOfNoteIds = query({ account: int, ids: idBatch }, (p) =>
  db
    .select({ note: taggings.note, key: taggings.key })
    .from(taggings)
    .where(forAccount(taggings, p.account, inBatch(taggings.note, p.ids))),
);

const sides = { kind, front, back, answers };

export const firstNoteOfDeck = query({ account: int, deck: int }, (p) =>
  db
    .select({ id })
    .from(notes)
    .where(forAccount(notes, p.account, eq(notes.deck, p.deck)))
    .orderBy(asc(notes.id))
    .limit(1),
);

export const noteSidesFrom = query({ account: int, deck: int, from: int, limit: int }, (p) =>
  db
    .select({ id, ...sides })
    .from(notes)
    .where(forAccount(notes, p.account, eq(notes.deck, p.deck), gte(notes.id, p.from)))
    .orderBy(asc(notes.id))
    .limit(p.limit),
);

export const noteSidesBefore = query({ account: int, deck: int, from: int, limit: int }, (p) =>
  db
    .select({ id, ...sides })
    .from(notes)
    .where(forAccount(notes, p.account, eq(notes.deck, p.deck), lt(notes.id, p.from)))
    .orderBy(desc(notes.id))
    .limit(p.limit),
);

export const noteSidesLike = query({ account: int, deck: int, low: int, high: int, pattern: text, limit: int }, (p) =>
  db
    .select(sides)
    .from(notes)
    .where(
      forAccount(
        notes,
        p.account,
        eq(notes.deck, p.deck),
        between(notes.id, p.low, p.high),
        like(notes.search, p.pattern),
      ),
    )
    .limit(p.limit),
);
