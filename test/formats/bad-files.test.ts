import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkReport, deckNameOf } from '../../src/formats/check.ts';
import { cell, folder, openParts, p, row, rtf, table } from './containers.ts';
import { docx, paragraph, pdf, printedRows, wordParts, wordTable, workbookParts, zip } from './documents.ts';
import { inEnglish, problemKeys, problemText, read, refusalCode, refusalOf, refusalText } from './helpers.ts';
import { edits, mutate, readsOrRefuses } from './mutation.ts';

const bytes = (text: string): Buffer => Buffer.from(text, 'latin1');

describe('each kind of file gets its own advice', () => {
  it.each<[string | Uint8Array, string]>([
    ['', 'read-empty'],
    ['\ufeff \r\n\t\n', 'read-empty'],
    [' t/topic\n', 'read-no-cards-found'],
    [bytes('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1'), 'read-is-doc'],
    [Buffer.concat([bytes('\xd0\xcf\x11\xe0'), Buffer.from('Workbook', 'utf16le')]), 'read-is-xls'],
    [zip({ 'Index/Document.iwa': 'a' }), 'read-is-iwork'],
    [docx(paragraph('a - 1')).subarray(0, 90), 'read-damaged'],
    [Buffer.from(Array.from({ length: 512 }, (_, at) => (at * 37) % 256)), 'read-unknown-kind'],
  ])('%#', async (content, key) => {
    expect(await refusalCode(content)).toBe(key);
  });
});

it.each<[string, string | Uint8Array]>([
  ['picture', bytes('\xff\xd8\xff\xe0\0\x10JFIF')],
  ['picture', bytes('\x89PNG\r\n\x1a\n')],
  ['pptx', zip({ 'ppt/presentation.xml': '' })],
  ['epub', zip({ mimetype: 'application/epub+zip', 'META-INF/container.xml': '' })],
  ['subtitles', '1\r\n00:00:01,000 --> 00:00:03,500\r\nTides: a start\r\n'],
  ['subtitles', '0:00:01.000,0:00:03.500\nTides: a start\n'],
  [
    'subtitles',
    '[Script Info]\nTitle: Tides\n\n[Events]\nFormat: Start, End, Text\nDialogue: 0:00:01.00,0:00:03.50,A start\n',
  ],
  ['subtitles', 'WEBVTT\n\n00:01.000 --> 00:03.500\nTides: a start\n'],
])('%s is prose', async (format, content) => {
  expect(await read(content)).toMatchObject({ format, isProse: true, notes: [] });
});

it('recognises an old Excel file whose bytes start at an odd address', async () => {
  const padded = Buffer.concat([bytes('\0\xd0\xcf\x11\xe0'), Buffer.from('Workbook', 'utf16le')]);
  expect(await refusalCode(padded.subarray(1))).toBe('read-is-xls');
});

describe('a refusal that has a line names it in its text', () => {
  it.each([
    ['a line with no answer', '#separator:tab\nuno\t', 2],
    ['a quote that is never closed', '#separator:tab\na\tb\n"c\td', 3],
    ['blocks nested too deep', `\n\n\n${'<details>'.repeat(101)}`, 4],
  ])('%s', async (_, text, line) => {
    const error = await refusalOf(read(text));
    expect(error.line).toBe(line);
    expect(inEnglish(error.text).toLowerCase()).toContain(`line ${line}`);
  });
});

describe('limits', () => {
  it('names the one that a file is past', async () => {
    expect(await refusalCode('a\t1', { limits: { uploadBytes: 2 } })).toBe('read-over-upload-limit');
    expect(await refusalText('a:::1\nb::2', { limits: { importCards: 2 } })).toMatch(/\b3\b.*\b2\b/);
    expect(await refusalCode(docx(paragraph('a'.repeat(999))), { limits: { unpackedBytes: 500 } })).toBe(
      'read-unpacks-over-bytes',
    );
    expect(await refusalText(docx('<w:sdt>'.repeat(200)))).toContain('100 levels');
  });

  it('cuts an answer that is a little too long, and holds the import to say so', async () => {
    const parsed = await read(`a\t${'x'.repeat(105)}`, { limits: { sideLength: 100 } });
    expect(parsed.notes[0]?.back).toBe(`${'x'.repeat(99)}…`);
    expect(parsed.problems).toEqual([
      { line: 1, message: { key: 'read-answer-shortened', args: expect.objectContaining({ removed: 6 }) } },
    ]);
  });

  it('leaves out only the card with too long a side', async () => {
    const parsed = await read(`a\t${'😀'.repeat(10)}\nb\t${'x'.repeat(20)}`, { limits: { sideLength: 10 } });
    expect(parsed.notes).toHaveLength(1);
    expect(parsed.problems).toMatchObject([{ line: 2, message: { key: 'read-side-too-long', args: { count: 10 } } }]);
  });
});

describe('the check report', () => {
  it('has one entry for each card as it is asked', async () => {
    const card = { deck: 'Unit 1.2', hint: '', options: [], answers: [], remark: '', tags: [] };
    expect(checkReport(await read('a:::1'), 'notes/Unit 1.2.md')).toEqual({
      format: 'text',
      cards: [
        { ...card, front: 'a', back: '1' },
        { ...card, front: '1', back: 'a' },
      ],
      problems: [],
    });
    expect(deckNameOf('')).toBe('Notes');
  });

  it('tells of an Anki field that no card shows', async () => {
    const parsed = await read('#separator:tab\n#notetype column:1\nBasic\tuno\tone\nVocab\tdos\ttwo\tdos gatos');
    expect(parsed.notes).toHaveLength(2);
    expect(problemKeys(parsed)).toEqual(['read-anki-column-unused']);
    expect(problemText(parsed)).toContain('dos gatos');
  });
});

