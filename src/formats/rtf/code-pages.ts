import iconv from 'iconv-lite';

export const WESTERN = 1252;
export const MAC_ROMAN = 10000;

/** The code page of each of Windows's character sets, by which a font says how its text is encoded. */
export const CHARACTER_SETS = new Map([
  [77, MAC_ROMAN],
  [128, 932],
  [129, 949],
  [134, 936],
  [136, 950],
  [161, 1253],
  [162, 1254],
  [163, 1258],
  [177, 1255],
  [178, 1256],
  [186, 1257],
  [204, 1251],
  [222, 874],
  [238, 1250],
  [254, 437],
  [255, 850],
]);

const NAMES = new Map([
  [MAC_ROMAN, 'macintosh'],
  [65001, 'utf-8'],
]);

/** `bytes` has a character for each byte. */
export function decodeBytes(bytes: string, codePage: number): string {
  if (!/[\x80-\xff]/.test(bytes)) return bytes;
  const name = NAMES.get(codePage) ?? `cp${codePage}`;
  return iconv.decode(Buffer.from(bytes, 'latin1'), iconv.encodingExists(name) ? name : `cp${WESTERN}`);
}
