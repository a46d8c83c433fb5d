import { describe, expect, it } from 'vitest';
import { permutedIndex } from '../../../src/study/random.ts';
import type { TestChat } from '../../support/chat.ts';
import { createWorld } from '../../support/world.ts';
import { importFile } from '../files/support.ts';
import { finishWith, grade, otherChat } from './support.ts';

const SIZE = 560;
const fronts = (count: number, letter = 'q') => Array.from({ length: count }, (_, index) => `${letter}${index + 1}`);
const fileOf = (questions: string[]) => questions.map((front) => `${front}\tanswer to ${front}`).join('\n');

/** "Big" is large enough to be queued lazily, and another deck's cards lie between it and its sub-deck's. */
async function withLargeDeck() {
  const world = await createWorld();
  const chat = world.chat();
  await importFile(chat, 'Big.txt', fileOf(fronts(SIZE)));
  await importFile(chat, 'Other.txt', fileOf(fronts(30, 'other')));
  await chat.send('create Big::Part', 'add last:one', 'decks');
  return { world, chat };
}

async function stepThrough(chat: TestChat, word: string, times: number): Promise<string[]> {
  const seen: string[] = [];
  while (seen.length < times) seen.push((await chat.send(word)).card!.front);
  return seen;
}

describe('a session on a large deck', () => {
  it('queues few cards at the start, and goes on to ask each card that is not suspended once', async () => {
    const { world, chat } = await withLargeDeck();
    await chat.send('open Big', 'suspend 1');
    expect((await chat.send('play Big')).text).toContain(`1/${SIZE}`);
    expect(await world.rows('queues')).toHaveLength(1);
    await otherChat(world).send('open Big', 'add late:comer');
    await world.restart();
    const asked = await finishWith(chat);
    const all = [...fronts(SIZE).slice(1), 'last'];
    expect(asked.toSorted()).toEqual(all.toSorted());
    expect(asked.slice(0, 100).filter((front) => Number(front.slice(1)) > SIZE / 2).length).toBeGreaterThan(30);
    expect(await world.rows('queues')).toEqual([]);
  });

  it('asks the same cards again after answers are taken back', async () => {
    const { chat } = await withLargeDeck();
    const answer = async (times: number) => {
      const asked: string[] = [];
      while (asked.length < times) asked.push((await grade(chat, 'yes')).card!.front);
      return asked;
    };
    await chat.send('play Big');
    await answer(85);
    const first = await answer(25);
    await stepThrough(chat, '/undo', 25);
    expect(await answer(25)).toEqual(first);
  });

  it('goes in order, goes round both ways, and starts where it was left', async () => {
    const { chat } = await withLargeDeck();
    expect((await chat.send('review Big')).card!.front).toBe('q1');
    expect(await stepThrough(chat, '/next', 120)).toEqual(fronts(121).slice(1));
    expect((await chat.send('/stop', 'review Big')).text).toContain(`121/${SIZE + 1}`);
    expect((await stepThrough(chat, '/prev', 122)).slice(-3)).toEqual(['q1', 'last', `q${SIZE}`]);
    expect(await stepThrough(chat, '/next', 2)).toEqual(['last', 'q1']);
  });

  it('ends when the deck is deleted in another chat', async () => {
    const { world, chat } = await withLargeDeck();
    await chat.send('play Big');
    const other = otherChat(world);
    await other.send('delete Big', 'confirm');
    expect((await chat.send('/flip')).view).toBe('decks');
  });
});

it.each([1, 2, 3, 17, 1000, 1024, 4099])('shuffles %i numbers without losing one', (size) => {
  const places = Array.from({ length: size }, (_, index) => permutedIndex(index, size, 7));
  expect(places.toSorted((a, b) => a - b)).toEqual([...places.keys()]);
});
