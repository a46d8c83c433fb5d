import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { difference, mark, type Segment } from '../../src/study/marking/index.ts';
import { PAIRS } from './marking-pairs.ts';

const anyText = fc.oneof(
  fc.string({ unit: 'grapheme' }),
  fc.string({ unit: fc.constantFrom(..."ab A1,.-/()[]$\\^{}';é中 "), maxLength: 30 }),
);

describe.each(Object.entries(PAIRS))('marking %s', (_, pairs) => {
  it.each(pairs)('%j for %j is %s', (...[attempt, answer, verdict, context]) => {
    expect(mark(attempt, answer, context?.others, context)).toBe(verdict);
  });
});

describe('marking', () => {
  it('takes any answer for itself, whatever the other cards say', () => {
    const answers = anyText.filter((text) => text.trim() !== '');
    fc.assert(
      fc.property(answers, fc.array(anyText), (answer, others) => mark(answer, answer, others) === 'right'),
      { seed: 1 },
    );
  });

  it('never forgives another number', () => {
    fc.assert(
      fc.property(fc.integer(), fc.integer(), fc.constantFrom('', 'about ', 'x = '), (a, b, lead) => {
        expect(mark(`${lead}${a}`, lead + b.toLocaleString('en'))).toBe(a === b ? 'right' : 'wrong');
      }),
      { seed: 2 },
    );
  });

  it('is never kinder for knowing the other cards', () => {
    fc.assert(
      fc.property(anyText, anyText, fc.array(anyText), (attempt, answer, others) => {
        expect([mark(attempt, answer), 'wrong']).toContain(mark(attempt, answer, others));
      }),
      { seed: 3, numRuns: 500 },
    );
  });

  it('finds one typo, and one changed number, in the longest answer', () => {
    const essay = (middle: string) => `${'The membrane controls transport. '.repeat(300)}${middle} `.repeat(2);
    const others = Array.from({ length: 500 }, (_, index) => essay(`chapter ${index}`));
    expect(mark(essay('recieve 12'), essay('receive 12'), others)).toBe('close');
    expect(mark(essay('receive 13'), essay('receive 12'), others)).toBe('wrong');
    expect(mark(essay('recieve 12'), essay('receive 12'), [...others, essay('recieve 12')])).toBe('wrong');
  });
});

describe('the difference', () => {
  const show = (segments: Segment[]) =>
    segments.map(({ text, kind }) => ({ same: text, missing: `[+${text}]`, extra: `[-${text}]` })[kind]).join('');

  it.each([
    ['mitocondria', 'Mitochondria', 'Mitoc[+h]ondria'],
    ['cafe', 'café', 'caf[-e][+é]'],
    ['London', 'Lisbon', '[-London][+Lisbon]'],
    ['it is soluble', 'it is not soluble', 'it is [+not ]soluble'],
    ['MW', 'mW', '[-MW][+mW]'],
    ['东京', '北京', '[-东][+北]京'],
  ])('between %j and %j is %s', (attempt, answer, shown) => {
    expect(show(difference(attempt, answer))).toBe(shown);
  });

  it('spells out the answer', () => {
    fc.assert(
      fc.property(anyText, anyText, (attempt, answer) => {
        const kept = difference(attempt, answer).filter(({ kind }) => kind !== 'extra');
        expect(kept.map(({ text }) => text).join('')).toBe(answer);
      }),
      { seed: 4 },
    );
  });
});
