import { asc, count, eq, gt, lte, sql } from 'drizzle-orm';
import { idBatch, inBatch } from '../id-batches.ts';
import { int } from '../params.ts';
import { db, forAccount, query } from '../query.ts';
import { tables } from '../tables.ts';

const { decks, cards } = tables;

export const decksOfAccount = query({ account: int }, (p) =>
  db.select().from(decks).where(forAccount(decks, p.account)).orderBy(asc(decks.id)),
);

export const deckWithId = query({ account: int, deck: int }, (p) =>
  db
    .select()
    .from(decks)
    .where(forAccount(decks, p.account, eq(decks.id, p.deck))),
);

export const cardsInAccount = query({ account: int }, (p) =>
  db
    .select({ total: sql<number>`coalesce(sum(${decks.cardCount}), 0)` })
    .from(decks)
    .where(forAccount(decks, p.account)),
);

export const dueCountsOfDecks = query({ account: int, ids: idBatch, today: int }, (p) =>
  db
    .select({ deck: cards.deck, waiting: count(), due: sql<number>`count(*) filter (where ${gt(cards.due, 0)})` })
    .from(cards)
    .where(forAccount(cards, p.account, inBatch(cards.deck, p.ids), eq(cards.suspended, 0), lte(cards.due, p.today)))
    .groupBy(cards.deck),
);
