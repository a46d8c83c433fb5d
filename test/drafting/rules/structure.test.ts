import { describe, expect, it } from 'vitest';
import { draftByRules } from '../../../src/drafting/rules/index.ts';
import { outlineOf, rankedFrom, suggestedFrom } from './support.ts';

const name = (index: number) => `${String.fromCharCode(97 + (index % 26), 97 + Math.floor(index / 26))}zite`;
const bullets = (lines: string[]) => lines.map((line) => `- ${line}`).join('\n');

describe('pairs that the notes hold', () => {
  const words = Array.from({ length: 40 }, (_, index) => [`la ${name(index)}`, `the ${name(index + 40)}`]);

  it.each([
    ['a list of words', bullets(words.map((pair) => pair.join(' - ')))],
    ['a table', `| Spanish | English |\n|-|-|\n${words.map((pair) => `| ${pair.join(' | ')} |`).join('\n')}`],
    ['questions and answers', words.map(([front, back]) => `Q: ${front}\n\nA: ${back}`).join('\n\n')],
  ])('are all kept, in order and as they are: %s', async (_, notes) => {
    expect(await suggestedFrom(`# Spanish\n\n${notes}`)).toEqual(words);
  });

  it('may be only a few, when there is nothing else', async () => {
    const few = words.slice(0, 3);
    expect(await suggestedFrom(bullets(few.map((pair) => pair.join(' - '))))).toEqual(few);
  });

  it('include a glossary with long meanings', async () => {
    const glossary = words.slice(0, 6).map(([term, word]) => [term, `a stone that is much like ${word}`]);
    expect(await suggestedFrom(bullets(glossary.map((pair) => pair.join(': '))))).toEqual(glossary);
  });

  it('do not take the number of an appendix for an answer', async () => {
    expect((await rankedFrom('What can go wrong?\n\n## A.2 Leaks')).drafts).toEqual([]);
  });

  it('do not include the first option of a question', async () => {
    expect((await rankedFrom('Q: Which gas is noble?\n\nA: Oxygen\n\nB: Neon')).drafts).toEqual([]);
  });

  it('do not include the index of a book', async () => {
    const { drafts } = await rankedFrom(bullets(words.map(([left, right]) => `${left}, 12 - ${right}, 30`)));
    expect(drafts.filter(({ madeBy }) => madeBy === 'pair')).toEqual([]);
  });
});

describe('drafts from structure', () => {
  it('ask a label for its explanation, under its subject', async () => {
    expect(await suggestedFrom('# Liver\n\n- **Location:** under the right side of the diaphragm')).toEqual([
      ['Liver\nLocation', 'under the right side of the diaphragm'],
    ]);
  });

  it('ask a timeline from the event to the date', async () => {
    expect(await suggestedFrom('# Flight\n\n- 1903: first powered flight of an aeroplane')).toEqual([
      ['Flight\n[...]: first powered flight of an aeroplane', '1903'],
    ]);
  });

  it('ask for a short list, and say how long it is', async () => {
    expect(await suggestedFrom('# Rock\n\n## Types\n\n- Igneous\n- Sedimentary\n- Metamorphic')).toEqual([
      ['Rock\nTypes (3)', '• Igneous\n• Sedimentary\n• Metamorphic'],
    ]);
  });

  it('ask the cells of a table by row and column', async () => {
    const table =
      '# Vessels\n\n| | Wall | Flow |\n|-|-|-|\n| Artery | thick | from the heart |\n| Vein | thin | to the heart |';
    const cards = await suggestedFrom(table);
    expect(cards).toHaveLength(4);
    expect(cards).toContainEqual(['Vessels\nVein — Flow', 'to the heart']);
  });

  it.each([
    ['a list with no subject', '## Advantages\n\n- Cheap\n- Light\n- Quiet'],
    ['a label with no subject', '- Advantages: cheap to build and quiet to run'],
    ['a label and a scrap', '- Remark on heat: if it is cold and\n- Author: Ada Lovelace'],
    ['a list of placeholders', '## Types of null\n\n- Choice 1\n- Choice 2\n- Choice 3'],
    ['a table of figures', '| Town | May | June |\n|-|-|-|\n| Leeds | 12 | 15 |\n| York | 11 | 16 |'],
    ['a timetable', '# Office hours\n\n- Monday: in the room behind the library'],
  ])('give nothing for %s', async (_, notes) => {
    expect((await rankedFrom(notes)).drafts).toEqual([]);
  });
});

describe('the order of drafts', () => {
  const section = (index: number) =>
    `## Site ${name(index + 300)}\n\nCrystals from ${name(index + 150)} beds that glow are called ${name(index)}.`;
  const sections = (count: number) => Array.from({ length: count }, (_, index) => section(index)).join('\n\n');

  it('suggests few, and spreads them over the whole text', async () => {
    const { drafts, suggested } = await rankedFrom(sections(100));
    expect(drafts).toHaveLength(100);
    expect(suggested).toBeGreaterThanOrEqual(10);
    expect(suggested).toBeLessThanOrEqual(30);
    expect(new Set(drafts.slice(0, 10).map(({ block }) => Math.floor(block! / 50))).size).toBe(4);
  });

  it('keeps each draft’s wording when the notes grow', async () => {
    const [before, after] = await Promise.all([rankedFrom(sections(5)), rankedFrom(sections(50))]);
    expect(before.drafts).toHaveLength(5);
    expect(after.drafts).toEqual(expect.arrayContaining(before.drafts));
  });

  it('keeps to the blocks and the limit that it is given', async () => {
    const outline = await outlineOf(sections(10));
    expect(draftByRules({ outline, limit: 9, blocks: [4, 8] }).drafts.map(({ block }) => block)).toEqual([5, 7]);
    expect(draftByRules({ outline, limit: 3 })).toMatchObject({ drafts: { length: 3 }, suggested: 3 });
  });
});
