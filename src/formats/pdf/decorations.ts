import { isGrey, type StyledRange } from '../document/styles.ts';
import type { Fragment } from './fragments.ts';
import { type Codes, combine, type Drawing, type Matrix, trace } from './rules.ts';

// A PDF does not say that text is highlighted, underlined or coloured. It draws a box or a line there, or changes ink.

/** Measures are in points, from the top left of the page. */
interface Shape {
  left: number;
  right: number;
  top: number;
  bottom: number;
  style: 'highlight' | 'underline';
  colour?: string;
}

/** What a reader's highlighter or pen left on the page. */
export interface Annotation {
  subtype?: string;
  rect?: number[];
  color?: ArrayLike<number> | null;
}

/** In points. */
const MAX_UNDERLINE_THICKNESS = 1.6;
/** As multiples of the font size: how far below the baseline an underline lies, and how tall a highlight is. */
const MAX_UNDERLINE_DROP = 0.3;
const MAX_HIGHLIGHT_HEIGHT = 5;
/** An underline ends with its text, give or take this many font sizes. A table's border goes on. */
const MAX_OVERHANG = 1;
/** A page with more is a drawing. */
const MAX_SHAPES = 500;
/** How many characters that are drawn may be missing from the text before a fragment. */
const MAX_SKIPPED = 200;

const hexOf = (channels: ArrayLike<number>): string =>
  Array.from(channels, (channel) => channel.toString(16).padStart(2, '0')).join('');

function boxOf(matrix: Matrix, [x1 = 0, y1 = 0, x2 = 0, y2 = 0]: Iterable<number>): Omit<Shape, 'style'> {
  const [, , , , startX, startY] = combine(matrix, [1, 0, 0, 1, x1, y1]);
  const [, , , , endX, endY] = combine(matrix, [1, 0, 0, 1, x2, y2]);
  const [left, right] = [Math.min(startX, endX), Math.max(startX, endX)];
  return { left, right, top: Math.min(startY, endY), bottom: Math.max(startY, endY) };
}

/** The shapes that a page draws, and its characters other than spaces, each with its ink. */
function readDrawing(
  drawing: Drawing,
  codes: Codes,
  view: number[],
): { shapes: Shape[]; drawn: string; inks: string[] } {
  const shapes: Shape[] = [];
  const inks: string[] = [];
  const saved: string[] = [];
  let [drawn, ink] = ['', '000000'];
  trace(drawing, codes, view, (at, matrix) => {
    const [code, args] = [drawing.fnArray[at], drawing.argsArray[at] as unknown[]];
    if (code === codes.save) saved.push(ink);
    else if (code === codes.restore) ink = saved.pop() ?? ink;
    else if (code === codes.setFillRGBColor) ink = String(args[0]).slice(1);
    else if (code === codes.showText) {
      const glyphs = args[0] as ({ unicode?: string } | null)[];
      const text = squeezed(glyphs.map((glyph) => glyph?.unicode ?? '').join(''));
      drawn += text;
      while (inks.length < drawn.length) inks.push(ink);
    } else if (code === codes.constructPath && args[0] !== codes.endPath) {
      const box = boxOf(matrix, (args[2] as Iterable<number> | null) ?? []);
      const isFilled = args[0] === codes.fill || args[0] === codes.eoFill;
      if (box.bottom - box.top <= MAX_UNDERLINE_THICKNESS) shapes.push({ ...box, style: 'underline' });
      else if (isFilled && !isGrey(ink)) shapes.push({ ...box, style: 'highlight', colour: ink });
    }
  });
  return { shapes, drawn, inks };
}

const squeezed = (text: string): string => text.normalize('NFKC').replace(/\s/g, '');

function annotated({ subtype, rect = [], color }: Annotation, view: number[]): Shape[] {
  if (subtype !== 'Highlight' && subtype !== 'Underline') return [];
  return [{ ...boxOf(view as Matrix, rect), style: 'highlight', colour: hexOf(color ?? []) }];
}

function rangeUnder({ text, left, right, y, size }: Fragment, shape: Shape, lineEnd: number): StyledRange[] {
  const middle = y - size / 3;
  const isThere =
    shape.style === 'underline'
      ? shape.top >= y - 1 && shape.top <= y + size * MAX_UNDERLINE_DROP && shape.right <= lineEnd + size * MAX_OVERHANG
      : shape.top < middle && shape.bottom > middle && shape.bottom - shape.top < size * MAX_HIGHLIGHT_HEIGHT;
  const placeOf = (x: number): number =>
    Math.round(Math.min(Math.max((x - left) / (right - left), 0), 1) * text.length);
  const [from, to] = [placeOf(shape.left), placeOf(shape.right)];
  return isThere && to > from ? [{ style: shape.style, colour: shape.colour, from, to }] : [];
}

function inkRanges(text: string, inks: string[]): StyledRange[] {
  const ranges: StyledRange[] = [];
  let next = 0;
  for (const { 0: character, index } of text.matchAll(/\S/gu)) {
    const [colour = '', last, to] = [inks[next], ranges.at(-1), index + character.length];
    if (last?.colour === colour && inks[next - 1] === colour) last.to = to;
    else if (!isGrey(colour)) ranges.push({ style: 'colour', colour, from: index, to });
    next += squeezed(character).length;
  }
  return ranges;
}

/** Gives each fragment its styles. */
export function decorate(
  fragments: Fragment[],
  drawing: Drawing,
  annotations: Annotation[],
  codes: Codes,
  view: number[],
): void {
  const { shapes, drawn, inks } = readDrawing(drawing, codes, view);
  const all = [...annotations.flatMap((each) => annotated(each, view)), ...shapes].slice(0, MAX_SHAPES);
  const lineEnds = new Map<number, number>();
  for (const { y, right } of fragments) lineEnds.set(Math.round(y), Math.max(right, lineEnds.get(Math.round(y)) ?? 0));
  let next = 0;
  for (const fragment of fragments) {
    const text = squeezed(fragment.text);
    const skipped = drawn.slice(next, next + MAX_SKIPPED + text.length).indexOf(text);
    const own = skipped < 0 ? [] : inks.slice(next + skipped, (next += skipped + text.length));
    const lineEnd = lineEnds.get(Math.round(fragment.y)) ?? 0;
    fragment.styles = [
      ...inkRanges(fragment.text, own),
      ...all.flatMap((shape) => rangeUnder(fragment, shape, lineEnd)),
    ];
  }
}
