import { describe, expect, it } from 'vitest';
import { BOLD, docx, paragraph, pdf, type Printed, printedRows, RULE, run, wordTable } from './documents.ts';
import { cards, cardsOf, doubts, problemKeys, read, refusalCode } from './helpers.ts';

const WORDS = [
  ['dog', 'Hund'],
  ['door', 'Tür'],
  ['bird', 'Vogel'],
  ['horse', 'Pferd'],
  ['cow', 'Kuh'],
  ['fish', 'Fisch'],
];
const CARDS = WORDS.map((pair) => pair.join(' → '));
const LINES = WORDS.map((pair) => pair.join(' - '));
const inTwos = <T>(items: T[]): T[][] => [items.slice(0, 2), items.slice(2, 4), items.slice(4)];
const TITLE = paragraph('Animals - a list', '<w:pStyle w:val="Title"/>');

describe('Word', () => {
  it.each([
    ['lines', LINES.map((line) => paragraph(line))],
    ['tabs', WORDS.map((pair) => paragraph(pair.join('\t\t')))],
    ['bold terms', WORDS.map(([front = '', back]) => paragraph(run(front, BOLD) + run(` ${back}`)))],
    ['labels', WORDS.flatMap(([front, back]) => [paragraph(`Q: ${front}`), paragraph(`A: ${back}`), paragraph('')])],
    ['a table', [wordTable([['English', 'German'], ...WORDS])]],
    ['a table with a bold header', [wordTable([[run('Igama', BOLD), run('Incazelo', BOLD)], ...WORDS])]],
    ['a numbered table', [wordTable(WORDS.map((pair, at) => [`${at + 1}.`, ...pair]))]],
    ['two tables', [wordTable(WORDS.slice(0, 3)), paragraph(''), wordTable(WORDS.slice(3))]],
    ['a table with a pair in each cell', [wordTable(inTwos(LINES))]],
    ['a table with a list in each cell', [wordTable([[LINES.slice(0, 3).join('\n'), LINES.slice(3).join('\n')]])]],
    [
      'a table with each side down one cell',
      [wordTable([[0, 1].map((side) => WORDS.map((pair) => pair[side]).join('\n'))])],
    ],
    [
      'a table of labels',
      [
        wordTable(
          WORDS.flatMap(([front = '', back = '']) => [
            ['Question', front],
            ['Answer', back],
          ]),
        ),
      ],
    ],
    [
      'pairs side by side',
      [wordTable([['English', 'German', 'English', 'German'], ...inTwos(WORDS).map((pairs) => pairs.flat())])],
    ],
  ])('reads %s', async (_, blocks) => {
    const parsed = await read(docx(TITLE, ...blocks));
    expect(cardsOf(parsed)).toEqual(CARDS);
    expect(doubts(parsed)).toEqual([]);
  });

  it('asks about four columns with no header', async () => {
    const parsed = await read(docx(wordTable(inTwos(WORDS).map((pairs) => pairs.flat()))));
    expect(cardsOf(parsed)).toEqual(CARDS);
    expect(parsed.guesses).toMatchObject([{ about: 'columns', doubtful: true }]);
  });

  it('reads what the page shows, and names the pictures', async () => {
    const water = run('H') + run('2', '<w:vertAlign w:val="subscript"/>') + run('O - ');
    const changes = `<w:del>${run('ice')}</w:del><w:ins>${run('water')}</w:ins>${run('secret', '<w:vanish/>')}`;
    const parsed = await read(docx(paragraph(`${water}${changes}<w:r><w:drawing><a:blip/></w:drawing></w:r>`)));
    expect(cardsOf(parsed)).toEqual(['H₂O → water']);
    expect(problemKeys(parsed)).toContain('read-word-pictures');
  });

  it('takes headings for questions', async () => {
    const heading = (text: string): string => paragraph(text, '<w:pStyle w:val="Heading2"/>');
    expect(await cards(docx(heading('Sun?'), paragraph('A star.'), heading('Io?'), paragraph('A moon.')))).toEqual([
      'Sun? → A star.',
      'Io? → A moon.',
    ]);
  });
});

