import { DEFAULT_LIMITS } from '../../../src/limits.ts';
import { childrenOf, memoryOf } from '../child.ts';
import { type Figure, formatValue, interruption, ratioOf } from '../measure.ts';
import { chartFiles, createWorkers } from '../product.ts';
import type { Site } from '../site.ts';

/** The resident memory of one worker as it draws charts, each unlike the last. */
export async function* pictures(site: Site): AsyncGenerator<Figure> {
  const [many, few] = [site.scaled(2_000), site.scaled(200)];
  const others = childrenOf(process.pid);
  const workers = createWorkers(DEFAULT_LIMITS);
  let drawn = 0;

  async function megabytesAfter(count: number): Promise<number> {
    for (; drawn < count; drawn++) {
      interruption.signal.throwIfAborted();
      const due = Array.from({ length: 30 }, (_, day) => (drawn + day * 7) % 50);
      const [file] = chartFiles([{ kind: 'forecast', today: 20_000 + drawn, due }], 'light');
      if (!(await file!.draw(workers))?.length) throw new Error('A chart came out empty.');
    }
    const worker = childrenOf(process.pid).find((pid) => !others.includes(pid));
    return memoryOf(worker!, 'VmRSS');
  }

  try {
    const early = await megabytesAfter(few);
    const late = await megabytesAfter(many);
    const name = `A worker’s memory after ${formatValue(many)} pictures against ${formatValue(few)}`;
    yield { name, ...ratioOf([[late, early]], 'MB'), atMost: 1.2 };
  } finally {
    await workers.close();
  }
}
