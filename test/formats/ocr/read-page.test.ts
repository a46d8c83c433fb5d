import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { decodePicture } from '../../../src/formats/ocr/decode.ts';
import { type PageReading, readPage } from '../../../src/formats/ocr/read-page.ts';
import { recogniseWords } from '../../../src/formats/ocr/recognise.ts';
import { DEFAULT_LIMITS as limits } from '../../../src/lib/limits.ts';
import { PAGE, photograph, print, printRows, scannedPdf } from '../../support/photos.ts';

const pairs = (list: string): string[][] => list.split(', ').map((pair) => pair.split('/'));
const SPANISH = pairs(
  'el perro/dog, la casa/house, el gato/cat, la mesa/table, el libro/book, la ventana/window, el coche/car, la ciudad/city',
);
const halves = SPANISH.slice(0, 4).map((pair, at) => [pair, SPANISH[at + 4]]);

const read = (bytes: Uint8Array): Promise<PageReading> => readPage({ bytes, page: 1, limits, wantsPicture: true });
const rowsOf = ({ blocks }: PageReading): string[][] =>
  blocks.flatMap((block) => (block.type === 'table' ? block.rows.map((row) => row.map(({ text }) => text)) : []));

describe('a photo of a word list', { timeout: 60_000 }, () => {
  const borders =
    Array.from({ length: 9 }, (_, at) => `<rect x="385" y="${184 + at * 52}" width="600" height="2"/>`).join('') +
    [385, 685, 985].map((x) => `<rect x="${x}" y="184" width="2" height="418"/>`).join('');
  const dashed = halves.map((row) => row.map((pair) => pair.join(' – ')));

  it.each([
    ['ruled, on its side and in shadow', printRows(SPANISH, [400, 700]) + borders, { tilt: 95, shadow: true }],
    ['with dashes, in two columns', printRows(dashed, [200, 800]), { tilt: -11, shadow: true }],
    [
      'as two pairs of columns, light on dark and upside down',
      printRows(
        halves.map((row) => row.flat()),
        [150, 400, 750, 1000],
      ),
      { tilt: 184, dark: true },
    ],
  ])('gives its pairs: %s', async (_, page, conditions) => {
    const reading = await read(await photograph(page, conditions));
    expect(rowsOf(reading)).toEqual(SPANISH);
    expect(reading).toMatchObject({ foreign: 'spa', unclearLines: 0, picture: undefined });
  });

  it('is doubted when it has accents that no loaded language has', async () => {
    const french = pairs('frère/brother, château/castle, maison/house, hôpital/hospital, chien/dog, pomme/apple');
    const reading = await read(await photograph(printRows(french, [200, 800]), { tilt: 3 }));
    expect(rowsOf(reading)).toContainEqual(['maison', 'house']);
    expect(reading.foreign).toBe('unknown');
  });

  it('gives nothing in another alphabet, but a picture for a model without the camera’s data', async () => {
    const russian = pairs('окно/window, замок/castle, сок/juice, мама/mother, море/sea, брат/brother');
    const photo = await sharp(await photograph(printRows(russian, [200, 800])))
      .withExif({ IFD0: { Make: 'Camera' } })
      .toBuffer();
    const { blocks, picture } = await read(photo);
    expect(blocks).toEqual([]);
    const { format, exif } = await sharp(picture).metadata();
    expect([format, exif]).toEqual(['jpeg', undefined]);
  });
});

describe('a scanned page', { timeout: 60_000 }, () => {
  it('gives its heading, its columns in order and its list, when the PDF stores it sideways', async () => {
    const left = [
      'A glacier is a body of dense ice that',
      'moves under its own weight. It forms',
      'where more snow falls than melts, of-',
      'ten over many centuries.',
    ];
    const right = [
      'A fjord is a long and narrow inlet of',
      'the sea with steep sides, carved by the',
      'ice during the last cold period.',
      '',
      '• Plucking lifts blocks of rock',
      '• Abrasion grinds the valley floor',
    ];
    const column = (lines: string[], x: number, y: number): string =>
      printRows(
        lines.map((line) => [line]),
        [x],
        y,
        36,
      );
    const photo = await photograph(
      print(100, 140, 'Ice and the landscape', 42) + column(left, 100, 220) + column(right, 730, 231),
      { tilt: 2 },
    );
    const reading = await read(
      scannedPdf(await sharp(photo).rotate(270).toColourspace('b-w').toBuffer(), PAGE.height, PAGE.width, 90),
    );
    expect(reading.blocks).toMatchObject([
      { type: 'heading', text: 'Ice and the landscape' },
      { type: 'paragraph', text: left.join(' ').replace('- ', '') },
      { type: 'paragraph', text: right.slice(0, 3).join(' ') },
      { type: 'item', text: 'Plucking lifts blocks of rock' },
      { type: 'item', text: 'Abrasion grinds the valley floor' },
    ]);
    expect(reading.foreign).toBeUndefined();
  });
});

describe('a picture', { timeout: 60_000 }, () => {
  it('gives each word’s place, after the turn that its EXIF data asks for', async () => {
    const upright = await photograph(print(300, 300, 'Nucleus') + print(900, 700, 'Membrane'));
    const bytes = await sharp(upright).rotate(270).withMetadata({ orientation: 6 }).webp().toBuffer();
    const word = (await recogniseWords({ bytes, limits })).find(({ text }) => text === 'Membrane');
    expect(word).toMatchObject({ left: expect.closeTo(900, -1), bottom: expect.closeTo(700, -1) });
  });

  it('is refused for its size by its header alone, and as damaged when it is cut off', async () => {
    const start = (await photograph('')).subarray(0, 1000);
    await expect(decodePicture(start, PAGE.width * PAGE.height - 1)).rejects.toThrow('ocr-too-many-pixels');
    await expect(decodePicture(start, PAGE.width * PAGE.height)).rejects.toThrow('ocr-damaged');
  });
});
