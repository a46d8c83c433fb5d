import { describe, expect, it } from 'vitest';
import { hasSamples, sample } from '../support/samples.ts';
import { BOLD, docx, paragraph, pdf, type Printed, printedRows, run, wordTable, xlsx } from './documents.ts';
import { cards, cardsOf, doubts, read } from './helpers.ts';

const ENTRIES: [string, string][] = [
  ['arete', 'A sharp ridge between two valleys.'],
  ['cirque', 'A hollow at the head of a glacier.'],
  ['firn', 'Old snow that is not yet ice.'],
  ['tarn', 'A lake that fills a cirque.'],
];
const CARDS = ENTRIES.map((entry) => entry.join(' → '));
const each = (write: (term: string, definition: string) => string): string[] => ENTRIES.map((entry) => write(...entry));

describe('each term has its definition', () => {
  it.each<[string, string | Uint8Array]>([
    [
      'a definition list',
      `## Ice\n\n${each((term, text) => `${term}\n:   ${text.replace(' a ', '\na ')}`).join('\n\n')}`,
    ],
    [
      'one in tags, in Markdown',
      `# Ice\n\n<dl>\n${each((term, text) => `<dt><a href="x">${term}</a></dt>\n  <dd>${text}</dd>`).join('\n')}\n</dl>`,
    ],
    ['one with no-break spaces', each((term, text) => `${term}\n:\u00a0${text}`).join('\n')],
    ['an indented one', each((term, text) => `  ${term}\n    : ${text}`).join('\n')],
    ['bold that runs on', each((term, text) => `**${term}** is ${text}`).join('\n\n')],
    ['lines in turn under a title', `Glossary\n${each((term, text) => `${term}\n${text}`).join('\n')}`],
    ['terms that end in a dash', docx(...each((term, text) => paragraph(`${term} –`) + paragraph(text)))],
    ['bold terms over plain lines', docx(...each((term, text) => paragraph(run(term, BOLD)) + paragraph(text)))],
  ])('%s', async (_, content) => {
    expect(await cards(content)).toEqual(CARDS);
  });

  it('with its synonyms, and with wrapped lines joined', async () => {
    const text = `corrie\ncwm\n  A hollow that the ice has scooped\n  from a slope.\n\n${each((term, text) => `${term}\n  ${text}`).join('\n\n')}`;
    expect(await cards(text)).toEqual(['corrie, cwm → A hollow that the ice has scooped from a slope.', ...CARDS]);
  });

  it('of several paragraphs, where it is indented', async () => {
    const text = each((term, text) => `${term}\n  ${text}\n\n  It is common.`).join('\n\n');
    expect(await cards(text)).toEqual(CARDS.map((card) => `${card}\n\nIt is common.`));
  });

  it('and a term that has none is named, not added to the one above', async () => {
    const parsed = await read(`${each((term, text) => `  ${term}\n    : ${text}`).join('\n')}\n  scree`);
    expect([cardsOf(parsed), doubts(parsed)]).toEqual([CARDS, ['read-unused-line']]);
  });

  it('when a term is a symbol, or a letter with one', async () => {
    const odd = ['&&\nTrue if both are.', 'C++\nA compiled language.'];
    expect(await cards([...odd, ...each((term, text) => `${term}\n${text}`)].join('\n'))).toHaveLength(6);
  });

  it('in a PDF whose bold terms run into a sentence', async () => {
    const lines = [
      ['Femur', 'The bone of the thigh.'],
      ['Stapes', 'A bone in the ear.'],
      ['Patella', 'is the kneecap.'],
    ];
    const page = lines.flatMap(([term = '', text = ''], at): Printed[] => [
      [72, 100 + at * 16, term, 11, 'bold'],
      [112, 100 + at * 16, text],
    ]);
    expect(await cards(pdf(page))).toEqual([
      'Femur → The bone of the thigh.',
      'Stapes → A bone in the ear.',
      'Patella → the kneecap.',
    ]);
  });

  it('in a PDF whose terms are larger than the text, and whose spaces are stretched', async () => {
    const page = ENTRIES.flatMap(([term], at): Printed[] => [
      [72, 100 + at * 48, `${term} of the high Alps`, 14, 'bold'],
      ...(at === 1
        ? ['a', 'form', 'that'].map((word, place): Printed => [250 + place * 115, 148, word])
        : [[185 + term.length * 7, 100 + at * 48, 'a form that'] satisfies Printed]),
      [72, 116 + at * 48, 'the ice leaves behind as it moves down the valley on its long way to the sea and which'],
      [72, 132 + at * 48, 'lasts for ages.'],
    ]);
    const definition =
      'a form that the ice leaves behind as it moves down the valley on its long way to the sea and which lasts for ages.';
    expect(await cards(pdf(page))).toEqual(ENTRIES.map(([term]) => `${term} of the high Alps → ${definition}`));
  });

  it('in wrapped text with no blank lines, between a title and a table', async () => {
    const text = [
      'Unit two: Ice',
      'Words to learn',
      'arete: a sharp ridge that is left standing between two valleys when',
      'ice has worn both away',
      'firn: old snow',
      'cirque: a hollow at the head of a glacier, shaped like an armchair',
      'with a steep back',
      'moraine: the rubble that a glacier carries along and then drops at',
      'its end or sides',
      'serac: a tower of ice that stands where several crevasses cross, in',
      'these sizes:',
      'Kind Height',
      'small one: 2 m',
      'tarn: a lake that fills a cirque.',
    ];
    expect(await cards(text.join('\n'))).toEqual([
      'arete → a sharp ridge that is left standing between two valleys when ice has worn both away',
      'firn → old snow',
      'cirque → a hollow at the head of a glacier, shaped like an armchair with a steep back',
      'moraine → the rubble that a glacier carries along and then drops at its end or sides',
      expect.stringMatching(/^serac → a tower .* in these sizes:\nKind Height\ssmall one: 2 m$/),
      'tarn → a lake that fills a cirque.',
    ]);
  });

  it('on a page of two columns', async () => {
    const column = (x: number, prefix: string): Printed[] =>
      ENTRIES.flatMap(([term, text], at): Printed[] => [
        [x, 100 + at * 34, prefix + term, 11, 'bold'],
        [x, 114 + at * 34, text],
      ]);
    const found = await cards(pdf([...column(72, ''), ...column(320, 'wet ')]));
    expect(found).toEqual([...CARDS, ...CARDS.map((card) => `wet ${card}`)]);
  });

  it('under headings, at any length, in a file that calls itself a glossary', async () => {
    const text = `# Glossary\n\n${each((term, text) => `## ${term}\n\n${text}\n\n${'It is common. '.repeat(40)}`).join('\n\n')}`;
    expect((await read(text)).notes.map(({ front }) => front)).toEqual(ENTRIES.map(([term]) => term));
  });

  it('and waits, where only the shape of the lines says so', async () => {
    expect(doubts(await read(each((term, text) => `${term}\n${text}`).join('\n')))).toEqual(['read-layout-term-lines']);
  });
});

