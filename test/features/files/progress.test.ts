import { describe, expect, it } from 'vitest';
import { DAY_MS, type Progress } from '../../../src/lib/notes/progress.ts';
import { dayOf } from '../../../src/lib/time/days.ts';
import { createWorld, DAY, HOUR } from '../../support/world.ts';
import { importFile, notesOf, run, studyAll } from './support.ts';

const TODAY = Date.parse('2026-03-02') / DAY_MS;

const deckWith = (progress: Omit<Progress, 'ord'>) =>
  JSON.stringify({ format: 'deckhand-deck', name: 'A', cards: [{ front: 'a', back: '1', progress: [progress] }] });

async function imported(progress: Omit<Progress, 'ord'>, ...first: string[]) {
  const world = await createWorld();
  const chat = world.chat();
  await chat.send(...first, 'decks');
  await importFile(chat, 'A.json', deckWith(progress));
  return { world, chat, card: (await notesOf(world, chat))[0]!.cards[0]! };
}

describe('progress in a file', () => {
  it('gives the memory that the same answers give here', async () => {
    const world = await createWorld();
    const [chat, friend] = [world.chat(), world.chat('friend')];
    await chat.send('create A', 'add a:1');
    for (const answers of [['no'], [], ['no', 'no']]) {
      await studyAll(chat, 'study A', ...answers);
      world.advance(20 * DAY);
    }
    const file = JSON.parse(Buffer.from((await run(chat, 'export A json')).files[0]!.bytes).toString());
    const { due, history } = file.cards[0].progress[0];
    await importFile(friend, 'A.json', deckWith({ due, history }));
    const [{ stability, difficulty, lastDay, lapses }] = (await notesOf(world, chat))[0]!.cards as [any];
    expect((await notesOf(world, friend))[0]!.cards).toMatchObject([{ stability, difficulty, lastDay, lapses, due }]);
  });

  it('takes the interval and the ease where there are no answers', async () => {
    const { chat, card } = await imported({ due: TODAY, interval: 12, ease: 1.3 });
    expect(card).toMatchObject({ due: TODAY, lastDay: TODAY - 12, stability: 12, difficulty: 10 });
    expect((await chat.press('Study')).card).toEqual({ front: 'a' });
  });

  it('leaves a card new when it has only a score, or is only suspended', async () => {
    const { card } = await imported({ attempts: 4, correct: 3, suspended: true });
    expect(card).toMatchObject({ due: 0, stability: null, attempts: 4, correct: 3, suspended: 1 });
  });

  describe('that comes a second time', () => {
    const history = [1, 2, 3].map((day) => ({ at: (TODAY - 9 + day) * DAY_MS, rating: 3 as const, durationMs: 4000 }));
    const progress = { due: TODAY, history };

    it('counts its answers once under a second deck name, and schedules both decks', async () => {
      const { world, chat, card } = await imported(progress);
      await importFile(chat, 'A.json', deckWith(progress), 'n/B');
      expect((await world.rows('reviews')).map((review) => review.card)).toEqual([card.id, card.id, card.id]);
      const [, second] = await notesOf(world, chat);
      expect(second).toMatchObject({ deck: 'B', cards: [{ due: TODAY, stability: card.stability, attempts: 3 }] });
    });

    it('gives the answers of a deleted deck to the one that replaces it, until that is undone', async () => {
      const { world, chat, card } = await imported(progress);
      await chat.send('decks', 'delete A');
      if (chat.last.buttons.some(({ command }) => command === 'confirm')) await run(chat, 'confirm');
      await importFile(chat, 'A.json', deckWith(progress));
      const answered = async () => (await world.rows('reviews')).map((review) => review.card);
      const { id } = (await notesOf(world, chat))[0]!.cards[0]!;
      expect(id).not.toBe(card.id);
      expect(await answered()).toEqual([id, id, id]);
      await run(chat, 'undo');
      expect(await answered()).toEqual([card.id, card.id, card.id]);
    });

    it('keeps the answers of different cards that have only a date', async () => {
      const dated = { due: TODAY, history: history.map((answer) => ({ ...answer, durationMs: 0 })) };
      const { world, chat } = await imported(dated);
      await importFile(chat, 'A.json', deckWith(dated).replace('"a"', '"b"'), 'n/B');
      expect(await world.rows('reviews')).toHaveLength(6);
    });
  });

  it.each(['America/Los_Angeles', 'Pacific/Auckland', 'Europe/London'])(
    'dates answers by the day in %s',
    async (zone) => {
      // Across the changes of clocks in spring.
      const history = Array.from({ length: 700 }, (_, n) => ({
        at: Date.parse('2025-03-08') + n * 1.1 * HOUR,
        rating: 3 as const,
        durationMs: 1,
      }));
      const { world } = await imported({ due: TODAY, history }, `settings timezone ${zone}`);
      const reviews = await world.rows('reviews');
      expect(reviews).toHaveLength(700);
      expect(reviews.filter(({ at, day }) => day !== dayOf(at, zone))).toEqual([]);
    },
  );
});
