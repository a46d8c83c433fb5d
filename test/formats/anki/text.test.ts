import { describe, expect, it } from 'vitest';
import { htmlToText } from '../../../src/formats/html.ts';
import { problemKeys, problemText, refusalOf } from '../helpers.ts';
import { pairs, read } from './helpers.ts';

describe('text from Anki', () => {
  it('follows its columns for guid, type, deck and tags', async () => {
    const header =
      '#separator:Semicolon\n#html:true\n#tags:all\n#guid column:1\n#notetype column:2\n#deck column:3\n#tags column:6\n';
    const rows = [
      '"#g1";Basic;A::B;"one;\n<br>""1""";uno;x y',
      'g2;Basic (and reversed card);A;two;dos;',
      'g3;Cloze;A;{{c1::tres}} is three;extra;',
    ];
    const { notes, problems } = await read(header + rows.join('\n'));
    expect(notes).toMatchObject([
      { guid: '#g1', deck: 'A::B', front: 'one;\n"1"', back: 'uno', tags: ['all', 'x', 'y'], line: 8 },
      { kind: 'reversed', line: 10 },
      { kind: 'cloze', front: '{{c1::tres}} is three', back: 'extra', line: 11 },
    ]);
    expect(problems).toEqual([]);
  });

  it('applies a deck and a type to every row, and leaves tags alone when HTML is off', async () => {
    const { notes } = await read('#separator:|\n#html:false\n#deck:Web\n#notetype:Basic (and reversed card)\n<b>|bold');
    expect(notes).toMatchObject([{ deck: 'Web', kind: 'reversed', front: '<b>', back: 'bold' }]);
  });

  it('reverses an optional card only when its flag is set', async () => {
    const parsed = await read('#separator:tab\n#notetype:Basic (optional reversed card)\na\tb\ty\nc\td\t');
    expect(parsed.notes.map((note) => note.kind)).toEqual(['reversed', 'plain']);
    expect(parsed.problems).toEqual([]);
  });

  it('reports an extra field, and offers it as the answer', async () => {
    const text = '#separator:tab\n#notetype column:1\nBasic\tuno\tone\nVocab\tdos\ttwo\tdos gatos';
    const parsed = await read(text);
    expect(pairs(parsed)).toEqual([
      ['uno', 'one'],
      ['dos', 'two'],
    ]);
    expect(parsed.problems).toMatchObject([{ line: 4 }]);
    expect(problemText(parsed)).toContain('dos gatos');
    expect(parsed.guesses).toMatchObject([{ alternatives: [{ value: '2 4' }] }]);
    expect(pairs(await read(text, { overrides: { columns: [2, 4] } }))).toContainEqual(['dos', 'dos gatos']);
  });

  it('passes over a field that only names a sound', async () => {
    const parsed = await read('#separator:tab\ngato\t[sound:gato.mp3]\tcat');
    expect(pairs(parsed)).toEqual([['gato', 'cat']]);
    expect(problemKeys(parsed)).toEqual(['read-anki-column-unused']);
    expect(problemText(parsed)).toMatch(/\b2\b.*gato\.mp3/);
  });

  it('names media, and a card that was skipped as a comment', async () => {
    const parsed = await read('#separator:tab\n#html:true\na\tb[sound:b.mp3]\n#include\tC\n\nc\td');
    expect(problemText(parsed)).toMatch(/b\.mp3/);
    expect(parsed.problems).toContainEqual(expect.objectContaining({ line: 4, source: '#include\tC' }));
    expect(parsed.notes.map((note) => note.line)).toEqual([3, 6]);
  });

  it('gives the line of a quote that is never closed', async () => {
    expect((await refusalOf(read('#separator:tab\na\tb\n"c\td\ne\tf'))).line).toBe(3);
  });

  it('reads a copy that a spreadsheet has padded', async () => {
    expect(pairs(await read('#separator:tab\t\t\n#html:true\t\t\na&amp;b\tc\t\n\t\t\n'))).toEqual([['a&b', 'c']]);
  });

  it('reads an old export with no header as HTML', async () => {
    const { notes } = await read('a\tone<br>two\tverbs\nb\t<b>x</b>&nbsp;y\tverbs');
    expect(notes).toMatchObject([{ back: 'one\ntwo', tags: ['verbs'] }, { back: 'x y' }]);
  });

  it.each(['What does <b> do?\tBold\nLine break\t<br>', '<something> is red\tblood\nA space\t&nbsp;'])(
    'leaves cards about tags alone: %j',
    async (text) => {
      expect(pairs(await read(text))).toEqual(text.split('\n').map((line) => line.split('\t')));
    },
  );
});

describe('HTML as text', () => {
  it.each([
    ['a<div>b</div><div><br></div><div>c&nbsp; d</div>', 'a\nb\n\nc d'],
    ['<ol><li>a<ul><li>b</li></ul></li><li><p>c</p></li></ol>', '1. a\n  - b\n2. c'],
    ['<table><tr><th>a<th>b<tr><td>1<td>2</table>', 'a | b\n1 | 2'],
    [
      'Run <code>ls</code>:<pre class="language-py">if a &lt; b:<br>    go()</pre>',
      'Run `ls`:\n```py\nif a < b:\n    go()\n```',
    ],
    ['if x:<br>&nbsp; &nbsp; go()', 'if x:\n    go()'],
    ['H<sub>2</sub>O, 10<sup>-3</sup>, e<sup>i x</sup>, 1<sup>st</sup>', 'H₂O, 10⁻³, e^(i x), 1st'],
    ['<style>p{}</style>a<script>b()</script><!-- c -->', 'a'],
    ['<ruby>猫<rp>(</rp><rt>ねこ</rt><rp>)</rp></ruby>', '猫(ねこ)'],
    ['<math alttext="x^2"><mi>x</mi><mn>2</mn></math>', '\\(x^2\\)'],
    ['1 < 2 & 3 > 2', '1 < 2 & 3 > 2'],
  ])('%s', (html, text) => {
    expect(htmlToText(html, { nesting: 100 }).text).toBe(text);
  });
});
