import { expect, it } from 'vitest';
import { shortenText } from '../../../src/features/files/shorten-text.ts';
import { listed, t } from '../../../src/protocol/phrase.ts';
import { bold } from '../../../src/protocol/text.ts';

it('cuts a long string wherever it is nested, and keeps everything else', () => {
  const nested = (name: string) => [
    name,
    t('import-done', { count: 123_456_789, decks: bold(listed([name, 'ok', t('import-field-deck')])) }),
  ];
  expect(shortenText(nested('abcdefghij'), 5)).toEqual(nested('abcd…'));
});
