import { describe, expect, it } from 'vitest';
import { type MessageSender, Unreachable } from '../../../src/protocol/api.ts';
import { PSEUDO_LANGUAGE } from '../../../src/protocol/catalogue.ts';
import { localizePlain } from '../../../src/protocol/localize.ts';
import { t } from '../../../src/protocol/phrase.ts';
import { type Said, said } from '../../support/chat.ts';
import { createWorld, DAY, HOUR, MINUTE, type World } from '../../support/world.ts';

/** Stands in for Telegram, and records each attempt to send. */
class FakeSender {
  readonly attempts: { user: string; at: string; message: Said }[] = [];
  readonly failures = new Map<string, Error>();

  connect(world: World): this {
    const send: MessageSender['send'] = async (to, reply) => {
      const user = 'user' in to ? to.user : '';
      this.attempts.push({ user, at: new Date(world.now).toISOString().slice(5, 16), message: said(reply) });
      if (this.failures.has(user)) throw this.failures.get(user);
      return 'sent';
    };
    world.core.connect({ platform: 'telegram', send, edit: (to, _, reply) => send(to, reply) });
    return this;
  }

  times = (user = 'ana') => this.attempts.filter((sent) => sent.user === user).map(({ at }) => at);
}

/** Someone with a card that is due from today on. */
async function student(world: World, name: string, ...lines: string[]) {
  const chat = world.chat(name, { platform: 'telegram' });
  await chat.send('study 1', 'flip', 'no', 'stop', ...lines);
  return chat;
}

async function setUp(lines: string[], start?: string) {
  const world = await createWorld({ start });
  return { world, chat: await student(world, 'ana', ...lines), sender: new FakeSender().connect(world) };
}

/** Advances the clock, and runs the timers every half hour. */
async function runFor(world: World, ms: number) {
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
    expect(await chat.send('remind 25:00')).toMatchObject({
      code: 'time-no-such-time',
      text: expect.stringContaining('20:30'),
    });
    expect((await chat.send('settings')).text).toContain('Reminder: 20:00 every day');
  });
});

