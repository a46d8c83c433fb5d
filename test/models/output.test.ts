import { expect, test } from 'vitest';
import * as z from 'zod';
import { objectsIn, withoutReasoning } from '../../src/models/output.ts';

const wordsIn = (text: string) => objectsIn(text, z.object({ word: z.string() })).map(({ word }) => word);

test.each([
  ['a list in an object', '{"all":[{"word":"a"},{"word":"b"}]}', ['a', 'b']],
  ['a fence among remarks', 'A 12" ruler!\n```json\n[{"word":"a"}]\n```\nAnything else?', ['a']],
  ['braces and quotes in strings', String.raw`{"word":"x^{2} \"}\" \\"}{"word":"b"}`, ['x^{2} "}" \\', 'b']],
  ['a broken one between whole ones', '{"word":"a"},\n{"word":"5" tall"},\n{"word":7},\n{"word":"b"}', ['a', 'b']],
  ['no JSON', 'Certainly { not', []],
])('finds the objects in %s', (_, text, words) => {
  expect(wordsIn(text)).toEqual(words);
});

test('keeps exactly the whole objects, wherever the text is cut off', () => {
  const text = '{"all":[{"word":"one"},{"word":"two"}]}';
  for (let end = 0; end <= text.length; end++) {
    const start = text.slice(0, end);
    expect(wordsIn(start), start).toEqual(['one', 'two'].filter((word) => start.includes(`${word}"}`)));
  }
});

test.each([
  ['<think>Maybe</think>\nYes', 'Yes'],
  ['Maybe</think>Yes', 'Yes'],
  ['<think>Maybe {"word":"a"}', ''],
  ['Yes', 'Yes'],
])('takes the reasoning out of %j', (text, answer) => {
  expect(withoutReasoning(text)).toBe(answer);
});
