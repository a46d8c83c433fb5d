import type { Reader } from '../readings/reading.ts';

export const isPdf = (bytes: Uint8Array): boolean =>
  /^\s*%PDF-\d/.test(Buffer.from(bytes.subarray(0, 16)).toString('latin1'));

export const pdfReader: Reader = {
  async offer(source) {
    if (!isPdf(source.bytes)) return [];
    const { readPdf } = await import('./read-pdf.ts');
    return readPdf(source);
  },
};
