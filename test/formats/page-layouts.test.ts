import { describe, expect, test } from 'vitest';
import { docx, paragraph, pdf, type Printed, printedRows, RULE, workbookParts, xlsx, zip } from './documents.ts';
import { cards, cardsOf, doubts, problemText, read } from './helpers.ts';

const WORDS = 'sol:sun mar:sea pan:bread sal:salt luz:light pez:fish rey:king voz:voice red:net'
  .split(' ')
  .map((pair) => pair.split(':'));
const WORD_CARDS = WORDS.map((pair) => pair.join(' → '));

describe('a PDF table whose cells both wrap', () => {
  const rows = [
    [
      'Which long river runs north through\nEgypt and ends in a delta beside the\nMediterranean?',
      'The Nile, which is joined by the\nBlue Nile at the capital city of\nSudan',
    ],
    ['Driest desert?', 'Atacama'],
    [
      'Which mountain range lies between\nFrance and Spain, and holds all of\nAndorra?',
      'The Pyrenees, which reach the\nBay of Biscay at their western\nend',
    ],
  ];
  const expected = rows.map((row) => row.join(' → ').replaceAll('\n', ' '));
  const text = printedRows(rows, [72, 265], { padding: 0 });

  test('keeps each row whole between its borders', async () => {
    const parsed = await read(pdf([...text, ...[90, 129, 142, 181].map((y): Printed => [70, y, RULE])]));
    expect(cardsOf(parsed)).toEqual(expected);
    expect(doubts(parsed)).toEqual([]);
  });

  test('says that the rows are a guess when it has none', async () => {
    const parsed = await read(pdf(text));
    expect(cardsOf(parsed)).toEqual(expected);
    expect(doubts(parsed)).toContain('read-pdf-rows-guessed');
  });
});

describe('a PDF', () => {
  test('parts row numbers from the words that they touch', async () => {
    const rows = [
      ['No Spanish', 'English'],
      ...WORDS.map(([word, meaning = ''], at) => [`${at + 1} ${word}`, meaning]),
    ];
    expect(await cards(pdf(printedRows(rows, [72, 250])))).toEqual(WORD_CARDS);
  });

  test.each([0, 7])('reads a short second column that stands %i points lower', async (drop) => {
    const page = WORDS.map((pair, at): Printed =>
      at < 8 ? [72, 100 + at * 20, pair.join(' - ')] : [320, 100 + drop, pair.join(' - ')],
    );
    expect(await cards(pdf(page))).toEqual(WORD_CARDS);
  });

  test('leaves out the running head of its only page, and says so', async () => {
    const list = WORDS.map((pair, at): Printed => [72, 100 + at * 14, pair.join(' - ')]);
    const parsed = await read(pdf([[72, 40, 'Class 7B - Spring'], ...list]));
    expect(cardsOf(parsed)).toEqual(WORD_CARDS);
    expect(problemText(parsed)).toContain('Class 7B');
  });

  test('ends a term where its bold ends', async () => {
    const entry = (y: number, term: string, meaning: string): Printed[] => [
      [72, y, term, 11, 'bold'],
      [98, y, meaning],
    ];
    const page = [
      ...entry(100, 'Bay', 'a wide inlet'),
      ...entry(120, 'Bog', 'wet ground'),
      ...entry(140, 'Cay', 'a low island'),
    ];
    expect(await cards(pdf(page))).toEqual(['Bay → a wide inlet', 'Bog → wet ground', 'Cay → a low island']);
  });
});

describe('a topic merged down several rows tags them all', () => {
  const tagsOf = async (file: Uint8Array): Promise<string[]> => (await read(file)).notes.map(({ tags }) => tags.join());
  const rows = [
    ['Topic', 'Spanish', 'English'],
    ['Sky', 'sol', 'sun'],
    ['', 'luna', 'moon'],
    ['Food', 'pan', 'bread'],
  ];

  test('in Excel', async () => {
    const parts = workbookParts({ Words: rows });
    const sheet = 'xl/worksheets/sheet0.xml';
    const merged = parts[sheet]?.replace('</sheetData>', '$&<mergeCells><mergeCell ref="A2:A3"/></mergeCells>') ?? '';
    expect(await tagsOf(zip({ ...parts, [sheet]: merged }))).toEqual(['Sky', 'Sky', 'Food']);
  });

  test('in Word', async () => {
    const cell = (text: string): string =>
      `<w:tc><w:tcPr>${text ? '' : '<w:vMerge/>'}</w:tcPr>${paragraph(text)}</w:tc>`;
    const table = `<w:tbl>${rows.map((cells) => `<w:tr>${cells.map(cell).join('')}</w:tr>`).join('')}</w:tbl>`;
    expect(await tagsOf(docx(table))).toEqual(['Sky', 'Sky', 'Food']);
  });
});

test('a very large number reads as Excel shows it', async () => {
  expect(await cards(xlsx({ Facts: [['Particles in a mole?', 6.022e23]] }))).toEqual([
    'Particles in a mole? → 6.022E+23',
  ]);
});
