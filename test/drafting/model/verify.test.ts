import { expect, test } from 'vitest';
import type { Line } from '../../../src/drafting/model/pieces.ts';
import { unsupportedIn } from '../../../src/drafting/model/support.ts';
import { verifiedDraft } from '../../../src/drafting/model/verify.ts';

const check = (passage: string, question: string, answer: string) =>
  unsupportedIn(question, answer, { passage, context: '' });

const TREATY = 'The treaty was signed by Louis in 1659, after 24 years of war.';
const CELLS = 'Bacteria do not have a nucleus, mitochondria or plastids, but they have ribosomes.';
const LEAVES = '光合作用发生在叶绿体中，共有十三个步骤。';

test.each([
  [TREATY, 'When did Louis sign the treaty?', 'In 1659'],
  [TREATY, 'How long had the war lasted when the treaty was signed?', '24 years'],
  [CELLS, 'Which structures do bacteria have?', 'Ribosomes'],
  [CELLS, 'Which structures do bacteria lack?', 'A nucleus, mitochondria or plastids'],
  ['Light travels at about 300,000 km each second.', 'How far does light travel in a second?', '300000 km'],
  ['Enzymes not only bind substrates but also release products.', 'What do enzymes bind?', 'A substrate'],
  ['La fotosíntesis ocurre en los cloroplastos de la hoja.', '¿Dónde ocurre la fotosíntesis?', 'En el cloroplasto'],
  ['A glicólise é uma via que ocorre no citoplasma da célula.', 'Onde ocorre a glicólise?', 'Citoplasma'],
  [
    'Die Zellatmung findet in den Mitochondrien statt.',
    'An welchem Ort findet die Zellatmung statt?',
    'In den Mitochondrien',
  ],
  ['Фотосинтез происходит в хлоропластах.', 'Где происходит фотосинтез?', 'В хлоропластах'],
  [LEAVES, '光合作用发生在哪里？', '叶绿体'],
  [LEAVES, '光合作用共有多少个步骤？', '十三个'],
  ['光合成は葉緑体で行われる。', '光合成はどこで行われるか？', '葉緑体'],
])('%s bears out: %s %s', (passage, question, answer) => {
  expect(check(passage, question, answer)).toBeUndefined();
});

test.each([
  [TREATY, 'When did Louis sign the treaty?', '1658', 'answer'],
  [TREATY, 'When did Louis sign the treaty?', '165', 'answer'],
  [TREATY, 'When did Louis sign the treaty?', 'Before 24 years of war', 'answer'],
  [TREATY, 'When did Louis sign the treaty?', '?', 'answer'],
  [TREATY, 'When did Napoleon sign the treaty?', '1659', 'question'],
  [TREATY, 'Who signed the treaty of 1714?', 'Louis', 'question'],
  [TREATY, 'Who painted the ceiling of the chapel?', 'Louis', 'question'],
  [TREATY, 'Who never signed the treaty?', 'Louis', 'negation'],
  [CELLS, 'Which structures do bacteria have?', 'Mitochondria', 'negation'],
  [CELLS, 'Which structures don’t bacteria have?', 'Ribosomes', 'negation'],
  ['Mercury freezes at -39 degrees.', 'At what temperature does mercury freeze?', '39 degrees', 'answer'],
  ['The dose of the drug is 2.5 mg.', 'What is the dose of the drug?', '5 mg', 'answer'],
  ['In the model, demand drives supply.', 'What does the model say?', 'Supply drives demand', 'answer'],
  ['Gametes are made by meiosis.', 'What makes gametes?', 'Mitosis', 'answer'],
  ['The difference is $a-b$ here.', 'What is the difference?', '$a/b$', 'answer'],
  ['Los virus no tienen metabolismo propio.', '¿Qué tienen los virus?', 'Metabolismo propio', 'negation'],
  ['Вирусы не имеют клеточного строения.', 'Что имеют вирусы?', 'Клеточное строение', 'negation'],
  [LEAVES, '光合作用发生在哪里？', '线粒体', 'answer'],
  [LEAVES, '光合作用共有多少个步骤？', '三个', 'answer'],
  ['病毒没有细胞结构。', '病毒有什么？', '细胞结构', 'negation'],
  ['光合成は葉緑体で行われる。', '光合成はどこで行われるか？', 'ミトコンドリア', 'answer'],
])('%s does not bear out: %s %s', (passage, question, answer, part) => {
  expect(check(passage, question, answer)).toBe(part);
});

const LINES: Line[] = [
  { text: 'Glaciers', block: 0, isHeading: true },
  { text: 'A moraine is a ridge of rock left by the ice.', block: 1, page: 4 },
  { text: 'It marks the furthest advance.', block: 1, page: 4, gap: '  ' },
  { text: 'They never move uphill.', block: 2 },
  { text: 'A common myth is that the ice is always frozen to the bedrock.', block: 3 },
  { text: 'An erratic is a rock that was carried far from its source.', block: 4 },
];

test('a draft’s passage is the notes’ own text, in their order', () => {
  const card = { lines: [3, 2, 3], question: 'What does a moraine mark?', answer: 'The furthest advance' };
  expect(verifiedDraft(card, LINES)).toEqual({
    kind: 'plain',
    front: card.question,
    back: card.answer,
    passage: 'A moraine is a ridge of rock left by the ice.  It marks the furthest advance.',
    block: 1,
    page: 4,
    madeBy: 'model',
  });
});

test('lines that a card does not need are left out of its passage', () => {
  const card = { lines: [1, 2, 3, 6], question: 'What is a rock carried far from its source?', answer: 'An erratic' };
  expect(verifiedDraft(card, LINES)).toMatchObject({ passage: LINES[5]!.text, block: 4 });
});

test.each([
  ['a line that does not exist', [2, 9], 'What is a ridge of rock left by ice?', 'A moraine'],
  ['line 0', [0], 'What is a ridge of rock left by ice?', 'A moraine'],
  ['another line', [3], 'What is a ridge of rock left by ice?', 'A moraine'],
  ['the answer to another of its lines', [1, 2, 3, 6], 'What is a ridge of rock left by ice?', 'An erratic'],
  ['a question that another line answers', [6], 'What is a ridge of rock?', 'An erratic'],
  ['a heading alone', [1], 'What leaves a ridge of rock?', 'Glaciers'],
  ['a heading whose sentence is negated', [1, 4], 'What moves uphill?', 'Glaciers'],
  ['a myth', [5], 'What is the ice always frozen to?', 'The bedrock'],
  ['its answer in its question', [2], 'Which ridge of rock is a moraine?', 'A moraine'],
  ['a link', [2], 'What is a ridge of rock left by ice, https://example.org?', 'A moraine'],
  ['a blank', [2], 'What is a {{c1::ridge}} of rock left by ice?', 'A moraine'],
])('a card with %s is no draft', (_, lines, question, answer) => {
  expect(verifiedDraft({ lines, question, answer }, LINES)).toBeUndefined();
});
