import { and, asc, between, count, desc, eq, exists, gt, inArray, lt, type SQL, sql } from 'drizzle-orm';
import { db, mine, param, queries, query } from '../query.ts';
import { tables } from '../tables.ts';

const { notes, cards, taggings, reviews } = tables;

/** Which conditions a list has. Their values are parameters of the same names, and the words `word0`, `word1`… */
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
  /** Starts beyond the id in `edge`, which needs no skipping. For the order `created` only. */
  fromEdge: boolean;
}

const cardsOfNote = (field: SQL, condition?: SQL) =>
  db
    .select({ field })
    .from(cards)
    .where(and(eq(cards.account, notes.account), eq(cards.note, notes.id), condition));

function matching(list: Conditions): SQL | undefined {
  const tagged = db
    .select({ note: taggings.note })
    .from(taggings)
    .where(mine(taggings, eq(taggings.key, param('tag'))));
  const due = and(eq(cards.suspended, 0), between(cards.due, 1, param('dueBy')));
  const rated = between(cards.lastRating, param('lowest'), param('highest'));
  return mine(
    notes,
    list.deck ? eq(notes.deck, param('deck')) : undefined,
    list.tag ? inArray(notes.id, tagged) : undefined,
    list.untagged ? eq(notes.tags, '[]') : undefined,
    list.dueBy ? exists(cardsOfNote(sql`1`, due)) : undefined,
    list.rating ? exists(cardsOfNote(sql`1`, rated)) : undefined,
    ...Array.from({ length: list.words }, (_, index) => sql`${notes.search} like ${param(`word${index}`)} escape '!'`),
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

export const listedIds = queries((slice: Slice) =>
  db
    .select({ id: notes.id })
    .from(notes)
    .where(and(matching(slice), slice.fromEdge ? (slice.backwards ? lt : gt)(notes.id, param('edge')) : undefined))
    .orderBy(...[...SORT_KEYS[slice.order](), notes.id].map((key) => (slice.backwards ? desc(key) : asc(key))))
    .limit(sql.placeholder('limit'))
    .offset(sql.placeholder('offset')),
);

export const listedCount = queries((list: Conditions) =>
  db.select({ count: count() }).from(notes).where(matching(list)),
);

export const latestAnswer = query(() =>
  db.select({ at: reviews.at }).from(reviews).where(mine(reviews)).orderBy(desc(reviews.at)).limit(1),
);
