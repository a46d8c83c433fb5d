import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type APIGatewayBotInfo,
  GatewayCloseCodes,
  GatewayDispatchEvents,
  type GatewayDispatchPayload,
  GatewayIntentBits,
  Routes,
} from 'discord.js';
import type * as ws from '@discordjs/ws';
import type { Logger } from '../../src/protocol/api.ts';
import { describeFault } from '../../src/protocol/fault.ts';
import { StartError } from '../common/bot.ts';
import type { Api } from './api.ts';
import type { Dispatcher } from './dispatcher.ts';
import { wrongToken } from './errors.ts';
import { Outages } from './outages.ts';

// discord.js has loaded this package's CommonJS build. An import would load a second copy, with its dependencies.
const { WebSocketManager, WebSocketShardEvents, WebSocketShardStatus } = createRequire(import.meta.url)(
  '@discordjs/ws',
) as typeof ws;

export interface Shards {
  ids: number[];
  count: number;
}

export interface Gateway {
  applicationId: string;
  /** What is wrong while a shard stays disconnected. */
  problem(): string | undefined;
  close(): Promise<void>;
}

interface GatewayOptions {
  api: Api;
  token: string;
  shards: Shards | undefined;
  dispatcher: Dispatcher;
  log: Logger;
  maxOutageMs: number;
  fail: (error: StartError) => void;
  failed: Promise<StartError>;
}

const CONNECT_MS_PER_SHARD = 60_000;
/** Logins left unused, because Discord resets the token of a bot that runs out. */
const SPARE_LOGINS = 10;
const LAST_ATTEMPT = { maxMs: 3000, checkEveryMs: 20 };

/** Connects through discord.js's gateway layer alone: its client would cache every user and channel that it meets. */
export async function connectGateway(options: GatewayOptions): Promise<Gateway> {
  const { api, shards, dispatcher, log, fail } = options;
  const info = await api.asBot<APIGatewayBotInfo>('get', Routes.gatewayBot());
  const shardsHere = shards?.ids.length ?? info.shards;
  await throttleLogins(info, shardsHere, log);

  const sessions = new Map<number, ws.SessionInfo | null>();
  const outages = new Outages(log, options.maxOutageMs);
  let closed = false;
  let applicationId = '';
  const manager = new WebSocketManager({
    token: options.token,
    rest: api.rest,
    // Interactions need no intent, and direct messages are readable without a privileged one.
    intents: GatewayIntentBits.DirectMessages,
    shardIds: shards?.ids ?? null,
    shardCount: shards?.count ?? null,
    // A shard that is closed between two attempts would go on to reconnect; a promise that never resolves stops it.
    retrieveSessionInfo: (shard) => (closed ? new Promise(() => {}) : (sessions.get(shard) ?? null)),
    updateSessionInfo: (shard, session) => void sessions.set(shard, session),
  });
  const close = async (): Promise<void> => {
    closed = true;
    outages.close();
    await finishConnecting(manager);
    await manager.destroy();
  };

  manager.on(WebSocketShardEvents.Dispatch, ({ data }: { data: GatewayDispatchPayload }) => {
    if (data.t === GatewayDispatchEvents.InteractionCreate) dispatcher.interaction(applicationId, data.d);
    if (data.t === GatewayDispatchEvents.MessageCreate) dispatcher.message(data.d);
  });
  manager.on(WebSocketShardEvents.Ready, ({ data, shardId }) => {
    applicationId = data.application.id;
    outages.end(shardId);
  });
  manager.on(WebSocketShardEvents.Resumed, ({ shardId }) => outages.end(shardId));
  manager.on(WebSocketShardEvents.Closed, ({ code, shardId }) => {
    const fatal = explainClose(code);
    if (fatal) fail(fatal);
    else if (!closed) outages.begin(shardId, code);
  });
  manager.on(WebSocketShardEvents.Error, ({ error, shardId }) => {
    if (outages.has(shardId)) return;
    log.warn({ fault: describeFault(error), shard: shardId }, 'The connection to Discord had an error.');
  });

  try {
    await Promise.race([
      manager.connect(),
      options.failed.then((error) => Promise.reject(error)),
      sleep(CONNECT_MS_PER_SHARD * shardsHere, 0, { ref: false }).then(() => Promise.reject(new Error('Timed out'))),
    ]);
  } catch (error) {
    await close();
    throw error;
  }
  return { applicationId, problem: () => outages.problem(), close };
}

/** The library leaves a socket that is still connecting without a listener, and its failure would end the process. */
async function finishConnecting(manager: ws.WebSocketManager): Promise<void> {
  for (let waited = 0; waited < LAST_ATTEMPT.maxMs; waited += LAST_ATTEMPT.checkEveryMs) {
    if (!(await manager.fetchStatus()).some((status) => status === WebSocketShardStatus.Connecting)) return;
    await sleep(LAST_ATTEMPT.checkEveryMs);
  }
}

/** Once half of the day's logins are gone, spreads the rest over the time until Discord grants more. */
async function throttleLogins(info: APIGatewayBotInfo, logins: number, log: Logger): Promise<void> {
  const { total, remaining, reset_after: resetAfter } = info.session_start_limit;
  if (remaining > total / 2) return;
  const startsLeft = Math.max(1, (remaining - SPARE_LOGINS) / logins);
  const waitMs = Math.ceil(resetAfter / startsLeft);
  log.warn(
    { remaining, waitSeconds: Math.ceil(waitMs / 1000) },
    'The bot has logged in to Discord very often today, so it waits first. Find out why it keeps restarting.',
  );
  await sleep(waitMs);
}

function explainClose(code: GatewayCloseCodes): StartError | undefined {
  switch (code) {
    case GatewayCloseCodes.AuthenticationFailed:
      return wrongToken();
    case GatewayCloseCodes.InvalidShard:
      return new StartError('Discord refused the shard settings. Each shard id must be below the shard count.');
    case GatewayCloseCodes.ShardingRequired:
      return new StartError('The bot is in too many servers for its shards. Raise the shard count, or leave it unset.');
    case GatewayCloseCodes.InvalidAPIVersion:
    case GatewayCloseCodes.InvalidIntents:
    case GatewayCloseCodes.DisallowedIntents:
      return new StartError(`Discord no longer accepts this version's login (code ${code}). Upgrade Deckhand.`);
    default:
      return undefined;
  }
}
