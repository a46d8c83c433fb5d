import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { phraseTypes, readMessages } from '../../scripts/phrase-types.js';
import { ROOT, scratchFolder } from '../support/scratch.ts';

const filesIn = (folder: string, extension: string): string[] =>
  readdirSync(`${ROOT}/${folder}`, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(extension) && !file.includes('.generated.'))
    .map((file) => readFileSync(`${ROOT}/${folder}/${file}`, 'utf8'));

function typesOf(...files: string[]): string {
  const folder = scratchFolder();
  files.forEach((source, index) => writeFileSync(`${folder}/${index}.ftl`, source));
  return phraseTypes(readMessages(folder));
}

it('has no English message that nothing uses', () => {
  const code = [...filesIn('src', '.ts'), ...filesIn('adapters', '.ts')].join('\n');
  const catalogues = filesIn('locales/en', '.ftl').join('\n');
  const keys = [...readMessages(`${ROOT}/locales/en`).keys()];
  expect(keys.length).toBeGreaterThan(0);
  expect(keys.filter((key) => !code.includes(`'${key}'`) && !catalogues.includes(`{ ${key} }`))).toEqual([]);
});

it('types each argument by how its message uses it', () => {
  const source = `
plain = Back
named = Open { $name }
counted = { $count ->
    [one] One card
   *[other] { $count } cards in { named }
}
chosen = { $kind ->
    [deck] A deck
   *[tag] A tag
}
`;
  expect(typesOf(source).split('\n').slice(2, -2)).toEqual([
    "  'plain': undefined;",
    "  'named': { name: Text | number };",
    "  'counted': { count: number; name: Text | number };",
    "  'chosen': { kind: 'deck' | 'tag' };",
  ]);
});

it('refuses a key that is used twice, a broken message and a reference to nothing', () => {
  expect(() => typesOf('same = One', 'same = Two')).toThrow('1.ftl');
  expect(() => typesOf('broken = { $name')).toThrow('0.ftl');
  expect(() => typesOf('lost = { nowhere }')).toThrow('nowhere');
});
