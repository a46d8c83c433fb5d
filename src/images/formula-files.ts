import { createHash } from 'node:crypto';
import { MB } from '../lib/limits.ts';
import { task, type Workers } from '../workers/task.ts';
import type { drawFormulas } from './formula.ts';
import { hasFormula } from './formula-syntax.ts';
import type { LazyFile } from './lazy-file.ts';
import type { Theme } from './theme.ts';

const DRAW = task<typeof drawFormulas>('images/formula', 'drawFormulas', { pool: 'quick' });

const CACHE_BYTES = 16 * MB;
/** Counted for each entry besides its picture, so that entries without one count towards the limit too. */
const ENTRY_OVERHEAD_BYTES = 1024;

/** Least recently used first. */
const cache = new Map<string, Uint8Array | undefined>();
let cachedBytes = 0;

const entrySize = (picture: Uint8Array | undefined): number => ENTRY_OVERHEAD_BYTES + (picture?.length ?? 0);

function evict(key: string): void {
  if (cache.has(key)) cachedBytes -= entrySize(cache.get(key));
  cache.delete(key);
}

async function drawCached(text: string, theme: Theme, workers: Workers): Promise<Uint8Array | undefined> {
  const key = createHash('sha256').update(theme).update(text).digest('base64');
  const drawn = cache.has(key) ? cache.get(key) : await workers.run(DRAW, { text, theme });
  evict(key);
  cache.set(key, drawn);
  cachedBytes += entrySize(drawn);
  for (const oldest of cache.keys()) {
    if (cachedBytes <= CACHE_BYTES) break;
    evict(oldest);
  }
  return drawn;
}

/** The picture of the formulas on a card's side, or none if it has no formula. */
export function formulaFiles(text: string, theme: Theme): LazyFile[] {
  if (!hasFormula(text)) return [];
  return [{ name: 'formula.png', kind: 'image', draw: (workers) => drawCached(text, theme, workers) }];
}
