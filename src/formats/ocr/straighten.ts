import { MEGAPIXEL } from '../../lib/limits.ts';
import {
  type Bitmap,
  type Box,
  boxAround,
  centreOf,
  cornersOf,
  heightOf,
  type Point,
  WHITE,
  widthOf,
} from './bitmap.ts';
import { findCurl } from './curl.ts';
import { sharpness } from './sharpness.ts';

/** How the lines of text lie in a photo. */
export interface Tilt {
  centre: Point;
  /** Of the line through the centre, in radians. */
  angle: number;
  /** How fast the lines spread apart, for each pixel along them, when the page was seen from one side. */
  fan: number;
}

export interface Straightened {
  bitmap: Bitmap;
  /** Where a point of it is in the photo. */
  toPhoto: (point: Point) => Point;
}

const DEGREE = Math.PI / 180;
/** In pixels: about the size at which Tesseract's models were trained. */
export const LETTER_SIZE = 24;
const SCALE = { min: 0.4, max: 2.5 };
const MAX_PIXELS = 10 * MEGAPIXEL;
const MARGIN = 2 * LETTER_SIZE;
/** More letters than this make the search slower and no better. */
const MAX_SAMPLE = 2500;
/** The far side of a page looks at most this much smaller than its centre. */
const MAX_FAN = 0.2;
/** The letters of a word or two are within this many letter sizes of each other. */
const NEIGHBOURHOOD = 3;
/** In degrees: tall and short letters put their centres off the line. */
const VOTE_SPREAD = 7;

const sampleOf = (points: Point[]): Point[] =>
  points.filter((_, at) => at % Math.ceil(points.length / MAX_SAMPLE) === 0);

/** Finds the tilt at which the letters fall into the sharpest rows. It cannot tell up from down. */
export function findTilt(letters: Box[], size: number): Tilt {
  const points = letters.map(centreOf);
  const extent = boxAround(points);
  const reach = Math.max(size, Math.hypot(widthOf(extent), heightOf(extent)) / 2);
  const sample = sampleOf(points);
  let best: Tilt = { centre: centreOf(extent), angle: roughAngle(points, size), fan: 0 };
  let bestScore = 0;
  for (const { angleStep, fanStep, steps } of [
    { angleStep: DEGREE / 2, fanStep: MAX_FAN / 12, steps: 12 },
    { angleStep: DEGREE / 10, fanStep: MAX_FAN / 60, steps: 5 },
  ]) {
    const around = best;
    for (let turn = -steps; turn <= steps; turn++) {
      for (let spread = -steps; spread <= steps; spread++) {
        const tilt = {
          ...around,
          angle: around.angle + turn * angleStep,
          fan: around.fan + (spread * fanStep) / reach,
        };
        // Where a few lines fit any fan, the least is the likeliest.
        const score =
          sharpness(
            sample.map(levelled(tilt)).map(({ y }) => y),
            size / 3,
          ) *
          (1 - Math.abs(tilt.fan * reach) / 2);
        if (score > bestScore) [best, bestScore] = [tilt, score];
      }
    }
  }
  return best;
}

/** The direction in which letters most often have a neighbour, from -45° to 135°. */
function roughAngle(points: Point[], size: number): number {
  const sorted = points.toSorted((a, b) => a.y - b.y);
  const reach = size * NEIGHBOURHOOD;
  const votes = new Array<number>(180).fill(0);
  for (const [at, from] of sorted.entries()) {
    for (let next = at + 1, to = sorted[next]; to && to.y - from.y < reach; to = sorted[++next]) {
      if (Math.abs(to.x - from.x) >= reach) continue;
      const [distance, angle] = [Math.hypot(to.x - from.x, to.y - from.y), Math.atan2(to.y - from.y, to.x - from.x)];
      if (distance >= reach) continue;
      const degrees = Math.round(angle / DEGREE);
      for (let off = -VOTE_SPREAD; off <= VOTE_SPREAD; off++) {
        const bin = (degrees + off + 180) % 180;
        votes[bin] = (votes[bin] ?? 0) + VOTE_SPREAD - Math.abs(off);
      }
    }
  }
  const degrees = votes.indexOf(Math.max(...votes));
  return (degrees > 135 ? degrees - 180 : degrees) * DEGREE;
}

function levelled({ centre, angle, fan }: Tilt): (point: Point) => Point {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return ({ x, y }) => {
    const along = (x - centre.x) * cos + (y - centre.y) * sin;
    const across = (y - centre.y) * cos - (x - centre.x) * sin;
    return { x: along / (1 + fan * along), y: across / (1 + fan * along) };
  };
}

export function turned(tilt: Tilt, quarters: number): Tilt {
  const fan = quarters % 2 === 1 ? 0 : tilt.fan * (quarters === 2 ? -1 : 1);
  return { ...tilt, angle: tilt.angle + quarters * 90 * DEGREE, fan };
}

/** The part of the photo that holds the letters, with level lines and letters of `LETTER_SIZE`. */
export function straighten(photo: Bitmap, letters: Box[], size: number, tilt: Tilt): Straightened {
  const curl = findCurl(sampleOf(letters.map(centreOf)).map(levelled(tilt)), size);
  const extent = boxAround(letters.flatMap(cornersOf).map(levelled(tilt)).map(curl.flatten));
  const wanted = Math.min(SCALE.max, Math.max(SCALE.min, LETTER_SIZE / size));
  const scale = Math.min(wanted, Math.sqrt(MAX_PIXELS / (widthOf(extent) * heightOf(extent))));
  const width = Math.ceil(widthOf(extent) * scale) + 2 * MARGIN;
  const height = Math.ceil(heightOf(extent) * scale) + 2 * MARGIN;
  const [cos, sin] = [Math.cos(tilt.angle), Math.sin(tilt.angle)];
  const bends = Array.from({ length: width }, (_, x) => curl.bendAt(extent.left + (x - MARGIN) / scale));
  const toPhoto = ({ x, y }: Point): Point => {
    const { stretch = 1, shift = 0 } = bends[Math.floor(x)] ?? {};
    const level = extent.left + (x - MARGIN) / scale;
    const along = level / (1 - tilt.fan * level);
    const across = ((extent.top + (y - MARGIN) / scale) * stretch + shift) / (1 - tilt.fan * level);
    return { x: tilt.centre.x + along * cos - across * sin, y: tilt.centre.y + along * sin + across * cos };
  };
  const data = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) data[y * width + x] = shadeAt(photo, toPhoto({ x, y }));
  }
  return { bitmap: { data, width, height }, toPhoto };
}

/** Bilinear. */
function shadeAt({ data, width, height }: Bitmap, { x, y }: Point): number {
  if (!(x >= 0 && y >= 0 && x < width - 1 && y < height - 1)) return WHITE;
  const at = Math.floor(y) * width + Math.floor(x);
  const right = x - Math.floor(x);
  const down = y - Math.floor(y);
  const upper = (data[at] ?? 0) * (1 - right) + (data[at + 1] ?? 0) * right;
  const lower = (data[at + width] ?? 0) * (1 - right) + (data[at + width + 1] ?? 0) * right;
  return Math.round(upper * (1 - down) + lower * down);
}
