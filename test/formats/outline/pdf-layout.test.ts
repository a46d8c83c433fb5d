import { describe, expect, it } from 'vitest';
import type { Block } from '../../../src/formats/outline/outline.ts';
import { blocksOf } from '../../../src/formats/outline/pdf/blocks.ts';
import { type Fragment, styleOfFont, type TextPage } from '../../../src/formats/pdf/fragments.ts';
import { firstKey } from '../../../src/protocol/phrase.ts';

/** Text whose every character is half as wide as the font's size. */
function at(left: number, y: number, text: string, size = 10, font = 'Times-Roman'): Fragment {
  return { text, left, right: left + (text.length * size) / 2, y, size, font: styleOfFont(font) };
}

const column = (left: number, top: number, lines: string[], size = 10): Fragment[] =>
  lines.map((line, index) => at(left, top + index * size * 1.2, line, size));

const page = (...parts: (Fragment | Fragment[])[]): TextPage => ({ width: 595, height: 842, fragments: parts.flat() });
const slide = (...parts: (Fragment | Fragment[])[]): TextPage => ({ ...page(...parts), width: 720, height: 540 });

function show(block: Block): string {
  if (block.type === 'table') return block.rows.map((row) => row.map(({ text }) => text).join('|')).join(' / ');
  if (block.type === 'heading') return `${'#'.repeat(block.level)} ${block.text}`;
  if (block.type === 'item') return `${'  '.repeat(block.depth)}${block.ordered ? '1.' : '-'} ${block.text}`;
  if (block.type === 'code') return `code: ${block.text}`;
  return block.role ? `${block.role}: ${block.text}` : block.text;
}

const outline = (...pages: TextPage[]): string[] => blocksOf(pages).blocks.map(show);

const RIVER = [
  'A river carries sand from the hills',
  'and drops it where the water slows,',
  'so that a bank builds up over years.',
];
const TIDE = [
  'The tide rises twice in every day as',
  'the moon pulls on the open sea, and',
  'it falls again some six hours later.',
];
const WIND = [
  'Wind lifts the dry grains of a beach',
  'and heaps them up behind the grass,',
  'where they stay and become a dune.',
];
const [river, tide, wind] = [RIVER.join(' '), TIDE.join(' '), WIND.join(' ')];

describe('reading order', () => {
  it('reads columns one after the other, between lines that span them', () => {
    const caption = 'Figure 1: The mouth of a river at low tide, seen from the cliffs on its northern side';
    expect(
      outline(
        page(
          at(150, 100, 'How a coast takes its shape', 18),
          column(60, 150, RIVER),
          column(260, 150, TIDE),
          at(60, 400, caption),
          column(60, 450, WIND),
          column(260, 450, RIVER),
        ),
      ),
    ).toEqual(['# How a coast takes its shape', river, tide, `caption: ${caption}`, wind, river]);
  });

  it('reads three columns, whichever was written first', () => {
    const blocks = outline(page(column(400, 150, WIND), column(10, 150, RIVER), column(205, 150, TIDE)));
    expect(blocks).toEqual([river, tide, wind]);
  });

  it('keeps a note in the margin out of the paragraph beside it', () => {
    const note = column(20, 160, ['Silt is finer', 'than sand is.'], 8);
    expect(outline(page(note, column(120, 150, RIVER)))).toEqual([river, 'callout: Silt is finer than sand is.']);
  });

  it('joins a sentence that runs on in the next column', () => {
    const halves = [column(60, 150, [...TIDE, RIVER[0]!]), column(260, 150, [...RIVER.slice(1), ...WIND])];
    expect(outline(page(...halves))).toEqual([`${tide} ${river} ${wind}`]);
  });

  it('keeps a term in the margin with its definition', () => {
    const note = [at(420, 155, 'Silt', 8, 'Times-Bold'), ...column(420, 164.6, ['Grains finer', 'than sand.'], 8)];
    expect(outline(page(column(220, 150, RIVER), note))).toEqual([river, 'callout: Silt Grains finer than sand.']);
  });

  it('joins a paragraph over a footnote, a page break and a caption', () => {
    const first = page(
      column(60, 700, RIVER.slice(0, 2)),
      at(60, 757, '1', 6),
      at(64, 760, 'Mud is carried further.', 8),
    );
    const second = page(at(60, 200, 'Figure 2. A sandbank'), at(60, 240, RIVER[2]!));
    expect(outline(first, second)).toEqual([river, 'caption: Figure 2. A sandbank']);
  });

  it('reads a table across, with its wrapped cells joined', () => {
    const row = (y: number, term: string, lines: string[]): Fragment[] => [at(60, y, term), ...column(160, y, lines)];
    const header = [at(60, 150, 'Force', 10, 'Times-Bold'), at(160, 150, 'Work', 10, 'Times-Bold')];
    const { blocks } = blocksOf([
      page(header, row(170, 'River', RIVER), row(214, 'Tide', TIDE), row(258, 'Wind', WIND)),
    ]);
    expect(blocks.map(show)).toEqual([`Force|Work / River|${river} / Tide|${tide} / Wind|${wind}`]);
    expect(blocks[0]).toMatchObject({ hasHeader: true });
  });
});

