import { expect, it } from 'vitest';
import { doubts, read } from '../helpers.ts';
import { choicesIn, type Layout, PLANETS, planets } from './helpers.ts';

const USUAL: Layout<string> = {
  question: (text, number) => `${number}. ${text}`,
  option: (text, letter) => `${letter}. ${text}`,
  answer: (letter) => `Answer: ${letter}`,
};

const readBank = (layout: Partial<Layout<string>>): ReturnType<typeof read> =>
  read(
    planets({ ...USUAL, ...layout })
      .map((parts) => parts.join('\n'))
      .join('\n\n'),
    { name: 'planets.md' },
  );

const suffixed = (right: string, wrong = ''): Partial<Layout<string>> => ({
  option: (text, letter, isRight) => `- ${letter}) ${text}${isRight ? right : wrong}`,
  answer: undefined,
});
const boxed: Layout<string>['option'] = (text, _, isRight) => `- [${isRight ? 'x' : ' '}] ${text}`;

it.each<[string, Partial<Layout<string>>, string?]>([
  ['list tags', { question: (text) => `<li>\n\n${text}\n`, answer: (letter) => `\nAnswer: ${letter}\n</li>` }],
  ['a second label', { question: (text, number) => `## Question ${number}\n**Question:**\n${text}` }],
  ['labels in German', { question: (text, number) => `## Frage ${number}\n**Frage:** ${text}\n\n**Optionen:**` }],
  [
    '“answers” over boxes',
    {
      question: (text, number) => `## Question ${number}\n${text}\n\n*Réponses* :\n`,
      option: boxed,
      answer: undefined,
    },
  ],
  [
    '“answers” over letters',
    { question: (text, number) => `${number}. ${text}\nAnswers:`, answer: (letter) => `Correct: ${letter}` },
  ],
  ['wrong options struck out', { option: (text, letter, isRight) => `${letter}. ${isRight ? text : `~~${text}~~`}` }],
  ['a plus among stars', { option: (text, _, isRight) => `${isRight ? '+' : '*'} ${text}`, answer: undefined }],
  ['line breaks between questions', { answer: (letter) => `Answer: ${letter}\n\n<br>\n\n<br>` }],
  ['a mark in Portuguese', suffixed(' (Resposta Correta)')],
  ['a tick by its name', suffixed(' :white_check_mark:')],
  ['a comment after a tick', suffixed(' ✅ (look up)'), 'look up'],
  ['a verdict on each option', suffixed(' - Correct! Look up.', ' - Wrong. Look again.'), 'Look up.'],
  [
    'feedback quoted below each option',
    {
      option: (text, letter, isRight, at) => `${boxed(text, letter, isRight, at)}\n  > ${isRight ? 'Yes' : 'No'}`,
      answer: undefined,
    },
    'Yes',
  ],
  ['an explanation after a bar', { answer: (letter) => `Ans: ${letter} |Explanation: Look up.` }, 'Look up.'],
  [
    'options called so',
    { option: (text, _, __, at) => `Option ${at + 1}: ${text}`, answer: (_, __, at) => `Answer: Option ${at + 1}` },
  ],
  [
    'a table of stars, letters and options',
    {
      question: (text, number) => `${number}. ${text}\n\n| | | |\n|-|-|-|`,
      option: (text, letter, isRight) => `| ${isRight ? '*' : ''} | ${letter}. | ${text} |`,
      answer: undefined,
    },
  ],
])('a bank with %s has clean cards', async (_, layout, remark) => {
  const parsed = await readBank(layout);
  expect([choicesIn(parsed), doubts(parsed)]).toEqual([PLANETS, []]);
  expect(parsed.notes[0]?.remark ?? '').toBe(remark ?? '');
});

const readMoons = (answer: string): ReturnType<typeof read> =>
  read(`1. Moons?\nA. Io\nB. Mars\nC. Titan\nD. Sun\nAnswer: ${answer}\n\n2. Our star?\nA. Sun\nB. Vega\nAnswer: A`);

it.each([
  'A, C ★',
  'A and C are correct',
  'A und C sind richtig.',
  'A, C because both orbit planets',
  'A、C 两项',
  'A | C',
])('the answer %j has two right options', async (answer) => {
  const parsed = await readMoons(answer);
  expect([parsed.notes[0]?.answers, doubts(parsed)]).toEqual([['Io', 'Titan'], []]);
});

it.each(['A, B is wrong', 'A, a moon of Jupiter'])('the answer %j has one', async (answer) => {
  const parsed = await readMoons(answer);
  expect([choicesIn(parsed)[0], doubts(parsed)]).toEqual(['Moons? → Io (Mars, Titan, Sun)', []]);
});

it.each([
  ['A and C orbit planets', 'read-bank-no-such-option'],
  ['A. Io\nC. Titan', 'read-bank-further-answer'],
  ['Io\nAnswer: Titan', 'read-bank-further-answer'],
])('the answer %j is in doubt', async (answer, doubt) => {
  expect(doubts(await readMoons(answer))).toContain(doubt);
});

it.each<[string, Partial<Layout<string>>]>([
  [
    'Roman numerals',
    {
      option: (text, _, __, at) => `(${'i'.repeat(at + 1)}) ${text}`,
      answer: (_, __, at) => `Answer: (${'i'.repeat(at + 1)})`,
    },
  ],
  [
    'an x after the right one',
    {
      question: (text) => `# ${text}`,
      option: (text, _, isRight) => `- ${text}${isRight ? ' x' : ''}`,
      answer: undefined,
    },
  ],
])('options with %s wait in a preview', async (_, layout) => {
  expect(doubts(await readBank(layout))).not.toEqual([]);
});

it('takes “A” before a line break for a letter, below options in HTML', async () => {
  const parsed = await readBank({
    question: (text) => `**Q. ${text}**\n\n<ol type="a">`,
    option: (text) => `  <li>${text}</li>`,
    answer: (letter) => `</ol>\n\nAnswer: ${letter} <br/>Look up.`,
  });
  expect([choicesIn(parsed), doubts(parsed)]).toEqual([PLANETS, []]);
});

it('makes no card of an explained letter that has no options', async () => {
  const parsed = await read('1. Our star?\nA. Sun\nB. Vega\nAnswer: A\n\n2. Largest planet?\nAnswer: A <br>Look up.', {
    name: 'sky.md',
  });
  expect(doubts(parsed)).toContain('read-bank-no-such-option');
});

it('passes over the heading of a part of the key', async () => {
  const questions = '1. Red planet?\nA. Venus\nB. Mars\nC. Io\n\n2. Ringed planet?\nA. Saturn\nB. Earth\nC. Pluto';
  const parsed = await read(`${questions}\n\n## Answers\n### Q1–Q2\nQ1. B\nQ2. A`, { name: 'planets.md' });
  expect([choicesIn(parsed), doubts(parsed)]).toEqual([PLANETS, []]);
});
