import { expect, onTestFinished } from 'vitest';
import type { Bot } from '../../../adapters/common/bot.ts';
import { startDiscord } from '../../../adapters/discord/index.ts';
import type { CommandInfo, Core, MessageSender } from '../../../src/protocol/api.ts';
import type { Message } from '../../../src/protocol/message.ts';
import type { CommandButton, Reply } from '../../../src/protocol/reply.ts';
import { type DiscordStandIn, startDiscordStandIn } from './index.ts';

type Script = (message: Message) => Partial<Reply> | Promise<Partial<Reply>>;
type Options = Partial<Parameters<typeof startDiscord>[0]>;

export function reply(fields: Partial<Reply>): Reply {
  return {
    ok: true,
    view: 'decks',
    language: 'en',
    text: ['Done'],
    buttons: [],
    files: [],
    delivery: 'screen',
    ...fields,
  };
}

export function button(label: string, data = label): CommandButton {
  return { label, command: label, data };
}

export function command(name: string, aliases: string[] = []): CommandInfo {
  const options: CommandInfo['options'] = [
    { name: 'text', help: 'Some text', kind: 'text', completes: true },
    { name: 'file', help: 'A file', kind: 'file', completes: false },
  ];
  return { name, aliases, help: `Runs ${name}`, options, menus: [] };
}

/** The real adapter between the stand-in and a core that answers as the test says, for crafted replies and faults. */
export class Scripted {
  script: Script = () => ({});
  readonly heard: Message[] = [];
  readonly logged: string[] = [];
  readonly discord: DiscordStandIn;
  sender!: MessageSender;
  bot!: Bot;
  readonly core: Core & { commands: CommandInfo[] } = {
    commands: [command('go'), command('import')],
    handle: async (message) => {
      this.heard.push(message);
      return reply({ language: message.language ?? 'en', ...(await this.script(message)) });
    },
    complete: async () => [],
    connect: (sender) => void (this.sender = sender),
    notify: async () => {},
    tick: async () => {},
    close: async () => {},
  };

  constructor(discord: DiscordStandIn) {
    this.discord = discord;
  }

  /** Resolves once the bot is ready. */
  async start(options: Options = {}): Promise<this> {
    await this.launch(options);
    await this.bot.ready;
    return this;
  }

  async launch(options: Options = {}): Promise<void> {
    const { apiUrl, token } = this.discord;
    const write = (level: string) => (fields: object, message: string) =>
      void this.logged.push(`${level} ${message} ${JSON.stringify(fields)}`);
    const log = { debug: write('debug'), info: write('info'), warn: write('warn'), error: write('error') };
    this.bot = await startDiscord({ core: this.core, log, token, apiUrl, ...options });
    if (this.bot.webhook) this.discord.useEndpoint(this.bot.webhook.receive);
  }

  answers(fields: Partial<Reply>): void {
    this.script = () => fields;
  }

  /** The names of the calls that some work caused. */
  async callsOf(work: () => Promise<unknown>): Promise<string[]> {
    const before = this.discord.calls.length;
    await work();
    return this.discord.calls.slice(before).map((call) => call.method);
  }
}

/** Closes with the test, which fails if the bot sent anything that Discord would refuse. */
export async function scripted(): Promise<Scripted> {
  const rig = new Scripted(await startDiscordStandIn());
  onTestFinished(async () => {
    await rig.bot?.stop();
    await rig.discord.close();
    expect(rig.discord.violations).toEqual([]);
  });
  return rig;
}

export async function running(options?: Options): Promise<Scripted> {
  return (await scripted()).start(options);
}
