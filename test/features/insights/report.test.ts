import { describe, expect, it } from 'vitest';
import { dayOf } from '../../../src/lib/time/days.ts';
import { PSEUDO_LANGUAGE } from '../../../src/protocol/catalogue.ts';
import { inspect } from '../../images/png.ts';
import type { TestChat } from '../../support/chat.ts';
import { createWorld, DAY, HOUR } from '../../support/world.ts';
import { seedReviews } from './history.ts';

const SPANISH = ['create Spanish', 'add perro:dog\ngato:cat\npez:fish'];
const ANSWERS: Record<string, string> = { perro: 'dog', gato: 'cat', pez: 'fish' };

async function takeTest(chat: TestChat, ...missing: string[]) {
  await chat.send('test Spanish');
  while (chat.last.view === 'study') {
    const { front } = chat.last.card!;
    await (missing.includes(front) ? chat.send('ans no idea', 'next') : chat.send(`ans ${ANSWERS[front]}`));
  }
}

const answerOne = (chat: TestChat) => chat.send('play 1', 'flip', 'yes', 'stop');

describe('report', () => {
  it('tells a new user how to fill it, with four charts from a real worker in their theme', async () => {
    const chat = (await createWorld({ realWorkers: true })).chat();
    const { text, files } = await chat.send('theme dark', 'stats');
    expect(text).toContain('No answers yet');
    expect(text).not.toMatch(/NaN|undefined/);
    expect(files.map(({ name }) => name)).toEqual(['heatmap.png', 'forecast.png', 'retention.png', 'scores.png']);
    for (const { bytes } of files) expect(inspect(bytes)).toMatchObject({ theme: 'dark', blank: false });
  });

  it('draws its charts in each reader’s language', async () => {
    const world = await createWorld();
    const english = await world.chat('ana').send('report');
    const translated = await world.chat('ben', { language: PSEUDO_LANGUAGE }).send('report');
    expect(translated.text).not.toMatch(/[a-z]/i);
    const differs = translated.files.map(({ bytes }, at) => Buffer.compare(bytes, english.files[at]!.bytes) !== 0);
    expect(differs).toEqual([true, true, true, true]);
  });

  it('lists the weakest cards and past sessions, and studies those cards', async () => {
    const world = await createWorld();
    const chat = world.chat();
    await chat.send(...SPANISH);
    await takeTest(chat, 'gato', 'pez');
    world.advance(DAY);
    await takeTest(chat, 'pez');
    const { text } = await chat.send('report');
    expect(text).toContain('Report: Spanish\nStreak: 2 days');
    expect(text).toContain('Remembered: 67% of 3 reviews');
    expect(text).toContain('Due: 1 today');
    expect(text).toContain('Weakest cards\n• pez · 0 of 2 right\n• gato · 1 of 2 right\n\n');
    expect(text).toContain('• today · test · 2 of 3 right (67%)\n• yesterday · test · 1 of 3 right (33%)');

    const asked = [(await chat.press('Study the weakest')).card?.front, (await chat.send('flip', 'yes')).card?.front];
    expect(asked.sort()).toEqual(['gato', 'pez']);
    expect((await chat.send('flip', 'yes')).view).not.toBe('study');
  });

  it('gives the last ten test scores, and no other session’s', async () => {
    const chat = (await createWorld()).chat();
    await chat.send(...SPANISH);
    await takeTest(chat, 'perro', 'gato', 'pez');
    for (let round = 0; round < 9; round++) await takeTest(chat);
    await takeTest(chat, 'pez');
    await answerOne(chat);
    expect((await chat.send('report all')).text).toContain(`oldest first: ${'100%, '.repeat(9)}67%\n`);
  });

  it('keeps decks apart, follows a moved card, and keeps the streak of a deleted deck', async () => {
    const chat = (await createWorld()).chat();
    await chat.send(...SPANISH);
    await takeTest(chat);
    expect((await chat.send('report 1')).text).toContain('No answers yet');
    expect((await chat.send('move 1 General knowledge', 'report 1')).text).toContain('Today: 1 answer');
    expect((await chat.send('reset', 'confirm', 'report')).text).toMatch(/Streak: 1 day[^]*Today: 3 answers/);
    expect((await chat.send('report Latin')).ok).toBe(false);
  });

  it('counts a late night as the day before, and ends the streak after a month away', async () => {
    const world = await createWorld({ start: '2026-03-02T23:00Z' });
    const chat = world.chat();
    const streakAfter = async (ms: number) => {
      world.advance(ms);
      await answerOne(chat);
      return /Streak: .*/.exec((await chat.send('report')).text)?.[0];
    };
    expect(await streakAfter(0)).toBe('Streak: 1 day (best 1)');
    expect(await streakAfter(4.9 * HOUR)).toBe('Streak: 1 day (best 1)');
    expect(await streakAfter(0.2 * HOUR)).toBe('Streak: 2 days (best 2)');
    expect(await streakAfter(30 * DAY)).toBe('Streak: 1 day (best 2)');
  });

  it('counts every answer of three years once', async () => {
    const world = await createWorld();
    const chat = world.chat();
    await chat.send('decks');
    const first = dayOf(world.now, 'UTC') - 1094;
    const answers = Array.from({ length: 10_950 }, (_, index) => ({
      card: 1000 + (index % 10),
      day: first + Math.floor(index / 10),
      rating: index % 5 === 0 ? (1 as const) : (3 as const),
    }));
    await seedReviews(world, answers);
    const { text } = await chat.send('report');
    expect(text).toContain('Streak: 1,095 days');
    expect(text).toContain('In all: 10,950 answers in 15 h 12 min, on 1,095 days');
    expect(text).toContain('Remembered: 80% of 300 reviews');
  });
});
