import { describe, expect, it } from 'vitest';
import { type MessageSender, Unreachable } from '../../../src/protocol/api.ts';
import { type Said, said } from '../../support/chat.ts';
import { createWorld, DAY, HOUR, MINUTE, type World } from '../../support/world.ts';

/** Stands in for Telegram, and notes each try to send. */
class Post {
  readonly tries: { user: string; at: string; message: Said }[] = [];
  readonly failures = new Map<string, Error>();

  connect(world: World): this {
    const send: MessageSender['send'] = async (to, reply) => {
      const user = 'user' in to ? to.user : '';
      this.tries.push({ user, at: new Date(world.now).toISOString().slice(5, 16), message: said(reply) });
      if (this.failures.has(user)) throw this.failures.get(user);
      return 'sent';
    };
    world.core.connect({ platform: 'telegram', send, edit: (to, _, reply) => send(to, reply) });
    return this;
  }

  times = (user = 'ana') => this.tries.filter((sent) => sent.user === user).map(({ at }) => at);
}

/** Someone with a card that is due from today on. */
async function student(world: World, name: string, ...lines: string[]) {
  const chat = world.chat(name, { platform: 'telegram' });
  await chat.send('study 1', 'flip', 'no', 'stop', ...lines);
  return chat;
}

async function setUp(lines: string[], start?: string) {
  const world = await createWorld({ start });
  return { world, chat: await student(world, 'ana', ...lines), post: new Post().connect(world) };
}

/** Ticks every half hour. */
async function pass(world: World, ms: number) {
  for (let passed = 0; passed < ms; passed += 30 * MINUTE) {
    world.advance(30 * MINUTE);
    await world.core.tick();
  }
}

describe('remind', () => {
  it('says which clock it goes by, and offers to set it', async () => {
    const { chat } = await setUp(['remind 8pm']);
    expect(chat.last.text).toMatch(/20:00 every day[^]*Next: today[^]*going by UTC, where it is 12:00/);
    expect((await chat.press('Time zone')).labels).toContain('Europe');
  });

  it('is set and turned off by buttons, and takes any time when asked', async () => {
    const { chat } = await setUp(['settings']);
    await chat.press('Reminder');
    expect((await chat.press('08:00')).text).toContain('Next: tomorrow');
    await chat.press('Another time');
    expect((await chat.send('6:45 am')).text).toContain('06:45 every day');
    expect((await chat.press('Turn off')).text).toContain('Reminders are off');
  });

  it('keeps the old time when the new one cannot be read', async () => {
    const { chat } = await setUp(['remind 8pm']);
    expect(await chat.send('remind 25:00')).toMatchObject({ ok: false, text: expect.stringContaining('20:30') });
    expect((await chat.send('settings')).text).toContain('Reminder: 20:00 every day');
  });
});

