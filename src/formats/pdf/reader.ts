import type { Reader } from '../format.ts';

export const pdfReader: Reader = {
  accepts: ({ bytes }) => /^\s*%PDF-\d/.test(Buffer.from(bytes.subarray(0, 16)).toString('latin1')),
  async read(source) {
    const { readPdf } = await import('./read-pdf.ts');
    return readPdf(source);
  },
};
