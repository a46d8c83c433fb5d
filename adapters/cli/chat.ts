import { runTerminal } from '../terminal/index.ts';
import { startDeployment } from './deployment.ts';
import { createLog, logUncaughtErrors, STDERR } from './log.ts';
import type { Settings } from './settings.ts';
import { stopRequested } from './signals.ts';

const HOW_TO_ADD_A_TOKEN = `No bot token is set, so this is the terminal chat. To run a bot, put in .env
DISCORD_TOKEN=… (discord.com/developers) or TELEGRAM_TOKEN=… (@BotFather).
`;

export interface ChatOptions {
  user: string;
  json: boolean;
  /** The bots were asked for, and none has a token. */
  isFallback: boolean;
}

export async function chat(settings: Settings, { user, json, isFallback }: ChatOptions): Promise<number> {
  const log = createLog(settings.LOG_LEVEL ?? 'warn', STDERR);
  logUncaughtErrors(log);
  const stop = new AbortController();
  void stopRequested().then(() => stop.abort());
  process.stdout.on('error', () => stop.abort());

  // `deckhand chat` may run beside the bots with the same settings, and the port is theirs.
  const deployment = await startDeployment(isFallback ? settings : { ...settings, PORT: undefined }, log);
  if (isFallback) console.log(HOW_TO_ADD_A_TOKEN);
  deployment.startTimers();
  try {
    const streams = { input: process.stdin, output: process.stdout, stop: stop.signal };
    await runTerminal({ core: deployment.core, user, json, folder: process.cwd(), ...streams });
  } catch (error) {
    if (!stop.signal.aborted) throw error;
  } finally {
    await deployment.stop();
  }
  return 0;
}
