import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_LIMITS } from '../../src/lib/limits.ts';
import { Child } from '../child.ts';
import { type Figure, formatValue, measureAlternately, ratioOf, timed } from '../measure.ts';
import { BIN } from '../product.ts';
import type { Site } from '../site.ts';

function writeList(site: Site, cards: number): string {
  const path = join(site.folder, `list-${cards}.txt`);
  const line = (at: number): string => `the word ${at.toString(36)} - what number ${at} means\n`;
  writeFileSync(path, Array.from({ length: cards }, (_, at) => line(at)).join(''));
  return path;
}

/** In a process of its own. Its memory is what it and its worker hold at their peaks, less what it held before. */
async function refusal(site: Site, path: string, limit: number): Promise<{ ms: number; mb: number }> {
  const chat = new Child(site, [BIN, 'chat', '--json', '--user', site.newcomer().id], {
    MAX_IMPORT_CARDS: String(limit),
  });
  try {
    await chat.ask('decks');
    const before = chat.megabytes();
    let answer = '';
    const ms = await timed(async () => (answer = await chat.ask(`import ${path}`)));
    if (!answer.includes(`one import is ${formatValue(limit)}`)) throw new Error(`Not refused for size: ${answer}`);
    return { ms, mb: chat.peakMegabytesWithWorkers() - before };
  } finally {
    await chat.stop();
  }
}

/** A list of 49 MB, far past the card limit, against one that passes it by a single card. */
export async function* oversized(site: Site): AsyncGenerator<Figure> {
  const limit = site.scaled(DEFAULT_LIMITS.importCards);
  const [many, few] = [Math.round(12.5 * limit), limit + 1];
  const [far, near] = [writeList(site, many), writeList(site, few)];
  const rounds = await measureAlternately(
    3,
    () => refusal(site, far, limit),
    () => refusal(site, near, limit),
  );
  for (const [name, field, unit, atMost] of [
    ['Time', 'ms', 'ms', 2],
    ['Memory', 'mb', 'MB', 3],
  ] as const) {
    const pairs = rounds.map(([a, b]): [number, number] => [a[field], b[field]]);
    const sizes = `${formatValue(many)} cards against ${formatValue(few)}`;
    yield { name: `${name} to refuse ${sizes}`, ...ratioOf(pairs, unit), atMost };
  }
}
