import { toPng } from './png.ts';
import { PALETTES } from './theme.ts';

/** Whether drawing this text changes any pixel. Given an unreadable font, the renderer silently draws nothing. */
export function drawsText(text: string): boolean {
  const draw = (words: string): Uint8Array =>
    toPng([`<text y="30" font-size="24">${words}</text>`], 40, PALETTES.light);
  return Buffer.compare(draw(text), draw('')) !== 0;
}
