import sharp, { type Sharp } from 'sharp';
import { MEGAPIXEL } from '../../lib/limits.ts';
import { t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import { type Bitmap, toBitmap } from './bitmap.ts';
import { isHeic, isPicture } from './signature.ts';

/** About 250 dots to the inch for a page of A4. A long screenshot keeps its width, as the bound is on the area. */
export const MAX_WORKING_PIXELS = 6 * MEGAPIXEL;
/** The letters of a smaller picture run together unless it is enlarged. */
const MIN_WORKING_PIXELS = 2 * MEGAPIXEL;
const MAX_ENLARGEMENT = 3;

export interface Picture {
  bitmap: Bitmap;
  /** Pixels of the bitmap for each pixel of the file. */
  scale: number;
}

const tooManyPixels = (maxPixels: number): FileError =>
  new FileError(t('ocr-too-many-pixels', { megapixels: maxPixels / MEGAPIXEL }));

function workingScale(width: number, height: number): number {
  const pixels = width * height;
  const wanted = Math.min(MAX_WORKING_PIXELS, Math.max(MIN_WORKING_PIXELS, pixels));
  return Math.min(MAX_ENLARGEMENT, Math.sqrt(wanted / pixels));
}

/** Grey, turned as its EXIF data says, and of a size to read. The size is checked before any pixel is decoded. */
export async function decodePicture(bytes: Uint8Array, maxPixels: number, page = 1): Promise<Picture> {
  try {
    // The library would also draw an SVG file, with whatever that refers to.
    if (!isPicture(bytes)) throw new FileError(t('ocr-damaged'));
    const image = await open(bytes, maxPixels, page);
    const { width, height } = (await image.metadata()).autoOrient;
    const scale = workingScale(width, height);
    const fitted = image.autoOrient().resize(Math.ceil(width * scale), Math.ceil(height * scale), { fit: 'fill' });
    return { bitmap: await toBitmap(fitted.flatten({ background: 'white' })), scale };
  } catch (error) {
    throw error instanceof FileError ? error : new FileError(t('ocr-damaged'));
  }
}

/** Scanners put several pages in one TIFF file. The further frames of any other picture are an animation. */
export async function countPictures({ bytes }: { bytes: Uint8Array }): Promise<number> {
  const header = await sharp(bytes, { limitInputPixels: false })
    .metadata()
    .catch(() => undefined);
  return header?.format === 'tiff' ? (header.pages ?? 1) : 1;
}

async function open(bytes: Uint8Array, maxPixels: number, page: number): Promise<Sharp> {
  const image = sharp(bytes, { limitInputPixels: false, failOn: 'error', page: page - 1 });
  const { width, height, compression } = await image.metadata();
  if (width * height > maxPixels) throw tooManyPixels(maxPixels);
  if (!isHeic(bytes) || compression !== 'hevc') return image;
  // sharp reads the header of an iPhone's photo, but is built without its codec.
  const { default: decodeHeic } = await import('heic-decode');
  const frames = await decodeHeic.all({ buffer: bytes });
  try {
    const frame = frames.find((each) => each.width * each.height === width * height) ?? frames[0];
    if (!frame || frame.width * frame.height > maxPixels) throw tooManyPixels(maxPixels);
    const { data } = await frame.decode();
    return sharp(data, { raw: { width: frame.width, height: frame.height, channels: 4 }, limitInputPixels: false });
  } finally {
    frames.dispose();
  }
}
