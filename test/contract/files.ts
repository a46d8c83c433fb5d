import { Resvg } from '@resvg/resvg-js';

export const SPANISH = 'dog\tperro\ncat\tgato\nbird\tpájaro\n';

/** A flag of three upright stripes. */
export function flag(...colours: [string, string, string]): Buffer {
  const stripes = colours.map((colour, at) => `<rect x="${at * 80}" width="80" height="140" fill="${colour}"/>`);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="240" height="140">${stripes.join('')}</svg>`;
  return new Resvg(svg, { font: { loadSystemFonts: false } }).render().asPng();
}

export const SOUND = Buffer.from('ID3\x04\x00\x00\x00\x00\x00\x00 a short sound', 'latin1');