describe('a reminder', () => {
  it('never comes unasked, or after being turned off', async () => {
    const { world, post } = await setUp([]);
    await student(world, 'ben', 'remind 8pm', 'remind off');
    await pass(world, 2 * DAY);
    expect(post.tries).toEqual([]);
  });

  it('comes once a day, and its button studies every deck from wherever the chat is', async () => {
    const { world, chat, post } = await setUp(['remind 8pm', 'create Empty']);
    await pass(world, 2 * DAY);
    expect(post.times()).toEqual(['03-02T20:00', '03-03T20:00']);
    const { message } = post.tries[0]!;
    expect(message.text).toContain('8 cards are waiting');
    expect(await chat.press('Study', message)).toMatchObject({ ok: true, view: 'study' });
  });

  it('waits until a card is due', async () => {
    const world = await createWorld();
    const post = new Post().connect(world);
    await world.chat('ana', { platform: 'telegram' }).send('remind 8pm', 'open 1', 'schedule 1 in 2 days');
    await pass(world, 3 * DAY);
    expect(post.times()).toEqual(['03-04T20:00']);
  });

  it('is not repeated after a restart, a clock set back, or being set again', async () => {
    const { world, chat, post } = await setUp(['remind 8pm']);
    await pass(world, 8 * HOUR);
    await world.restart();
    post.connect(world);
    world.advance(-2 * HOUR);
    await pass(world, HOUR);
    await chat.send('remind off', 'remind 9pm');
    await pass(world, DAY + 3 * HOUR);
    expect(post.times()).toEqual(['03-02T20:00', '03-03T21:00']);
  });

  it.each([
    ['spring', '2026-03-27', '8:00', ['03-28T07:00', '03-29T06:00', '03-30T06:00']],
    ['autumn', '2026-10-23', '8:00', ['10-24T06:00', '10-25T07:00', '10-26T07:00']],
    ['the hour that is skipped', '2026-03-27', '2:30', ['03-28T01:30', '03-29T01:00', '03-30T00:30']],
    ['the hour that comes twice', '2026-10-23', '2:30', ['10-24T00:30', '10-25T00:30', '10-26T01:30']],
  ])('keeps to the local clock through %s', async (_, date, time, expected) => {
    const { world, post } = await setUp(['settings timezone Berlin', `remind ${time}`], `${date}T12:00Z`);
    await pass(world, 3 * DAY);
    expect(post.times()).toEqual(expected);
  });

  it('moves with the time zone, without a second one that day', async () => {
    const { world, chat, post } = await setUp(['remind 8pm']);
    await pass(world, 9 * HOUR);
    await chat.send('settings timezone New York');
    await pass(world, 2 * DAY);
    expect(post.times()).toEqual(['03-02T20:00', '03-04T01:00']);
  });

  it('comes late after a short outage, and does not pile up over a month', async () => {
    const { world, post } = await setUp(['remind 8pm']);
    world.advance(9 * HOUR);
    await world.core.tick();
    world.advance(30 * DAY + 6 * HOUR);
    await pass(world, DAY);
    expect(post.times()).toEqual(['03-02T21:00', '04-02T20:00']);
  });

  it('comes on time on the day that a long outage ends', async () => {
    const { world, post } = await setUp(['remind 8pm']);
    world.advance(3 * DAY + 7.5 * HOUR);
    await pass(world, HOUR);
    expect(post.times()).toEqual(['03-05T20:00']);
  });

  it('reaches the others when one of three has blocked the bot, and that one is not tried again', async () => {
    const { world, post } = await setUp(['remind 8pm']);
    const ben = await student(world, 'ben', 'remind 8pm');
    await student(world, 'cy', 'remind 8pm');
    post.failures.set('ben', new Unreachable());
    await pass(world, 3 * DAY);
    expect(['ana', 'ben', 'cy'].map((user) => post.times(user).length)).toEqual([3, 1, 3]);

    post.failures.clear();
    expect((await ben.send('start')).text).toContain('Your reminder stopped');
    expect((await ben.send('settings')).text).toContain('stopped, as I couldn’t message you');
    await ben.send('remind 8pm');
    await pass(world, DAY);
    expect(post.times('ben')).toHaveLength(2);
  });

  it('stops on news of a block, and a new time zone does not start it', async () => {
    const { world, chat, post } = await setUp(['remind 8pm']);
    await world.core.notify({ kind: 'blocked', platform: 'telegram', user: 'ana' });
    await chat.send('settings timezone Tokyo');
    await pass(world, 2 * DAY);
    expect(post.tries).toEqual([]);
  });

  it('tries again after a passing fault, even past midnight, and keeps its time the next day', async () => {
    const { world, post } = await setUp(['remind 23:30']);
    post.failures.set('ana', new Error('Bad gateway'));
    await pass(world, 11.5 * HOUR);
    post.failures.clear();
    await pass(world, 1.5 * DAY);
    expect(post.times()).toEqual(['03-02T23:30', '03-03T00:00', '03-03T23:30']);
  });

  it('tries less and less often, and leaves it for the next day once it is hours late', async () => {
    const { world, post } = await setUp(['remind 8pm']);
    post.failures.set('ana', new Error('Bad gateway'));
    await pass(world, DAY + 8 * HOUR);
    const tries = ['02T20:00', '02T20:30', '02T21:00', '02T22:00', '03T00:00', '03T20:00'];
    expect(post.times()).toEqual(tries.map((at) => `03-${at}`));
  });

  it('is left for a process that serves its platform', async () => {
    const world = await createWorld();
    await student(world, 'ana', 'remind 8pm');
    await pass(world, 9 * HOUR);
    const post = new Post().connect(world);
    await world.core.tick();
    expect(post.times()).toEqual(['03-02T21:00']);
  });

  it('goes out a few at a time, and once each when two cores share the work', async () => {
    const world = await createWorld();
    const names = Array.from({ length: 25 }, (_, index) => `user${index}`);
    for (const name of names) await student(world, name, 'remind 8pm');
    const other = await createWorld({ url: world.url });
    const post = new Post().connect(world).connect(other);
    for (const each of [world, other]) each.advance(8 * HOUR);
    await world.core.tick();
    expect(post.tries).toHaveLength(10);
    for (let tick = 0; tick < 3; tick++) await Promise.all([world.core.tick(), other.core.tick()]);
    expect(post.tries.map(({ user }) => user).sort()).toEqual(names.sort());
  });
});
