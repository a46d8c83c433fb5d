import { type Bitmap, resized, toBitmap, toSharp, WHITE } from './bitmap.ts';

/** The paper's brightness is worked out on a copy that is this many times smaller. */
const REDUCTION = 3;
/** Ink is any dark detail narrower than twice this fraction of the picture's side. A shadow is wider. */
const STROKE_RADIUS = 1 / 110;
/** Darker surroundings are a desk and not paper in shadow, and their grain must not be made into ink. */
const DARKEST_PAPER = 50;
/** Out of 255: how much darker than the paper's own grain a pixel must be to count as ink. */
const MIN_CONTRAST = 30;
/** This fraction of the inked pixels are the soft edges of strokes, and the rest become black. */
const EDGE_FRACTION = 0.8;
/** Print that shows through from the other side is fainter than this fraction of the ink. */
const SHOW_THROUGH = 0.15;
/** Darkens grey and coloured print, which Tesseract would take for paper beside black. */
const GAMMA = 1.5;

/** Gives dark text on white paper, whatever the shadows, and also for light text on a dark ground. */
export async function evenLighting(bitmap: Bitmap): Promise<Bitmap> {
  const { width, height } = bitmap;
  const small = await resized(bitmap, width / REDUCTION, height / REDUCTION);
  const radius = Math.ceil(Math.sqrt(small.width * small.height) * STROKE_RADIUS);
  const closed = spread(spread(small, radius, Math.max), radius, Math.min);
  const opened = spread(spread(small, radius, Math.min), radius, Math.max);
  const average = await toBitmap(toSharp(small).blur(2 * radius));
  const isLightOnDark = isMostlyDark(small, average, opened, closed);
  const ground = await resized(isLightOnDark ? opened : closed, width, height);

  const darkness = new Uint8ClampedArray(width * height);
  for (let at = 0; at < darkness.length; at++) {
    const [paper, pixel] = [ground.data[at] ?? 0, bitmap.data[at] ?? 0];
    darkness[at] = isLightOnDark ? pixel - paper : (WHITE * (paper - pixel)) / Math.max(paper, DARKEST_PAPER);
  }
  return { data: stretchContrast(darkness), width, height };
}

/** Around the edges of letters, the average shade is nearer to that of the ground than to that of the ink. */
function isMostlyDark({ data }: Bitmap, average: Bitmap, darkest: Bitmap, lightest: Bitmap): boolean {
  let balance = 0;
  for (let at = 1; at < data.length; at++) {
    const isEdge = Math.abs((data[at] ?? 0) - (data[at - 1] ?? 0)) > MIN_CONTRAST / 2;
    if (isEdge) balance += Math.sign(2 * (average.data[at] ?? 0) - (darkest.data[at] ?? 0) - (lightest.data[at] ?? 0));
  }
  return balance < 0;
}

/** Gives each pixel the lightest or the darkest value in the square around it. */
function spread(bitmap: Bitmap, radius: number, pick: (a: number, b: number) => number): Bitmap {
  const { width, height } = bitmap;
  let { data } = bitmap;
  // Each pass nearly triples the reach of the one before.
  for (let reach = 0; reach < radius;) {
    const step = Math.min(2 * reach + 1, radius - reach);
    const across = new Uint8Array(data.length);
    for (let at = 0; at < data.length; at++) {
      const x = at % width;
      const sides = pick(data[at - Math.min(step, x)] ?? 0, data[at + Math.min(step, width - 1 - x)] ?? 0);
      across[at] = pick(data[at] ?? 0, sides);
    }
    data = new Uint8Array(data.length);
    for (let at = 0; at < data.length; at++) {
      const y = Math.floor(at / width);
      const above = across[at - Math.min(step, y) * width] ?? 0;
      data[at] = pick(across[at] ?? 0, pick(above, across[at + Math.min(step, height - 1 - y) * width] ?? 0));
    }
    reach += step;
  }
  return { data, width, height };
}

function stretchContrast(darkness: Uint8ClampedArray): Uint8Array {
  const counts = new Array<number>(WHITE + 1).fill(0);
  for (const value of darkness) counts[value] = (counts[value] ?? 0) + 1;
  const grain = percentile(counts, 0, 0.5);
  const ink = percentile(counts, grain + MIN_CONTRAST, EDGE_FRACTION);
  const paper = grain + (ink - grain) * SHOW_THROUGH;
  const shades = Uint8ClampedArray.from(
    counts,
    (_, value) => WHITE * (Math.max(0, ink - value) / (ink - paper)) ** GAMMA,
  );
  return new Uint8Array(darkness.buffer).map((value) => shades[value] ?? WHITE);
}

/** Of the values from `lowest` up, in a histogram. */
function percentile(counts: number[], lowest: number, fraction: number): number {
  let left = counts.slice(lowest).reduce((sum, count) => sum + count, 0) * fraction;
  let value = lowest;
  while ((left -= counts[value] ?? 0) > 0) value++;
  return value;
}
