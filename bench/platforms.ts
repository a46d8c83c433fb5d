import { startDiscordStandIn } from '../test/stand-ins/discord/index.ts';
import { startTelegramStandIn } from '../test/stand-ins/telegram/index.ts';
import { Child } from './child.ts';
import { BIN } from './product.ts';
import type { Site } from './site.ts';

/** Both platforms on loopback, and a way to start the built bot on them. */
export async function startPlatforms(site: Site) {
  const [discord, telegram] = [await startDiscordStandIn(), await startTelegramStandIn()];
  const settings = {
    DISCORD_TOKEN: discord.token,
    DISCORD_API_URL: discord.apiUrl,
    TELEGRAM_TOKEN: telegram.token,
    TELEGRAM_API_URL: telegram.apiUrl,
  };
  return {
    discord,
    telegram,
    async startBot(): Promise<Child> {
      const bot = new Child(site, [BIN], settings);
      await bot.line('"Ready"');
      await bot.line('"Ready"');
      return bot;
    },
    async close(): Promise<void> {
      await Promise.all([discord.close(), telegram.close()]);
      const [violation] = [...discord.violations, ...telegram.violations];
      if (violation) throw new Error(`A platform refused a call: ${violation}`);
    },
  };
}
