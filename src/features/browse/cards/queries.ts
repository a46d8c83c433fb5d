import { and, asc, between, count, desc, eq, exists, gt, inArray, lt, type SQL, sql } from 'drizzle-orm';
import { int, type PlaceholdersOf, text, textList } from '../../../store/params.ts';
import { db, forAccount, query, queryFamily } from '../../../store/query.ts';
import { tables } from '../../../store/tables.ts';

const { notes, cards, taggings, reviews } = tables;

/** Which conditions a list has. Their values are the parameters in `FILTER`. */
export interface Conditions {
  deck: boolean;
  tag: boolean;
  untagged: boolean;
  dueBy: boolean;
  /** The latest rating is from `lowest` to `highest`. */
  rating: boolean;
  words: number;
}

export interface Slice extends Conditions {
  order: 'created' | 'name' | 'score' | 'due';
  backwards: boolean;
  /** Keyset pagination: starts past the id in `edge` instead of at an offset. For the order `created` only. */
  fromEdge: boolean;
}

export const FILTER = { account: int, deck: int, tag: text, dueBy: int, lowest: int, highest: int, words: textList };

const cardsOfNote = (field: SQL, condition?: SQL) =>
  db
    .select({ field })
    .from(cards)
    .where(and(eq(cards.account, notes.account), eq(cards.note, notes.id), condition));

function matching(p: PlaceholdersOf<typeof FILTER>, list: Conditions): SQL | undefined {
  const tagged = db
    .select({ note: taggings.note })
    .from(taggings)
    .where(forAccount(taggings, p.account, eq(taggings.key, p.tag)));
  const due = and(eq(cards.suspended, 0), between(cards.due, 1, p.dueBy));
  const rated = between(cards.lastRating, p.lowest, p.highest);
  return forAccount(
    notes,
    p.account,
    list.deck ? eq(notes.deck, p.deck) : undefined,
    list.tag ? inArray(notes.id, tagged) : undefined,
    list.untagged ? eq(notes.tags, '[]') : undefined,
    list.dueBy ? exists(cardsOfNote(sql`1`, due)) : undefined,
    list.rating ? exists(cardsOfNote(sql`1`, rated)) : undefined,
    ...Array.from({ length: list.words }, (_, index) => sql`${notes.search} like ${p.words(index)} escape '!'`),
  );
}

const SORT_KEYS = {
  created: () => [],
  name: () => [notes.key],
  // One right and one wrong answer are added, so that a card never tried comes between the weak and the strong.
  score: () => [sql`${cardsOfNote(sql`min((${cards.correct} + 1) * 100000 / (${cards.attempts} + 2))`)}`],
  due: () => [
    sql`${cardsOfNote(sql`min(case when ${cards.due} = 0 or ${cards.suspended} = 1 then 1e9 else ${cards.due} end)`)}`,
  ],
};

export const listedIds = queryFamily({ ...FILTER, edge: int, limit: int, offset: int }, (p, slice: Slice) =>
  db
    .select({ id: notes.id })
    .from(notes)
    .where(and(matching(p, slice), slice.fromEdge ? (slice.backwards ? lt : gt)(notes.id, p.edge) : undefined))
    .orderBy(...[...SORT_KEYS[slice.order](), notes.id].map((key) => (slice.backwards ? desc(key) : asc(key))))
    .limit(p.limit)
    .offset(p.offset),
);

export const listedCount = queryFamily(FILTER, (p, list: Conditions) =>
  db.select({ count: count() }).from(notes).where(matching(p, list)),
);

export const latestAnswer = query({ account: int }, (p) =>
  db.select({ at: reviews.at }).from(reviews).where(forAccount(reviews, p.account)).orderBy(desc(reviews.at)).limit(1),
);
