import { MEGAPIXEL } from '../../lib/limits.ts';
import { type Bitmap, toSharp } from './bitmap.ts';
import { findBlobs, sizeOf } from './blobs.ts';
import { decodePicture } from './decode.ts';
import { usableLanguages } from './languages.ts';
import { layOut, type Layout } from './layout.ts';
import { evenLighting } from './lighting.ts';
import { type OcrLimits, recognisePage } from './recognise.ts';
import { isPicture } from './signature.ts';
import { LETTER_SIZE } from './straighten.ts';

export interface PageInput {
  /** A picture, or a PDF. */
  bytes: Uint8Array;
  /** From 1. */
  page: number;
  limits: OcrLimits;
  /** Asks for `picture`, should the page be unreadable. */
  wantsPicture?: boolean;
}

export interface PageReading extends Layout {
  /** The languages that it was read in, as Tesseract names them. */
  languages: string[];
  /** Nothing is on it, as on the back of a scanned sheet. */
  isBlank?: boolean;
  /** A small JPEG with none of the file's metadata. */
  picture?: Uint8Array;
}

/** Enough for handwriting. Models scale a larger picture down themselves. */
const MODEL_PIXELS = 2 * MEGAPIXEL;

/** A worker's task. Throws a `FileError` for a picture that is damaged or too large. */
export async function readPage(input: PageInput): Promise<PageReading> {
  const bitmap = await openPage(input);
  const languages = usableLanguages(input.limits.ocrLanguages);
  const recognition = await recognisePage(bitmap, languages);
  if (!recognition && !(await hasInk(bitmap))) return { blocks: [], unclearLines: 0, languages, isBlank: true };
  const layout = recognition ? layOut(recognition, languages) : { blocks: [], unclearLines: 0 };
  const picture = layout.blocks.length === 0 && input.wantsPicture ? await pictureForModel(bitmap) : undefined;
  return { ...layout, languages, picture };
}

/** Joined-up handwriting has no separate letters, and is still no blank page. */
async function hasInk(bitmap: Bitmap): Promise<boolean> {
  return findBlobs(await evenLighting(bitmap)).some((blob) => sizeOf(blob) > LETTER_SIZE);
}

async function openPage({ bytes, page, limits }: PageInput): Promise<Bitmap> {
  if (isPicture(bytes)) return (await decodePicture(bytes, limits.photoPixels, page)).bitmap;
  const { paintScannedPage } = await import('./scanned-page.ts');
  return paintScannedPage(bytes, page, limits.photoPixels);
}

function pictureForModel(bitmap: Bitmap): Promise<Uint8Array> {
  const scale = Math.min(1, Math.sqrt(MODEL_PIXELS / bitmap.data.length));
  return toSharp(bitmap)
    .resize(Math.ceil(bitmap.width * scale))
    .jpeg()
    .toBuffer();
}
