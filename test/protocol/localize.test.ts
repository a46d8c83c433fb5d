import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { matchLanguage, PSEUDO_LANGUAGE, PSEUDO_RTL_LANGUAGE } from '../../src/protocol/catalogue.ts';
import { localize, localizePlain } from '../../src/protocol/localize.ts';
import {
  decodeText,
  encodeText,
  firstKey,
  formatDate,
  formatPercent,
  lines,
  listed,
  quoted,
  sentences,
  t,
} from '../../src/protocol/phrase.ts';
import { bold, code, plain } from '../../src/protocol/text.ts';

describe('a phrase', () => {
  it('takes its plural and its digits from the language', () => {
    const counts = [0, 1, 2000].map((count) => localizePlain(t('count-cards', { count }), 'en'));
    expect(counts).toEqual(['0 cards', '1 card', '2,000 cards']);
  });

  it('keeps the formatting of an argument', () => {
    expect(localize(t('quoted', { text: bold(t('button-back')) }), 'en')).toEqual(['“', bold(['Back']), '”']);
  });

  it('shows any argument exactly as it is, in every language', () => {
    const tricky = fc.constantFrom('{ $text }', '\ue0000\ue001', '\ue000', '$&', '{', 'one', '\n ');
    const texts = fc.array(fc.oneof(tricky, fc.string({ unit: 'binary' }))).map((parts) => parts.join(''));
    fc.assert(
      fc.property(texts, fc.constantFrom('en', PSEUDO_LANGUAGE), (text, language) => {
        expect(localizePlain(t('quoted', { text }), language)).toBe(`“${text}”`);
      }),
      { seed: 1 },
    );
  });

  it('is isolated from its arguments only for a right-to-left reader, and never inside code', () => {
    const phrase = t('quoted', { text: code('/study 1') });
    expect(localizePlain(phrase, 'en')).toBe('“/study 1”');
    expect(localize(phrase, PSEUDO_RTL_LANGUAGE)).toEqual(['“', '\u2068', code(['/study 1']), '\u2069', '”']);
  });

  it('is shown by its key when another version stored it', () => {
    expect(localizePlain({ key: 'from-the-future' }, 'en')).toBe('from-the-future');
  });
});

it('writes lists, dates and shares through Intl', () => {
  const text = lines(
    listed(['a', quoted('b'), false, 'c']),
    listed(['a', 'b'], 'or'),
    formatDate(Date.UTC(2026, 2, 2, 23), { day: 'numeric', month: 'long' }),
    formatPercent(0.856),
    sentences('One.', undefined, 'Two.'),
  );
  expect(localizePlain(text, 'en')).toBe('a, “b” and c\na or b\n2 March\n86%\nOne. Two.');
});

it('accents our words in the pseudo-language, and leaves the user’s', () => {
  const text = listed([t('button-back'), 'Back', formatDate(0, { month: 'long' })]);
  expect(localizePlain(text, PSEUDO_LANGUAGE)).toBe('Ɓáçķ, Back áñď Ĵáñúáŕý');
});

it.each([
  ['en-US', 'en'],
  ['EN-xa', 'en-XA'],
  ['tlh', 'en'],
  ['../en', 'en'],
  ['', 'en'],
  [undefined, 'en'],
])('takes the tag %s for %s', (tag, language) => expect(matchLanguage(tag)).toBe(language));

it('stores a phrase as data, and reads any other stored string as literal text', () => {
  const phrase = [bold(quoted('Spanish')), ' ', t('count-cards', { count: 2 })];
  expect(encodeText(phrase)).not.toContain('2 cards');
  expect(localizePlain(decodeText(encodeText(phrase)), 'en')).toBe('“Spanish” 2 cards');
  for (const text of ['renaming “A” to “B”', '{"key":"button-back"}', '\u001e{', '']) {
    expect(decodeText(encodeText(text))).toBe(text);
  }
  expect(firstKey(lines(false, 'text', bold(t('button-back')), t('button-help')))).toBe('button-back');
});

it('gives the words of every kind of element as plain text', () => {
  const tree = [
    { type: 'ruby', content: [bold(['漢字'])], reading: 'かんじ' },
    { type: 'link', content: [' H', { type: 'subscript', content: ['2'] }, 'O '], url: 'https://example.com' },
    { type: 'formula', tex: 'x^2', display: false },
    { type: 'blank', hint: '' },
    '\n',
    { type: 'list', items: [['a'], ['b']], ordered: true },
    '\n',
    { type: 'table', rows: [[['c'], ['d']]], hasHeader: false },
    '\n',
    { type: 'picture', name: 'cell.png', alt: 'a cell' },
  ];
  expect(plain(tree)).toBe('漢字 H2O x^2[…]\na\nb\nc\td\na cell');
});
