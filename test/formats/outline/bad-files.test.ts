import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MAX_MARKUP_BYTES, MAX_OUTLINE_CHARACTERS, MAX_PARTS } from '../../../src/formats/outline/limits.ts';
import { FileError } from '../../../src/protocol/refusal.ts';
import { BOLD, docx, paragraph, run, wordParts, wordTable, workbookParts, zip } from '../documents.ts';
import { bookParts, presentationParts, shape } from './files.ts';
import { outlineOf, refusalOf } from './helpers.ts';

const times = (count: number, line: (at: number) => string): string =>
  Array.from({ length: count }, (_, at) => line(at)).join('\n');

describe('what is no notes', () => {
  it.each<[string, string | Uint8Array]>([
    ['read-empty', ' \n'],
    ['outline-is-log', times(5, (at) => `2024-03-01 10:00:0${at} server started`)],
    ['outline-is-log', times(5, (at) => `127.0.0.1 - - [01/Mar/2024:10:00:0${at} +0000] "GET / HTTP/1.1" 200 5`)],
    ['outline-is-code', 'import os\n\n# Lists files\nnames = os.listdir(".")\nfor name in names:\n    print(name)'],
    ['outline-is-code', '#!/bin/sh\necho hello'],
    ['outline-is-data', '{"river": "Po"}'],
    ['outline-is-data', '[server]\nmax_users = 4\nlog.level = debug'],
    ['outline-is-data', `id,x,y\n${times(40, (at) => `${at},0.${at},${at * 7}`)}`],
    ['outline-is-invoice', 'INVOICE 17\nBill to: The School\nChalk 4.00\nVAT 0.80\nTotal 4.80'],
    [
      'outline-is-invoice',
      docx(
        paragraph('Rechnung'),
        wordTable([
          ['Kreide', '4,00'],
          ['MwSt', '0,76'],
          ['Summe', '4,76'],
        ]),
      ),
    ],
    ['outline-nothing-to-learn', '# Review questions\n\n1. Why?'],
    ['outline-no-text', docx()],
    ['read-damaged', zip({ mimetype: 'application/vnd.oasis.opendocument.presentation' })],
    ['outline-is-ppt', Buffer.concat([Buffer.from('d0cf11e0', 'hex'), Buffer.from('PowerPoint Document', 'utf16le')])],
    ['read-is-zip', zip({ 'a.png': 'a' })],
    ['read-damaged', docx(paragraph('a')).subarray(0, 90)],
  ])('%s %#', async (code, content) => {
    expect(await refusalOf(content)).toBe(code);
  });

  it.each([
    '# Loops\n\n```js\nfor (;;) {\n  a();\n  b();\n  c();\n}\n```',
    'invoice - die Rechnung\ntotal - die Summe\ntax - die Steuer\npayment - die Zahlung',
    'An invoice lists the quantity of each thing that was sold, such as chalk at 4.00.\nIts total adds a tax of 0.80 to the subtotal, so that the payment comes to 4.80.',
    `Element,Number,Mass,Group\n${times(40, (at) => `Name${'abcdefgh'[at % 8]}${'abcde'[at % 5]},${at},${at}.5,${at % 8}`)}`,
  ])('notes about such things are read %#', async (text) => {
    expect((await outlineOf(text)).blocks).not.toEqual([]);
  });
});

describe('limits', () => {
  const long = 'word '.repeat(MAX_OUTLINE_CHARACTERS / 5 + 1);
  const slides = `<p><sldIdLst>${'<sldId/>'.repeat(MAX_PARTS + 1)}</sldIdLst></p>`;

  it('names the one that a file is past', async () => {
    expect(await refusalOf(long)).toBe('outline-too-long');
    expect(await refusalOf(docx(paragraph(long)))).toBe('outline-too-long');
    expect(await refusalOf(zip({ 'ppt/presentation.xml': slides }))).toBe('outline-too-many-parts');
    expect(await refusalOf(`<html>${' '.repeat(MAX_MARKUP_BYTES)}`)).toBe('outline-too-large');
    expect(await refusalOf('notes', '', { uploadBytes: 2 })).toBe('read-over-upload-limit');
    expect(await refusalOf(docx(paragraph('a'.repeat(999))), '', { unpackedBytes: 500 })).toBe(
      'read-unpacks-over-bytes',
    );
  });

  it.each([`${'> '.repeat(5000)}a`, `${'- '.repeat(5000)}a`, '<details>'.repeat(200), `<html>${'<div>'.repeat(200)}`])(
    'refuses deep nesting %#',
    async (text) => {
      expect(await refusalOf(text, 'a.md')).toMatch(/^read-too-deep/);
    },
  );
});

