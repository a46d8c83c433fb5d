import { boxAround, centreOf, heightOf, type Point, widthOf } from './bitmap.ts';
import { sharpness } from './sharpness.ts';

/** Undoes the curve of a book's page, and does it again. Both move a point only up or down. */
export interface Curl {
  flatten: (point: Point) => Point;
  /** Where the points of one upright line came from, as `y * stretch + shift`. */
  bendAt: (x: number) => { stretch: number; shift: number };
}

/** Fewer letters than those of a paragraph or two would fit a curve by chance. */
const MIN_LETTERS = 400;
/** A flat page is left alone: its rows must become this many times sharper. */
const MIN_GAIN = 1.05;
/** In letter sizes, at the page's edge. */
const STEPS = [0.5, 0.25, 0.1];
const MAX_ROUNDS = 8;

const FLAT: Curl = { flatten: (point) => point, bendAt: () => ({ stretch: 1, shift: 0 }) };

/** Legendre polynomials, whose weights can be improved one at a time. Beyond the text they go no further. */
function shapesAt(position: number): number[] {
  const x = Math.max(-1.1, Math.min(1.1, position));
  return [x, (3 * x ** 2 - 1) / 2, (5 * x ** 3 - 3 * x) / 2, (35 * x ** 4 - 30 * x ** 2 + 3) / 8];
}

/** Fits one curve to the top of the page and one to its bottom. `points` are the centres of roughly level letters. */
export function findCurl(points: Point[], size: number): Curl {
  if (points.length < MIN_LETTERS) return FLAT;
  const extent = boxAround(points);
  const centre = centreOf(extent);
  const shapes = (x: number): number[] => shapesAt(((x - centre.x) * 2) / widthOf(extent));
  const depth = (y: number): number => (y - extent.top) / Math.max(size, heightOf(extent));
  const terms = points.map(({ x, y }) => shapes(x).flatMap((shape) => [shape * (1 - depth(y)), shape * depth(y)]));

  let ys = points.map(({ y }) => y);
  const flatScore = sharpness(ys, size / 3);
  let score = flatScore;
  const weights = (terms[0] ?? []).map(() => 0);
  for (const step of STEPS) {
    for (let round = 0, before = 0; round < MAX_ROUNDS && score > before; round++) {
      before = score;
      for (const term of weights.keys()) {
        for (const change of [step * size, -step * size]) {
          const moved = ys.map((y, at) => y + change * (terms[at]?.[term] ?? 0));
          const movedScore = sharpness(moved, size / 3);
          if (movedScore > score) [ys, score, weights[term]] = [moved, movedScore, (weights[term] ?? 0) + change];
        }
      }
    }
  }
  if (score < flatScore * MIN_GAIN) return FLAT;

  const offset = (x: number, y: number): number =>
    shapes(x).reduce(
      (sum, shape, at) =>
        sum + shape * ((weights[2 * at] ?? 0) * (1 - depth(y)) + (weights[2 * at + 1] ?? 0) * depth(y)),
      0,
    );
  return {
    flatten: ({ x, y }) => ({ x, y: y + offset(x, y) }),
    bendAt(x) {
      const stretch = 1 / (1 + offset(x, 1) - offset(x, 0));
      return { stretch, shift: -offset(x, 0) * stretch };
    },
  };
}
