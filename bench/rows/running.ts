import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { StandIn } from '../../test/stand-ins/driver.ts';
import { Child } from '../child.ts';
import { type Figure, measureAlternately, ratioOf } from '../measure.ts';
import { startPlatforms } from '../platforms.ts';
import { ROOT } from '../product.ts';
import type { Site } from '../site.ts';

const SETTLE_MS = 1500;
const CALLS = { discord: 1, telegram: 2 };

async function startBare(site: Site): Promise<Child> {
  const bare = new Child(site, [join(ROOT, 'bench/floors/bare.js')]);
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
  const rounds = await measureAlternately(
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