describe('damage', () => {
  const TEXTS = [
    'ROCKS\n\n1. Lava\nIt is mol-\nten rock.\n  a) hot\n• b - c\n\nx\ty\tz\n1\t2\t3',
    '---\ntitle: a\n---\n# b\n> [!note] c\n> **d** ==e== [[f|g]] $h$\n\n- i\n    - j <u>k</u>\n\n| l | m |\n|-|-|\n| n | o |\n<details><summary>p</summary>q</details>\n\n## Exercises\n1. r?',
    '<html><h1>a</h1><ul><li><b>b</b> c<dl><dt>d<dd>e</dl></ul><table><tr><td colspan=2 rowspan=2>f<td>g<tr><td>h</table><math><msup><mi>x</mi></msup></math>',
    'WEBVTT\n\n00:01.000 --> 00:02.000\n<c>a</c> b.\n\n00:02.000 --> 00:03.000\nc',
    '[Script Info]\n[Events]\nFormat: Start, End, Text\nDialogue: 0:00:01.00,0:00:02.00,{\\i1}a',
    'Term,Definition\n"a, b",c\nd,e',
  ];
  const ARCHIVES = [
    wordParts(
      paragraph(run('a', BOLD) + run(' b'), '<w:numPr><w:ilvl w:val="1"/></w:numPr>'),
      wordTable([
        ['c', 'd'],
        ['e', 'f'],
      ]),
    ),
    workbookParts({
      A: [
        ['a', 'b'],
        ['c', 1],
      ],
    }),
    presentationParts({ shapes: [shape('title', 'a'), shape('body', 'b'), shape([1, 2, 3, 4], 'c')], notes: 'd' }),
    bookParts({ 'a.xhtml': '<h2>a</h2><p>b</p>' }, '<li><a href="a.xhtml">c</a></li>'),
  ];
  const insertion = fc.constantFrom(
    ...'\n\t",:|-#`*<>[]{}=$%/\0ÿ',
    '',
    '```',
    '<!--',
    '99999999999',
    '-1',
    '../',
    '__proto__',
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), insertion), { minLength: 1, maxLength: 5 });
  const mutate = (text: string, changes: [number, number, string][]): string =>
    changes.reduce((now, [place, cut, insert]) => {
      const at = place % (now.length + 1);
      return now.slice(0, at) + insert + now.slice(at + cut);
    }, text);

  /** Whatever is read has text in every block, and marks that are in order and inside their text. */
  async function readsOrRefuses(content: string | Uint8Array, name = ''): Promise<void> {
    const outcome = await outlineOf(content, name).catch((error: unknown) => {
      if (error instanceof FileError) return error;
      throw error;
    });
    if (outcome instanceof FileError) return void expect(outcome.message).toMatch(/^(?:read|outline)-/);
    expect(outcome.blocks.filter((block) => 'text' in block && block.text.trim() === '')).toEqual([]);
    const texts = outcome.blocks.flatMap((block) =>
      block.type === 'table' ? block.rows.flat() : 'marks' in block ? [block] : [],
    );
    const misplaced = texts.filter(({ text, marks }) =>
      marks.some(({ start, end }, at) => start < (marks[at - 1]?.start ?? 0) || end <= start || end > text.length),
    );
    expect(misplaced).toEqual([]);
  }

  it('never crashes a text reader', async () => {
    const property = fc.asyncProperty(fc.constantFrom(...TEXTS), edits, (text, changes) =>
      readsOrRefuses(mutate(text, changes)),
    );
    await fc.assert(property, { seed: 5, numRuns: 600 });
  });

  it('never crashes the reader of an archive', async () => {
    const property = fc.asyncProperty(fc.constantFrom(...ARCHIVES), fc.nat(), edits, (parts, which, changes) => {
      const [name = '', text = ''] = Object.entries(parts)[which % Object.keys(parts).length] ?? [];
      return readsOrRefuses(zip({ ...parts, [name]: mutate(text, changes) }));
    });
    await fc.assert(property, { seed: 5, numRuns: 400 });
  });

  it.each([' ', '`', '*a ', '[', '==a', '$a ', '<a ', '> a\n', '- a\n', 'a\n'])(
    'gets through a long run of %j',
    async (unit) => {
      const text = `a ${unit.repeat(20_000 / unit.length)}b`;
      await readsOrRefuses(text, 'a.md');
      await readsOrRefuses(text);
    },
  );
});
