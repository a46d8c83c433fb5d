/** A horizontal line drawn on a page, such as the border between two rows. */
export interface Rule {
  y: number;
  left: number;
  right: number;
}

export type Matrix = [number, number, number, number, number, number];

/** What pdf.js draws a page with: the code of each step, and its arguments. */
interface Drawing {
  fnArray: number[];
  argsArray: unknown[];
}

/** A border may be a filled box of up to this many points. */
const THIN = 2.5;

export function combine([a, b, c, d, e, f]: Matrix, [g, h, i, j, k, l]: Matrix): Matrix {
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f];
}

/** Thin shapes, and the top and bottom of outlined boxes, from the top of the page down. */
export function rulesOf({ fnArray, argsArray }: Drawing, codes: Record<string, number>, view: number[]): Rule[] {
  const outlines = [codes.stroke, codes.closeStroke, codes.fillStroke, codes.eoFillStroke];
  const rules: Rule[] = [];
  const saved: Matrix[] = [];
  let matrix = view as Matrix;
  for (const [at, code] of fnArray.entries()) {
    if (code === codes.save) saved.push(matrix);
    else if (code === codes.restore) matrix = saved.pop() ?? matrix;
    else if (code === codes.transform) matrix = combine(matrix, argsArray[at] as Matrix);
    if (code !== codes.constructPath) continue;

    const [paint, , box] = argsArray[at] as [number, unknown, Iterable<number> | null];
    const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = box ?? [];
    const [, , , , startX, startY] = combine(matrix, [1, 0, 0, 1, x1, y1]);
    const [, , , , endX, endY] = combine(matrix, [1, 0, 0, 1, x2, y2]);
    const [left, right] = [Math.min(startX, endX), Math.max(startX, endX)];
    if (paint === codes.endPath || !(right - left > THIN)) continue;
    if (Math.abs(endY - startY) <= THIN) rules.push({ y: startY, left, right });
    else if (outlines.includes(paint)) rules.push({ y: startY, left, right }, { y: endY, left, right });
  }
  return rules.sort((a, b) => a.y - b.y);
}
