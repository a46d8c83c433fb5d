import { describe, expect, it } from 'vitest';
import { doubts, read, refusalCode } from '../helpers.ts';
import { choicesIn, type Layout, PLANETS, planets } from './helpers.ts';

const bank = (layout: Partial<Layout<string>> = {}): string =>
  planets({
    question: (text, number) => `${number}. ${text}`,
    option: (text, letter) => `${letter}) ${text}`,
    ...layout,
  })
    .map((parts) => parts.join('\n'))
    .join('\n\n');

async function expectAtOnce(text: string, cards: string[], name = 'quiz.txt'): Promise<void> {
  const parsed = await read(text, { name });
  expect(choicesIn(parsed)).toEqual(cards);
  expect(doubts(parsed)).toEqual([]);
}

describe('an answer after a sign', () => {
  it('may stand above options with no stops, even two', () =>
    expectAtOnce(
      '#Q 12 eggs make what?\n^ A dozen\nA A score\nB A dozen\nC A gross\n\n#Q Ice floats.\n^ Yes\nA No\nB Yes\n\n' +
        '#Q Which vitamin is in carrots?\n^ A\nA K\nB A\nC D',
      [
        '12 eggs make what? → A dozen (A score, A gross)',
        'Ice floats. → Yes (No)',
        'Which vitamin is in carrots? → A (K, D)',
      ],
    ));

  it.each(['=', '^', '!'])('may follow %s below the options, as a letter or a text', async (sign) => {
    await expectAtOnce(bank({ answer: (letter) => `${sign} ${letter.toLowerCase()}` }), PLANETS);
    await expectAtOnce(bank({ answer: (_, text) => `${sign} ${text}` }), PLANETS);
  });

  it('may name several options or be a short answer, below a number with a type', async () => {
    const choices = bank({ question: (text, number) => `@mc ${number}) ${text}`, answer: (letter) => `= ${letter}` });
    const more = '@many 3) Moons?\nA) Io\nB) Mars\nC) Titan\n= a, c\n\n@short 4) Our star?\n= The Sun';
    const parsed = await read(`${choices}\n\n${more}`, { name: 'quiz.md' });
    expect(choicesIn(parsed)).toEqual([...PLANETS, 'Moons? → Io; Titan (Mars)', 'Our star? → The Sun']);
  });

  it('is no answer if it names no option', async () => {
    expect(await refusalCode(bank({ answer: () => '= 2 points' }))).toBe('read-bank-no-answers');
  });
});

describe('one sentence that answers every question', () => {
  const FIRST = ['Red planet? → Venus (Mars, Io)', 'Ringed planet? → Saturn (Earth, Pluto)'];

  it.each([
    'The correct answer is always A.',
    'The right answer is always the first one.',
    'Antwort A ist immer richtig.',
    'La bonne réponse est toujours la A.',
    'La respuesta correcta es siempre la a)',
    'A resposta certa é sempre a letra A.',
    'Per tutte le domande vale la risposta A',
    'Правильный ответ всегда А.',
    '所有题目的答案均为A。',
  ])('is used, with a doubt: %s', async (sentence) => {
    for (const text of [`${sentence}\n\n${bank()}`, `${bank()}\n${sentence}`]) {
      const parsed = await read(text);
      expect(choicesIn(parsed)).toEqual(FIRST);
      expect(doubts(parsed)).toHaveLength(1);
    }
  });

  it.each(['The correct answer is not always A.', 'The answer is always A, B or C.'])('is not %s', async (sentence) => {
    expect(await refusalCode(`${sentence}\n\n${bank()}`)).toBe('read-bank-no-answers');
  });

  it('gives way to the questions’ own answers', async () => {
    const text = `The correct answer is always C.\n\n${bank({ answer: (letter) => `Answer: ${letter}` })}`;
    expect(choicesIn(await read(text))).toEqual(PLANETS);
  });
});

describe('untidy typing', () => {
  const answer = (letter: string, text: string): string => `Ans : ${letter.toLowerCase()} ) ${text}`;

  it.each(['2 ', '2\n', '2) 2)\n', 'Question 2\n'])('reads a question that opens with %j', (opening) =>
    expectAtOnce(bank({ question: (text, number) => (number === 1 ? '1 ' : opening) + text, answer }), PLANETS),
  );

  it('keeps a number that does not count on', () =>
    expectAtOnce(
      bank({ question: (text) => `7 ${text}`, answer }),
      PLANETS.map((card) => `7 ${card}`),
    ));

  it('takes an Italian comment for the remark', async () => {
    const { notes } = await read(bank({ answer: (letter, text) => `Commento: Vedi ${text}.\nRisposta: ${letter}` }));
    expect(notes.map(({ remark }) => remark)).toEqual(['Vedi Mars.', 'Vedi Saturn.']);
  });
});
