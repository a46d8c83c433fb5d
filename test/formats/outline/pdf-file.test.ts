import { describe, expect, it } from 'vitest';
import type { Outline } from '../../../src/formats/outline/outline.ts';
import { readOutline } from '../../../src/formats/outline/read.ts';
import { DEFAULT_LIMITS } from '../../../src/lib/limits.ts';
import { firstKey } from '../../../src/protocol/phrase.ts';
import { pdf, type Printed } from '../documents.ts';
import { cards, refusalCode, refusalText } from '../helpers.ts';

const outlineOf = (bytes: Uint8Array, pdfPages = DEFAULT_LIMITS.pdfPages): Promise<Outline> =>
  readOutline({ name: '', bytes, limits: { ...DEFAULT_LIMITS, pdfPages } });

/** A PDF of the given objects, numbered from 1. pdf.js finds them without an index. */
const rawPdf = (...objects: string[]): Uint8Array =>
  Buffer.from(
    `%PDF-1.4\n${objects.map((object, at) => `${at + 1} 0 obj\n${object}\nendobj\n`).join('')}trailer\n<< /Root 1 0 R >>\n%%EOF\n`,
    'latin1',
  );

const stream = (content: string, entries = ''): string =>
  `<< ${entries} /Length ${content.length} >>\nstream\n${content}\nendstream`;

/** Pages that draw the given content. Page `n`, from 0, is object `4 + 2n`. */
function drawnPdf(contents: string[], { catalogue = '', more = [] as string[] } = {}): Uint8Array {
  const fonts =
    '/F << /Subtype /Type1 /BaseFont /Helvetica >> /Lost << /Subtype /Type0 /BaseFont /Song /Encoding /Unknown-H /DescendantFonts [<< /Subtype /CIDFontType0 /BaseFont /Song /FontDescriptor << /FontName /Song /Flags 4 >> >>] >> /Chinese << /Subtype /Type0 /BaseFont /Song /Encoding /GBK-EUC-H /DescendantFonts [<< /Subtype /CIDFontType0 /BaseFont /Song /CIDSystemInfo << /Registry (Adobe) /Ordering (GB1) /Supplement 2 >> /FontDescriptor << /FontName /Song /Flags 4 >> >>] >>';
  return rawPdf(
    `<< /Type /Catalog /Pages 2 0 R ${catalogue} >>`,
    `<< /Type /Pages /Count ${contents.length} /Kids [${contents.map((_, at) => `${4 + at * 2} 0 R`).join(' ')}] >>`,
    stream('abcd', '/Subtype /Image /Width 2 /Height 2 /ColorSpace /DeviceGray /BitsPerComponent 8'),
    ...contents.flatMap((content, at) => [
      `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Resources << /Font << ${fonts} >> /XObject << /Picture 3 0 R >> >> /Contents ${5 + at * 2} 0 R >>`,
      stream(content),
    ]),
    ...more,
  );
}

const PICTURE = 'q 595 0 0 842 0 0 cm /Picture Do Q';
const text = (words: string, y = 600): string => `BT /F 11 Tf 72 ${y} Td (${words}) Tj ET `;
const SENTENCE = 'A glacier grinds the rock beneath it into a fine flour.';

describe('a PDF as an outline', () => {
  it('reads a font that names one of Adobe’s character maps', async () => {
    const { blocks } = await outlineOf(drawnPdf(['BT /Chinese 11 Tf 72 600 Td <b1f9b4a8> Tj ET']));
    expect(blocks).toMatchObject([{ text: '冰川' }]);
  });

  it('has headings, pages, and bold in a font that an earlier page brought in', async () => {
    const page = (title: string, term: string): Printed[] => [
      [72, 200, title, 16, 'bold'],
      [72, 230, 'Ice leaves behind a'],
      [171, 230, term, 11, 'bold'],
    ];
    expect(await outlineOf(pdf(page('Ridges', 'moraine.'), page('Hills', 'drumlin.')))).toMatchObject({
      format: 'pdf',
      pageUnit: 'page',
      blocks: [
        { type: 'heading', level: 1, text: 'Ridges', page: 1 },
        { type: 'paragraph', text: 'Ice leaves behind a moraine.', page: 1 },
        { type: 'heading', level: 1, text: 'Hills', page: 2 },
        { type: 'paragraph', text: 'Ice leaves behind a drumlin.', page: 2, marks: [{ start: 20, style: 'bold' }] },
      ],
    });
  });

  it('makes headings of what its bookmarks name', async () => {
    const bytes = drawnPdf([text('Ice', 640) + text(SENTENCE), text('Snow', 640) + text(SENTENCE)], {
      catalogue: '/Outlines << /First 8 0 R >>',
      more: ['<< /Title (Ice) /Dest [4 0 R /Fit] /Next 9 0 R >>', '<< /Title (Snow) /Dest [6 0 R /Fit] >>'],
    });
    const { blocks } = await outlineOf(bytes);
    expect(blocks.filter(({ type }) => type === 'heading')).toMatchObject([{ text: 'Ice' }, { text: 'Snow' }]);
  });

  it('names the pages that are pictures, even stamped ones, and not those that are blank', async () => {
    const outline = await outlineOf(
      drawnPdf([text(SENTENCE), PICTURE, '', `${PICTURE} ${text('Scanned by phone', 20)}`]),
    );
    expect(outline).toMatchObject({ scannedPages: [2, 4], blocks: [{ text: SENTENCE }] });
  });

  it('has no blocks when it is wholly scanned', async () => {
    expect(await outlineOf(drawnPdf([PICTURE, PICTURE]))).toMatchObject({ scannedPages: [1, 2], blocks: [] });
  });

  it('reports text in a font that cannot be read', async () => {
    const { problems } = await outlineOf(drawnPdf([`${text(SENTENCE)} BT /Lost 11 Tf 72 500 Td <01020304> Tj ET`]));
    expect(problems.map(({ message }) => firstKey(message))).toEqual(['read-pdf-garbled']);
  });
});

describe('the limit on pages', () => {
  const list = pdf([[72, 200, 'ice - Eis']], [[72, 200, 'snow - Schnee']], [[72, 200, 'hail - Hagel']]);
  const prose = pdf(
    [[72, 200, 'Rain falls when the drops in a cloud grow too heavy for the air to hold them up.']],
    [[72, 200, 'Snow forms where the whole cloud is colder than the freezing point of water.']],
    [[72, 200, 'Hail grows in layers as a storm carries it up and down again many times.']],
  );

  it('lets notes of that many through, and refuses longer ones even if they were just read', async () => {
    expect((await outlineOf(prose, 3)).blocks).toHaveLength(3);
    await expect(outlineOf(prose, 2)).rejects.toThrow('read-pdf-too-many-pages');
    expect(await refusalCode(prose, { limits: { pdfPages: 2 } })).toBe('read-pdf-too-many-pages');
  });

  it('does not apply to a list of cards, until it is drafted from', async () => {
    expect(await cards(list, { limits: { pdfPages: 2 } })).toHaveLength(3);
    await expect(outlineOf(list, 2)).rejects.toThrow('read-pdf-too-many-pages');
  });

  it('is named in the refusal', async () => {
    expect(await refusalText(prose, { limits: { pdfPages: 2 } })).toMatch(/\b3\b.*\b2\b/);
  });
});
