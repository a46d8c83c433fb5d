import { createRequire } from 'node:module';
import { Resvg } from '@resvg/resvg-js';
import type { Palette } from './theme.ts';

/** Every image is laid out this wide. A phone shows it at about 300 points, so text needs a size of 24 or more. */
export const WIDTH = 720;
/** Pixels per unit: sharp on a dense screen, and under the 1,280 past which Telegram scales a photo down. */
const DENSITY = 1.5;

const { resolve } = createRequire(import.meta.url);
const FONT_FILES = ['DejaVuSans.ttf', 'DejaVuSans-Bold.ttf'].map((name) => resolve(`dejavu-fonts-ttf/ttf/${name}`));

/** Turns SVG elements into a PNG. Only the bundled font is used, so that every machine draws the same. */
export function toPng(elements: string[], height: number, palette: Palette): Uint8Array {
  const body = elements.join('');
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${Math.ceil(height)}">${body}</svg>`;
  const png = render(svg, palette);
  // The pixels, some 3 MB, are freed only once their small JavaScript wrapper is collected. V8 does not know their size,
  // so it would wait for hundreds of pictures. Workers expose `gc`, and a minor collection takes about a millisecond.
  globalThis.gc?.({ type: 'minor' });
  return png;
}

function render(svg: string, palette: Palette): Uint8Array {
  const image = new Resvg(svg, {
    background: palette.background,
    fitTo: { mode: 'zoom', value: DENSITY },
    font: {
      loadSystemFonts: false,
      fontFiles: svg.includes('<text') ? FONT_FILES : [],
      defaultFontFamily: 'DejaVu Sans',
      serifFamily: 'DejaVu Sans',
    },
    logLevel: 'off',
  });
  return image.render().asPng();
}
