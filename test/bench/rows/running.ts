import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startDiscordStandIn } from '../../stand-ins/discord/index.ts';
import type { StandIn } from '../../stand-ins/driver.ts';
import { startTelegramStandIn } from '../../stand-ins/telegram/index.ts';
import { Child } from '../child.ts';
import { atOnce, type Figure, formatValue, inTurns, ratioOf } from '../measure.ts';
import { BIN, putRows, ROOT } from '../product.ts';
import { accountId } from '../seed.ts';
import type { Site } from '../site.ts';

const SETTLE_MS = 1500;
const GRADES_EACH = 10;
const CALLS = { discord: 1, telegram: 2 };

/** Both platforms on loopback, and a way to start the built bot on them. */
async function startPlatforms(site: Site) {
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

async function startBare(site: Site): Promise<Child> {
  const bare = new Child(site, [join(ROOT, 'test/bench/floors/bare.js')]);
  await bare.line('Ready');
  return bare;
}

async function restingCost(start: () => Promise<Child>): Promise<{ ms: number; mb: number }> {
  const started = performance.now();
  const child = await start();
  const ms = performance.now() - started;
  await sleep(SETTLE_MS);
  const mb = child.megabytes();
  await child.stop();
  return { ms, mb };
}

export async function* start(site: Site): AsyncGenerator<Figure> {
  const platforms = await startPlatforms(site);
  // The first start registers the commands and warms the stand-ins.
  await (await platforms.startBot()).stop();
  const rounds = await inTurns(
    7,
    () => restingCost(platforms.startBot),
    () => restingCost(() => startBare(site)),
  );
  await platforms.close();
  for (const [name, field, unit] of [
    ['Start time', 'ms', 'ms'],
    ['Idle memory', 'mb', 'MB'],
  ] as const) {
    const pairs = rounds.map(([a, b]): [number, number] => [a[field], b[field]]);
    yield { name: `${name} against a bare process`, ...ratioOf(pairs, unit), atMost: 1.5 };
  }
}

async function callsPerGrade(platform: StandIn): Promise<Figure> {
  const person = platform.user('Student');
  const methods: string[] = [];
  await person.send('/study 1');
  // A new user's sample deck has eight cards.
  const grades = 6;
  for (let graded = 0; graded < grades; graded++) {
    await person.press('Show answer');
    await sleep(100);
    const before = platform.calls.length;
    await person.press('Yes');
    await sleep(100);
    methods.push(...platform.calls.slice(before).map((call) => call.method));
  }
  const name = `Calls to ${platform.platform} for a graded press`;
  return {
    name,
    value: methods.length / grades,
    detail: [...new Set(methods)].join(', '),
    atMost: CALLS[platform.platform],
  };
}

export async function* calls(site: Site): AsyncGenerator<Figure> {
  const platforms = await startPlatforms(site);
  const bot = await platforms.startBot();
  const figures = [await callsPerGrade(platforms.discord), await callsPerGrade(platforms.telegram)];
  await bot.stop();
  await platforms.close();
  yield* figures;
}

/** Each of the site's users comes once, on one platform or the other, and makes 20 presses. */
export async function* memory(site: Site): AsyncGenerator<Figure> {
  const platforms = await startPlatforms(site);
  const { discord, telegram } = platforms;
  const indexes = Array.from({ length: site.users }, (_, index) => index);
  // Telegram's stand-in numbers users as they are first named, which makes them the site's.
  const onTelegram = indexes.map((index) => telegram.user(`Student ${index}`));
  const people = indexes.map((index) => (index % 2 ? onTelegram[index]! : discord.user(`Student ${index}`)));
  const linked = indexes
    .filter((index) => index % 2 === 0)
    .map((index) => ({
      platform: 'discord' as const,
      userId: discord.world.account(`Student ${index}`).id,
      account: accountId(index),
    }));
  await site.store.transaction([], (tx) => putRows(tx, 'identities', linked));

  const bot = await platforms.startBot();
  async function megabytesAfter(some: typeof people): Promise<number> {
    await atOnce(64, some, async (person) => {
      await person.send('/study 1');
      for (let graded = 0; graded < GRADES_EACH; graded++) {
        await person.press('Show answer');
        await person.press('Yes');
      }
    });
    return bot.megabytes();
  }
  const tenth = Math.ceil(people.length / 10);
  const early = await megabytesAfter(people.slice(0, tenth));
  const late = await megabytesAfter(people.slice(tenth));
  await bot.stop();
  await platforms.close();
  const [many, few] = [people.length, tenth].map((users) => formatValue(2 * GRADES_EACH * users));
  yield { name: `Memory after ${many} presses against after ${few}`, ...ratioOf([[late, early]], 'MB'), atMost: 1.1 };
}