describe('a reminder', () => {
  it('never comes unasked, or after being turned off', async () => {
    const { world, sender } = await setUp([]);
    await student(world, 'ben', 'remind 8pm', 'remind off');
    await runFor(world, 2 * DAY);
    expect(sender.attempts).toEqual([]);
  });

  it('comes once a day, and its button studies every deck from wherever the chat is', async () => {
    const { world, chat, sender } = await setUp(['remind 8pm', 'create Empty']);
    await runFor(world, 2 * DAY);
    expect(sender.times()).toEqual(['03-02T20:00', '03-03T20:00']);
    const { message } = sender.attempts[0]!;
    expect(message.text).toContain('8 cards are waiting');
    expect(await chat.press('Study', message)).toMatchObject({ ok: true, view: 'study' });
  });

  it('is in the language that its reader last used, also after a restart', async () => {
    const { world, sender } = await setUp(['remind 8pm']);
    await student(world, 'ben', 'remind 8pm');
    await world.chat('ben', { platform: 'telegram', language: PSEUDO_LANGUAGE }).send('decks');
    await world.restart();
    sender.connect(world);
    await runFor(world, 9 * HOUR);
    const messageTo = (name: string) => sender.attempts.find(({ user }) => user === name)!.message;
    const message = t('reminder-message', { cards: 8 });
    expect(messageTo('ana').text).toBe(localizePlain(message, 'en'));
    expect(messageTo('ben').text).toBe(localizePlain(message, PSEUDO_LANGUAGE));
    expect(messageTo('ben').labels.join()).not.toMatch(/[a-z]/i);
  });

  it('waits until a card is due', async () => {
    const world = await createWorld();
    const sender = new FakeSender().connect(world);
    await world.chat('ana', { platform: 'telegram' }).send('remind 8pm', 'open 1', 'schedule 1 in 2 days');
    await runFor(world, 3 * DAY);
    expect(sender.times()).toEqual(['03-04T20:00']);
  });

  it('is not repeated after a restart, a clock set back, or being set again', async () => {
    const { world, chat, sender } = await setUp(['remind 8pm']);
    await runFor(world, 8 * HOUR);
    await world.restart();
    sender.connect(world);
    world.advance(-2 * HOUR);
    await runFor(world, HOUR);
    await chat.send('remind off', 'remind 9pm');
    await runFor(world, DAY + 3 * HOUR);
    expect(sender.times()).toEqual(['03-02T20:00', '03-03T21:00']);
  });

  it.each([
    ['spring', '2026-03-27', '8:00', ['03-28T07:00', '03-29T06:00', '03-30T06:00']],
    ['autumn', '2026-10-23', '8:00', ['10-24T06:00', '10-25T07:00', '10-26T07:00']],
    ['the hour that is skipped', '2026-03-27', '2:30', ['03-28T01:30', '03-29T01:00', '03-30T00:30']],
    ['the hour that comes twice', '2026-10-23', '2:30', ['10-24T00:30', '10-25T00:30', '10-26T01:30']],
  ])('keeps to the local clock through %s', async (_, date, time, expected) => {
    const { world, sender } = await setUp(['settings timezone Berlin', `remind ${time}`], `${date}T12:00Z`);
    await runFor(world, 3 * DAY);
    expect(sender.times()).toEqual(expected);
  });

  it('moves with the time zone, without a second one that day', async () => {
    const { world, chat, sender } = await setUp(['remind 8pm']);
    await runFor(world, 9 * HOUR);
    await chat.send('settings timezone New York');
    await runFor(world, 2 * DAY);
    expect(sender.times()).toEqual(['03-02T20:00', '03-04T01:00']);
  });

  it('comes late after a short outage, and does not pile up over a month', async () => {
    const { world, sender } = await setUp(['remind 8pm']);
    world.advance(9 * HOUR);
    await world.core.tick();
    world.advance(30 * DAY + 6 * HOUR);
    await runFor(world, DAY);
    expect(sender.times()).toEqual(['03-02T21:00', '04-02T20:00']);
  });

  it('comes on time on the day that a long outage ends', async () => {
    const { world, sender } = await setUp(['remind 8pm']);
    world.advance(3 * DAY + 7.5 * HOUR);
    await runFor(world, HOUR);
    expect(sender.times()).toEqual(['03-05T20:00']);
  });

  it('reaches the others when one of three has blocked the bot, and that one is not tried again', async () => {
    const { world, sender } = await setUp(['remind 8pm']);
    const ben = await student(world, 'ben', 'remind 8pm');
    await student(world, 'cy', 'remind 8pm');
    sender.failures.set('ben', new Unreachable());
    await runFor(world, 3 * DAY);
    expect(['ana', 'ben', 'cy'].map((user) => sender.times(user).length)).toEqual([3, 1, 3]);

    sender.failures.clear();
    expect((await ben.send('start')).text).toContain('Your reminder stopped');
    expect((await ben.send('settings')).text).toContain('stopped, as I couldn’t message you');
    await ben.send('remind 8pm');
    await runFor(world, DAY);
    expect(sender.times('ben')).toHaveLength(2);
  });

  it('stops when told of a block, and a new time zone does not start it', async () => {
    const { world, chat, sender } = await setUp(['remind 8pm']);
    await world.core.notify({ kind: 'blocked', platform: 'telegram', user: 'ana' });
    await chat.send('settings timezone Tokyo');
    await runFor(world, 2 * DAY);
    expect(sender.attempts).toEqual([]);
  });

  it('retries after a temporary fault, even past midnight, and keeps its time the next day', async () => {
    const { world, sender } = await setUp(['remind 23:30']);
    sender.failures.set('ana', new Error('Bad gateway'));
    await runFor(world, 11.5 * HOUR);
    sender.failures.clear();
    await runFor(world, 1.5 * DAY);
    expect(sender.times()).toEqual(['03-02T23:30', '03-03T00:00', '03-03T23:30']);
  });

  it('retries less and less often, and leaves it for the next day once it is hours late', async () => {
    const { world, sender } = await setUp(['remind 8pm']);
    sender.failures.set('ana', new Error('Bad gateway'));
    await runFor(world, DAY + 8 * HOUR);
    const attempts = ['02T20:00', '02T20:30', '02T21:00', '02T22:00', '03T00:00', '03T20:00'];
    expect(sender.times()).toEqual(attempts.map((at) => `03-${at}`));
  });

  it('is left for a process that serves its platform', async () => {
    const world = await createWorld();
    await student(world, 'ana', 'remind 8pm');
    await runFor(world, 9 * HOUR);
    const sender = new FakeSender().connect(world);
    await world.core.tick();
    expect(sender.times()).toEqual(['03-02T21:00']);
  });

  it('goes out a few at a time, and once each when two cores share the work', async () => {
    const world = await createWorld();
    const names = Array.from({ length: 25 }, (_, index) => `user${index}`);
    for (const name of names) await student(world, name, 'remind 8pm');
    const other = await createWorld({ url: world.url });
    const sender = new FakeSender().connect(world).connect(other);
    for (const each of [world, other]) each.advance(8 * HOUR);
    await world.core.tick();
    expect(sender.attempts).toHaveLength(10);
    for (let tick = 0; tick < 3; tick++) await Promise.all([world.core.tick(), other.core.tick()]);
    expect(sender.attempts.map(({ user }) => user).sort()).toEqual(names.sort());
  });
});
