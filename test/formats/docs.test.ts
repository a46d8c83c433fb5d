import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { cardsOf, doubts, read } from './helpers.ts';

const page = readFileSync('docs/files.md', 'utf8');
const examples = [...page.matchAll(/^```\w+\n([^]*?)^```/gm)].map(([, example = '']) => example);

it.each(examples)('the example %j gives its two cards at once', async (example) => {
  const parsed = await read(example);
  expect(cardsOf(parsed)).toEqual(['Capital of Peru? → Lima', 'Capital of Laos? → Vientiane']);
  expect(doubts(parsed)).toEqual([]);
});
