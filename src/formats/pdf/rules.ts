/** A horizontal line drawn on a page, such as the border between two rows. */
export interface Rule {
  y: number;
  left: number;
  right: number;
}

export type Matrix = [number, number, number, number, number, number];

/** The code of each kind of step, by pdf.js's name for it. */
export type Codes = Record<string, number>;

/** What pdf.js draws a page with: the code of each step, and its arguments. */
export interface Drawing {
  fnArray: number[];
  argsArray: unknown[];
}

/** A border may be a filled box of up to this many points. */
const THIN = 2.5;

export function combine([a, b, c, d, e, f]: Matrix, [g, h, i, j, k, l]: Matrix): Matrix {
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f];
}

/** Calls `visit` for each step, with the matrix that maps its coordinates to the page's. */
export function trace(
  drawing: Drawing,
  codes: Codes,
  view: number[],
  visit: (at: number, matrix: Matrix) => void,
): void {
  const saved: Matrix[] = [];
  let matrix = view as Matrix;
  for (const [at, code] of drawing.fnArray.entries()) {
    if (code === codes.save) saved.push(matrix);
    else if (code === codes.restore) matrix = saved.pop() ?? matrix;
    else if (code === codes.transform) matrix = combine(matrix, drawing.argsArray[at] as Matrix);
    visit(at, matrix);
  }
}

/**
 * In square points. Pictures are not decoded, and pdf.js then leaves out the step that paints them. What remains of one
 * is the transform that scales it, with nothing drawn after it.
 */
export function pictureArea(drawing: Drawing, codes: Codes, view: number[]): number {
  const drawn = [codes.constructPath, codes.showText, codes.shadingFill, codes.save, codes.paintFormXObjectBegin];
  let area = 0;
  let pending = 0;
  trace(drawing, codes, view, (at, [a, b, c, d]) => {
    const code = drawing.fnArray[at];
    if (code === codes.transform) pending = Math.abs(a * d - b * c);
    else if (code === codes.restore) [area, pending] = [area + pending, 0];
    else if (drawn.includes(code)) pending = 0;
  });
  return area + pending;
}

/** Thin shapes, and the top and bottom of outlined boxes, from the top of the page down. */
export function rulesOf(drawing: Drawing, codes: Codes, view: number[]): Rule[] {
  const { fnArray, argsArray } = drawing;
  const outlines = [codes.stroke, codes.closeStroke, codes.fillStroke, codes.eoFillStroke];
  const rules: Rule[] = [];
  trace(drawing, codes, view, (at, matrix) => {
    if (fnArray[at] !== codes.constructPath) return;

    const [paint, , box] = argsArray[at] as [number, unknown, Iterable<number> | null];
    const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = box ?? [];
    const [, , , , startX, startY] = combine(matrix, [1, 0, 0, 1, x1, y1]);
    const [, , , , endX, endY] = combine(matrix, [1, 0, 0, 1, x2, y2]);
    const [left, right] = [Math.min(startX, endX), Math.max(startX, endX)];
    if (paint === codes.endPath || !(right - left > THIN)) return;
    if (Math.abs(endY - startY) <= THIN) rules.push({ y: startY, left, right });
    else if (outlines.includes(paint)) rules.push({ y: startY, left, right }, { y: endY, left, right });
  });
  return rules.sort((a, b) => a.y - b.y);
}
