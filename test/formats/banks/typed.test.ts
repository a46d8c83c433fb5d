import { describe, expect, it } from 'vitest';
import { hasSamples, sample } from '../../support/samples.ts';
import { doubts, linesNamed, read, refusalCode } from '../helpers.ts';
import { choicesIn, type Layout, PLANETS, planets } from './helpers.ts';

const USUAL: Layout<string> = {
  question: (text, number) => `${number}. ${text}`,
  option: (text, letter) => `${letter}. ${text}`,
  answer: (letter) => `Answer: ${letter}`,
};

const bank = (layout: Partial<Layout<string>>, within = '\n', between = '\n\n'): string =>
  planets({ ...USUAL, ...layout })
    .map((parts) => parts.join(within))
    .join(between);

const UNANSWERED = bank({ answer: undefined });
const marked = (mark: (text: string, letter: string) => string, plain = USUAL.option): string =>
  bank({
    answer: undefined,
    option: (text, letter, isRight, at) => (isRight ? mark(text, letter) : plain(text, letter, false, at)),
  });
const lettered = (signs: string, form: string, word = 'Answer'): string =>
  bank({
    option: (text, _, __, at) => form.replace('@', signs.charAt(at)) + text,
    answer: (_, __, at) => `${word}: ${signs.charAt(at)}`,
  });

async function expectAtOnce(text: string, cards: string[], name = ''): Promise<void> {
  const parsed = await read(text, { name });
  expect(choicesIn(parsed)).toEqual(cards);
  expect(doubts(parsed)).toEqual([]);
}

describe('the same two questions go in at once', () => {
  it.each([
    '',
    'N) ',
    'N、',
    '(N) ',
    'QN. ',
    '#### PN. ',
    '### <a name=top></a>N. ',
    'QN。 ',
    'Question N:\n',
    '**Question N**\n\n',
    '### ',
    '### N. ',
    'Câu N: ',
    'Spørsmål N: ',
    '第N题 ',
    'Q: ',
    'N\t',
  ])('opened by %j', (form) =>
    expectAtOnce(bank({ question: (text, number) => form.replace('N', String(number)) + text }), PLANETS),
  );

  it.each([
    ['abc', '@) '],
    ['abc', '(@) '],
    ['ABC', '[@] '],
    ['ABC', '- @: '],
    ['ABC', '@ - '],
    ['ABC', '@.\t'],
    ['ABC', '@\t'],
    ['ABC', '@.\n'],
    ['ＡＢＣ', '@．'],
    ['абв', '@) ', 'Правильный ответ'],
    ['АВС', '@. ', 'Ответ'],
    ['αβγ', '@) '],
    ['①②③', '@ ', '정답'],
    ['123', '@) '],
    ['123', '@. '],
    ['123', '   @. '],
    ['123', '- @: '],
    ['ABC', '@. ', 'Jibu sahihi'],
  ])('labelled %s as %j', (signs, form, word?: string) => expectAtOnce(lettered(signs, form, word), PLANETS));

  it.each([
    'ANSWER: L',
    'Ans. (L)',
    'Ans- L',
    'ANS: L\tPTS: 1',
    'View Answer\nAnswer: L',
    'Your Answer: C\nCorrect Answer: L',
    '我的答案：C 正确答案：L',
    '**Correct answer:** L) T',
    '**Answer: L. T**',
    'Answer: T',
    'Answer: T (L)',
    'Answer: Option L',
    'Answer:\nL',
    'The correct answer is L.',
    '✅ Answer: L',
    '> *Answer: L*',
    '→ L',
    '【答案】L',
    'Réponse : L',
    'L',
    '<details><summary>Show</summary>L</details>',
    '<details>\n<summary>Answer</summary>\n\n**L) T**\n\n</details>',
  ])('answered by %j', (form) =>
    expectAtOnce(bank({ answer: (letter, text) => form.replace(/\bL\b/, letter).replace(/\bT\b/, text) }), PLANETS),
  );

  it.each([
    '*L. T',
    'L. *T',
    'L. T*',
    '+L. T',
    'L. T +',
    'L. T ✅',
    '✓ L. T',
    'L. T (correct)',
    '**L. T**',
    'L. **T**',
    'L. <u>T</u>',
    'L. ==T==',
    'L. <span style="color:red">T</span>',
  ])('marked as %j', (form) =>
    expectAtOnce(
      marked((text, letter) => form.replace('L', letter).replace('T', text)),
      PLANETS,
      'a.md',
    ),
  );

  it.each([
    'Answer key\n1. B\n2. A',
    '## Answers\n\n1. **B** - Mars\n2. **A** - Saturn',
    'Answers: 1-B, 2-A',
    '## Answers\n1. B) Mars\n1. It is dry.\n2. It is rusty.\n2. A) Saturn',
    'Gabarito\n1B 2A',
    '参考答案\n1-2 BA',
    'Answers\nB\nA',
    'Answers\n1. Mars\n2. Saturn',
    '## Answer key\n\n| 1 | 2 |\n|-|-|\n| B | A |',
    '## Answer key\n\n| No. | Answer |\n|-|-|\n| 1 | B |\n| 2 | A |',
    '## Solutions\n### Question 1\nAnswer: B\n### Question 2\nAnswer: A',
    '<details><summary>Answers</summary>\n\n1. B\n2. A\n\n</details>',
  ])('keyed by %j', (key) => expectAtOnce(`${UNANSWERED}\n\n${key}`, PLANETS));

  it.each([
    bank({}, '\n\n'),
    bank({ question: (text, number) => `${number}. ${text}\nOptions:` }),
    bank({ option: (text, letter, _, at) => `${letter}) ${text}${at < 2 ? ';' : '.'}` }),
    marked((text, letter) => `${letter}. ${text} ✓`).replace(
      'Io',
      'Io\n<details><summary>Explanation</summary>\nSee:\nA. Hot\nB. Red\n</details>',
    ),
    bank({}, '\n', '\n'),
    bank({}, ' ', '\n'),
    bank({}, '\t', '\n'),
    bank({ question: String }, '\n', '\n'),
    bank({ option: (text) => `- ${text}`, answer: (_, text) => `Answer: ${text}` }),
    bank({ option: String, answer: (_, text) => `Answer: ${text}` }),
    marked(
      (text) => `+ ${text}`,
      (text) => `- ${text}`,
    ),
    marked(
      (text) => `- **${text}**`,
      (text) => `- ${text}`,
    ),
    marked(
      (text) => `- [x] ${text}`,
      (text) => `- [ ] ${text}`,
    ).replace(/^\d\. /gm, ''),
    UNANSWERED.replace('Red planet?', 'Red planet? ( B )').replace('Ringed planet?', 'Ringed planet?（A）'),
    `Astronomy test\n\n1. Use a pen.\n2. Do not talk.\n\n${bank({})}`,
    '1. Red planet?\nA. Venus    C. Io\nB. Mars\nAnswer: B\n2. Ringed planet?\n\n| A. Saturn | B. Earth |\n|-|-|\n| C. Pluto | |\n\nAnswer: A',
  ])('laid out as %j', (text) => expectAtOnce(text, PLANETS));
});

