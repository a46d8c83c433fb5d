import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { it } from 'vitest';
import { edits, mutate, readsOrRefuses } from '../mutation.ts';
import { zip } from '../documents.ts';
import { CROWD_ANKI, MNEMOSYNE_CARDS, MOCHI_DATA, MOCHI_EDN } from './examples.ts';

const FOLDER = 'test/fixtures/apps';
const FILES = [
  ...readdirSync(FOLDER).map((name) => [name, readFileSync(`${FOLDER}/${name}`, 'latin1')] as const),
  ['a.csv', 'Title\nQuestion,Option 1,Option 2,Correct,Explanation\nA?,x,y,"1,2",z'] as const,
  ['a.gift', '$CATEGORY: a/b\n::t::[html]A {=a -> b =c -> d}\n\nB {#1:2} and {1:MC:~%50%x#y~=z}'] as const,
];

it('never crashes the reader of an app’s file', async () => {
  const property = fc.asyncProperty(fc.constantFrom(...FILES), edits, ([name, text], changes) =>
    readsOrRefuses(Buffer.from(mutate(text, changes), 'latin1'), name),
  );
  await fc.assert(property, { seed: 5, numRuns: 400 });
});

it('never crashes the reader of an app’s archive', async () => {
  const parts = Object.entries({
    'data.json': MOCHI_DATA,
    'data.edn': MOCHI_EDN,
    'cards.xml': MNEMOSYNE_CARDS,
    'deck.json': CROWD_ANKI,
  });
  const property = fc.asyncProperty(fc.constantFrom(...parts), edits, ([name, text], changes) =>
    readsOrRefuses(zip({ [name]: mutate(text, changes), METADATA: '' })),
  );
  await fc.assert(property, { seed: 5, numRuns: 200 });
});
