import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import type { ParsedFile } from '../../../src/formats/format.ts';
import { readOutline } from '../../../src/formats/outline/read.ts';
import { DEFAULT_LIMITS } from '../../../src/lib/limits.ts';
import { DAY_MS } from '../../../src/lib/notes/progress.ts';
import { cardsOf, doubts, read } from '../helpers.ts';

const bytesOf = (name: string): Buffer => readFileSync(`test/fixtures/apps/${name}`);
const open = (name: string): Promise<ParsedFile> => read(bytesOf(name), { name });
const BONES = ['Longest bone? → Femur', 'Smallest bone? → Stapes'];

it.each([
  ['moodle.xml', ['Longest bone? → Femur', 'Whales are fish. → false']],
  ['gift.txt', BONES],
  ['kahoot.xlsx', BONES],
  ['logseq.md', BONES],
  ['deck.json', BONES],
  ['mnemosyne.xml', BONES],
  ['drill.org', ['Name the longest bone. → Femur', 'Name the smallest bone. → Stapes']],
  ['cards.tex', [BONES[0], 'What does the :: sign mean? → Scope, as in auto n = Box::size;', BONES[1]]],
  ['cards.yaml', ['Longest bone? → Femur\nin the thigh', 'Smallest bone? → Stapes\nin the ear']],
  ['vocab.db', ['She broke her [...] skiing. → She broke her femur skiing.']],
])('%s goes in at once, with its name or without', async (name, expected) => {
  for (const parsed of [await open(name), await read(bytesOf(name))]) {
    expect(cardsOf(parsed)).toEqual(expected);
    expect(doubts(parsed)).toEqual([]);
  }
});

it.each([
  ['moodle.xml', ['Ulna', 'Rib']],
  ['gift.txt', ['Ulna', 'Rib']],
  ['kahoot.xlsx', ['Ulna', 'Rib', 'Skull']],
])('%s keeps its wrong options', async (name, options) => {
  expect((await open(name)).notes[0]?.options).toEqual(options);
});

it('pairs the sides of Mochi’s cards', async () => {
  const cards = cardsOf(await open('mochi.md'));
  expect(cards).toHaveLength(20);
  expect(cards[0]).toBe('cat → gato');
});

it('keeps Logseq’s due dates', async () => {
  const dues = (await open('logseq.md')).notes.map(({ progress }) => progress?.[0]?.due);
  expect(dues).toEqual([Date.UTC(2025, 0, 5) / DAY_MS, Date.UTC(2025, 0, 3) / DAY_MS]);
});

it('finds RemNote’s cards among its notes', async () => {
  expect((await open('remnote.md')).notes.map(({ front, back }) => [front, back])).toEqual([
    ['The longest bone is', 'the femur'],
    ['The smallest bone is', 'the stapes'],
    ['Red blood cells are made in the {{c1::marrow}}.', ''],
  ]);
});

it('takes Kindle’s highlights for notes under their book', async () => {
  const name = 'clippings.txt';
  expect((await open(name)).isProse).toBe(true);
  expect((await readOutline({ name, bytes: bytesOf(name), limits: DEFAULT_LIMITS })).blocks).toMatchObject([
    { type: 'heading', text: 'Small Bones (A. Writer)' },
    { type: 'paragraph', text: 'The femur is the longest bone.' },
    { type: 'paragraph', text: 'The stapes is the smallest bone.' },
  ]);
});
