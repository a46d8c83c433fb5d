import { PassThrough, Readable } from 'node:stream';
import { text as readAll } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { runTerminal } from '../../adapters/terminal/index.ts';
import type { DiscordStandIn } from '../stand-ins/discord/index.ts';
import type { Outcome } from '../stand-ins/driver.ts';
import type { TelegramStandIn } from '../stand-ins/telegram/index.ts';
import type { TestChat } from '../support/chat.ts';
import { scratchFolder } from '../support/scratch.ts';
import { createWorld } from '../support/world.ts';
import { LANGUAGE, SETUP } from './language.ts';
import { type Rig, startRig } from './rig.ts';

interface Answer {
  ok: boolean;
  view: string;
  /** All that the user is shown: text, a form's values and the names of files. */
  text: string;
}

/** A new user, who sends the line under test through the adapter and everything else straight to the core. */
type Seat = (name: string) => { direct: TestChat; send(line: string): Promise<Answer> };

function answerOf({ handled }: Rig, { text, form, messages }: Outcome): Answer {
  const { ok, view } = handled.at(-1)!.reply;
  const files = messages.flatMap((message) => message.files.map(({ name }) => name));
  return { ok, view, text: [text, ...(form?.fields.map(({ value }) => value) ?? []), ...files].join('\n') };
}

async function discord(inServer: boolean): Promise<Seat> {
  const rig = await startRig('discord');
  const platform = rig.platform as DiscordStandIn;
  const room = inServer ? platform.room('class') : undefined;
  const isSlashCommand = (line: string): boolean =>
    platform.world.commands.some(({ name }) => name === line.split(/\s/)[0]?.toLowerCase());
  return (name) => {
    const person = platform.user(name, room);
    const chat = { id: person.chatId };
    const typed = (line: string): string =>
      inServer && !line.startsWith('/') ? `${isSlashCommand(line) ? '/' : '/do '}${line}` : line;
    return {
      direct: rig.world.chat(person.id, { platform: 'discord', chat }),
      send: async (line) => answerOf(rig, await person.send(typed(line))),
    };
  };
}

async function telegram(): Promise<Seat> {
  const rig = await startRig('telegram');
  return (name) => {
    const person = (rig.platform as TelegramStandIn).user(name);
    const isCommand = (line: string): boolean => !/^(\d|Perro|t?\/)/.test(line);
    return {
      direct: rig.world.chat(person.id, { platform: 'telegram' }),
      send: async (line) => answerOf(rig, await person.send(isCommand(line) ? `/${line}` : line)),
    };
  };
}

async function terminal(): Promise<Seat> {
  const world = await createWorld();
  return (user) => ({
    direct: world.chat(user),
    async send(line) {
      const streams = {
        input: Readable.from([Buffer.from(line)]),
        output: new PassThrough(),
        stop: new AbortController().signal,
      };
      const printed = readAll(streams.output);
      await runTerminal({ core: world.core, user, json: true, folder: scratchFolder(), ...streams });
      streams.output.end();
      const { ok, view, text, files } = JSON.parse(await printed);
      return { ok, view, text: [text, ...files.map((file: { name: string }) => file.name)].join('\n') };
    },
  });
}

const SURFACES = [
  { surface: 'slash commands in a Discord server', open: () => discord(true), inGroup: true },
  { surface: 'text in a Discord direct message', open: () => discord(false) },
  { surface: 'commands on Telegram', open: telegram },
  { surface: 'lines of the terminal’s JSON chat', open: terminal, oneLine: true },
];

describe.each(SURFACES)('every spelling, as $surface', ({ open, inGroup, oneLine }) => {
  it.each(Object.entries(LANGUAGE))('%s', async (_, rows) => {
    const seat = await open();
    let users = 0;
    for (const { after = [], lines, says, view, then, refused = false, privateOnly } of rows) {
      for (const line of lines) {
        if ((inGroup && privateOnly) || (oneLine && line.includes('\n'))) continue;
        const { direct, send } = seat(`User ${users++}`);
        await direct.send(...SETUP, ...after);
        const answer = await send(line);
        const label = [...after, line].join(' › ');
        expect
          .soft(answer, label)
          .toMatchObject({ ok: !refused, text: expect.stringMatching(says), ...(view && { view }) });
        if (!then || !answer.ok) continue;
        const later = await direct.send(...(then.slice(0, -1) as string[]));
        expect.soft(later.text, `after ${label}`).toMatch(then.at(-1)!);
      }
    }
  });
});

it('has a slash command for every command’s own name', async () => {
  const { platform, world } = await startRig('discord');
  const registered = (platform as DiscordStandIn).world.commands.map(({ name }) => name);
  expect(registered).toEqual(expect.arrayContaining(world.core.commands.map(({ name }) => name)));
});
