import { describe, expect, it } from 'vitest';
import { fullContentKey } from '../../src/collection/identity.ts';
import { type Choices, choicesOf, splitAnswers } from '../../src/lib/notes/choices.ts';
import { makeNote } from '../../src/lib/notes/note.ts';
import { pointerOf } from '../../src/lib/notes/pointers.ts';
import { arrangeOptions } from '../../src/study/option-order.ts';

function orders(choices: Choices): string[] {
  let state = 7;
  const random = (): number => (state = (state * 16_807) % 2_147_483_647) / 2_147_483_647;
  return [...new Set(Array.from({ length: 100 }, () => arrangeOptions(choices, random).join('|')))].sort();
}

describe('an option points at others', () => {
  it.each([
    ...['All of the above', 'None of these.', 'All of the answers are correct', 'Todas las anteriores'],
    ...['Aucune de ces réponses', 'Toutes les réponses ci-dessus', 'Keine der genannten Antworten'],
    ...['Nessuna delle precedenti', 'Nenhuma das anteriores', 'Всё перечисленное', '以上都不对', '上記のすべて'],
  ])('in “%s”', (text) => expect(pointerOf(text, 4)?.named).toEqual([]));

  it.each([
    ...['Both A and C', 'A & C', 'a) and c)', 'Neither (a) nor (c)', '1 and 3 only', 'A y C son correctas'],
    ...['A e C', 'Верны А и В', 'A和C'],
  ])('by name in “%s”', (text) => expect(pointerOf(text, 5)?.named).toEqual([0, 2]));

  it.each([
    ...['None', 'All mammals', 'Vitamins A and C', 'a + b', '1.2', '1, 2', '1-3', 'Above the knee', 'A', 'X and Y'],
    ...['all right', 'No', 'a.b', 'a(b)', 'A, C, B, D'],
  ])('but not in “%s”', (text) => expect(pointerOf(text, 4)).toBeUndefined());
});

describe('the order of options', () => {
  it('varies only above "All of the above"', () => {
    expect(orders(choicesOf(['Tin', 'Iron', 'All of the above', 'Salt'], [1]))).toEqual([
      'Iron|Tin|All of the above|Salt',
      'Tin|Iron|All of the above|Salt',
    ]);
  });

  it('puts such options last where no places are stored', () => {
    expect(orders({ back: 'None of the above', options: ['All of the above', 'Tin', 'Iron'] })).toEqual([
      'Iron|Tin|All of the above|None of the above',
      'Tin|Iron|All of the above|None of the above',
    ]);
  });

  it('is otherwise free, and not stored', () => {
    const choices = choicesOf(['Tin', 'Iron', 'Salt'], [0, 1]);
    expect(choices.places).toBeUndefined();
    expect(orders(choices)).toHaveLength(6);
  });
});

it('keeps a right option whole that holds a semicolon', () => {
  expect(splitAnswers('a = 1; b = 2; stop', ['a = 1; b = 2', 'halt'])).toEqual(['a = 1; b = 2', 'stop']);
  expect(splitAnswers('x;\ny;;', ['x;', 'y'])).toEqual(['x;', 'y;;']);
  expect(splitAnswers('x; y;', ['x', 'y'])).toEqual(['x', 'y;']);
});

it('keeps the content key of a note without the later fields', () => {
  const note = makeNote({ front: 'q', ...choicesOf(['a', 'b'], [0]) });
  expect(fullContentKey(note)).toBe('["plain","q","a","",["b"],[],[]]');
  expect(fullContentKey({ ...note, remark: 'r' })).not.toBe(fullContentKey(note));
});
