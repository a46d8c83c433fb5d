import { DEFAULT_LIMITS } from '../../src/lib/limits.ts';
import { childrenOf, memoryOf } from '../child.ts';
import { type Figure, formatValue, interruption, ratioOf } from '../measure.ts';
import { createWorkers, formulaFiles } from '../product.ts';
import type { Site } from '../site.ts';

/** The most memory that the drawing worker has held so far, as it draws formulas that are all different. */
export async function* pictures(site: Site): AsyncGenerator<Figure> {
  const [many, few] = [site.scaled(2_000), site.scaled(200)];
  const others = childrenOf(process.pid);
  const workers = createWorkers(DEFAULT_LIMITS);
  let drawn = 0;
  let peak = 0;

  async function megabytesAfter(count: number): Promise<number> {
    for (; drawn < count; drawn++) {
      interruption.signal.throwIfAborted();
      const [file] = formulaFiles(`$x^{${drawn}}$`, 'light');
      if (!(await file!.draw(workers))?.length) throw new Error('A picture came out empty.');
      const worker = childrenOf(process.pid).find((pid) => !others.includes(pid));
      peak = Math.max(peak, memoryOf(worker!, 'VmHWM'));
    }
    return peak;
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
