import { describe, expect, test } from 'vitest';
import { consentOf } from '../../../src/features/model/consent.ts';
import { tokensUsed } from '../../../src/features/model/allowance.ts';
import { modelForUser } from '../../../src/features/model/user-model.ts';
import type { ModelClient } from '../../../src/models/client.ts';
import { mostTokensFor } from '../../../src/models/model.ts';
import { startModelStandIn } from '../../stand-ins/model/index.ts';
import type { TestChat } from '../../support/chat.ts';
import { Gate, startProcess } from '../../support/jobs.ts';
import { createWorld, DAY, type World } from '../../support/world.ts';

const REQUEST = { instructions: 'Answer.', text: 'Hello', maxTokens: 500 };
const RESERVED = mostTokensFor(REQUEST);

const accountOf = async (world: World, name: string): Promise<number> =>
  (await world.rows('identities')).find(({ userId }) => userId === name)!.account;

async function askAs(world: World, client: ModelClient, name: string): Promise<string> {
  const services: any = { store: world.store, log: world.log, clock: () => world.now };
  return modelForUser(services, client, await accountOf(world, name))
    .ask(REQUEST)
    .then(({ text }) => text)
    .catch(({ reason }) => reason);
}

async function setUp(allowance = { user: 10_000, total: 10_000 }) {
  const server = await startModelStandIn('openai', () => ({ text: 'Hi', usage: [70, 30] }));
  const client = server.client({ allowance });
  const world = await createWorld({ model: client });
  const consent = async (name: string) =>
    consentOf(world.store.unlockedReader, await accountOf(world, name), client.recipient);
  const used = async (name: string) =>
    tokensUsed(world.store.unlockedReader, await accountOf(world, name), Math.floor(world.now / DAY));
  return { server, client, world, consent, used, ask: (name = 'student') => askAs(world, client, name) };
}

async function link(first: TestChat, second: TestChat): Promise<void> {
  const { text } = await first.send('link');
  expect((await second.send(/link [A-Z\d-]{8,}/.exec(text)![0], 'confirm')).ok).toBe(true);
}

describe('consent', () => {
  test('is given and taken back in the settings, which name the recipient', async () => {
    const { server, world, ask } = await setUp();
    const chat = world.chat();
    await chat.send('settings');
    expect((await chat.press('Language model')).text).toMatch(new RegExp(`${new URL(server.url).host}.*stand-in`));
    expect(await ask()).toBe('no-consent');
    await chat.press('On');
    expect(await ask()).toBe('Hi');
    await chat.press('Off');
    expect(await ask()).toBe('no-consent');
    expect(server.heard).toHaveLength(1);
    expect((await chat.send('settings model perhaps')).code).toBe('model-setting-invalid');
  });

  test('is for one recipient, and an old button does not give it to another', async () => {
    const { server, world } = await setUp();
    const screen = await world.chat().send('settings model on');
    const other = server.client({ name: 'another' });
    await startProcess(world, { model: other }).chat('student', {}).press('On', screen);
    expect(await askAs(world, other, 'student')).toBe('no-consent');
  });

  test('can be refused, but not given, before there is a model', async () => {
    const world = await createWorld();
    expect((await world.chat().send('settings')).labels).not.toContain('Language model');
    expect((await world.chat().send('settings model on')).code).toBe('model-none');
    await world.chat().send('settings model off');
    expect(await world.rows('modelConsents')).toMatchObject([{ recipient: null }]);
  });

  test('does not come with a backup', async () => {
    const { world, consent } = await setUp();
    const [backup] = (await world.chat().send('settings model on', 'create Pets', 'backup')).files;
    const other = world.chat('other');
    await other.upload(backup!.name, backup!.bytes);
    await other.send('confirm');
    expect(await consent('other')).toBe('unasked');
  });

  test.each([
    ['on', 'on', 'on', 'unasked'],
    ['on', '', 'unasked', 'unasked'],
    ['', 'on', 'unasked', 'unasked'],
    ['on', 'off', 'off', 'off'],
    ['off', 'on', 'off', 'off'],
  ])('of "%s" and "%s" is %s after a link, and %s after an unlink', async (first, second, linked, unlinked) => {
    const { world, consent } = await setUp();
    const [phone, laptop] = [
      world.chat('phone', { platform: 'telegram' }),
      world.chat('laptop', { platform: 'discord' }),
    ];
    await phone.send(`settings model ${first}`);
    await laptop.send(`settings model ${second}`);
    await link(phone, laptop);
    expect(await consent('phone')).toBe(linked);
    await phone.send('unlink', 'confirm');
    expect([await consent('phone'), await consent('laptop')]).toEqual([unlinked, unlinked]);
  });
});

