import { describe, expect, it } from 'vitest';
import { xlsx } from '../documents.ts';
import { blocksOf, outlineOf } from './helpers.ts';

describe('plain text', () => {
  it('joins wrapped lines, and mends a divided word', async () => {
    const text =
      'A glacier is a body of ice that moves under its own\nweight. It forms where more snow falls than evapo-\nrates or melts.';
    expect(await blocksOf(text)).toEqual([
      'A glacier is a body of ice that moves under its own weight. It forms where more snow falls than evaporates or melts.',
    ]);
  });

  it('joins Chinese without spaces', async () => {
    const lines = ['冰川是在重力作用下缓慢移动的巨大冰体，它形成于降', '雪量大于消融量的地方。'];
    expect(await blocksOf(lines.join('\n'))).toEqual([lines.join('')]);
  });

  it.each([
    'la mesa - table\nel sobremesa - the time spent talking at the table after a meal\nla silla - chair',
    'der Tisch\ttable\nder Stuhl\tchair',
    'apples\npears\nplums',
    'NATO\nUNESCO\nUNICEF\nOPEC\nASEAN',
  ])('keeps the lines of %j', async (text) => {
    expect(await blocksOf(text)).toEqual([text]);
  });

  it('nests typed lists by indent and by marker, and joins a hanging line', async () => {
    const text =
      '1. Igneous rock is cooled magma.\na) granite\nb) basalt\n2. Sedimentary rock is laid\n   down in layers.\n    • chalk';
    expect(await blocksOf(text)).toEqual([
      '1. Igneous rock is cooled magma.',
      '  1. granite',
      '  1. basalt',
      '1. Sedimentary rock is laid down in layers.',
      '  - chalk',
    ]);
  });

  it.each([
    ['Rocks\n=====\n\nLava\n----\nIt is hot.', ['# Rocks', '## Lava', 'It is hot.']],
    ['ROCKS\n\nLava\nIt is molten rock.', ['# ROCKS', '## Lava', 'It is molten rock.']],
    ['1. Rocks\nThey are hard.\n\n1.1 Lava\nIt is hot.', ['# Rocks', 'They are hard.', '## 1.1 Lava', 'It is hot.']],
    ['-------- Rocks ----------\n- lava', ['# Rocks', '- lava']],
    ['第一章 岩石\n一、岩浆\n岩浆很热。', ['# 第一章 岩石', '## 一、岩浆', '岩浆很热。']],
    ['What stores energy?\nATP', ['What stores energy?\nATP']],
    ['Red\u00a0rocks\n-\u00a0\x1b[31mlava\x1b[0m', ['# Red rocks', '- lava']],
    ['Kinds of rock:\n- lava', ['Kinds of rock:', '- lava']],
    [
      'What is lava?\nMolten rock\nIt comes out of volcanoes.',
      ['What is lava?\nMolten rock\nIt comes out of volcanoes.'],
    ],
  ])('tells the headings of %j', async (text, blocks) => {
    expect(await blocksOf(text)).toEqual(blocks);
  });
});

describe('subtitles', () => {
  it('runs sentences on across cues, and starts a paragraph after a pause', async () => {
    const srt =
      '1\n00:00:01,000 --> 00:00:03,000\n[Music]\n<i>A delta forms</i> where\n\n2\n00:00:03,000 --> 00:00:05,000\na river slows.\n\n3\n00:00:09,000 --> 00:00:10,000\n>> Silt &amp; sand settle.\n';
    expect(await blocksOf(srt, 'talk.txt')).toEqual([
      'transcript: A delta forms where a river slows.',
      'transcript: Silt & sand settle.',
    ]);
  });

  it('says each rolling line once', async () => {
    const cue = (from: string, to: string, text: string): string =>
      `00:00:${from} --> 00:00:${to} align:start\n${text}\n`;
    const cues = [
      cue('00.000', '02.000', ' \na<00:00:00.500><c> delta</c><c> forms</c>'),
      cue('02.000', '02.010', 'a delta forms\n '),
      cue('02.010', '04.000', 'a delta forms\nwhere<00:00:02.500><c> rivers</c>'),
      cue('04.000', '05.000', 'where rivers slow down'),
    ];
    expect(await blocksOf(['WEBVTT\nKind: captions\n', 'NOTE made by hand\n', ...cues].join('\n'))).toEqual([
      'transcript: a delta forms where rivers slow down',
    ]);
  });

  it('reads ASS in the order of time, without comments and drawings', async () => {
    const ass = String.raw`[Script Info]
[V4+ Styles]
Format: Name, Fontname
[Events]
Format: Layer, Start, End, Style, Text
Dialogue: 0,0:00:02.00,0:00:03.00,Main,slows, and drops\Nits silt.
Comment: 0,0:00:01.00,0:00:02.00,Main,check this
Dialogue: 0,0:00:01.00,0:00:02.00,Sign,{\p1}m 0 0 l 5 5
Dialogue: 0,0:00:01.00,0:00:02.00,Main,{\i1}The river{\i0}`;
    expect(await blocksOf(ass)).toEqual(['transcript: The river slows, and drops its silt.']);
  });
});

describe('spreadsheets', () => {
  it('reads CSV as a table', async () => {
    expect(await blocksOf('Term;Definition\ndelta;"silt; sand"\nford;a crossing')).toEqual([
      'headed table: Term | Definition / delta | silt; sand / ford | a crossing',
    ]);
  });

  it('finds the header of a wide table under its titles, and drops empty columns', async () => {
    const csv = 'Week 3,,,\nRiver,Land,Mouth,\nPo,Italy,<b>Adriatic</b>,\nOb,Russia,Kara,';
    expect(await blocksOf(csv, 'a.csv')).toEqual([
      'Week 3',
      'headed table: River | Land | Mouth / Po | Italy | Adriatic / Ob | Russia | Kara',
    ]);
  });

  it('does not take prose with commas for one', async () => {
    expect((await outlineOf('First, it rains.\nThen, it floods.\nLast, it dries.')).format).toBe('text');
  });

  it('gives each visible sheet a heading', async () => {
    const sheet = (name: string) => [
      ['', name, 'long'],
      ['', 'Ob', 'cold'],
    ];
    expect(await blocksOf(xlsx({ A: sheet('Nile'), B: sheet('Po'), C: sheet('Don') }, ['B']))).toEqual([
      '# A',
      'table: Nile | long / Ob | cold',
      '# C',
      'table: Don | long / Ob | cold',
    ]);
  });
});