describe('words', () => {
  it('undoes hyphenation, and keeps the hyphens of words', () => {
    const lines = [
      'A low-lying coast gains its sedi-',
      'ment from rivers, while any low-',
      'lying island is left to be self-',
      'made, as is said of the Anglo-',
      'Saxon shore.',
    ];
    expect(outline(page(column(60, 150, lines)))).toEqual([
      'A low-lying coast gains its sediment from rivers, while any low-lying island is left to be self-made, as is said of the Anglo-Saxon shore.',
    ]);
  });

  it.each([
    ['The ﬁrst ﬂood was brief.', 'The first flood was brief.'],
    ['La th´eorie du gar¸con na¨ıf.', 'La théorie du garçon naïf.'],
    ['We deÆne and reÆne the Ærst rule.', 'We define and refine the first rule.'],
    ['We deÆne and reÆne 2±4 rules.', 'We define and refine 2–4 rules.'],
    ['The tide is 12±1 feet.', 'The tide is 12±1 feet.'],
    ['Æthelred ruled the coast.', 'Æthelred ruled the coast.'],
    ['Ðåêà íåñåò ïåñîê è êàìíè íà îñòðîâ.', 'Река несет песок и камни на остров.'],
  ])('spells %s', (printed, text) => {
    expect(outline(page(at(60, 150, printed)))).toEqual([text]);
  });

  it('closes the gaps that kerning left in words, where a document has many', () => {
    const words = ['learning', 'concern', 'pattern', 'western', 'surface', 'perfect', 'turning', 'warning'];
    const split = words.map((word) => word.replace(/r(?=[nf])/, 'r '));
    const read = (second: string[]): string[] =>
      outline(page(at(10, 150, `All ${words.join(' ')}.`), at(10, 300, `All ${second.join(' ')}.`)));
    expect(read(split)[1]).toBe(`All ${words.join(' ')}.`);
    expect(read(['war', 'ning'])[1]).toBe('All war ning.');
  });

  it('joins Chinese lines without a space', () => {
    const lines = ['河流把山上的泥沙带到下游，在水流变慢的地', '方沉积下来。'];
    expect(outline(page(column(60, 150, lines)))).toEqual([lines.join('')]);
  });

  it('keeps powers and subscripts, and drops the markers of footnotes', () => {
    const line = [
      at(60, 150, 'A km'),
      at(80, 146, '2', 7),
      at(87, 150, 'of H'),
      at(107, 152, '2', 7),
      at(110.5, 150, 'O is heavy.'),
      at(165.5, 146, '12', 7),
    ];
    expect(outline(page(line))).toEqual(['A km² of H₂O is heavy.']);
  });

  it('marks emphasis in mid-line and across a line break', () => {
    const [block] = blocksOf([
      page(
        [at(60, 150, 'Sand moves along a beach by'), at(200, 150, 'longshore', 10, 'CMBX10')],
        [
          at(60, 162, 'drift', 10, 'CMBX10'),
          at(90, 162, 'and builds a'),
          at(155, 162, 'spit', 10, 'CMTI10'),
          at(175, 162, '.'),
        ],
      ),
    ]).blocks;
    expect(block).toMatchObject({
      text: 'Sand moves along a beach by longshore drift and builds a spit.',
      marks: [
        { start: 28, end: 43, style: 'bold' },
        { start: 57, end: 61, style: 'italic' },
      ],
    });
  });

  it.each([
    ['ABCDEF+Arial-BoldItalicMT', true, true],
    ['Lato-Black', true, false],
    ['Bookman-Demi', true, false],
    ['SFBX1095', true, false],
    ['NimbusRomNo9L-Medi', true, false],
    ['NimbusRomNo9L-ReguItal', false, true],
    ['Helvetica-Oblique', false, true],
    ['MinionPro-It', false, true],
    ['Roboto-Medium', false, false],
    ['CMR10', false, false],
  ])('knows the style of %s', (name, bold, italic) => {
    expect(styleOfFont(name)).toMatchObject({ bold, italic });
  });
});

