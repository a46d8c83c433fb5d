import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { openInbox } from '../../../src/engine/inbox/inbox.ts';
import type { InboxEvent } from '../../../src/protocol/api.ts';
import { statementOf } from '../../../src/store/query.ts';
import { type Store, StoreUnavailable } from '../../../src/store/store.ts';
import { gate, said, scriptedBot } from '../../stand-ins/telegram/scripted.ts';
import { BOT } from '../../stand-ins/telegram/world.ts';
import { eventually } from '../../support/eventually.ts';
import { createWorld, DAY, HOUR, type World } from '../../support/world.ts';

const LEASE_MS = 50;
const PASTE = `import${'\nquestion\tanswer'.repeat(375)}`;

const event = (key: string, sender = key): InboxEvent => ({ key, sender, payload: `text of ${key}` });
const never = () => gate().opened;

/** One process's inbox. The world's clock stands still, so a lease lapses only when the test says so. */
async function processOn(world: World, work: (key: string) => unknown = () => {}, source = 'bot') {
  const [handled, abandoned]: [string[], string[]] = [[], []];
  const handler = {
    handle: async ({ key }: InboxEvent) => void (handled.push(key), await work(key)),
    abandon: ({ key }: InboxEvent) => void abandoned.push(key),
  };
  const services = { store: world.store, log: world.log, clock: () => world.now };
  const inbox = await openInbox(services, source, handler, LEASE_MS);
  onTestFinished(() => inbox.close());
  return { inbox, handled, abandoned };
}

/** Makes each transaction wait for `before`, or fail with it. */
function intercept(store: Store, before: () => Promise<unknown> | undefined): void {
  const { transaction } = store;
  store.transaction = async (accounts, work) => (await before(), transaction(accounts, work));
}

describe('the inbox', () => {
  it('hands the next start what was unfinished, in order, and nothing of another bot’s', async () => {
    const world = await createWorld();
    const first = await processOn(world, (key) => (key === 'done' ? undefined : never()));
    await first.inbox.accept(['9', 'done', '10'].map((key) => event(key)));
    await first.inbox.accept([event('1')]);
    await first.inbox.close();
    expect((await processOn(world, never, 'another bot')).handled).toEqual([]);
    expect((await processOn(world)).handled).toEqual(['9', '10', '1']);
    await eventually(async () => expect(await world.rows('inbox')).toEqual([]));
  });

  it('leaves an event to the live process that has it, and takes it over when that one ends', async () => {
    const world = await createWorld();
    const [first, second] = [await processOn(world, never), await processOn(world)];
    await first.inbox.accept([event('a')]);
    await second.inbox.accept([event('a'), event('b')]);
    for (let renewal = 0; renewal < 3; renewal++) {
      world.advance(LEASE_MS - 1);
      const renewed = expect.objectContaining({ key: 'a', leaseUntil: world.now + LEASE_MS });
      await eventually(async () => expect(await world.rows('inbox')).toEqual([renewed]));
    }
    expect(second.handled).toEqual(['b']);
    await first.inbox.close();
    world.advance(LEASE_MS);
    await eventually(() => expect(second.handled).toEqual(['b', 'a']));
  });

  it('gives up on an event that ends every process, and on none of those around it', async () => {
    const world = await createWorld();
    const events = ['before', 'poison', 'after'].map((key) => event(key));
    const finished: string[] = [];
    const abandoned: string[] = [];
    let crashes = 0;
    for (let crashed = true; crashed && crashes < 10; crashes += Number(crashed)) {
      crashed = false;
      const crash = gate();
      // Once it has crashed, a process writes nothing more.
      const store = { ...world.store };
      intercept(store, () => (crashed ? never() : undefined));
      const handler = {
        async handle({ key }: InboxEvent) {
          if (key === 'poison') crashed = true;
          await sleep(1);
          if (crashed) await (crash.open(), never());
          finished.push(key);
        },
        abandon: ({ key }: InboxEvent) => void abandoned.push(key),
      };
      const run = async () => {
        const inbox = await openInbox({ store, log: world.log, clock: () => world.now }, 'bot', handler, LEASE_MS);
        // A crash can come before the platform has heard the acknowledgement, and then it sends the event again.
        await inbox.accept(crashes === 0 ? events : [event('poison')]);
        await sleep(1);
        await inbox.close();
      };
      await Promise.race([run(), crash.opened]);
    }
    expect([crashes, abandoned, finished]).toEqual([4, ['poison'], ['before', 'after']]);
    expect(await world.rows('inbox')).toMatchObject([{ key: 'poison', payload: null, sender: '' }]);
    expect(world.errors.splice(0)).toMatchObject([{ key: 'poison' }]);
  });

  it('drops after a day what no process will finish', async () => {
    const world = await createWorld();
    const { inbox } = await processOn(world, never);
    await inbox.accept([event('old')]);
    world.advance(DAY - HOUR);
    await inbox.accept([event('recent')]);
    await inbox.close();
    world.advance(2 * HOUR);
    await world.core.tick();
    expect(await world.rows('inbox')).toMatchObject([{ key: 'recent' }]);
  });

  it('stores events that arrive together in one commit', async () => {
    const world = await createWorld();
    let commits = 0;
    intercept(world.store, () => void commits++);
    const inbox = await openInbox({ ...world, clock: Date.now }, 'bot', { handle: never, abandon() {} }, HOUR);
    await Promise.all(Array.from({ length: 30 }, (_, n) => inbox.accept([event(`${n}`)])));
    await inbox.close();
    expect([commits, (await world.rows('inbox')).length]).toEqual([1, 30]);
  });
});

