import { expect, onTestFinished } from 'vitest';
import type { Bot } from '../../../adapters/common/bot.ts';
import { startTelegram, type TelegramOptions } from '../../../adapters/telegram/index.ts';
import { openInbox } from '../../../src/engine/inbox/inbox.ts';
import type { ChatEvent, CommandInfo, Core, Logger, MessageSender } from '../../../src/protocol/api.ts';
import type { Message } from '../../../src/protocol/message.ts';
import type { Button, Reply } from '../../../src/protocol/reply.ts';
import { openStore } from '../../../src/store/open.ts';
import { db, query } from '../../../src/store/query.ts';
import { tables } from '../../../src/store/tables.ts';
import { createDatabase } from '../../support/database.ts';
import { startTelegramStandIn } from './index.ts';

const LEASE_MS = 1000;

const inboxRows = query({}, () => db.select().from(tables.inbox));

export type Script = (message: Message) => Partial<Reply> | Promise<Partial<Reply>>;

export const button = (label: string): Button => ({ label, command: label, data: label });

export const reply = (fields: Partial<Reply> = {}): Reply => ({
  ok: true,
  view: 'decks',
  language: 'en',
  text: ['Done'],
  buttons: [[button('Next')]],
  files: [],
  delivery: 'screen',
  ...fields,
});

/** The words typed, or the data of the button pressed. */
export const said = ({ input }: Message): string =>
  input.kind === 'text' ? input.text : input.kind === 'press' ? input.data : '';

/** Something for a script to wait on until the test opens it. */
export function gate(): { opened: Promise<void>; open: () => void } {
  let open!: () => void;
  return { opened: new Promise<void>((resolve) => (open = resolve)), open };
}

const command = (name: string, menus: CommandInfo['menus']): CommandInfo => ({
  name,
  menus,
  aliases: [],
  help: `About ${name}`,
  options: [],
});

/**
 * The real adapter between the stand-in and a core that answers from a script, for replies and faults that no
 * conversation produces on demand. The inbox is the real one.
 * When the test ends, it must have earned no violation and left no spinner on.
 */
export async function scriptedBot(script: Script = () => ({}), options: Partial<TelegramOptions> = {}) {
  const telegram = await startTelegramStandIn();
  const database = await createDatabase();
  const store = await openStore(database.url);
  const heard: Message[] = [];
  const events: ChatEvent[] = [];
  const logged: string[] = [];
  const bots: Bot[] = [];
  let sender!: MessageSender;

  const core: Core = {
    commands: [command('study', ['private']), command('quiz', ['group']), command('help', ['private', 'group'])],
    async handle(message) {
      const repeat = heard.some(({ eventId }) => eventId === message.eventId);
      if (repeat) return reply({ delivery: 'silent' });
      heard.push(message);
      return reply({ language: message.language ?? 'en', ...(await script(message)) });
    },
    openInbox: (source, handler) => openInbox({ store, log, clock: Date.now }, source, handler, LEASE_MS),
    connect: (connected) => void (sender = connected),
    notify: async (event) => void events.push(event),
    complete: async () => [],
    tick: async () => {},
    close: async () => {},
  };
  const write = (fields: object, message: string): void => void logged.push(JSON.stringify({ message, ...fields }));
  const log: Logger = { debug: write, info: write, warn: write, error: write };

  async function start(overrides: Partial<TelegramOptions> = {}): Promise<Bot> {
    // A busy machine must not make quick work look slow.
    const timing = { retryMs: 5, spinnerMs: 60_000, progressMs: 60_000, ...options.timing, ...overrides.timing };
    const { apiUrl, token } = telegram;
    const bot = await startTelegram({ core, log, token, apiUrl, ...options, ...overrides, timing });
    bots.push(bot);
    return bot;
  }

  onTestFinished(async () => {
    for (const bot of bots) await bot.stop();
    await telegram.close();
    await store.close();
    await database.drop();
    expect(telegram.violations).toEqual([]);
    expect(telegram.unanswered()).toBe(0);
    expect(logged.join('\n')).not.toContain(telegram.token.split(':')[1]);
  });

  const bot = await start();
  await telegram.ready();
  telegram.calls.length = 0;
  /** The methods called since the last look. */
  const takeCalls = (): string[] => telegram.calls.splice(0).map((call) => call.method);
  const stored = () => inboxRows(store.unlockedReader, {});
  return { telegram, store, stored, bot, start, heard, events, logged, sender, takeCalls, ada: telegram.user('Ada') };
}