describe('the allowances', () => {
  test('are reserved before a call, and settled to what it used', async () => {
    const { server, world, ask, used } = await setUp();
    await world.chat().send('settings model on');
    const gate = new Gate();
    server.script = () => gate.pass().then(() => ({ usage: [70, 30] }));
    const asking = ask();
    await gate.reached;
    expect(await used('student')).toBe(RESERVED);
    gate.open();
    await asking;
    server.script = () => ({ error: 'server' });
    await ask();
    expect([await used('student'), await world.rows('modelTotals')]).toMatchObject([100, [{ tokens: 100 }]]);
  });

  test('keep the whole reservation of a call that timed out, or whose server does not count', async () => {
    const { server, world, ask, used } = await setUp();
    await world.chat().send('settings model on');
    server.script = () => ({ usage: [0, 0] });
    await ask();
    server.script = () => ({ hangs: true });
    expect(await askAs(world, server.client({ timeoutMs: 20 }), 'student')).toBe('slow');
    expect(await used('student')).toBe(2 * RESERVED);
  });

  test.each([
    ['user', ['a', 'a', 'a', 'a', 'a', 'a']],
    ['total', ['a', 'b', 'c', 'd', 'e', 'f']],
  ])('hold when calls from two processes race for the %s one', async (which, names) => {
    const { server, client, world } = await setUp({ user: 1e6, total: 1e6, [which]: 2 * RESERVED });
    const second = await createWorld({ url: world.url });
    for (const name of names) await world.chat(name).send('settings model on');
    server.script = () => ({ text: 'Hi', usage: [RESERVED, 0] });
    const results = await Promise.all(names.map((name, n) => askAs(n % 2 ? world : second, client, name)));
    expect(results.sort()).toEqual(['Hi', 'Hi', ...Array(4).fill(`${which}-allowance`)]);
    expect(server.heard).toHaveLength(2);
  });

  test('come back the next day, and not by erasing the account or changing its time zone', async () => {
    const { world, ask } = await setUp({ user: 1e6, total: RESERVED });
    await world.chat().send('settings model on');
    expect(await ask()).toBe('Hi');
    await world.chat().send('forgetme', 'confirm', 'settings model on', 'settings timezone Pacific/Kiritimati');
    expect(await ask()).toBe('total-allowance');
    world.advance(DAY);
    expect(await ask()).toBe('Hi');
  });

  test('add up in a link, and stay used on both sides of an unlink', async () => {
    const { world, ask, used } = await setUp();
    const [phone, laptop] = [
      world.chat('phone', { platform: 'telegram' }),
      world.chat('laptop', { platform: 'discord' }),
    ];
    for (const chat of [phone, laptop]) await chat.send('settings model on').then(() => ask(chat.user.id));
    await link(phone, laptop);
    await phone.send('unlink', 'confirm');
    expect([await used('phone'), await used('laptop')]).toEqual([200, 200]);
  });

  test('leave no row behind for an account that is erased during a call', async () => {
    const { server, world, ask } = await setUp();
    await world.chat().send('settings model on');
    server.script = () =>
      world
        .chat()
        .send('forgetme', 'confirm')
        .then(() => 'Hi');
    await ask();
    expect([await world.rows('modelUsage'), await world.rows('modelTotals')]).toMatchObject([[], [{ tokens: 100 }]]);
  });
});
