import type { Bot } from '../../adapters/common/bot.ts';
import { startDiscord } from '../../adapters/discord/index.ts';
import { startTelegram } from '../../adapters/telegram/index.ts';
import type { Core, Logger } from '../../src/protocol/api.ts';
import { startDiscordStandIn } from '../stand-ins/discord/index.ts';
import type { StandIn } from '../stand-ins/driver.ts';
import { startTelegramStandIn } from '../stand-ins/telegram/index.ts';

export const PLATFORMS = ['discord', 'telegram'] as const;

export type PlatformName = (typeof PLATFORMS)[number];

export interface Connected {
  platform: StandIn;
  bot: Bot;
}

/** A busy machine must not make quick work look slow, and a moved clock cannot wait for a group's real rate. */
const TIMING = { groupWindowMs: 1, spinnerMs: 60_000, multipartWaitMs: 500 };

/** The real adapter, serving this core on a new stand-in. */
export async function connect(name: PlatformName, core: Core, log: Logger): Promise<Connected> {
  const platform = name === 'discord' ? await startPatientDiscord() : await startTelegramStandIn();
  const options = { core, log, token: platform.token, apiUrl: platform.apiUrl };
  const bot =
    name === 'discord'
      ? await startDiscord({ ...options, deferAfterMs: 30_000 })
      : await startTelegram({ ...options, timing: TIMING });
  await Promise.all([bot.ready, platform.ready()]);
  return { platform, bot };
}

/** The bot, its workers and the stand-in share one thread here, so the three seconds are the adapter tests' to check. */
async function startPatientDiscord(): Promise<StandIn> {
  const discord = await startDiscordStandIn();
  discord.world.deadlineMs = 60_000;
  return discord;
}