describe('questions', () => {
  it.each([
    ['1. Moons?\nA. Io\nB. Mars\nC. Titan\nAnswer: A, C', 'Moons? → Io; Titan (Mars)'],
    ['1. Moons?\nA. Io\nB. Mars\nC. Titan\nAnswer: AC', 'Moons? → Io; Titan (Mars)'],
    ['1. Moons?\nA. Io\nB. Mars\nC. Titan\nAnswer: A) Io and C) Titan', 'Moons? → Io; Titan (Mars)'],
    ['1. Moons?\nA. Io\nB. Mars\nC. Titan\nAnswers:\nA. Io\nC. Titan', 'Moons? → Io; Titan (Mars)'],
    ['1. Moon?\nA. Io\nB. Mars\nAnswer: A. B is a planet.', 'Moon? → Io (Mars)'],
    ['1. Moons of Mars?\nA. 3\nB. 1\nC. 2\nAnswer: 2', 'Moons of Mars? → 2 (3, 1)'],
    ['1. Io is\nA. A star\nB. A moon\nAnswer: A moon', 'Io is → A moon (A star)'],
    [
      '1. Pointer?\nA. *p\nB. p\nAnswer: A\n2. Sum?\nA. a\nB. b\nAnswer: B\n3. Top?\nA. c\nB. d\nAnswer: B',
      'Pointer? → *p (p)',
    ],
    [
      '1. Why?\nA. It is far\nfrom the Sun\nB. It is near\nthe Sun\nAnswer: B',
      'Why? → It is near the Sun (It is far from the Sun)',
    ],
    [
      '1. Which hold?\n1. Io is hot\n2. Io is big\n(a) 1 only\n(b) Both\nAns: (a)',
      'Which hold?\n1. Io is hot\n2. Io is big → 1 only (Both)',
    ],
    ['Question 1\n\nA probe lands. Where?\n\nA. Io\n\nB. Mars\n\nAnswer: B', 'A probe lands. Where? → Mars (Io)'],
    ['### Output?\n- [ ] a.exe\n- [x] a.out', 'Output? → a.out (a.exe)'],
    ['### Q1. Moon?\n[Q1](notes.md)\n- [x] Io\n- [ ] Sun', 'Moon?\nQ1 → Io (Sun)'],
    ['1. Tag?\nA. <details>\nB. <div>\nAnswer: A', 'Tag? → <details> (<div>)'],
    [
      '### Which loops?\n- [ ] One\n```c\nf();\n```\n- [x] Two\n```c\nfor(;;);\n```',
      'Which loops? → Two\n```c\nfor(;;);\n``` (One\n```c\nf();\n```)',
    ],
    ['1、红色的行星是（ B ）。\nA金星 B火星 C木星', '红色的行星是（ ）。 → 火星 (金星, 木星)'],
    ['1.红色的行星是？A.金星B.火星C.木星答案：B', '红色的行星是？ → 火星 (金星, 木星)'],
    ['1、火星是行星。（√）\n2、月亮是恒星。（×）', '火星是行星。 → √ (×)'],
    [
      'Io es una estrella.\nRespuesta: Falso\n\nMarte es rojo.\nRespuesta: Verdadero',
      'Io es una estrella. → Falso (Verdadero)',
    ],
  ])('%j', async (text, card) => {
    const parsed = await read(text);
    expect(choicesIn(parsed)[0]).toBe(card);
    expect(doubts(parsed)).toEqual([]);
  });

  it('may be short or true-or-false among the others', () =>
    expectAtOnce(`${bank({})}\n\n3. Our star is the ____.\nAnswer: Sun\n\n4. Io is a moon.\nAnswer: T`, [
      ...PLANETS,
      'Our star is the ____. → Sun',
      'Io is a moon. → True (False)',
    ]));

  it.each([
    [bank({ answer: (letter) => `Answer: ${letter}\nExplanation: Look up.` }), 'Look up.'],
    [bank({ answer: (letter, text) => `Answer: ${letter}) ${text} - Look up.` }), 'Look up.'],
    [bank({ answer: (letter) => `Answer: ${letter}\nExplanation:\n1. Look.\n2. Think.` }), '1. Look.\n2. Think.'],
    [bank({ answer: (letter) => `Answer: ${letter}\nExplanation:\nA. Hot.\nB. Cold.` }), 'A. Hot.\nB. Cold.'],
    [`${UNANSWERED}\n\nAnswers\n1. B. Look up.\n2. A\nExplanation: Look up.`, 'Look up.'],
  ])('keep the explanation of %j', async (text, remark) => {
    const parsed = await read(text);
    expect(choicesIn(parsed)).toEqual(PLANETS);
    expect(parsed.notes.map((note) => note.remark)).toEqual([remark, remark]);
  });

  const OTHERS = UNANSWERED.replaceAll('planet', 'world');
  it.each([
    `## Easy\n${UNANSWERED}\n### Answers\n1. B\n2. A\n## Hard\n${OTHERS}\n### Answers\n1. C\n2. B`,
    `## Easy\n${UNANSWERED}\n## Hard\n${OTHERS}\n## Answers\n### Easy\n1. B\n2. A\n### Hard\n1. C\n2. B`,
  ])('are tagged and keyed by section: %j', async (text) => {
    const { notes } = await read(text);
    expect(notes.map(({ back, tags }) => `${tags.join()} ${back}`)).toEqual([
      'Easy Mars',
      'Easy Saturn',
      'Hard Io',
      'Hard Earth',
    ]);
  });

  it('may ask the same with other options', () =>
    expectAtOnce(
      bank({ question: () => 'Which is a planet?' }),
      PLANETS.map((card) => card.replace(/^.*\?/, 'Which is a planet?')),
    ));

  it('do not include an introduction that mentions answers', () =>
    expectAtOnce(`# 惑星\n\n全部で二問です。\n\n答えは下にあります。\n\n${bank({})}`, PLANETS));
});

