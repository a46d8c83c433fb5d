import { describe, expect, it } from 'vitest';
import { splitSentences } from '../../src/drafting/sentences.ts';

describe('splitting sentences', () => {
  it.each([
    [['Ice floats.', 'Why?', 'It is “less dense.”', 'That is all']],
    [['Dr. Snow mapped approx. 600 deaths, e.g. In Soho.', 'He was right.']],
    [['Limes hold vitamin C.', 'The navy issued them.']],
    [['The book is by C. Darwin of Kent.', 'It weighs 1.5 kg.']],
    [['Die Mauer fiel am 9. November.', 'Das war z. B. Thema im Kurs.']],
    [['Воду, т. е. H2O, изучал Д. И. Менделеев.', 'Он был химиком.']],
    [['Write $n! = n. (n-1)!$ or `a. B` here.', 'Then stop.']],
  ])('finds %j', (sentences) => {
    expect(splitSentences(sentences.join(' '))).toEqual(sentences);
  });

  it('needs no space after a full-width stop, and ends at a line break', () => {
    expect(splitSentences('水会蒸发。冰呢？「会升华。」\n雨が降る．雪も降る\nend')).toEqual([
      '水会蒸发。',
      '冰呢？',
      '「会升华。」',
      '雨が降る．',
      '雪も降る',
      'end',
    ]);
  });
});
