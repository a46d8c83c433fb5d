import { createRequire } from 'node:module';
import { Resvg } from '@resvg/resvg-js';
import sharp from 'sharp';
import { seeded } from './random.ts';

const { resolve } = createRequire(import.meta.url);
const FONT_FILES = ['DejaVuSerif.ttf', 'DejaVuSerif-Bold.ttf'].map((name) => resolve(`dejavu-fonts-ttf/ttf/${name}`));

const NOISE_PERIOD = 10_007;

export const PAGE = { width: 1400, height: 1000 };

export const print = (x: number, y: number, text: string, size = 26): string =>
  `<text x="${x}" y="${y}" font-size="${size}">${text}</text>`;

/** One row under another, with each cell at its column's edge. */
export const printRows = (rows: string[][], edges: number[], top = 220, pitch = 52): string =>
  rows.flatMap((row, at) => row.map((cell, column) => print(edges[column] ?? 0, top + at * pitch, cell))).join('');

export interface Conditions {
  /** In degrees. */
  tilt?: number;
  shadow?: boolean;
  /** Light text on a dark ground. */
  dark?: boolean;
}

/** A JPEG of a page of SVG elements, with the blur and the grain of a phone's camera. */
export async function photograph(elements: string, { tilt = 0, shadow, dark }: Conditions = {}): Promise<Buffer> {
  const { width, height } = PAGE;
  const [paper, ink] = dark ? ['#1d2430', '#e8e8e8'] : ['#ece8dc', '#26262b'];
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">
    <linearGradient id="shadow" y2="0.4"><stop offset="0.4" stop-opacity="0"/><stop offset="0.46" stop-opacity="0.55"/>
      <stop offset="1" stop-opacity="0.7"/></linearGradient>
    <rect width="100%" height="100%" fill="#54402e"/>
    <g transform="rotate(${tilt} ${width / 2} ${height / 2})" fill="${ink}">
      <rect x="30" y="30" width="${width - 60}" height="${height - 60}" fill="${paper}"/>${elements}</g>
    ${shadow ? '<rect width="100%" height="100%" fill="url(#shadow)"/>' : ''}</svg>`;
  const font = { loadSystemFonts: false, fontFiles: FONT_FILES, defaultFontFamily: 'DejaVu Serif' };
  const raw = { width, height, channels: 4 } as const;
  const grey = await sharp(new Resvg(svg, { font }).render().pixels, { raw })
    .blur(0.6)
    .removeAlpha()
    .greyscale()
    .raw()
    .toBuffer();
  const noise = Array.from({ length: NOISE_PERIOD }, seeded(1));
  const grainy = Uint8ClampedArray.from(grey, (shade, at) => shade + ((noise[at % NOISE_PERIOD] ?? 0) - 0.5) * 14);
  return sharp(grainy, { raw: { ...raw, channels: 1 } })
    .jpeg({ quality: 75 })
    .toBuffer();
}

/** A PDF whose pages each hold this grey JPEG and nothing else, but for those that are given typed text. */
export function scannedPdf(jpeg: Buffer, width: number, height: number, rotate = 0, texts = ['']): Buffer {
  const stream = (fields: string, data: string): string =>
    `<<${fields} /Length ${data.length}>>\nstream\n${data}\nendstream`;
  const resources = '<</XObject <</Scan 3 0 R>> /Font <</F <</Type /Font /Subtype /Type1 /BaseFont /Helvetica>>>>>>';
  const objects = [
    '<</Type /Catalog /Pages 2 0 R>>',
    `<</Type /Pages /Count ${texts.length} /Kids [${texts.map((_, at) => `${4 + 2 * at} 0 R`).join(' ')}]>>`,
    stream(
      `/Subtype /Image /Width ${width} /Height ${height} /ColorSpace /DeviceGray /BitsPerComponent 8 /Filter /DCTDecode`,
      jpeg.toString('latin1'),
    ),
    ...texts.flatMap((text, at) => [
      `<</Type /Page /Parent 2 0 R /MediaBox [0 0 600 840] /Rotate ${rotate} /Resources ${resources} /Contents ${5 + 2 * at} 0 R>>`,
      stream('', text ? `BT /F 11 Tf 50 500 Td (${text}) Tj ET` : '600 0 0 840 0 0 cm /Scan Do'),
    ]),
  ];
  const body = objects.map((object, at) => `${at + 1} 0 obj\n${object}\nendobj\n`).join('');
  return Buffer.from(`%PDF-1.4\n${body}trailer <</Root 1 0 R>>\n%%EOF`, 'latin1');
}
