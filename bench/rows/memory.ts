import { join } from 'node:path';
import { Child } from '../child.ts';
import { atOnce, type Figure, formatValue, ratioOf } from '../measure.ts';
import { startPlatforms } from '../platforms.ts';
import { ROOT, upsertRows } from '../product.ts';
import { accountId, userId } from '../seed.ts';
import type { Site } from '../site.ts';

const GRADES_EACH = 10;

const everyone = (site: Site): number[] => Array.from({ length: site.users }, (_, index) => index);

/** Each user comes once and makes 20 presses, so that whatever is kept per user shows as well. */
async function growth(
  what: string,
  site: Site,
  child: Child,
  study: (users: number[]) => Promise<unknown>,
): Promise<Figure> {
  const users = everyone(site);
  const tenth = Math.ceil(users.length / 10);
  await study(users.slice(0, tenth));
  const early = child.megabytes();
  await study(users.slice(tenth));
  const late = child.megabytes();
  await child.stop();
  const [many, few] = [users.length, tenth].map((count) => formatValue(2 * GRADES_EACH * count));
  return { name: `${what} after ${many} presses against ${few}`, ...ratioOf([[late, early]], 'MB'), atMost: 1.1 };
}

export async function* memory(site: Site): AsyncGenerator<Figure> {
  const crowd = new Child(site, [join(ROOT, 'bench/crowd.js')]);
  yield await growth('The core’s memory', site, crowd, (users) => crowd.ask(JSON.stringify(users.map(userId))));
}

/** The same for the whole bot, with half of the users on each platform. The stand-ins make it take minutes. */
export async function* soak(site: Site): AsyncGenerator<Figure> {
  const platforms = await startPlatforms(site);
  const { discord, telegram } = platforms;
  // Telegram's stand-in numbers users as they are first named, which makes them the site's.
  const onTelegram = everyone(site).map((index) => telegram.user(`Student ${index}`));
  const linked = everyone(site).map((index) => ({
    platform: 'discord' as const,
    userId: discord.world.account(`Student ${index}`).id,
    account: accountId(index),
  }));
  await site.store.transaction([], (tx) => upsertRows(tx, 'identities', linked));

  async function study(index: number): Promise<void> {
    const person = index % 2 ? onTelegram[index]! : discord.user(`Student ${index}`);
    await person.send('/study 1');
    for (let graded = 0; graded < GRADES_EACH; graded++) {
      await person.press('Show answer');
      await person.press('Yes');
    }
  }

  const figure = await growth('The bot’s memory', site, await platforms.startBot(), (users) =>
    atOnce(64, users, study),
  );
  await platforms.close();
  yield figure;
}
