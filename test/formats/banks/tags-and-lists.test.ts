import { expect, it } from 'vitest';
import { doubts, read } from '../helpers.ts';
import { choicesIn, PLANETS } from './helpers.ts';

const readBank = (...lines: string[]): ReturnType<typeof read> => read(lines.join('\n'), { name: 'quiz.md' });

const RED = 'Red planet?\nA) Venus\nB) Mars\nC) Io';
const RINGED = 'Ringed planet?\nA) Saturn\nB) Earth\nC) Pluto';

it('takes the type and the answer from the tags above each question', async () => {
  const file = await readBank(
    '[单选] [B]\n红色的行星是（）\n[A] 金星\n[B] 火星\n[C] 水星\n',
    '[多选][AC]\n有光环的行星是（）\n[A] 土星\n[B] 地球\n[C] 天王星\n',
    '[是非][非]\n月球是行星。\n',
    '[是非][是]\n太阳是恒星。',
  );
  expect(choicesIn(file)).toEqual([
    '红色的行星是（） → 火星 (金星, 水星)',
    '有光环的行星是（） → 土星; 天王星 (地球)',
    '月球是行星。 → 错误 (正确)',
    '太阳是恒星。 → 正确 (错误)',
  ]);
  expect(doubts(file)).toEqual([]);
});

it('leaves the type and the points out of a question, whether or not its number has a stop', async () => {
  const file = await readBank(
    '1.【单选题】（3分）\n红色的行星是（B）\nA 金星\nB 火星\nC 水星',
    '2 【单选题】（3分）\n最大的行星是（A）\nA 木星\nB 地球\nC 水星',
    '3【判断题】（1分）\n月球是行星。（错）',
  );
  expect(choicesIn(file)).toEqual([
    '红色的行星是（ ） → 火星 (金星, 水星)',
    '最大的行星是（ ） → 木星 (地球, 水星)',
    '月球是行星。 → 错 (对)',
  ]);
  expect(doubts(file)).toEqual([]);
});

it.each([
  ['questions', 'Is Io a moon? \nIs the Sun a star?'],
  ['tagged lines', '[Claim] Io is a moon.\n[Claim] The Sun is a planet.'],
  ['a long text', 'Saturn has many moons. '.repeat(50)],
])('doubts a remark that holds %s, unless a label introduces it', async (_, remark) => {
  const bank = `1. ${RED}\nAnswer: B\n\n2. ${RINGED}\nAnswer: A\n`;
  const loose = await readBank(bank, remark);
  expect(loose.problems).toMatchObject([{ line: 7, message: { key: 'read-bank-loose-remark' } }]);
  expect(doubts(await readBank(bank, `Explanation: ${remark}`))).toEqual([]);
});

it.each(['A) `let` e C) `var`', 'A) "let" and C) "var"', '`let` y `var`'])(
  'reads %s as two answers',
  async (answer) => {
    const file = await readBank('1. Which declare a variable?\nA) let\nB) if\nC) var', `Answer: ${answer}`);
    expect(choicesIn(file)).toEqual(['Which declare a variable? → let; var (if)']);
  },
);

it.each(['[SPAZIO]', 'SPAZIO'])('makes a tag of the subject %s in a heading', async (subject) => {
  const file = await readBank(
    `### Quesito 1 - ${subject}\n**Domanda:** ${RED}\n> Risposta: B\n> **Commento:** Ha molta ruggine.\n`,
    `### Quesito 2 - ${subject}\n**Domanda:** ${RINGED}\n> Risposta: A`,
  );
  expect(choicesIn(file)).toEqual(PLANETS);
  expect(file.notes[0]).toMatchObject({ tags: ['SPAZIO'], remark: 'Ha molta ruggine.' });
  expect(doubts(file)).toEqual([]);
});

it('drops the sources that end a line, and keeps brackets that name no link', async () => {
  const file = await readBank(
    `1. ${RED} ([Atlas][1], [Sky Guide][2])\nAnswer: B\n`,
    '2. Which is 7?([Atlas][1])\nA) ([7][0])\nB) ([8][0])\nAnswer: A\n',
    '[1]: https://example.org/atlas\n[2]: https://example.org/sky',
  );
  expect(choicesIn(file)).toEqual([PLANETS[0], 'Which is 7? → ([7][0]) (([8][0]))']);
  expect(file.notes[1]?.remark).toBeFalsy();
  expect(doubts(file)).toEqual([]);
});
