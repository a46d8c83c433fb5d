import { and, asc, count, eq, gt, lte, sql } from 'drizzle-orm';
import { among, db, mine, param, query } from '../query.ts';
import { tables } from '../tables.ts';

const { decks, cards } = tables;

export const decksOfAccount = query(() => db.select().from(decks).where(mine(decks)).orderBy(asc(decks.id)));

export const deckWithId = query(() =>
  db
    .select()
    .from(decks)
    .where(mine(decks, eq(decks.id, param('deck')))),
);

export const cardsInAccount = query(() =>
  db
    .select({ total: sql<number>`coalesce(sum(${decks.cardCount}), 0)` })
    .from(decks)
    .where(mine(decks)),
);

const waiting = and(among(cards.deck), eq(cards.suspended, 0), lte(cards.due, param('today')));

export const waitingByDeck = query(() =>
  db
    .select({ deck: cards.deck, waiting: count(), due: sql<number>`count(*) filter (where ${gt(cards.due, 0)})` })
    .from(cards)
    .where(mine(cards, waiting))
    .groupBy(cards.deck),
);
