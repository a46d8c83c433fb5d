import sharp, { type Sharp } from 'sharp';

/** A grey picture, one byte for each pixel, row by row. Black is 0. */
export interface Bitmap {
  data: Uint8Array;
  width: number;
  height: number;
}

export interface Point {
  x: number;
  y: number;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const WHITE = 255;
/** On a page with even light, anything darker is ink. */
export const INK_THRESHOLD = 150;

// No picture is opened twice, and the other cores belong to the bot.
sharp.cache(false);
sharp.concurrency(1);

export const toSharp = ({ data, width, height }: Bitmap): Sharp =>
  sharp(data, { raw: { width, height, channels: 1 }, limitInputPixels: false });

export async function toBitmap(image: Sharp): Promise<Bitmap> {
  const { data, info } = await image.greyscale().raw().toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height };
}

export const resized = (bitmap: Bitmap, width: number, height: number): Promise<Bitmap> =>
  toBitmap(toSharp(bitmap).resize(Math.ceil(width), Math.ceil(height), { fit: 'fill', kernel: 'linear' }));

export const widthOf = ({ left, right }: Box): number => right - left;
export const heightOf = ({ top, bottom }: Box): number => bottom - top;
export const centreOf = ({ left, top, right, bottom }: Box): Point => ({
  x: (left + right) / 2,
  y: (top + bottom) / 2,
});

export const cornersOf = ({ left, top, right, bottom }: Box): Point[] =>
  [left, right].flatMap((x) => [top, bottom].map((y) => ({ x, y })));

export function boxAround(points: Point[]): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y } of points) {
    [box.left, box.right] = [Math.min(box.left, x), Math.max(box.right, x)];
    [box.top, box.bottom] = [Math.min(box.top, y), Math.max(box.bottom, y)];
  }
  return box;
}

export const quantile = (values: number[], fraction: number): number =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length * fraction)] ?? 0;

export const median = (values: number[]): number => quantile(values, 0.5);
