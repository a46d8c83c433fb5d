import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { FEATURES, REGISTRY } from '../../../src/app.ts';
import type { Argument } from '../../../src/engine/argument.ts';
import type { Command } from '../../../src/engine/command.ts';
import { describeCommands } from '../../../src/engine/describe-commands.ts';
import { createRegistry } from '../../../src/engine/registry.ts';
import type { ViewName } from '../../../src/protocol/reply.ts';
import { SETUP } from '../../contract/language.ts';
import { startRig } from '../../contract/rig.ts';
import type { DiscordStandIn } from '../../stand-ins/discord/index.ts';
import type { DiscordPerson } from '../../stand-ins/discord/person.ts';
import { OPTION } from '../../stand-ins/discord/registration.ts';
import { featureWith } from '../../support/features.ts';

const WAY_TO: Record<ViewName, string[]> = {
  decks: [],
  cards: ['open 2'],
  tags: ['tags'],
  study: ['study 2', 'flip'],
  import: ['import n/Spanish\nsun\tsol\nmoon\tluna\nstar\testrella'],
};

/** The real core behind the adapter, noting which declaration ran and with what. */
async function startPicker() {
  const ran: { command: Command; args: object }[] = [];
  const noting = REGISTRY.commands.map((command): Command => ({
    ...command,
    run(ctx, args) {
      ran.push({ command, args });
      return command.run(ctx, args);
    },
  }));
  const rig = await startRig('discord', {
    features: [...FEATURES.map((feature) => ({ ...feature, commandGroups: [] })), featureWith(...noting)],
  });
  const discord = rig.platform as DiscordStandIn;
  let users = 0;

  /** A new user, who is looking at this view. */
  async function seat(view: ViewName, inServer = false): Promise<DiscordPerson> {
    const person = discord.user(`User ${users++}`, inServer ? discord.room(`room ${users}`) : undefined);
    await rig.world
      .chat(person.id, { platform: 'discord', chat: { id: person.chatId } })
      .send(...SETUP, ...WAY_TO[view]);
    ran.length = 0;
    return person;
  }
  return { ...rig, discord, ran, seat };
}

describe('Discord’s picker', () => {
  it('holds each command under its own name, and /do', async () => {
    const { discord } = await startPicker();
    const names = new Set(REGISTRY.commands.filter(({ hidden }) => !hidden).map(({ name }) => name));
    expect(discord.world.commands.map(({ name }) => name)).toEqual([...names, 'do']);
  });

  it('gives options their types and choices, and leaves as text what takes more than those', async () => {
    const { discord } = await startPicker();
    const options = Object.fromEntries(
      discord.world.commands.flatMap(({ name, options }) =>
        options.map(({ type, choices, min_value: least, max_value: most, ...option }: any) => [
          `${name} ${option.name}`,
          { type, choices: choices?.map(({ value }: any) => value).join(' '), least, most },
        ]),
      ),
    );
    const integer = (least: number, most?: number) => ({ type: OPTION.integer, least, most });
    const oneOf = (choices: string) => ({ type: OPTION.text, choices });
    const expected = {
      'test count': integer(1),
      'testo count': integer(1),
      'choose count': integer(1),
      'quiz count': integer(1, 50),
      'quiz seconds': integer(5, 120),
      'page page': integer(1, 9_999_999),
      'history page': integer(1, 9_999_999),
      'fix line': integer(1, 1e9),
      'optimize off': { type: OPTION.boolean },
      'import file': { type: OPTION.file },
      'rate rating': oneOf('again hard good easy'),
      'theme theme': oneOf('light dark'),
      'export format': oneOf('csv txt md apkg json'),
      'sort order': oneOf('name score due created cards'),
      'settings name': oneOf('timezone new reviews retention buttons theme model'),
    };
    for (const [name, option] of Object.entries(expected)) expect.soft(options[name], name).toEqual(option);
    for (const name of ['delete numbers', 'export deck', 'show number', 'edit card', 'list filter', 'remind time']) {
      expect.soft(options[name], name).toEqual({ type: OPTION.text });
    }
  });

  it('leaves an option as text when another command that has its word would read it otherwise', () => {
    const type = z.string();
    const number: Argument = { type, help: 'A number', take: 'word', integer: { least: 1 } };
    const declare = (name: string, args: Command['args'], aliases?: string[]): Command => ({
      name,
      aliases,
      args,
      help: name,
      examples: [],
      run: () => ({ text: '' }),
    });
    const kindWith = (...others: Command[]) =>
      describeCommands(
        createRegistry([
          featureWith(
            declare('go', { number }),
            ...others.map((other, index) => ({ ...other, variant: 'abc'[index] })),
          ),
        ]),
      )[0]!.options[0]!.kind;
    expect(kindWith(declare('go', { number }), declare('go', {}))).toBe('integer');
    expect(kindWith(declare('go', { number: { type, help: 'A range' } }))).toBe('text');
    expect(kindWith(declare('open', { name: { type, help: 'A name', take: 'rest' } }, ['go']))).toBe('text');
  });

  it.each<[ViewName, string, Record<string, string | number | boolean>, object]>([
    ['decks', 'test', { deck: 'Spanish', count: 2 }, { deck: 'Spanish', count: '2' }],
    ['decks', 'quiz', { deck: 'Spanish', count: 2, seconds: 30 }, { deck: 'Spanish', count: '2', seconds: '30' }],
    ['decks', 'history', { page: 1 }, { page: 1 }],
    ['cards', 'page', { page: 1 }, { page: 1 }],
    ['import', 'fix', { line: 2, text: 'moon - la luna' }, { line: 2, text: 'moon - la luna' }],
    ['decks', 'optimize', { off: true }, { off: 'off' }],
    ['decks', 'optimize', { off: false }, {}],
    ['decks', 'settings', { name: 'new', value: '5' }, { name: 'new', value: '5' }],
    ['decks', 'export', { deck: 'all', format: 'md' }, { deck: 'all', format: 'md' }],
    ['tags', 'sort', { order: 'cards' }, { order: 'cards' }],
    ['study', 'rate', { rating: 'easy' }, { rating: 'easy' }],
  ])('in %s, runs /%s with %j', async (view, name, values, args) => {
    const { seat, ran } = await startPicker();
    await (await seat(view, true)).slash(name, values);
    expect(ran.map((run) => [run.command.name, run.args])).toEqual([[name, args]]);
  });

  it.each<[ViewName, string, Record<string, string>]>([
    ['decks', 'test', { deck: 'Spanish', count: '2' }],
    ['decks', 'quiz', { deck: 'Spanish', count: '3', seconds: '30s' }],
    ['decks', 'history', { page: '1' }],
    ['import', 'fix', { line: '2 moon - la luna' }],
    ['decks', 'optimize', { off: 'reset' }],
    ['decks', 'settings', { name: 'time zone Tokyo' }],
    ['decks', 'theme', { theme: 't/dark' }],
    ['decks', 'export', { deck: '2', format: 'Markdown' }],
    ['study', 'rate', { rating: 'normal' }],
  ])('in %s, takes /%s with the text %j from an earlier registration, and through /do', async (view, name, values) => {
    const { seat, handled } = await startPicker();
    await (await seat(view, true)).staleSlash(name, values);
    await (await seat(view, true)).slash('do', { text: [name, ...Object.values(values)].join(' ') });
    expect(handled.map(({ reply }) => reply.ok)).toEqual([true, true]);
  });
});

