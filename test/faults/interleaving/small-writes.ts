import { expect } from 'vitest';
import { accountOf } from '../../features/files/support.ts';
import type { TestChat } from '../../support/chat.ts';
import type { World } from '../../support/world.ts';

/** One of each kind of small write, in a deck of its own. Its number is unique within a test. */
export interface Round {
  number: number;
  chat: TestChat;
  acknowledged: boolean;
}

const deckOf = (number: number): string => `Round ${number}.`;

export const smallWrites = (number: number): string[] => [
  `/create ${deckOf(number)}`,
  // A two-way card takes three ids, so notes get both odd and even ids, and an id that is used twice must hit one.
  '/add answered:a\nedited:before\ndeleted:::a\ntagged:a',
  '/edit 2 edited:after',
  `/edit 4 +t/small${number}`,
  '/delete 3',
  '/add undone:a',
  '/undo',
  `/study ${deckOf(number)}`,
  '/flip',
  '/yes',
  '/stop',
  `/share ${deckOf(number)}`,
  `/settings reviews ${1000 + number}`,
  '/decks',
];

/** All that each acknowledged round wrote is in its user's account, and nothing of a refused one is anywhere. */
export async function expectRoundsKept(world: World, rounds: Round[]): Promise<void> {
  const [decks, notes, cards] = [await world.rows('decks'), await world.rows('notes'), await world.rows('cards')];
  const [reviews, shares] = [await world.rows('reviews'), await world.rows('shares')];
  const lastSetting = new Map<number, number>();
  for (const { number, chat, acknowledged } of rounds) {
    const deck = decks.find(({ name }) => name === deckOf(number));
    expect(deck !== undefined, `whether the deck of round ${number} exists`).toBe(acknowledged);
    if (!deck) continue;
    const inDeck = (row: { account: number; deck: number }) => row.account === deck.account && row.deck === deck.id;
    const found = {
      account: deck.account,
      notes: notes
        .filter(inDeck)
        .map(({ front, back, tags }) => `${front}:${back} ${tags}`)
        .sort(),
      attempts: cards.filter(inDeck).reduce((sum, card) => sum + card.attempts, 0),
      reviews: reviews.filter(inDeck).length,
      shares: shares.filter(inDeck).length,
    };
    expect(found, `round ${number}`).toEqual({
      account: await accountOf(world, chat),
      notes: ['answered:a []', 'edited:after []', `tagged:a ["small${number}"]`],
      attempts: 1,
      reviews: 1,
      shares: 1,
    });
    lastSetting.set(deck.account, 1000 + number);
  }
  for (const { id, reviewsPerDay } of await world.rows('accounts')) {
    if (lastSetting.has(id)) expect(reviewsPerDay, 'the last setting').toBe(lastSetting.get(id));
  }
}
