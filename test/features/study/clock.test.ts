import { describe, expect, it } from 'vitest';
import { DAY, type World } from '../../support/world.ts';
import { cardWithFront, finishWith, grade, numbered, reviewsOf, studyAll, withDeck } from './support.ts';

function setClock(world: World, time: string): void {
  world.now = Date.parse(time);
}

describe('the day', () => {
  it.each([
    ['in UTC', 'UTC', '2026-03-02T12:00Z', '2026-03-03T04:00Z'],
    ['in Tokyo', 'Asia/Tokyo', '2026-03-02T12:00Z', '2026-03-03T04:00+09:00'],
    ['as the clocks go forward', 'Europe/Berlin', '2026-03-28T04:00+01:00', '2026-03-29T04:00+02:00'],
    ['as the clocks go back', 'Europe/Berlin', '2026-10-24T04:00+02:00', '2026-10-25T04:00+01:00'],
  ])('turns at 04:00 %s, for due cards and for the limit on new ones', async (_, zone, start, turn) => {
    const { world, chat } = await withDeck(numbered(2), { start });
    await chat.send(`settings timezone ${zone}`, 'settings new 1', 'study', 'flip', 'rate hard');
    world.now = Date.parse(turn) - 1000;
    expect(await studyAll(chat)).toEqual([]);
    setClock(world, turn);
    expect(await studyAll(chat)).toEqual(['q1', 'q2']);
  });

  it('can turn in the middle of a session', async () => {
    const { world, chat } = await withDeck(numbered(2), { start: '2026-03-02T03:59Z' });
    await chat.send('study', 'flip', 'no');
    setClock(world, '2026-03-02T04:01Z');
    expect(await finishWith(chat)).toEqual(['q2', 'q1']);
    const [first, , last] = await reviewsOf(world);
    expect(last).toMatchObject({ day: first!.day + 1, durationMs: expect.toSatisfy((ms) => ms <= 60_000) });
  });

  it('gives no second allowance and no second scheduling when a move west puts it back', async () => {
    const { world, chat } = await withDeck(numbered(4), { start: '2026-03-02T20:00Z' });
    await chat.send('settings timezone Asia/Tokyo', 'settings new 2');
    await studyAll(chat);
    const { due, reps } = await cardWithFront(world, 'q1');
    await chat.send('settings timezone America/Los_Angeles');
    expect(await studyAll(chat)).toEqual([]);
    await chat.send('review', 'flip', 'yes', 'stop');
    expect(await cardWithFront(world, 'q1')).toMatchObject({ due, reps, attempts: 2 });
  });

  it('starts early after a move east', async () => {
    const { chat } = await withDeck('a:1', { start: '2026-03-02T20:00Z' });
    await chat.send('study', 'flip', 'rate hard', 'settings timezone Asia/Tokyo');
    expect(await studyAll(chat)).toEqual(['a']);
  });
});

describe('a month away', () => {
  it('leaves a backlog that is worked off within the limit, and credits the longer wait', async () => {
    const { world, chat } = await withDeck(numbered(14));
    await chat.send('settings new 12', 'settings reviews 8');
    await studyAll(chat);
    world.advance(30 * DAY);
    expect(await studyAll(chat)).toHaveLength(8);
    // On time, the second interval would be about 11 days.
    expect((await reviewsOf(world)).at(-1)!.interval).toBeGreaterThan(25);
    world.advance(DAY);
    const next = await studyAll(chat);
    expect([next.length, ...next.slice(-2)]).toEqual([6, 'q13', 'q14']);
  });

  it('leaves an open session where it was, and does not count the month as time studied', async () => {
    const { world, chat } = await withDeck(numbered(2));
    await chat.send('study', 'a1');
    world.advance(30 * DAY);
    expect((await grade(chat, 'yes')).text).toContain('100% in 1 min');
  });

  it('dates a session that was left open by its last answer', async () => {
    const { world, chat } = await withDeck(numbered(2));
    await chat.send('study', 'a1');
    world.advance(30 * DAY);
    await chat.send('/decks');
    const [session] = await world.rows('sessions');
    expect(session!.endedAt - session!.startedAt).toBeLessThan(61_000);
  });
});
