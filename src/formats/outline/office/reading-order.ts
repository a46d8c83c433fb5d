export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Boxed {
  box: Box;
  /** It holds several paragraphs, so what stands beside it is another column and not the rest of a row. */
  tall: boolean;
}

/** A slide with more shapes is a drawing, and is read from the top. */
const MAX_SHAPES = 60;
/** Frames are larger than their text, so this fraction at each end may overlap a neighbour. */
const SLACK = 0.15;

/** Orders shapes as a person reads them, by cutting the slide along the gaps between them. */
export function inReadingOrder<Shape extends Boxed>(shapes: Shape[]): Shape[] {
  const fromTop = shapes.toSorted((a, b) => a.box.y - b.box.y || a.box.x - b.box.x);
  if (shapes.length < 2 || shapes.length > MAX_SHAPES) return fromTop;
  const [columns, rows] = [cut(shapes, 'x', 'width'), cut(shapes, 'y', 'height')];
  const parts = shapes.some(({ tall }) => tall) ? (columns ?? rows) : (rows ?? columns);
  return parts ? parts.flatMap(inReadingOrder) : fromTop;
}

/** The shapes before and after the first gap along an axis. */
function cut<Shape extends Boxed>(shapes: Shape[], axis: 'x' | 'y', extent: 'width' | 'height'): Shape[][] | undefined {
  const startOf = ({ box }: Shape): number => box[axis] + box[extent] * SLACK;
  const sorted = shapes.toSorted((a, b) => startOf(a) - startOf(b));
  let end = -Infinity;
  for (const [at, shape] of sorted.entries()) {
    if (at > 0 && startOf(shape) > end) return [sorted.slice(0, at), sorted.slice(at)];
    end = Math.max(end, shape.box[axis] + shape.box[extent] * (1 - SLACK));
  }
  return undefined;
}
