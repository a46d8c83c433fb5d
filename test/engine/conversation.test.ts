import { expect, test } from 'vitest';
import { ensureDeck } from '../../src/collection/decks.ts';
import { command } from '../../src/engine/command.ts';
import { pairsIn } from '../support/collection.ts';
import { withCommands } from '../support/features.ts';
import { createWorld } from '../support/world.ts';

const telegramGroup = { id: 'group', group: { id: 'group', supportsEphemeral: false, isAdmin: async () => false } };

test('an unknown word suggests the nearest command, with a button that runs it', async () => {
  const chat = (await createWorld()).chat();
  expect((await chat.send('stduy 1')).text).toContain('Did you mean /study?');
  expect((await chat.press('/study 1')).view).toBe('study');
});

test('pasted notes are offered as an import', async () => {
  const chat = (await createWorld()).chat();
  await chat.send('uno\tone\ndos\ttwo');
  expect((await chat.press('Import as cards')).text).toContain('2 cards');
});

test('a command in the wrong view says where it works and offers the way there', async () => {
  const chat = (await createWorld()).chat();
  expect(await chat.send('suspend 1')).toMatchObject({
    ok: false,
    view: 'decks',
    text: expect.stringContaining('in an open deck'),
  });
  await chat.press('Open a deck');
  expect((await chat.press('General knowledge')).view).toBe('cards');
});

test('a missing argument gets the usage, an example and a way to give it', async () => {
  const world = await createWorld();
  expect(await world.chat().send('create')).toMatchObject({
    ok: false,
    prefill: 'create ',
    text: expect.stringContaining('/create NAME'),
  });
  expect((await world.chat('d', { platform: 'discord' }).send('create')).form?.fields).toHaveLength(1);
  expect((await world.chat('t', { platform: 'telegram' }).send('create')).prompt).toBeDefined();
});

test('the view survives a restart', async () => {
  const world = await createWorld();
  await world.chat().send('create D');
  await world.restart();
  await world.chat().send('add a:1');
  expect(await pairsIn(world, 'D')).toEqual(['a → 1']);
});

test('slash options reach the command that has them, and the first can hold a whole line', async () => {
  const world = await createWorld();
  const chat = world.chat('student', { platform: 'discord' });
  const slash = (command: string, values: Record<string, string>) => chat.input({ kind: 'options', command, values });
  await slash('create', { name: 'D' });
  await slash('add', { question: 'a: q/b', answer: '1', tags: 'x, y' });
  await slash('add', { text: 'c:2 t/z' });
  await slash('edit', { card: '2', answer: 'two' });
  await slash('rename', { deck: 'D', name: 'E' });
  expect(await pairsIn(world, 'E')).toEqual(['a: q/b → 1', 'c → two']);
});

test('deck names complete, by any part of the name', async () => {
  const world = await createWorld();
  const chat = world.chat();
  await chat.send('create Español', 'create 2024');
  const complete = (typed: string) =>
    world.core.complete({ user: chat.user, chat: chat.chat, command: 'study', typed });
  expect(await complete('PANO')).toEqual([{ label: 'Español', value: 'Español' }]);
  expect((await chat.send(`cd ${(await complete('20'))[0]!.value}`)).text).toContain('2024');
});

test('history lists commands newest first, refused ones too', async () => {
  const chat = (await createWorld()).chat();
  await chat.send('create D', 'add a:1', 'delete 9');
  expect((await chat.send('history')).text).toContain('delete 9\nadd a:1\ncreate D');
});

test('a group sees nothing personal, and another bot’s command gets no answer', async () => {
  const chat = (await createWorld()).chat('student', { platform: 'telegram', chat: telegramGroup });
  for (const line of ['/decks', '/study 1', '/start', '/help', '/history', '/start decks']) {
    expect((await chat.send(line)).text).toMatch(/private chat/);
    expect(chat.last.text).not.toMatch(/General|Australia/);
  }
  expect((await chat.send('/weather')).delivery).toBe('silent');
});

test('a link can open a list but cannot change anything', async () => {
  const world = await createWorld();
  const chat = world.chat();
  await chat.send('create D', 'add a:1', 'start undo', 'start delete_1');
  expect(await pairsIn(world, 'D')).toEqual(['a → 1']);
  expect((await chat.send('start tags')).view).toBe('tags');
});

test('a flood meets the limit, which is named, while another user goes on', async () => {
  const world = await createWorld({ limits: { commandBurst: 3 } });
  const [flooder, other] = [world.chat('a', { platform: 'telegram' }), world.chat('b', { platform: 'telegram' })];
  const replies = await Promise.all(Array.from({ length: 5 }, () => flooder.send('decks')));
  expect(replies.map(({ ok }) => ok)).toEqual([true, true, true, false, false]);
  expect(replies[3]!.text).toContain('3 commands at once, then 5 a second');
  expect((await other.send('decks')).ok).toBe(true);
  world.advance(200);
  expect((await flooder.send('decks')).ok).toBe(true);
});

test('a new command is one declaration and can be undone; one that fails is rolled back, logged and apologised for', async () => {
  const build = command({
    name: 'build',
    help: 'Make a deck',
    examples: [],
    async run(ctx) {
      await ensureDeck(ctx, 'Made');
      if (ctx.message.user.id === 'unlucky') throw new Error('the card said: secret');
      return { text: 'Done' };
    },
  });
  const world = await createWorld({ features: withCommands(build) });
  expect(await world.chat('unlucky').send('build')).toMatchObject({ ok: false, code: 'fault' });
  const logged = JSON.stringify(world.errors.splice(0));
  expect(logged).toContain('"command":"build"');
  expect(logged).not.toContain('secret');
  expect((await world.chat().send('build', 'undo')).text).toContain('Undid /build');
  expect((await world.rows('decks')).map(({ name }) => name)).not.toContain('Made');
});
