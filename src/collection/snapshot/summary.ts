import type { Settings, Snapshot } from '../../formats/backup/snapshot.ts';
import { forEachYielding } from '../../store/yielding.ts';
import type { Collection } from '../collection.ts';
import { changeGroup, type Group, noteGroup } from '../import/summary.ts';
import { missingReviews } from '../reviews.ts';
import type { IdMap } from './history.ts';
import { isAhead, pairCards } from './merge.ts';
import type { MergePlan } from './plan.ts';

/** Stands for the id that a card will get. */
const UNASSIGNED_ID = -1;

/** What a preview shows of a merge. It is stored as JSON, so its field names never change. */
export interface MergeSummary {
  newDecks: number;
  added: Group;
  changed: Group;
  held: Group;
  /** Cards that both have, and how many of those the snapshot has studied later. */
  shared: number;
  advanced: number;
  reviews: number;
  settings: (keyof Settings)[];
}

export async function summariseMerge(
  collection: Collection,
  snapshot: Snapshot,
  plan: MergePlan,
): Promise<MergeSummary> {
  const { tx } = collection;
  const pairs = await pairCards(collection, plan.matched);
  const cardIds: IdMap = new Map();
  let advanced = 0;
  await forEachYielding(tx, plan.added, ({ cards }) => cards.forEach(({ id }) => cardIds.set(id, UNASSIGNED_ID)));
  await forEachYielding(tx, pairs, ([own, other]) => {
    cardIds.set(other.id, own.id);
    if (isAhead(own, other)) advanced++;
  });
  return {
    newDecks: plan.newDecks.length,
    added: await noteGroup(tx, plan.added),
    changed: await changeGroup(tx, plan.changed),
    held: await changeGroup(tx, plan.held),
    shared: pairs.length,
    advanced,
    reviews: (await missingReviews(collection, snapshot.reviews, (card) => cardIds.get(card))).added.length,
    settings: Object.keys(plan.settings) as (keyof Settings)[],
  };
}
