import { expect, test } from 'vitest';
import { command } from '../../src/engine/command.ts';
import { createRegistry } from '../../src/engine/registry.ts';
import { featureWith } from '../support/features.ts';

test('commands that share a word must differ in their variants, which waiting questions store', () => {
  const declare = (variant?: string) =>
    command({ name: 'go', variant, help: '', examples: [], run: () => ({ text: '' }) });
  expect(createRegistry([featureWith(declare(), declare('deck'))]).byWord.get('go')).toHaveLength(2);
  expect(() => createRegistry([featureWith(declare(), declare())])).toThrow('go');
});