describe('an update from Telegram', () => {
  it('is confirmed only once it is stored, and is deleted once it is handled', async () => {
    const [storing, disk, work] = [gate(), gate(), gate()];
    const { ada, telegram, store, stored } = await scriptedBot(() => work.opened.then(() => ({})));
    intercept(store, () => (storing.open(), disk.opened));
    const { update, confirmed } = ada.post({ text: 'yes' })!;
    await storing.opened;
    await sleep(100);
    expect(telegram.updates.unconfirmed).toBe(1);
    disk.open();
    await confirmed;
    expect(await stored()).toMatchObject([{ key: String(update.update_id) }]);
    work.open();
    await eventually(async () => expect(await stored()).toEqual([]));
  });

  it('is handled but not confirmed while it cannot be stored', async () => {
    const work = gate();
    const { ada, telegram, store, stored, heard } = await scriptedBot(() => work.opened.then(() => ({})));
    let [away, refusals] = [true, 0];
    intercept(store, () => (away ? Promise.reject(new StoreUnavailable(refusals++)) : undefined));
    const { confirmed } = ada.post({ text: 'yes' })!;
    await eventually(() => expect(refusals).toBeGreaterThan(3));
    expect([heard.length, telegram.updates.unconfirmed]).toEqual([1, 1]);
    away = false;
    await confirmed;
    expect(await stored()).toHaveLength(1);
    work.open();
  });

  it.each([undefined, 'https://cards.example'])('is kept with the rest of its paste: webhook %s', async (publicUrl) => {
    const { ada, telegram, bot, start, stored, heard } = await scriptedBot(
      (message) => (heard.length === 1 && said(message) === PASTE ? never().then(() => ({})) : {}),
      { publicUrl, timing: { drainMs: 5, multipartWaitMs: 1000 } },
    );
    telegram.updates.courier = async (headers, body) => (await bot.webhook!.receive(headers, Buffer.from(body))).status;
    void ada.send(PASTE);
    await eventually(() => expect([heard.length, telegram.updates.unconfirmed]).toEqual([1, 0]));
    await bot.stop();
    expect(await stored()).toHaveLength(2);
    heard[0] = { ...heard[0]!, eventId: 'never committed' };
    await start();
    await eventually(() => expect(ada.messages()).toHaveLength(1));
    expect(heard.map(said)).toEqual([PASTE, PASTE]);
  });

  it('is replayed without a second answer when it is a press', async () => {
    const { ada, bot, start, heard } = await scriptedBot(
      (message) => (heard.length === 2 ? never().then(() => ({})) : { text: [said(message)] }),
      { timing: { drainMs: 5, spinnerMs: 1 } },
    );
    await ada.send('hello');
    void ada.press('Next');
    await eventually(() => expect(heard).toHaveLength(2));
    await bot.stop();
    heard[1] = { ...heard[1]!, eventId: 'never committed' };
    await start();
    await eventually(() => expect(ada.messages()).toMatchObject([{ text: 'Next' }]));
  });

  it('joins its paste though storing it takes longer than the wait for it', async () => {
    const { ada, store, heard } = await scriptedBot(undefined, { timing: { multipartWaitMs: 1000 } });
    const cut = PASTE.lastIndexOf('\n', 4096);
    await ada.post({ text: PASTE.slice(0, cut) })!.confirmed;
    intercept(store, () => (heard.length === 0 ? sleep(1200) : undefined));
    await ada.sendRaw({ text: PASTE.slice(cut + 1) });
    await eventually(() => expect(heard.map(said)).toEqual([PASTE]));
  });

  it('is stored without a group’s talk', async () => {
    const work = gate();
    const { telegram, stored } = await scriptedBot(() => work.opened.then(() => ({})));
    const room = telegram.room('class');
    room.chat.admins.add(BOT.id);
    const ben = telegram.user('Ben', room);
    const talk = ben.post({ text: 'gossip' })!.update.message;
    await ben.post({ text: '/quiz', reply_to_message: talk })!.confirmed;
    const rows = await stored();
    work.open();
    expect(rows).toHaveLength(1);
    expect(rows[0]!.payload).not.toContain('gossip');
  });

  it('earns its sender a notice when it is given up on', async () => {
    const { ada, bot, start, store, heard } = await scriptedBot(() => never().then(() => ({})), {
      timing: { drainMs: 5 },
    });
    await ada.post({ text: 'poison' })!.confirmed;
    await bot.stop();
    await store.transaction([], (tx) => tx.execute(statementOf('update inbox set attempts = 4'), []));
    await start();
    await eventually(() => expect(ada.messages()).toHaveLength(1));
    expect(heard).toHaveLength(1);
  });
});
