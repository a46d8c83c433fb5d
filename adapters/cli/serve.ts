import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from '../../src/protocol/api.ts';
import { describeFault } from '../../src/protocol/fault.ts';
import { type Bot, type BotOptions, StartError } from '../common/bot.ts';
import { startTimedBackups } from './auto-backup.ts';
import { startDeployment } from './deployment.ts';
import { createLog, logUncaughtErrors, STDOUT } from './log.ts';
import type { Settings } from './settings.ts';
import { stopRequested } from './signals.ts';

const RETRY_START_MS = 60_000;

type Starter = (shared: Pick<BotOptions, 'core' | 'log' | 'publicUrl'>) => Promise<Bot>;

/** A platform's library is loaded only if it has a token. */
function configuredBots(settings: Settings): Map<string, Starter> {
  const { DISCORD_TOKEN: discordToken, TELEGRAM_TOKEN: telegramToken, DISCORD_SHARD_COUNT: count } = settings;
  const starters = new Map<string, Starter>();
  if (discordToken) {
    starters.set('discord', async (shared) => {
      const { startDiscord } = await import('../discord/index.ts');
      const shards = count ? { count, ids: settings.DISCORD_SHARD_IDS ?? [...Array(count).keys()] } : undefined;
      return startDiscord({ ...shared, token: discordToken, apiUrl: settings.DISCORD_API_URL, shards });
    });
  }
  if (telegramToken) {
    starters.set('telegram', async (shared) => {
      const { startTelegram } = await import('../telegram/index.ts');
      const webhookSecret = settings.TELEGRAM_WEBHOOK_SECRET;
      return startTelegram({ ...shared, token: telegramToken, apiUrl: settings.TELEGRAM_API_URL, webhookSecret });
    });
  }
  return starters;
}

/**
 * Runs the bots until it is asked to stop or all are down. One that fails leaves the other running: a restart would
 * not fix a wrong token, and Discord resets the token of a bot that logs in too often.
 */
export async function serve(settings: Settings): Promise<number> {
  const log = createLog(settings.LOG_LEVEL ?? 'info', STDOUT);
  logUncaughtErrors(log);
  const stopping = stopRequested();
  const starters = configuredBots(settings);
  const deployment = await startDeployment(settings, log, [...starters.keys()]);
  const stopBackups = startTimedBackups(settings, log);
  const down = new Set<string>();

  async function runBot(platform: string, start: Starter, onAllDown: () => void): Promise<void> {
    const markDown = (error: unknown): undefined => {
      report(log, platform, error);
      deployment.bots.set(platform, undefined);
      if (down.add(platform).size === starters.size) onAllDown();
    };
    const attempt = () => start({ core: deployment.core, log, publicUrl: settings.PUBLIC_URL }).catch(markDown);
    let bot = await attempt();
    // The platform may only have been out of reach for a while.
    while (!bot) bot = await sleep(RETRY_START_MS).then(attempt);
    down.delete(platform);
    deployment.bots.set(platform, bot);
    void Promise.resolve(bot.ready).then(() => log.info({ platform }, 'Ready'));
    markDown(await bot.failed);
    await bot.stop();
  }

  deployment.startTimers();
  const status = await new Promise<number>((resolve) => {
    void stopping.then(() => resolve(0));
    for (const [platform, start] of starters) void runBot(platform, start, () => resolve(1));
  });

  log.info({}, 'Stopping');
  await Promise.all([deployment.stop(), stopBackups()]);
  log.info({}, 'Stopped');
  return status;
}

function report(log: Logger, platform: string, error: unknown): void {
  if (!(error instanceof StartError)) return log.error({ platform, fault: describeFault(error) }, 'A bot stopped');
  log.error({ platform }, error.message);
  // Also in plain words, since the log may be silenced or sent elsewhere.
  console.error(error.message);
}