describe('every alias', () => {
  it.each<[string, boolean, (person: DiscordPerson, alias: string, rest: string, option: string) => Promise<unknown>]>([
    ['as text', false, (person, alias, rest) => person.send(`${alias} ${rest}`)],
    ['through /do', true, (person, alias, rest) => person.slash('do', { text: `${alias} ${rest}` })],
    [
      'from an earlier registration',
      true,
      (person, alias, rest, option) => person.staleSlash(alias, rest ? { [option]: rest } : {}),
    ],
  ])('runs its command %s', async (_, inServer, send) => {
    const { seat, ran } = await startPicker();
    const aliased = REGISTRY.commands.flatMap((command) =>
      (command.aliases ?? []).map((alias) => ({ command, alias })),
    );
    expect(aliased.length).toBeGreaterThan(40);
    for (const { command, alias } of aliased) {
      const rest = (command.examples[0] ?? '').replace(/^\S+\s*/, '');
      const person = await seat(command.views?.[0] ?? 'decks', inServer);
      await send(person, alias, rest, Object.keys(command.args ?? {})[0]!);
      expect.soft(ran.at(-1)?.command, `${alias} ${rest}`).toBe(command);
    }
  });
});

describe('words that a session shares with a quiz, through /do', () => {
  it.each([
    ['skip', 'next'],
    ['stop', 'stop'],
    ['stop sign', 'ans'],
  ])('takes “%s” at a question as /%s', async (text, name) => {
    const { seat, ran } = await startPicker();
    const person = await seat('decks', true);
    await person.slash('study', { deck: 'Spanish' });
    await person.slash('do', { text });
    expect(ran.at(-1)?.command).toMatchObject({ name, views: ['study'] });
  });

  it('lets the host skip a quiz’s question', async () => {
    const { seat, ran, handled } = await startPicker();
    const host = await seat('decks', true);
    await host.slash('quiz', { deck: 'Spanish' });
    await host.slash('do', { text: 'skip' });
    expect(ran.at(-1)?.command).toMatchObject({ name: 'skip', chats: 'group' });
    expect(handled.at(-1)?.reply.ok).toBe(true);
  });
});
