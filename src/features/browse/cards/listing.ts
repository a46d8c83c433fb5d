import { type Collection, revisionOf } from '../../../collection/collection.ts';
import { caseKey, searchKey } from '../../../lib/notes/normalize.ts';
import type { Day } from '../../../lib/notes/progress.ts';
import type { ParamsOf } from '../../../store/params.ts';
import { type Conditions, type FILTER, latestAnswer, listedCount, listedIds, type Slice } from './queries.ts';

export interface NoteFilter {
  deck?: number;
  tag?: string;
  untagged?: boolean;
  dueBy?: Day;
  rating?: keyof typeof RATINGS;
  /** Words and phrases, all of which must be there. */
  words?: string[];
}

export type NoteOrder = Slice['order'];

export interface NoteList {
  filter: NoteFilter;
  order: NoteOrder;
}

/** The range of latest ratings that each filter word selects. */
const RATINGS = { hard: [1, 2], normal: [3, 3], easy: [4, 4] } as const;

function conditionsOf(collection: Collection, filter: NoteFilter): [Conditions, ParamsOf<typeof FILTER>] {
  const { deck, tag, untagged = false, dueBy, rating, words = [] } = filter;
  const [lowest = 0, highest = 0] = rating ? RATINGS[rating] : [];
  const params = {
    account: collection.account.id,
    deck: deck ?? 0,
    tag: caseKey(tag ?? ''),
    dueBy: dueBy ?? 0,
    lowest,
    highest,
    words: words.map((word) => `%${searchKey(word).replace(/[!%_]/g, '!$&')}%`),
  };
  const has = (value: unknown): boolean => value !== undefined;
  return [
    { deck: has(deck), tag: has(tag), untagged, dueBy: has(dueBy), rating: has(rating), words: words.length },
    params,
  ];
}

/** Where a page starts: at an `offset`, or just past the id in `edge`. `backwards` reads from the list's end. */
export interface PageStart {
  offset?: number;
  edge?: number;
  backwards?: boolean;
}

/** Up to `limit` ids of a list, always in the list's own order. */
export async function listNotes(
  collection: Collection,
  list: NoteList,
  limit: number,
  start: PageStart = {},
): Promise<number[]> {
  const { offset = 0, edge, backwards = false } = start;
  const [conditions, params] = conditionsOf(collection, list.filter);
  const slice = { ...conditions, order: list.order, backwards, fromEdge: edge !== undefined };
  const ids = (await listedIds(collection.tx, slice, { ...params, limit, offset, edge: edge ?? 0 })).map(
    ({ id }) => id,
  );
  return backwards ? ids.reverse() : ids;
}

export async function countNotes(collection: Collection, filter: NoteFilter): Promise<number> {
  return (await listedCount(collection.tx, ...conditionsOf(collection, filter)))[0]?.count ?? 0;
}

/** A version of the list: it changes whenever the list's notes or their order may have changed. */
export async function listVersion(collection: Collection, { filter, order }: NoteList): Promise<string> {
  const dependsOnReviews = filter.dueBy !== undefined || filter.rating || order === 'score' || order === 'due';
  const [answer] = dependsOnReviews ? await latestAnswer(collection.tx, { account: collection.account.id }) : [];
  return `${revisionOf(collection)} ${answer?.at ?? ''}`;
}
