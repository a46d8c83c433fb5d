import { createCore } from '../../src/app.ts';
import { createModel } from '../../src/models/client.ts';
import type { Core, Logger } from '../../src/protocol/api.ts';
import type { Bot } from '../common/bot.ts';
import type { Health, HttpServer } from '../http/server.ts';
import { openDatabase } from './open-database.ts';
import { missingOcrLanguages } from './ocr-languages.ts';
import { limitsOf, modelSettingsOf, type Settings } from './settings.ts';

const TICK_MS = 1000;
const PING_MS = 3000;

/** What the bots and the terminal chat both run on: the database, the core, its timers and the HTTP server. */
export interface Deployment {
  core: Core;
  /** Each configured bot, with nothing while it is not running. Health and the webhook routes follow it. */
  bots: Map<string, Bot | undefined>;
  startTimers(): void;
  /** Takes no more events, answers those in flight, and closes the database. */
  stop(): Promise<void>;
}

export async function startDeployment(settings: Settings, log: Logger, botNames: string[] = []): Promise<Deployment> {
  const { PORT: port, LISTEN_ADDRESS: address } = settings;
  const metrics = port ? (await import('../http/metrics.ts')).createMetrics() : undefined;
  const store = await openDatabase(settings, log);
  const modelSettings = modelSettingsOf(settings);
  const model = modelSettings && createModel(modelSettings, log);
  for (const { text, fix } of missingOcrLanguages(settings)) log.warn({}, `${text} ${fix}`);
  const core = createCore({ store, log, model, limits: limitsOf(settings), observe: metrics?.observe });
  const bots = new Map<string, Bot | undefined>(botNames.map((name) => [name, undefined]));
  const running = (): Bot[] => [...bots.values()].filter((bot) => bot !== undefined);

  const health = async (): Promise<Health> => ({
    database: (await succeedsWithin(PING_MS, store.ping())) ? undefined : 'The database does not answer.',
    ...Object.fromEntries([...bots].map(([name, bot]) => [name, bot ? bot.health?.() : 'The bot is not running.'])),
  });

  let http: HttpServer | undefined;
  if (port && metrics) {
    const webhooks = () => running().flatMap((bot) => bot.webhook ?? []);
    http = await (await import('../http/server.ts')).startHttp({ port, address, log, metrics, health, webhooks });
    log.info({ port }, 'Listening');
  }

  let ticker: NodeJS.Timeout | undefined;
  return {
    core,
    bots,
    startTimers() {
      ticker ??= setInterval(() => void core.tick(), TICK_MS);
    },
    async stop() {
      clearInterval(ticker);
      await Promise.all([http?.close(), ...running().map((bot) => bot.stop())]);
      await core.close();
      await store.close();
    },
  };
}

function succeedsWithin(ms: number, work: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms, false);
    work
      .then(() => resolve(true))
      .catch(() => resolve(false))
      .finally(() => clearTimeout(timer));
  });
}
