import type { Collection } from '../../collection/collection.ts';
import { dueInDeck, recordsInDeck } from '../../store/queries/study-cards.ts';
import { shuffled } from '../chance.ts';
import { recallChance } from '../scheduler.ts';
import { mapColumns, type Scope } from '../scope.ts';

/** Stands in for the chance of recall, which puts an unseen card after those missed and before those known. */
const UNSEEN_RECALL = 0.8;

export async function atRandom(collection: Collection, scope: Scope): Promise<number[]> {
  return shuffled(await mapColumns(collection, scope, dueInDeck, (card) => card.id), collection.random);
}

const byRank = (cards: { id: number; rank: number }[]): number[] =>
  cards.sort((a, b) => a.rank - b.rank || a.id - b.id).map((card) => card.id);

export async function asWritten(collection: Collection, scope: Scope): Promise<number[]> {
  return byRank(await mapColumns(collection, scope, dueInDeck, ({ id, note }) => ({ id, rank: note })));
}

export async function weakestFirst(collection: Collection, scope: Scope): Promise<number[]> {
  // Today every card that was just answered is at 100%, so it is tomorrow that tells them apart.
  const tomorrow = { account: collection.account, today: collection.today + 1 };
  const cards = await mapColumns(collection, scope, recordsInDeck, (card) => {
    const record = (card.correct + 1) / (card.attempts + 2);
    const recall = recallChance(tomorrow, card) ?? UNSEEN_RECALL;
    return { id: card.id, rank: recall * record - (card.lastRating === 1 ? 1 : 0) };
  });
  return byRank(cards);
}
