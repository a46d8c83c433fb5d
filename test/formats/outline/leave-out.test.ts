import { describe, expect, it } from 'vitest';
import { zip } from '../documents.ts';
import { presentationParts, shape } from './files.ts';
import { blocksOf, outlineOf, problemKeys, show } from './helpers.ts';

const NOTES = '# Deltas\n\nA delta is flat.';

async function expectLeftOut(markdown: string, kind: string): Promise<void> {
  const outline = await outlineOf(markdown, 'a.md');
  expect(outline.blocks.map(show)).toEqual(['# Deltas', 'A delta is flat.']);
  expect(problemKeys(outline)).toEqual([`outline-left-out-${kind}`]);
  expect(outline.problems[0]?.minor).toBe(true);
}

describe.each([
  [
    'contents',
    '- Deltas 1\n- Fords 4',
    ['Table of Contents', 'Índice', 'Sumário', 'Inhaltsverzeichnis', 'Table des matières', 'Содержание', '目 录'],
  ],
  [
    'references',
    '- Rivers of the World. Town Press, 1999.',
    ['7. References', 'Bibliografía', 'Referências', 'Literatur', 'Bibliographie', 'Список литературы', '五、参考文献'],
  ],
  [
    'exercises',
    '1. Why?\n2. Where?',
    ['Review Questions', 'Ejercicios', 'Exercícios', 'Übungen', 'Exercices', 'Контрольные вопросы', '思考题'],
  ],
  [
    'objectives',
    '- Deltas\n- Fords',
    [
      'Learning Objectives',
      'Objetivos de aprendizaje',
      'Objetivos da aula',
      'Lernziele',
      'Objectifs du cours',
      'Цели урока',
      '学习目标',
    ],
  ],
  [
    'credits',
    'To my class.',
    ['Acknowledgments', 'Agradecimientos', 'Agradecimentos', 'Danksagung', 'Remerciements', 'Благодарности', '致谢'],
  ],
])('%s', (kind, body, headings) => {
  it.each(headings)('under “%s”', (heading) => expectLeftOut(`# ${heading}\n\n${body}\n\n${NOTES}`, kind));
});

describe('by shape alone', () => {
  it.each([
    ['contents', 'Deltas ..... 1\nFords ..... 4\nLakes ..... 9'],
    ['objectives', 'By the end of this unit, you will be able to:\n\n- Name a delta'],
    ['references', ['Aa', 'Bb', 'Cc'].map((name) => `${name}, A. (1999). Rivers. Town Press.`).join('\n\n')],
    ['exercises', '1. What is silt? Give examples.\n2. Why is it flat?\n3. Describe a ford.\n4. Where is the Po?'],
    ['exercises', '1. Multiple choice questions.\n2. Which is a river?\n3. Po\n4. Etna\n5. Elba'],
    ['credits', 'Copyright © 2020 The School'],
  ])('%s', (kind, text) => expectLeftOut(`${NOTES}\n\n${text}`, kind));
});

it('keeps the text that follows objectives without a heading of its own', async () => {
  expect(await blocksOf('## Learning objectives\n\n- Name a delta\n\nA delta is flat.')).toEqual(['A delta is flat.']);
});

it('takes the sections beneath exercises only while they are exercises', () =>
  expectLeftOut(`## Review questions\n\n### Part 1\n\nWhy?\n\n${NOTES}`, 'exercises'));

it('drops a book’s numbered exercises, whose solutions are elsewhere', () =>
  expectLeftOut(
    `${NOTES}\n\n## 1.9 Exercises\n\nExercise 1.1. Rivers meander.\n\nWhy is that?\n\nThink of silt.\n\nSolution: https://example.org`,
    'exercises',
  ));

describe('what only has the name or the look stays', () => {
  it.each([
    '# References\n\nA reference is another name for a variable.',
    '# Problems\n\n- Floods ruin crops\n- Silt blocks ports',
    '# References\n\n## Borrowing\n\nA borrow ends with its scope.',
    '# Exercise\n\nIt raises the pulse.',
    '# Index\n\nAn index speeds up a search.',
    '# Objectives\n\n- Stable prices\n- Full employment',
    '# Sources\n\n- Springs\n- Glaciers',
    '# Gracias\n\nThank you',
    '# Review questions\n\n1. What is silt? Fine sand.\n2. What is a ford? A crossing.',
    '# Review questions\n\n1. What is silt?\n   - Fine sand\n2. What is a ford?\n   - A crossing',
    '# Exercises\n\nWhat is silt?\n\nAnswer: fine sand',
    '# Exercises\n\n1. What is silt?\n\n# Answers\n\n1. Fine sand',
    'Every economy must decide:\n\n1. What is made?\n2. How is it made?\n3. For whom?',
    '1. Draw the river.\n2. Find its mouth.\n3. Calculate its length.',
    'Hastings ..... 1066\nAgincourt ..... 1415\nWaterloo ..... 1815',
  ])('%j', async (markdown) => {
    expect(problemKeys(await outlineOf(markdown, 'a.md'))).toEqual([]);
  });
});

it.each([
  'Thank you!',
  '¿Preguntas?',
  'Obrigado!',
  'Vielen Dank für Ihre Aufmerksamkeit',
  'Merci',
  'Спасибо за внимание!',
  '谢谢观看',
])('drops an agenda and the slide “%s”, but not the untitled slide between them', async (closing) => {
  const slides = [
    [shape('title', 'Agenda'), shape('body', 'Rain', 'Snow')],
    [shape('body', 'Silt settles.')],
    [shape('title', closing)],
  ];
  expect(await blocksOf(zip(presentationParts(...slides.map((shapes) => ({ shapes })))))).toEqual(['- Silt settles.']);
});