describe('damage', () => {
  const ROWS = [
    ['No', 'Word', 'Meaning'],
    ['1', 'dog', 'Hund'],
    ['2', 'door', 'Tür'],
  ];
  const TEXTS = [
    ' t/Geo\nLaos?\tVientiane\nmore\n# x\n"a\nb"\tc',
    'Title\nQuestion,Answer,Hints,Option,Option,Tags,Type\n"a, b",c,d,e,f,g,cloze',
    '1. a - 1\n2. b – 2\n[x]\nc = 3;d = 4',
    '---\ntags: flashcards/a\n---\na:::b\n<!--SR:!2025-03-01,12,250-->\n\nc\n?\n```\nd\n```\n\n==e== f',
    'Q: a\nA: **b** $c$\n---\nC: [d] e\n## f?\n<details><summary>Answer</summary>g</details>',
    '# a\n| b | c |\n|-|-|\n| `d` | ![e](f) |\n## g?\nh\n## i?\nj',
    '---\nformat: deckhand\n---\n# a\nQ: b\n  c\nA: d\nType: cloze',
    '# P\n1. a?\nA. b  B. c\nAnswer: B\nExplanation: d\n2. e ( A )\n*a) f\nb) **g**\n3. h\n- [x] i\n- [ ] j',
    'Q1 a?\n(a) b\n(b) c\n<details><summary>d</summary>\n\nQ2 e\n1) f\n2) g\n\nAnswers\n1-2 AB\n|1|2|\n|-|-|\n|A|B|',
    '# a\n<dl>\n<dt>b</dt><dd>c\nd</dd>\n<dt>e<dd>f</dl>',
    '# Glossary\na\n: b\n  c\n\n**d** is e\n**f**: g\n**h** i\nj\nA long k.\nl\n  m',
    '<html><h1>a</h1><dl><dt>b<dd>c</dl><details><summary>d</summary><pre>e</pre></details><ol type="a" start="2"><li><b>f</b> g</ol><table><tr><td rowspan="2">h<td>i<tr><td>j</table>',
    rtf(
      "\\s1 a\\par\\pard{\\listtext 1.}\\ilvl1\\b b\\b0  - \\u955?\\'e4\\par\\trowd\\clvmrg\\cellx9\\intbl c\\cell d\\cell\\row",
      '{\\fonttbl{\\f0\\fcharset204 A;}}{\\colortbl;\\red9;}',
    ).toString('latin1'),
  ];

  it('never crashes a text reader', async () => {
    const property = fc.asyncProperty(
      fc.constantFrom(...TEXTS),
      edits,
      fc.constantFrom('', 'a.md'),
      (text, changes, name) => readsOrRefuses(bytes(mutate(text, changes)), name),
    );
    await fc.assert(property, { seed: 5, numRuns: 800 });
  });

  it('never crashes the Word, Excel and OpenDocument readers', async () => {
    const files = fc.constantFrom(
      wordParts(paragraph('a - 1'), wordTable(ROWS)),
      workbookParts({ A: [...ROWS, [3, 'half', [0.5, '0%']]] }),
      openParts(
        'text',
        `<text:list><text:list-item>${p('a<text:s text:c="2"/>- 1')}</text:list-item></text:list>${table(
          'T',
          ROWS.map((cells) => row(cells)),
        )}`,
      ),
      openParts(
        'spreadsheet',
        table('T', [
          ...ROWS.map((cells) => row(cells, 'table:number-rows-repeated="2"')),
          row([cell('a', 'table:number-columns-repeated="3"')]),
        ]),
      ),
    );
    const property = fc.asyncProperty(files, fc.nat(), edits, (parts, which, changes) => {
      const [name = '', text = ''] = Object.entries(parts)[which % Object.keys(parts).length] ?? [];
      return readsOrRefuses(zip({ ...parts, [name]: mutate(text, changes) }));
    });
    await fc.assert(property, { seed: 5, numRuns: 300 });
  });

  it('never crashes the reader of a ZIP of files', async () => {
    const file = Buffer.from(folder({ 'a/b.txt': 'a\t1', 'c.zip': folder({ 'd.md': 'e::f' }) })).toString('latin1');
    const overwrite = (place: number, byte: string): string => file.slice(0, place) + byte + file.slice(place + 1);
    const property = fc.asyncProperty(fc.nat(file.length - 1), fc.constantFrom(...'\0\x01/.\x94\xff'), (place, byte) =>
      readsOrRefuses(bytes(overwrite(place, byte))),
    );
    await fc.assert(property, { seed: 5, numRuns: 300 });
  });

  it('never crashes the PDF reader', async () => {
    const file = Buffer.from(pdf(printedRows(ROWS, [72, 150, 300]))).toString('latin1');
    await fc.assert(
      fc.asyncProperty(edits, (changes) => readsOrRefuses(bytes(mutate(file, changes)))),
      { seed: 5, numRuns: 60 },
    );
  });

  it.each([
    ' ',
    '"',
    '`',
    '*a',
    '[',
    '{{c1::',
    '<!--',
    '==a',
    '|',
    '-',
    'a,',
    'Q: a\n',
    '```a\n',
    '<details></details>',
    'a\n',
    'A. a B. b ',
    '\nA. a\nB. b\nAnswer: A',
    '\nAnswers\n1. A',
    '\n- [x] a',
    '(A)',
  ])('gets through a long run of %j', async (unit) => {
    await readsOrRefuses(`#flashcards\na - ${unit.repeat(60_000 / unit.length)}b`, 'a.md');
    await readsOrRefuses(`a\t1\nb\t${unit.repeat(60_000 / unit.length)}c`);
  });
});
