import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { commandReference } from '../../scripts/reference.ts';
import { REGISTRY } from '../../src/app.ts';
import type { Command } from '../../src/engine/command.ts';
import { splitLine } from '../../src/engine/parse.ts';
import { make } from '../../src/features/make/index.ts';
import { BOOK, LECTURE } from '../features/make/notes.ts';
import { startModelStandIn } from '../stand-ins/model/index.ts';
import type { Said, TestChat } from '../support/chat.ts';
import { manyCards } from '../support/collection.ts';
import { hasCodeAmong, isMisuse } from '../support/misuse.ts';
import { createWorld, type World } from '../support/world.ts';

const isDeadEnd = hasCodeAmong(['usage-missing', 'press-stale', 'needs-group', 'fault']);

const server = { id: 'channel', group: { id: 'server', supportsEphemeral: true, isAdmin: async () => true } };

const WAY_IN = {
  decks: ['decks'],
  cards: ['open 1'],
  tags: ['tags'],
  study: ['study 1'],
  import: ['import n/Spanish\nhola - hello - hi\nadiós - goodbye - bye\nthis line is bad\ngato - cat - tom'],
};

/** What has to have happened for a command to have something to act on. */
const BEFORE: Record<string, string[]> = {
  ...Object.fromEntries(['yes', 'no', 'rate', 'classify', 'answer'].map((name) => [name, ['flip']])),
  unshare: ['share 1'],
  redo: ['undo'],
  confirm: ['delete 1'],
};

/** The commands of `make` need drafts, or a book, in place of an import of cards. */
async function openDrafts(chat: TestChat, { name }: Command): Promise<void> {
  if (name === 'consent') return void (await chat.send(`make\n${LECTURE}`));
  if (name === 'chapter') return void (await chat.upload('Book.md', BOOK));
  await chat.send(`make 6\n${LECTURE}`, 'drop 2');
  if (name === 'drop') await chat.send('undo');
  if (name === 'afresh') await chat.send('confirm', `make\n${LECTURE}`);
}

const ON_DRAFTS = make.commandGroups!.flatMap(({ commands }) => commands).filter(({ name }) => name !== 'make');

async function student(world: World, name: string, options = {}): Promise<TestChat> {
  const chat = world.chat(name, options);
  await chat.send('create Spanish', 'add uno:one\ndos:two', 'decks');
  return chat;
}

test('the command reference is up to date: run `npm run reference`', () => {
  expect(readFileSync('docs/commands.md', 'utf8')).toBe(commandReference());
});

describe('help examples', () => {
  const examples = REGISTRY.commands.flatMap((command) =>
    command.examples.map((line): [string, Command] => [line, command]),
  );

  test.each(examples)('%s', async (line, command) => {
    const model = command.name === 'consent' ? (await startModelStandIn('openai', () => '')).client() : undefined;
    const world = await createWorld({ model });
    const chat = await student(
      world,
      'student',
      command.chats === 'group' ? { platform: 'discord', chat: server } : {},
    );
    const steps = [...WAY_IN[command.views?.[0] ?? 'decks'], ...(BEFORE[command.name] ?? [])];
    if (ON_DRAFTS.includes(command)) await openDrafts(chat, command);
    else for (const step of steps) await chat.send(step);
    const friend = world.chat('friend');
    const codeFrom = async (sender: TestChat, line: string, word: string) =>
      new RegExp(`${word} [A-Z0-9-]{8,}`).exec((await sender.send(line)).text)![0];
    if (command.name === 'unlink') await chat.send(await codeFrom(friend, 'link', 'link'), 'confirm');
    // The code in an example is made up, so a real one takes its place.
    if (command.name === 'get') line = await codeFrom(friend, 'share 1', 'get');
    if (command.name === 'consent') line = chat.last.buttons[1]!.command;
    const reply = await chat.send(line);
    expect(reply.ok, reply.text).toBe(true);
  });
});

test('any command gets a useful reply as a new user’s first message', async () => {
  const world = await createWorld();
  for (const word of REGISTRY.byWord.keys()) {
    const reply = await world.chat(word).send(word);
    expect(reply.text.length, word).toBeGreaterThan(3);
    expect(reply.labels, `${word}: ${reply.text}`).not.toEqual([]);
  }
});

/** Buttons that differ only by a number lead to the same code. */
const shapeOf = (reply: Said, command: string) => `${reply.view} ${command.replace(/\d+/g, 'N').slice(0, 30)}`;

test.each(['telegram', 'discord'] as const)(
  'every button that can be reached on %s is a command that works there',
  async (platform) => {
    const world = await createWorld();
    const seen = new Set<string>();
    const paths = [
      ['/start'],
      ['/help'],
      [`/${WAY_IN.import[0]}`],
      [`/make 6\n${LECTURE}`],
      ['/tags'],
      ['/find a'],
    ].map((lines) => ({
      lines,
      presses: [] as number[],
    }));
    for (const [index, { lines, presses }] of paths.entries()) {
      const chat = await student(world, `student ${index}`, { platform });
      await chat.send('create Big::Part', manyCards(11), 'undo', 'redo', 'add one:more', 'decks', ...lines);
      let reply = chat.last;
      const trail = [...lines];
      for (const place of presses) {
        const button = chat.last.buttons[place];
        if (!button) break;
        trail.push(button.command);
        expect(REGISTRY.byWord.has(splitLine(button.command).word), trail.join(' > ')).toBe(true);
        reply = await chat.input({ kind: 'press', data: button.data });
        expect(isMisuse(reply) || isDeadEnd(reply), `${trail.join(' > ')}: ${reply.text}`).toBe(false);
      }
      if (reply.delivery === 'toast' || reply.form) continue;
      if (!trail.at(-1)?.startsWith('confirm'))
        expect(reply.labels, `a dead end: ${trail.join(' > ')}`).not.toEqual([]);
      reply.buttons.forEach(({ command }, place) => {
        const shape = `${command === 'confirm' ? trail.at(-1)?.split(' ')[0] : ''} ${shapeOf(reply, command)}`;
        if (!seen.has(shape)) paths.push({ lines, presses: [...presses, place] });
        seen.add(shape);
      });
    }
    expect(seen.size).toBeGreaterThan(100);
  },
);
