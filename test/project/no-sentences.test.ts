import { ESLint, Linter } from 'eslint';
import { expect, it } from 'vitest';
import rule from '../../scripts/lint/no-sentences.js';

const config = { plugins: { deckhand: { rules: { rule } } }, rules: { 'deckhand/rule': 'error' } } as const;

const reports = (code: string) => new Linter().verify(code, config).map(({ messageId }) => messageId);

it.each([
  "throw new Refusal('There is nothing to undo.')",
  "button('Back', 'resume')",
  "const text = 'no cards'",
  'const text = `${count} cards`',
  'const text = `Page ${page}`',
  "command({ help: 'List your decks', examples: [] })",
  "class Busy extends Refusal { constructor() { super('Try again later.') } }",
  "log.info(() => 'Not for the log')",
])('fails on %s', (code) => expect(reports(code)).toEqual(['sentence']));

it.each([
  "throw new Refusal(t('undo-nothing'))",
  "button(t('button-back'), `open id:${id}`)",
  "button(label, 'confirm replace')",
  "command({ usage: 'WORDS', examples: ['open General knowledge'] })",
  "throw new Error('The transaction is over.')",
  "class Busy extends Error { constructor() { super('The lease was lost.') } }",
  "log.warn(fields, 'A notice could not be sent')",
  "if (name === 'Default') run('SELECT id FROM notes where id is null')",
])('passes %s', (code) => expect(reports(code)).toEqual([]));

it.each(['src/features/new/screens.ts', 'src/formats/new.ts', 'adapters/telegram/new.ts'])(
  'is on for %s',
  async (file) => {
    const { rules } = await new ESLint().calculateConfigForFile(file);
    expect(rules['deckhand/no-sentences']).toEqual([2]);
  },
);
