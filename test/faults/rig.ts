import { onTestFinished } from 'vitest';
import { startDiscordStandIn } from '../stand-ins/discord/index.ts';
import type { Person } from '../stand-ins/driver.ts';
import { startTelegramStandIn } from '../stand-ins/telegram/index.ts';
import { createDatabase } from '../support/database.ts';
import { Deckhand, type Settings, until } from '../support/program.ts';
import { freePort, scratchFolder } from '../support/scratch.ts';

/** Both stand-ins and a database, with a way to start real processes on them. */
export async function createRig(databaseUrl?: string) {
  const folder = scratchFolder();
  const [discord, telegram] = [await startDiscordStandIn(), await startTelegramStandIn()];
  const database = databaseUrl ? undefined : await createDatabase();
  onTestFinished(async () => void (await Promise.all([discord.close(), telegram.close(), database?.drop()])));
  const url = databaseUrl ?? database!.url;
  const base = {
    DATABASE_URL: url,
    DISCORD_TOKEN: discord.token,
    DISCORD_API_URL: discord.apiUrl,
    TELEGRAM_TOKEN: telegram.token,
    TELEGRAM_API_URL: telegram.apiUrl,
    BACKUP_HOURS: 0,
  };

  async function launch(settings: Settings = {}) {
    const port = await freePort();
    const process = new Deckhand(folder, [], { ...base, PORT: port, ...settings });
    const address = `http://127.0.0.1:${port}`;
    return Object.assign(process, { address, get: (path: string) => fetch(address + path) });
  }

  /** Resolves when both bots are serving. */
  async function start(settings: Settings = {}) {
    const process = await launch(settings);
    await process.logged('Ready', 2);
    return process;
  }

  return { folder, url, discord, telegram, platforms: [discord, telegram], launch, start };
}

export type Rig = Awaited<ReturnType<typeof createRig>>;

export const newest = (person: Pick<Person, 'messages'>): string => person.messages().at(-1)?.text ?? '';

/** Sends a command and waits for its own answer, even if answers to earlier ones are still on their way. */
export async function sendUntil(person: Person, text: string, answer: string): Promise<void> {
  const outcome = await person.send(text);
  if (!outcome.text.includes(answer)) await until(() => newest(person).includes(answer));
}

export const notes = (count: number, word = 'word'): string =>
  Array.from({ length: count }, (_, n) => `${word} ${n + 1}?\tmeaning ${n + 1}.`).join('\n');
