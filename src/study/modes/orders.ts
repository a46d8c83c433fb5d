import type { Collection } from '../../collection/collection.ts';
import { recallChance } from '../../collection/scheduler.ts';
import { Rating } from '../../lib/notes/rating.ts';
import { answerStatsInDeck, dueInDeck } from '../../store/queries/study-cards.ts';
import { startLazyQueue } from '../lazy-queue.ts';
import { shuffled } from '../random.ts';
import { mapColumns, type Scope } from '../scope.ts';
import type { CardOrder } from './mode.ts';

/** The recall assumed for an unseen card, which sorts it after missed cards and before known ones. */
const UNSEEN_RECALL = 0.8;

const SEED_RANGE = 2 ** 30;
/** A rank and an id share the 53 bits of one number, since plain numbers sort many times faster than objects. */
const RANK_STEPS = 2 ** 19;
const ID_RANGE = 2 ** 32;

export async function randomOrder(collection: Collection, scope: Scope): Promise<CardOrder> {
  const { random } = collection;
  const lazy = await startLazyQueue(collection, scope, Math.floor(random() * SEED_RANGE));
  return lazy ?? shuffled(await mapColumns(collection, scope, dueInDeck, (card) => card.id), random);
}

export async function creationOrder(collection: Collection, scope: Scope): Promise<CardOrder> {
  const lazy = await startLazyQueue(collection, scope);
  if (lazy) return lazy;
  const cards = await mapColumns(collection, scope, dueInDeck, ({ id, note }) => ({ id, note }));
  return cards.sort((a, b) => a.note - b.note || a.id - b.id).map((card) => card.id);
}

/** It reads every card: the chance of recall changes each day, so no index can hold this order. */
export async function weakestFirst(collection: Collection, scope: Scope): Promise<CardOrder> {
  // Every card answered today has a recall of 100%, so tomorrow's recall is used to rank them.
  const tomorrow = { account: collection.account, today: collection.today + 1 };
  const keys = await mapColumns(collection, scope, answerStatsInDeck, (card) => {
    const accuracy = (card.correct + 1) / (card.attempts + 2);
    const recall = recallChance(tomorrow, card) ?? UNSEEN_RECALL;
    const rank = recall * accuracy + (card.lastRating === Rating.Again ? 0 : 1);
    return Math.round(rank * RANK_STEPS) * ID_RANGE + card.id;
  });
  const sorted = new Float64Array(keys).sort();
  await collection.tx.yieldAndMaybeCommit();
  return keys.map((_, index) => (sorted[index] as number) % ID_RANGE);
}