describe('PDF', () => {
  const title: Printed = [72, 60, 'Animals - a list', 18];
  const single = (lines: string[], left = 72): Printed[] =>
    printedRows(
      lines.map((line) => [line]),
      [left],
    );

  it.each([
    ['lines', single(LINES)],
    ['a table', printedRows([['English', 'German'], ...WORDS], [72, 250])],
    ['a tight table', printedRows(WORDS, [72, 250], { padding: 0 })],
    [
      'a numbered table',
      printedRows(
        WORDS.map((pair, at) => [String(at + 1), ...pair]),
        [72, 110, 250],
      ),
    ],
    ['two columns of lines', [...single(LINES.slice(0, 3)), ...single(LINES.slice(3), 320)]],
    [
      'pairs side by side',
      printedRows(
        [['English', 'German', 'English', 'German'], ...inTwos(WORDS).map((pairs) => pairs.flat())],
        [72, 180, 320, 430],
      ),
    ],
    ['labels', single(WORDS.flatMap(([front, back]) => [`Q: ${front}`, `A: ${back}`]))],
  ])('reads %s', async (_, printed) => {
    const parsed = await read(pdf([title, ...printed]));
    expect(cardsOf(parsed)).toEqual(CARDS);
    expect(doubts(parsed)).toEqual([]);
  });

  it.each([0, 6])('joins the lines of a wrapped cell, with %i points between rows', async (padding) => {
    const rows = [
      ['cell', 'the smallest unit of life that is able to\nlive on its own'],
      ['gene', 'a unit of heredity'],
      ['ion', 'a charged atom'],
    ];
    expect(await cards(pdf(printedRows(rows, [72, 200], { padding })))).toEqual(
      rows.map((row) => row.join(' → ').replace('\n', ' ')),
    );
  });

  it('goes by the borders where both cells of a row wrap', async () => {
    const rows = [
      ['ion', 'a charged atom'],
      ['red blood\ncell', 'carries\noxygen'],
      ['gene', 'a unit of heredity'],
    ];
    const borders = [90, 103, 129, 142].map((y): Printed => [70, y, RULE]);
    const file = pdf([...printedRows(rows, [72, 200], { padding: 0 }), ...borders]);
    expect(await cards(file)).toEqual([
      'ion → a charged atom',
      'red blood cell → carries oxygen',
      'gene → a unit of heredity',
    ]);
  });

  it('joins a line that the margin broke', async () => {
    const long = 'osmosis - the movement of water through a membrane from a weak solution towards a much';
    expect(await cards(pdf(single([`${long}\nstronger one`, 'ion - a charged atom'])))).toEqual([
      `${long.replace(' - ', ' → ')} stronger one`,
      'ion → a charged atom',
    ]);
  });

  it('follows a table across pages, past running heads and page numbers', async () => {
    const pages = inTwos(WORDS).map((words, at): Printed[] => [
      [72, 40, 'Year 7 German'],
      ...printedRows([['English', 'German'], ...words], [72, 250]),
      [290, 800, `Page ${at + 1} of 3`],
    ]);
    const parsed = await read(pdf(...pages));
    expect(cardsOf(parsed)).toEqual(CARDS);
    expect(doubts(parsed)).toEqual([]);
  });

  it('names a row that lacks its answer, and a page with no text', async () => {
    const parsed = await read(pdf(printedRows([...WORDS.slice(0, 3), ['ant', ''], ...WORDS.slice(3)], [72, 250]), []));
    expect(cardsOf(parsed)).toEqual(CARDS);
    expect(parsed.problems.map(({ message }) => message)).toMatchObject([
      { key: 'read-pdf-blank-pages', args: { pages: { items: ['2'] } } },
      { key: 'read-no-answer', args: { text: { args: { text: 'ant' } } } },
    ]);
  });

  it('takes a scan for prose, and refuses a file that is cut off', async () => {
    expect(await read(pdf([]))).toMatchObject({ isProse: true, notes: [] });
    expect(await refusalCode(pdf(single(LINES)).subarray(0, 500))).toBe('read-damaged');
  });
});
