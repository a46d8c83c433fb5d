import { getDocumentProxy } from 'unpdf';
import { packagePath, RUNS_FROM_SOURCE } from '../../lib/package.ts';
import { t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import { damagedFile } from '../archive.ts';

export type Pdf = Awaited<ReturnType<typeof getDocumentProxy>>;

/** How far from the end of a file its end marker may be. */
const TAIL_BYTES = 4096;

/**
 * Chinese, Japanese and Korean fonts often name one of Adobe's character maps, without which their text is lost. unpdf
 * has none, so the build copies them from pdfjs-dist, which users then need not install.
 */
const CHARACTER_MAPS = `${packagePath(RUNS_FROM_SOURCE ? 'node_modules/pdfjs-dist' : 'dist', 'cmaps')}/`;

// Node 20 lacks this method, and without it pdf.js stops listing what a page draws at the first font.
if (!('transferToFixedLength' in ArrayBuffer.prototype)) {
  Object.defineProperty(ArrayBuffer.prototype, 'transferToFixedLength', {
    configurable: true,
    writable: true,
    value(this: ArrayBuffer, length = this.byteLength): ArrayBuffer {
      const copy = new Uint8Array(length);
      copy.set(new Uint8Array(this, 0, Math.min(length, this.byteLength)));
      return copy.buffer;
    },
  });
}

/** Opens a PDF for as long as `use` runs. One that is locked or damaged is refused before any page is read. */
export async function withPdf<T>(bytes: Uint8Array, use: (pdf: Pdf) => Promise<T>): Promise<T> {
  // The library would read what it can of a file that is cut off, and say nothing of the rest.
  if (!Buffer.from(bytes.subarray(-TAIL_BYTES)).includes('%%EOF')) throw damagedFile();
  let pdf: Pdf | undefined;
  try {
    // It takes over the bytes that it is given, hence the copy. No picture is needed, so none is decoded.
    pdf = await getDocumentProxy(new Uint8Array(bytes), {
      verbosity: 0,
      maxImageSize: 1,
      disableFontFace: true,
      cMapUrl: CHARACTER_MAPS,
      cMapPacked: true,
      standardFontDataUrl: undefined,
    });
    return await use(pdf);
  } catch (error) {
    if (error instanceof FileError) throw error;
    if (!(error instanceof Error) || error.name !== 'PasswordException') throw damagedFile();
    throw new FileError(t('read-pdf-locked'));
  } finally {
    await pdf?.loadingTask.destroy();
  }
}