describe('what cannot be kept is named', () => {
  it.each([
    ['3. Describe the life of a star.', 'read-no-answer'],
    ['3. Moon?\nA. Io\nB. Sun', 'read-no-answer'],
    ['3. Match the following.\na. Io = moon\nb. Sun = star', 'read-bank-matching'],
    ['3. Moon?\nA. Io\nB. Sun\nAnswer: D', 'read-bank-no-such-option'],
    ['3. Moon?\nA. Io\nB. Sun\nAnswer: A) Sun', 'read-bank-no-such-option'],
    ['3. Moon?\nA. Io\nB. Sun\nAnswer: A or B', 'read-bank-no-such-option'],
    ['3. Moon?\nAnswer: B', 'read-bank-no-such-option'],
    ['3. Moon?\nA. Io ✓\nB. Sun\nAnswer: B', 'read-bank-answers-disagree'],
    ['3. Moon?\nA. Io\nB. Sun\nAnswer: B\nCorrect answer: A', 'read-bank-answers-disagree'],
    ['3. Moon?\nA.\nB. Sun\nAnswer: B', 'read-bank-empty-option'],
  ])('%j', async (question, problem) => {
    const parsed = await read(`${bank({})}\n\n${question}`);
    expect(choicesIn(parsed)).toEqual(PLANETS);
    expect([doubts(parsed), linesNamed(parsed)]).toEqual([[problem], [13]]);
  });

  it.each([
    [`${UNANSWERED}\nAnswers\n1. B\n2. A\n3. C`, 'read-bank-key-unmatched'],
    [bank({}).replace('C. Io', 'D. Io'), 'read-bank-odd-labels'],
    [bank({}).replace('Red planet?', 'Red planet in the figure below?'), 'read-bank-picture'],
    [bank({}).replace('2. ', 'Questions 2-3 refer to this text.\nIt has rings.\n2. '), 'read-bank-shared-text'],
    [bank({}).replace('2. ', 'It has rings.\n\n').replace('1. ', ''), 'read-bank-unclear-start'],
    [bank({}).replace('Red planet?', 'It is\nA. red\nB. dry\nWhich planet?'), 'read-bank-odd-labels'],
  ])('beside its cards: %j', async (text, problem) => {
    const parsed = await read(text);
    expect(parsed.notes.map(({ back }) => back)).toEqual(['Mars', 'Saturn']);
    expect(doubts(parsed)).toEqual([problem]);
  });

  it('refuses a bank with no answers, or with a key that fits two sections', async () => {
    expect(await refusalCode(UNANSWERED)).toBe('read-bank-no-answers');
    expect(await refusalCode(`${UNANSWERED}\n${UNANSWERED}\nAnswers\n1. B\n2. A`)).toBe('read-bank-no-fitting-answers');
  });

  it('keeps to the limit on cards', async () => {
    expect(await refusalCode(bank({}), { limits: { importCards: 1 } })).toBe('read-too-many-cards');
  });
});