describe('structure', () => {
  const bold = (y: number, text: string, size = 10): Fragment => at(60, y, text, size, 'Times-Bold');

  it('ranks headings by size and number, and joins a chapter to its label', () => {
    const first = page(
      bold(100, 'Chapter 1', 16),
      bold(140, 'Coasts', 22),
      bold(180, '1.1 Rivers'),
      column(60, 200, RIVER),
      bold(260, '1.1.1 Tides'),
      column(60, 280, TIDE),
    );
    expect(outline(first)).toEqual(['# Chapter 1 Coasts', '## 1.1 Rivers', river, '### 1.1.1 Tides', tide]);
  });

  it('takes levels from bookmarks, where a part counts for none', () => {
    const pages = ['Water', 'Rivers', 'Banks'].map((title) => page(bold(200, title), column(60, 220, RIVER)));
    const bookmarks = ['Part I Water', 'Rivers', 'Banks'].map((title, depth) => ({ title, depth, page: depth + 1 }));
    const headings = blocksOf(pages, bookmarks).blocks.filter(({ type }) => type === 'heading');
    expect(headings.slice(1).map(show)).toEqual(['# Rivers', '## Banks']);
  });

  it('finds a heading in small capitals, and one in a font with no telling name', () => {
    const capitals = [at(60, 130, 'R', 13), at(66.5, 130, 'IVERS', 9)];
    const text = [column(60, 150, RIVER), at(60, 220, 'Tides', 10, 'F81C9'), column(60, 232, TIDE)];
    expect(outline(page(capitals, ...text))).toEqual(['# RIVERS', river, '## Tides', tide]);
  });

  it('takes a line in italics for a heading only on top of a paragraph', () => {
    const italic = (y: number, text: string): Fragment => at(60, y, text, 10, 'Times-Italic');
    expect(outline(page(italic(130, 'Spring tides'), column(60, 150, TIDE), italic(220, 'After a sailor')))).toEqual([
      '# Spring tides',
      tide,
      'After a sailor',
    ]);
  });

  it('nests lists by their indents', () => {
    const items = [
      at(60, 150, '1.'),
      column(78, 150, RIVER),
      at(78, 186, '\uf0b7'),
      at(96, 186, 'Gravel drops first'),
      at(60, 198, '2.'),
      at(78, 198, 'Tides'),
    ];
    expect(outline(page(...items))).toEqual([`1. ${river}`, '  - Gravel drops first', '1. Tides']);
  });

  it('keeps code apart from prose', () => {
    const code = [at(60, 200, 'if tide > 2:', 10, 'Courier'), at(72, 212, 'leave()', 10, 'Courier')];
    expect(outline(page(column(60, 150, TIDE), code))).toEqual([tide, 'code: if tide > 2:\n  leave()']);
  });

  it('reads slides by their titles, with each overlay once and no footer', () => {
    const frame = (number: number, title: string, points: string[]): TextPage =>
      slide(
        at(20, 15, 'Water Land Air', 9),
        at(40, 70, title, 30),
        points.map((point, index) => at(60, 200 + index * 40, `• ${point}`, 20)),
        at(20, 530, `Geography, week two ${number} / 3`, 9),
      );
    const points = ['Rivers bring sand', 'Tides move it about'];
    const { blocks, pageUnit } = blocksOf([
      frame(1, 'Water', points.slice(0, 1)),
      frame(1, 'Water', points),
      frame(2, 'Water', ['Waves break on it']),
      frame(3, 'Air', ['Wind dries it out']),
    ]);
    expect(pageUnit).toBe('slide');
    expect(blocks.map((block) => `${block.page} ${show(block)}`)).toEqual([
      '2 # Water',
      '2 - Rivers bring sand',
      '2 - Tides move it about',
      '3 # Water',
      '3 - Waves break on it',
      '4 # Air',
      '4 - Wind dries it out',
    ]);
  });
});

