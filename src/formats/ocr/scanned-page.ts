import sharp from 'sharp';
import { getDocumentProxy, getResolvedPDFJS } from 'unpdf';
import { MEGAPIXEL } from '../../lib/limits.ts';
import { t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
// It gives pdf.js a method that Node 20 lacks.
import '../pdf/open.ts';
import { combine, type Matrix } from '../pdf/rules.ts';
import { type Bitmap, boxAround, cornersOf, resized, toBitmap, WHITE } from './bitmap.ts';
import { MAX_WORKING_PIXELS } from './decode.ts';

type Pdf = Awaited<ReturnType<typeof getDocumentProxy>>;
type PdfPage = Awaited<ReturnType<Pdf['getPage']>>;

/** As pdf.js decodes it: one bit, three bytes or four bytes for each pixel. */
interface PdfImage {
  width: number;
  height: number;
  data: Uint8Array;
  kind?: number;
}

const CHANNELS_OF_KIND: Record<number, 3 | 4> = { 2: 3, 3: 4 };

/** Paints a page's pictures where the page puts them: a scanner may store it sideways, in strips or in layers. */
export async function paintScannedPage(bytes: Uint8Array, number: number, maxPixels: number): Promise<Bitmap> {
  let pdf: Pdf | undefined;
  try {
    // It leaves out a picture whose stated size is over the limit, without decoding it.
    pdf = await getDocumentProxy(new Uint8Array(bytes), {
      verbosity: 0,
      maxImageSize: maxPixels,
      disableFontFace: true,
    });
    const page = await pdf.getPage(number);
    const points = page.getViewport({ scale: 1 });
    const view = page.getViewport({ scale: Math.sqrt(MAX_WORKING_PIXELS / (points.width * points.height)) });
    const [width, height] = [Math.ceil(view.width), Math.ceil(view.height)];
    const canvas = { data: new Uint8Array(width * height).fill(WHITE), width, height };
    let painted = false;
    for await (const [image, matrix] of imagesOf(page, view.transform as Matrix)) {
      await paint(canvas, await toGrey(image), matrix);
      painted = true;
    }
    if (painted) return canvas;
  } catch {
    // A broken picture gets the same answer as a missing one.
  } finally {
    await pdf?.loadingTask.destroy();
  }
  throw new FileError(t('ocr-scan-not-opened', { megapixels: maxPixels / MEGAPIXEL }));
}

async function* imagesOf(page: PdfPage, view: Matrix): AsyncGenerator<[PdfImage, Matrix]> {
  const { OPS } = await getResolvedPDFJS();
  const { fnArray, argsArray } = await page.getOperatorList();
  const load = (id: string): Promise<PdfImage | null> =>
    new Promise((resolve) => void (id.startsWith('g_') ? page.commonObjs : page.objs).get(id, resolve));
  const saved: Matrix[] = [];
  let matrix = view;
  for (const [at, code] of fnArray.entries()) {
    const args = argsArray[at] as unknown[];
    let image: PdfImage | null = null;
    if (code === OPS.save || code === OPS.paintFormXObjectBegin) saved.push(matrix);
    if (code === OPS.restore || code === OPS.paintFormXObjectEnd) matrix = saved.pop() ?? matrix;
    else if (code === OPS.transform) matrix = combine(matrix, args as Matrix);
    else if (code === OPS.paintFormXObjectBegin && args[0]) matrix = combine(matrix, args[0] as Matrix);
    else if (code === OPS.paintImageXObject) image = await load(args[0] as string);
    else if (code === OPS.paintInlineImageXObject) image = args[0] as PdfImage;
    else if (code === OPS.paintImageMaskXObject) {
      const mask = args[0] as PdfImage | { data: string };
      image = typeof mask.data === 'string' ? await load(mask.data) : (mask as PdfImage);
    }
    if (image?.data) yield [image, matrix];
  }
}

async function toGrey({ width, height, data, kind = 1 }: PdfImage): Promise<Bitmap> {
  const channels = CHANNELS_OF_KIND[kind];
  if (channels) {
    const image = sharp(data, { raw: { width, height, channels }, limitInputPixels: false });
    return toBitmap(image.flatten({ background: 'white' }));
  }
  const grey = new Uint8Array(width * height);
  const rowBytes = Math.ceil(width / 8);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if ((data[y * rowBytes + (x >> 3)] ?? WHITE) & (0x80 >> (x & 7))) grey[y * width + x] = WHITE;
    }
  }
  return { data: grey, width, height };
}

/** The matrix maps a unit square, with the picture's last row at 0, to the canvas. The darker of two layers shows. */
async function paint(canvas: Bitmap, image: Bitmap, [a, b, c, d, e, f]: Matrix): Promise<void> {
  const determinant = a * d - b * c;
  if (!(Math.abs(determinant) >= 1)) return;
  const fit = (length: number): number => Math.min(length, Math.max(canvas.width, canvas.height));
  const { data, width, height } = await resized(image, fit(Math.hypot(a, b)), fit(Math.hypot(c, d)));
  const corners = cornersOf({ left: 0, top: 0, right: 1, bottom: 1 });
  const box = boxAround(corners.map(({ x, y }) => ({ x: a * x + c * y + e, y: b * x + d * y + f })));
  for (let y = Math.max(0, Math.floor(box.top)); y < Math.min(canvas.height, box.bottom); y++) {
    for (let x = Math.max(0, Math.floor(box.left)); x < Math.min(canvas.width, box.right); x++) {
      const across = (d * (x + 0.5 - e) - c * (y + 0.5 - f)) / determinant;
      const down = 1 - (a * (y + 0.5 - f) - b * (x + 0.5 - e)) / determinant;
      if (across < 0 || across >= 1 || down < 0 || down >= 1) continue;
      const shade = data[Math.floor(down * height) * width + Math.floor(across * width)] ?? WHITE;
      const at = y * canvas.width + x;
      canvas.data[at] = Math.min(canvas.data[at] ?? WHITE, shade);
    }
  }
}
