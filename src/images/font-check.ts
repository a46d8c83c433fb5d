import { toPng } from './png.ts';
import { PALETTES } from './theme.ts';

/** Whether this text leaves a mark. With a font that it cannot read, the renderer draws nothing and reports no error. */
export function drawsText(text: string): boolean {
  const draw = (words: string): Uint8Array =>
    toPng([`<text y="30" font-size="24">${words}</text>`], 40, PALETTES.light);
  return Buffer.compare(draw(text), draw('')) !== 0;
}
