import { describe, expect, it } from 'vitest';
import { draftByRules } from '../../../src/drafting/rules/index.ts';
import { type Block, unmarked } from '../../../src/formats/outline/outline.ts';
import { rankedFrom, sidesOf, suggestedFrom } from './support.ts';

const paragraph = (text: string): Block => ({ type: 'paragraph', ...unmarked(text) });
const table = (...rows: string[][]): Block => ({
  type: 'table',
  hasHeader: false,
  rows: rows.map((row) => row.map(unmarked)),
});

function suggestedFromPhoto(...blocks: Block[]) {
  const { drafts, suggested } = draftByRules({ outline: { format: 'photo', blocks, problems: [] }, limit: 100 });
  return drafts.slice(0, suggested).map((draft) => sidesOf(draft).answer);
}

describe('doubtful drafts', () => {
  it.each([
    ['a link to another note', '[[Glaciers]] matter a great deal for the rivers of the northern plains.'],
    ['a term with a list in brackets', '**Rocks (granite, slate, chalk)** turn up in most of the walls of the town.'],
    [
      'an item that finishes its lead-in',
      'The council may:\n\n- decide upon **local boundaries** between two parishes',
    ],
    ['a name that ran on', 'Each round of the work is called a sprint and takes two weeks at the most.'],
    [
      'a label that sums up a sentence',
      '# Rome\n\n- **Return to the farm:** Soldiers who had served for twenty years were each given a farm in Gaul.',
    ],
    [
      'an answer to a question with no subject',
      '# Salt\n\n## Why is it important?\n\n- **Roads:** melts the winter ice',
    ],
    [
      'the first sentence of an essay under a heading',
      '# Tides\n\n## Spring range\n\nThe study of harbours does not tell a pilot when to sail.',
    ],
    ['a column of examples', '# Rock\n\n| Kind | Example |\n|-|-|\n| Igneous | granite |\n| Metamorphic | slate |'],
    ['an open-ended cell', '# Diet\n\n| Group | Foods |\n|-|-|\n| Pulses | lentils, peas, etc. |'],
    ['a passing remark', '**Sea walls** are often built near the larger towns of the eastern coast.'],
    ['a header with no rows', '# Keys\n\n| Pupil number | Home town |\n|-|-|'],
    ['made-up rows', '# Joins\n\n| Shop | Owner |\n|-|-|\n| shop-1 | first owner |\n| shop-2 | second owner |'],
    ['a list of examples', '# Metals\n\nMany alloys resist rust, for example:\n\n- Brass\n- Bronze\n- Pewter'],
    ['a Chinese sentence that only stresses', '这座城市正是在两条大河交汇的地方慢慢发展起来的。'],
  ])('are not suggested: %s', async (_, notes) => {
    expect(await suggestedFrom(notes)).toEqual([]);
  });

  it('do not hide an everyday word twice', async () => {
    const notes = 'An old van runs at a high **price** for its owner, while a new van runs at a lower price.';
    expect((await rankedFrom(notes)).drafts).toEqual([]);
  });

  it('include a term that the notes spell otherwise', async () => {
    const notes = (term: string) =>
      `Leaves hold chlorophyll. Algae hold chlorophyll. Moss holds chlorophyll.\n\nThe pigment that takes in red light is called ${term}.`;
    expect(await suggestedFrom(notes('chlorophyll'))).toHaveLength(1);
    expect(await suggestedFrom(notes('chlorphyll'))).toEqual([]);
  });

  it('include what was badly read from a page', () => {
    const sentence = (words: string) => paragraph(`The loss of ${words} from a leaf is called transpiration.`);
    const other = paragraph('Soil holds moisture.');
    expect(suggestedFromPhoto(sentence('moisture'), other)).toEqual(['transpiration']);
    expect(suggestedFromPhoto(sentence('mois ture'), other)).toEqual([]);
    expect(suggestedFromPhoto(sentence('mo1sture'), other)).toEqual([]);
  });

  it('include the labels of a chart, but not a list of months', () => {
    const chart = table(['Oct', 'Nov Dec Jan Feb'], ['Mon', 'less'], ['Wed', 'more']);
    expect(suggestedFromPhoto(chart)).toEqual([]);
    expect(suggestedFromPhoto(table(['May', 'mai'], ['June', 'juin'], ['July', 'juillet']))).toHaveLength(3);
  });
});

describe('a view that the notes give as someone’s', () => {
  const [holder, view] = [
    'Ptolemy held that the sky turns.',
    'The **Earth** stands still at the centre of all things.',
  ];

  it('is asked with the sentence that says whose it is', async () => {
    expect(await suggestedFrom(`${holder} ${view}`)).toEqual([
      [`${holder} The [...] stands still at the centre of all things.`, 'Earth'],
    ]);
  });

  it('is not drafted when that sentence is further away', async () => {
    const { drafts } = await rankedFrom(`${holder} Stars are fixed. ${view}`);
    expect(drafts.filter(({ front }) => front.includes('stands still'))).toEqual([]);
  });
});

describe('terms in awkward sentences', () => {
  it.each([
    [
      'One of these is **wind chill**: the cooling that moving air adds on bare skin.',
      ['wind chill', 'the cooling that moving air adds on bare skin'],
    ],
    [
      '**Marine geology** refers to the geology of marine basins and their floors.',
      ['Marine geology', 'refers to the geology of marine basins and their floors'],
    ],
  ])('are asked for their meaning: %s', async (notes, [front, back]) => {
    expect((await rankedFrom(notes)).drafts).toMatchObject([{ kind: 'plain', front, back }]);
  });

  it('are hidden whole when only their start is marked', async () => {
    const notes = 'The gain from making goods in great numbers is called **economy** of scale.';
    expect((await suggestedFrom(notes))[0]?.[1]).toBe('economy of scale');
  });

  it('lose a citation and a closing example', async () => {
    const notes =
      'A **levee** is a bank that keeps a river off its plain (Lee & Roy, 2004); for example, one lines the Po.';
    expect(await suggestedFrom(notes)).toEqual([['A [...] is a bank that keeps a river off its plain.', 'levee']]);
  });

  it('are found in rules that stand alone, where nothing is marked', async () => {
    const notes = `# Rule 4\n\nNo goal counts after the final whistle has been blown.

# Rule 9\n\nPlayers may swap their shirts only after the final whistle.`;
    expect((await suggestedFrom(notes)).map(([, answer]) => answer)).toEqual(['final whistle']);
  });
});

describe('a heading as context', () => {
  const FACT = 'A wide hollow that forms when a volcano collapses is called a **caldera**.';
  const contextOf = async (notes: string) => (await suggestedFrom(notes)).at(-1)?.[0]?.split('\n')[0];

  it('is left out pages further down, unless it is a top heading or the text is still about it', async () => {
    const pages = 'We walked on for a while and then we sat down to look at it all.\n\n'.repeat(60);
    expect(await contextOf(`# Geology\n\n## Glaciers\n\n${FACT}`)).toBe('Geology › Glaciers');
    expect(await contextOf(`# Geology\n\n## Glaciers\n\n${pages}${FACT}`)).toBe('Geology');
    expect(await contextOf(`# Geology\n\n## Glaciers\n\n${pages}Glaciers fill some. ${FACT}`)).toBe(
      'Geology › Glaciers',
    );
  });

  it('is left out if it only remarks on what came before', async () => {
    expect(await contextOf(`# Geology\n\n## But no link with earthquakes\n\n${FACT}`)).toBe('Geology');
  });
});
