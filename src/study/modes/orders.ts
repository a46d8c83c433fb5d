import type { Collection } from '../../collection/collection.ts';
import type { Card } from '../../collection/note-rows.ts';
import { shuffled } from '../chance.ts';
import { recallChance } from '../scheduler.ts';
import { mapCards, type Scope } from '../scope.ts';

/** Stands in for the chance of recall, which puts an unseen card after those missed and before those known. */
const UNSEEN_RECALL = 0.8;

export async function atRandom(collection: Collection, scope: Scope): Promise<number[]> {
  return shuffled(await mapCards(collection, scope, (card) => card.id), collection.random);
}

async function rankedBy(collection: Collection, scope: Scope, rank: (card: Card) => number): Promise<number[]> {
  const cards = await mapCards(collection, scope, (card) => ({ id: card.id, rank: rank(card) }));
  return cards.sort((a, b) => a.rank - b.rank || a.id - b.id).map((card) => card.id);
}

export const asWritten = (collection: Collection, scope: Scope): Promise<number[]> =>
  rankedBy(collection, scope, (card) => card.note);

export function weakestFirst(collection: Collection, scope: Scope): Promise<number[]> {
  // Today every card that was just answered is at 100%, so it is tomorrow that tells them apart.
  const tomorrow = { account: collection.account, today: collection.today + 1 };
  return rankedBy(collection, scope, (card) => {
    const record = (card.correct + 1) / (card.attempts + 2);
    return (recallChance(tomorrow, card) ?? UNSEEN_RECALL) * record - (card.lastRating === 1 ? 1 : 0);
  });
}
