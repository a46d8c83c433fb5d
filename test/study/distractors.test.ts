import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { wrongOptions } from '../../src/study/distractors.ts';
import { mark } from '../../src/study/marking/index.ts';

const cards = (...pairs: string[]) =>
  pairs.map((pair) => ({ front: pair.split(':')[0] ?? '', answer: pair.split(':')[1] ?? '' }));

const optionsFor = (card: string, pool: string[], count = 3) =>
  wrongOptions(cards(card)[0]!, cards(card, ...pool), count, () => 0.5).sort();

const MIXED = [
  ...['Capital of Spain?:Madrid', 'Capital of Peru?:Lima', 'Capital of Kenya?:Nairobi', 'Largest planet?:Jupiter'],
  ...['Hastings:1066', 'Waterloo:1815', 'Moon landing:1969', 'Legs of a spider:8'],
  ...['comer:to eat', 'beber:to drink', 'dormir:to sleep', 'mesa:table'],
  ...['cat:кошка', 'dog:собака', 'house:дом'],
];

describe('wrong options', () => {
  it.each([
    ['Capital of France?:Paris', ['Lima', 'Madrid', 'Nairobi']],
    ['Bastille:1789', ['1066', '1815', '1969']],
    ['correr:to run', ['to drink', 'to eat', 'to sleep']],
    ['water:вода', ['дом', 'кошка', 'собака']],
  ])('for %s are of its kind', (card, expected) => {
    expect(optionsFor(card, MIXED)).toEqual(expected);
  });

  it('are never also right', () => {
    const pool = ['gross:Big', 'vaste:large; wide', 'Grand:tall', 'haut:tall, high', 'petit:small'];
    expect(optionsFor('grand:big, large', pool)).toEqual(['small']);
    expect(optionsFor('couleur:colour', ['Farbe:color', 'rouge:red'])).toEqual(['red']);
  });

  it('differ from each other', () => {
    expect(optionsFor('a:5', ['b:1000', 'c:1,000', 'd:1000', 'e:7'])).toHaveLength(2);
  });

  it('are none in a deck of one answer', () => {
    expect(optionsFor('2+2:4', ['8/2:4', 'picture:'])).toEqual([]);
  });

  it('are wrong, distinct and from the deck, for any deck', () => {
    const text = fc.string({
      unit: fc.constantFrom('a', 'B', '1', ', ', ' ', 'the ', 'word'),
      minLength: 1,
      maxLength: 4,
    });
    const deck = fc.array(fc.record({ front: text, answer: text }), { minLength: 1, maxLength: 20 });
    fc.assert(
      fc.property(deck, (pool) => {
        const options = wrongOptions(pool[0]!, pool, 3, () => 0);
        expect(new Set(options).size).toBe(options.length);
        for (const option of options) {
          expect(mark(option, pool[0]!.answer)).toBe('wrong');
          expect(pool.map(({ answer }) => answer)).toContain(option);
        }
      }),
      { seed: 5 },
    );
  });
});
