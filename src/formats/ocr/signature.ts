const HEIC = /^.{4}ftyp(?:hei[cx]|hev[cx]|m[is]f1)/s;
const OTHER_PICTURES = /^\x89PNG|^\xff\xd8\xff|^GIF8[79]a|^RIFF.{4}WEBP|^.{4}ftypavif/s;
const TIFF = /^II\*\0|^MM\0\*/;

const startOf = (bytes: Uint8Array): string => Buffer.from(bytes.subarray(0, 16)).toString('latin1');

export const isHeic = (bytes: Uint8Array): boolean => HEIC.test(startOf(bytes));

export const isTiff = (bytes: Uint8Array): boolean => TIFF.test(startOf(bytes));

/** Whether OCR can open the file: JPEG, PNG, WebP, HEIC, AVIF, GIF or TIFF. */
export const isPicture = (bytes: Uint8Array): boolean =>
  isHeic(bytes) || isTiff(bytes) || OTHER_PICTURES.test(startOf(bytes));
