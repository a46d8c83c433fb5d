/** One line of the report. */
export interface Figure {
  name: string;
  value: number;
  /** What the value was worked out from. */
  detail: string;
  atLeast?: number;
  atMost?: number;
}

/** Stops the run at its next step, so that it unwinds and removes its databases. */
export const interruption = new AbortController();

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

export async function timed(work: () => unknown): Promise<number> {
  interruption.signal.throwIfAborted();
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/** Takes two measurements in turn, swapping which goes first, so that a noisy machine slows both alike. */
export async function measureAlternately<T>(
  rounds: number,
  a: () => Promise<T>,
  b: () => Promise<T>,
): Promise<[T, T][]> {
  const pairs: [T, T][] = [];
  for (let round = 0; round < rounds; round++) {
    interruption.signal.throwIfAborted();
    pairs.push(round % 2 ? [await a(), await b()] : ([await b(), await a()].reverse() as [T, T]));
  }
  return pairs;
}

/** The median of the rounds' own ratios, beside the median of each side. */
export function ratioOf(pairs: [number, number][], unit: string): Pick<Figure, 'value' | 'detail'> {
  const side = (index: number): string => formatValue(median(pairs.map((pair) => pair[index]!)));
  return { value: median(pairs.map(([a, b]) => a / b)), detail: `${side(0)} against ${side(1)} ${unit}` };
}

export const formatValue = (value: number): string =>
  value >= 100 ? Math.round(value).toLocaleString('en-GB') : String(Number(value.toPrecision(3)));

/** Works through the items with so many in flight at once. */
export async function atOnce<T>(width: number, items: readonly T[], work: (item: T) => unknown): Promise<void> {
  const queue = items.values();
  async function worker(): Promise<void> {
    for (const item of queue) {
      interruption.signal.throwIfAborted();
      await work(item);
    }
  }
  await Promise.all(Array.from({ length: width }, worker));
}
