import type { Collection } from '../../collection/collection.ts';
import { recallChance } from '../../collection/scheduler.ts';
import { Rating } from '../../lib/notes/rating.ts';
import { dueInDeck, recordsInDeck } from '../../store/queries/study-cards.ts';
import { shuffled } from '../chance.ts';
import { startDraw } from '../draw.ts';
import { mapColumns, type Scope } from '../scope.ts';
import type { Cards } from './mode.ts';

/** Stands in for the chance of recall, which puts an unseen card after those missed and before those known. */
const UNSEEN_RECALL = 0.8;

const SEEDS = 2 ** 30;
/** A rank and an id share the 53 bits of one number, since plain numbers sort many times faster than objects. */
const RANK_STEPS = 2 ** 19;
const IDS = 2 ** 32;

export async function atRandom(collection: Collection, scope: Scope): Promise<Cards> {
  const { random } = collection;
  const draw = await startDraw(collection, scope, Math.floor(random() * SEEDS));
  return draw ?? shuffled(await mapColumns(collection, scope, dueInDeck, (card) => card.id), random);
}

export async function asWritten(collection: Collection, scope: Scope): Promise<Cards> {
  const draw = await startDraw(collection, scope);
  if (draw) return draw;
  const cards = await mapColumns(collection, scope, dueInDeck, ({ id, note }) => ({ id, note }));
  return cards.sort((a, b) => a.note - b.note || a.id - b.id).map((card) => card.id);
}

/** It reads every card: the chance of recall changes each day, so no index can hold this order. */
export async function weakestFirst(collection: Collection, scope: Scope): Promise<Cards> {
  // Today every card that was just answered is at 100%, so it is tomorrow that tells them apart.
  const tomorrow = { account: collection.account, today: collection.today + 1 };
  const keys = await mapColumns(collection, scope, recordsInDeck, (card) => {
    const record = (card.correct + 1) / (card.attempts + 2);
    const recall = recallChance(tomorrow, card) ?? UNSEEN_RECALL;
    const rank = recall * record + (card.lastRating === Rating.Again ? 0 : 1);
    return Math.round(rank * RANK_STEPS) * IDS + card.id;
  });
  const sorted = new Float64Array(keys).sort();
  await collection.tx.yieldAndMaybeCommit();
  return keys.map((_, index) => (sorted[index] as number) % IDS);
}
