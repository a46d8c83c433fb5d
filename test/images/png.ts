import { Resvg } from '@resvg/resvg-js';

/** The size of a PNG, how bright its background is, and how much of it is drawn on. */
export function inspect(png: Uint8Array | undefined) {
  const bytes = Buffer.from(png ?? []);
  const [width, height] = [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
  const size = `width="${width}" height="${height}"`;
  const image = `<image ${size} href="data:image/png;base64,${bytes.toString('base64')}"/>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${image}</svg>`;
  const { pixels } = new Resvg(svg, { font: { loadSystemFonts: false } }).render();
  const background = pixels[0] ?? 0;
  let drawnPixels = 0;
  let drawnAtEdge = 0;
  for (let at = 0; at < width * height; at++) {
    if (Math.abs((pixels[at * 4] ?? 0) - background) < 64) continue;
    drawnPixels++;
    if (at % width < 4 || at % width >= width - 4 || at < 4 * width || at >= (height - 4) * width) drawnAtEdge++;
  }
  return {
    width,
    height,
    theme: background > 127 ? 'light' : 'dark',
    blank: drawnPixels < 100,
    cropped: drawnAtEdge > 0,
  };
}