describe('a card for each cell', () => {
  const pairs = (link: string): string[][] =>
    [
      ['cat/gato', 'pig/cerdo'],
      ['dog/perro', 'hen/gallina'],
      ['fish/pez', 'owl/buho'],
      ['cow/vaca', 'bee/abeja'],
    ].map((cells) => cells.map((text) => text.replace('/', link)));

  it.each<[string, string | Uint8Array]>([
    ['Word', docx(wordTable(pairs(':')))],
    ['a PDF', pdf(printedRows(pairs(' means '), [72, 320]))],
    ['a sheet', xlsx({ A: pairs(' - ') })],
    ['Markdown', ['| | |', '|-|-|', ...pairs(': ').map((cells) => `| ${cells.join(' | ')} |`)].join('\n')],
  ])('%s', async (_, content) => {
    expect(cardsOf(await read(content)).sort()).toEqual(pairs(' → ').flat().sort());
  });
});

it.skipIf(!hasSamples).each([
  ['two-columns.pdf', 8, 'cat → gato'],
  ['bold-glossary.pdf', 3, 'Femur → The bone of the thigh.'],
  ['deflist.md', 2, 'femur → The bone of the thigh and the longest in the body.'],
  ['cards.odt', 2, 'Longest bone? → Femur'],
  ['cards.rtf', 2, 'Longest bone? → Femur'],
  ['cards.ods', 2, 'cat → gato'],
])('%s has %i cards', async (name, count, first) => {
  const found = await cards(sample(`../inputs/${name}`), { name });
  expect([found.length, found[0]]).toEqual([count, first]);
});

describe('notes stay prose', () => {
  it.each([
    [
      'short titles over several statements',
      each((term, text) => `${term}\n${text}\nIt is found in the Alps.\nIt takes a long time to form.`).join('\n\n'),
    ],
    ['numbered rules', ENTRIES.map(([, text], at) => `RULE ${at + 1}\n${text}`).join('\n')],
    [
      'a bold term in each section',
      each(
        (term, text) =>
          `## On the ${term}\n\n**${term}** is ${text}\n\nIt is found in the Alps.\n\nIt takes a long time to form.`,
      ).join('\n\n'),
    ],
  ])('%s', async (_, text) => {
    expect((await read(text)).isProse).toBe(true);
  });
});
