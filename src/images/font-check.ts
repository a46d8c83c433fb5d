import { toPng } from './png.ts';
import { PALETTES } from './theme.ts';

/** A PNG of one line of a few words. */
export const drawText = (words: string): Uint8Array =>
  toPng([`<text x="10" y="30" font-size="24">${words}</text>`], 40, PALETTES.light);

/** Whether drawing this text changes any pixel. Given an unreadable font, the renderer silently draws nothing. */
export const drawsText = (text: string): boolean => Buffer.compare(drawText(text), drawText('')) !== 0;