it.each([
  '## Monday\n- [x] Buy milk\n- [ ] Call home\n- [ ] Pay rent\n## Tuesday\n- [ ] Swim\n- [x] Read\n- [ ] Cook',
  '1. Kitchen:\n- [x] Floor\n- [ ] Oven\n2. Garden:\n- [ ] Lawn\n- [x] Hedge',
  '1. Rocks\na) igneous\nb) sedimentary\nc) metamorphic\n2. Clouds\na) cirrus\nb) stratus\nc) cumulus',
  '1. table - mesa (F)\n2. chair - silla (F)\n3. book - libro (M)',
  '## Done?\n- [x] Floor\n## Sent?\n- [x] Letter',
  'a) sol - sun\nb) mar - sea\nc) pan - bread',
  'question: pregunta\nanswer: respuesta\nkey: llave\ntrue: verdadero\nsea: mar',
  'Rocks:\n- **Granite** is hard\n- Chalk is soft\n\nClouds:\n- **Cirrus** is high\n- Fog is low',
  'Q: Is Io a moon?\nAnswer: True\n\nQ: Red planet?\nAnswer: Mars\n\nQ: Our star?\nAnswer: Sun',
])('%j is no bank', async (text) => {
  const { notes } = await read(text);
  expect(notes.filter(({ options }) => options.length > 0)).toEqual([]);
});

it('finds open questions above a summary in any language, and takes the frame off their answers', () =>
  expectAtOnce(
    ['Red planet?|Mars', 'Our star?|Sun']
      .map(
        (card) =>
          `### ${card.replace('|', '\n<details><summary>Jibu</summary><table><tr><td>')}</td></tr></table></details>`,
      )
      .join('\n'),
    ['Red planet? → Mars', 'Our star? → Sun'],
  ));

describe.skipIf(!hasSamples)('sample banks', () => {
  const BONES = ['Longest bone? → Femur (Ulna, Rib)', 'Smallest bone? → Stapes (Tibia, Skull)'];
  it.each([
    ['aiken.txt', BONES],
    ['checkbox.md', BONES],
    ['mcq-arrow.txt', ['The longest bone is: → Femur (Ulna, Rib)', 'The smallest bone is: → Stapes (Tibia, Skull)']],
    ['mcq-zh.txt', ['人体最长的骨是____。 → 股骨 (尺骨, 肋骨)', '人体最小的骨是____。 → 镫骨 (胫骨, 颅骨)']],
    [
      'details.md',
      [
        'What is printed?\n\n```python\nprint(2 ** 3)\n``` → 8 (6)',
        'What is printed?\n\n```python\nprint(7 // 2)\n``` → 3 (3.5)',
      ],
    ],
    [
      'highlight.docx',
      [
        'Which bone is the longest? → Femur (Ulna, Rib)',
        'Which bone is the smallest? → Stapes (Tibia, Skull)',
        'Which bone is in the upper arm? → Humerus (Fibula, Radius)',
      ],
    ],
  ])('%s', async (name, cards) => {
    const parsed = await read(sample(`../inputs/${name}`), { name });
    expect([choicesIn(parsed), doubts(parsed)]).toEqual([cards, []]);
  });
});