describe('what is left out', () => {
  it('drops running heads that alternate and change with the chapter', () => {
    const heads = ['Shores', 'Rivers', 'Shores', 'Rivers', 'Shores', 'Tides'];
    const pages = heads.map((head, index) =>
      page(at(60, 50, head, 9), column(60, 200, WIND.with(2, 'and stay.')), at(290, 800, String(index + 7))),
    );
    expect(outline(...pages)).toEqual(heads.map(() => `${WIND[0]} ${WIND[1]} and stay.`));
  });

  it('drops a page of contents, but not a table of dates', () => {
    const names = ['Rivers', 'Tides', 'Winds', 'Dunes', 'Cliffs'];
    const contents = names.map((name, index) => at(60, 200 + index * 14, `${name} . . . . . . . . ${index * 9 + 1}`));
    const dates = names.flatMap((name, index) => [
      at(60, 200 + index * 14, name),
      at(200, 200 + index * 14, String(1900 + index)),
    ]);
    expect(outline(page(at(60, 160, 'Overview', 16), contents), page(dates))).toEqual([
      'Rivers|1900 / Tides|1901 / Winds|1902 / Dunes|1903 / Cliffs|1904',
    ]);
  });

  it('drops references in small type, though no heading names them', () => {
    const references = [1, 2, 3, 4].map((number) => `${number}. Author, A. Coasts, volume ${number} (200${number}).`);
    expect(outline(page(column(60, 100, RIVER), column(60, 150, TIDE), column(60, 220, references, 7)))).toEqual([
      river,
      tide,
    ]);
  });

  it('drops the labels of a figure, a formula and a watermark', () => {
    const labels = [at(90, 220, 'sea level', 7), at(150, 250, 'high water', 7), at(70, 280, '0 10 20', 7)];
    const formula = at(120, 320, 'h = a + bt', 10, 'CMMI10');
    const watermark = { ...at(100, 500, 'Draft copy', 60), rotated: true };
    expect(outline(page(column(60, 150, RIVER), labels, formula, column(60, 360, TIDE), watermark))).toEqual([
      river,
      tide,
    ]);
  });

  it.each([
    '7KH ULYHU FDUULHV VDQG WKURXJK KLOOV WKDW VWDQG.',
    'A \ufffd\ufffd\ufffd of \ufffd\ufffd\ufffd\ufffd sand.',
  ])('drops and reports text in a broken encoding: %s', (text) => {
    const { blocks, problems } = blocksOf([page(column(60, 150, RIVER), at(60, 300, text))]);
    expect(blocks.map(show)).toEqual([river]);
    expect(problems.map(({ message }) => firstKey(message))).toEqual(['read-pdf-garbled']);
  });
});
