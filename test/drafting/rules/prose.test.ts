import { describe, expect, it } from 'vitest';
import { clozeNumbers } from '../../../src/lib/notes/cloze.ts';
import { rankedFrom, sidesOf, suggestedFrom } from './support.ts';

const answersFrom = async (notes: string) => (await suggestedFrom(notes)).map(([, answer]) => answer);

describe('drafts from sentences', () => {
  it.each([
    ['The loss of water from the leaves of a plant is called transpiration.', 'transpiration'],
    ['Albedo refers to the share of sunlight that a surface reflects.', 'Albedo'],
    [
      'Farms suffer from soil creep, which means that the ground slides slowly downhill. Walls lean under soil creep.',
      'soil creep',
    ],
    ['La pérdida de agua por las hojas de una planta se denomina transpiración.', 'transpiración'],
    ['A perda de água pelas folhas de uma planta é chamada de transpiração.', 'transpiração'],
    ['Unter Transpiration versteht man die Abgabe von Wasser durch die Blätter.', 'Transpiration'],
    ['Die Abgabe von Wasser durch die Blätter wird als Transpiration bezeichnet.', 'Transpiration'],
    ['Der sogenannte Tote Winkel liegt links hinter dem Fahrer eines Autos.', 'Tote Winkel'],
    ['A fjord is a narrow inlet that a glacier has cut into a steep coast.', 'fjord'],
    ['On appelle transpiration la perte de vapeur par les feuilles des plantes.', 'transpiration'],
    ['Транспирация — это испарение воды через листья и стебли растения.', 'Транспирация'],
    ['Диаметр - отрезок, который проходит через центр и соединяет две точки окружности.', 'Диаметр'],
    ['Хордой называется отрезок, который соединяет две точки на окружности.', 'Хордой'],
    ['水分从植物叶片散失到空气中的过程称为蒸腾作用。', '蒸腾作用'],
    ['植物が葉から水蒸気を出すはたらきを蒸散という。', '蒸散'],
    ['Metals that can be drawn out into thin wires are said to be ductile.', 'ductile'],
    ['所谓反照率是指地表反射的阳光所占的比例。', '反照率'],
  ])('blank the term that is defined in %s', async (notes, term) => {
    expect(await answersFrom(notes)).toEqual([term]);
  });

  it.each([
    ['Kasvit menettävät vettä lehtiensä kautta ilmiössä nimeltä **veden haihdunta**.', 'veden haihdunta'],
    ['植物が葉から水蒸気を出す現象を**蒸散**という。', '蒸散'],
  ])('blank what is marked in any language: %s', async (notes, term) => {
    expect(await answersFrom(notes)).toEqual([term]);
  });

  it('keep the wording, a negation and the passage, and drop a connective and a pointer', async () => {
    const notes = 'However, a **noble gas** does not react with metals in normal conditions (see Table 2).';
    const [draft] = (await rankedFrom(notes)).drafts;
    expect(draft?.front).toBe('A {{c1::noble gas}} does not react with metals in normal conditions.');
    expect(draft?.passage).toBe(notes.replaceAll('**', ''));
  });

  it('hide an abbreviation with its term, and the term wherever it recurs', async () => {
    const notes = 'A **red blood cell (RBC)** has no nucleus in mammals, so red blood cells cannot divide in the body.';
    expect(await suggestedFrom(notes)).toContainEqual([
      'A [...] has no nucleus in mammals, so [...] cannot divide in the body.',
      'red blood cell (RBC)',
    ]);
  });

  it('bring the sentence that "this" points at, or give no card', async () => {
    expect(await suggestedFrom('Dry ice turns straight into a gas. This is called sublimation.')).toEqual([
      ['Dry ice turns straight into a gas. This is called [...].', 'sublimation'],
    ]);
    expect((await rankedFrom('This change is called **sublimation** by chemists.')).drafts).toEqual([]);
  });

  it('take context from useful headings only', async () => {
    const sentence = 'A **moraine** is a ridge of rock left at the edge of the ice.';
    const questionUnder = async (headings: string) =>
      (await suggestedFrom(`${headings}\n\n${sentence}`))[0]?.[0]?.split('\n');
    expect((await questionUnder('# Lecture 3: Glaciers\n\n## 3.1 Introduction'))?.[0]).toBe('Glaciers');
    expect((await questionUnder('# Glaciers\n\n## Moraines'))?.[0]).toBe('Glaciers');
    expect(await questionUnder('# Week 2')).toHaveLength(1);
  });

  it('ask who, when and how much', async () => {
    const notes = `Radium was discovered by Marie Curie in a shed in Paris.

The Bastille was stormed by a crowd of Parisians in 1789.

Nitrogen makes up 78% of the dry air at sea level.`;
    const { drafts } = await rankedFrom(notes);
    expect(drafts.map((draft) => sidesOf(draft).answer).sort()).toEqual(['1789', '78%', 'Marie Curie']);
  });

  it.each([
    ['stress', 'Sound does **not** travel in a vacuum, which is **very important** in space.'],
    ['a whole sentence in bold', 'Be careful. **Acids must always be poured slowly into the cold water.**'],
    [
      'stress in a long sentence',
      'Ants in a large colony seem to follow **private plans**, all the while keeping the nest warm and dry.',
    ],
    ['a label', '**Note:** the samples stay cold for the whole of the night.'],
    ['a myth', 'A common myth: **goldfish** have a memory that lasts for only three seconds.'],
    ['a list of myths', '## Common misconceptions\n\n- **Bats** are blind and find all of their food by sound.'],
    ['a wrong option', '## What makes ATP?\n\n- a) The **nucleus** makes all of the ATP in a cell\n- b) Fat does'],
    [
      'a claim whose lead-in cannot be shown',
      'No doctor now says this of miasma:\n\n- **Miasma** is the cause of cholera in large and crowded cities.',
    ],
    ['one of a series', 'The gases that matter most in dry air are called nitrogen, oxygen and argon.'],
    ['a Chinese remark', '主要原因是夏天的气温比冬天的气温高出很多的缘故。'],
    [
      'a page’s properties',
      '# Rivers\n\nLecturer: the head of the geography department\n\nStatus: still being written up',
    ],
    ['a supposition', 'Suppose that the Moon is hollow. The **lunar crust** rings like a bell for a whole day.'],
    ['the running of a course', 'The **lab report** is due on Friday, and counts for a fifth of the marks.'],
    ['aims', 'By the end of the week you can:\n\n- Describe the **water cycle** of a large river basin'],
    ['chat', 'So today I am going to show you the **Krebs cycle** in a lot of detail.'],
    ['code', '# Lists\n\n```python\nA stack is a list that is read from the end at which it grows.\n```'],
    ['a citation', 'Lee, A. B. wrote on **sea ice** and the winds of the far north in 1999.'],
  ])('suggest nothing from %s', async (_, notes) => {
    expect(await suggestedFrom(notes)).toEqual([]);
  });

  it('keep text that looks like a blank as text', async () => {
    const { drafts } = await rankedFrom('A **cloze deletion** is written as {{c2::word}} in the text of a note.');
    expect(drafts.map(({ front }) => clozeNumbers(front))).toEqual([[1]]);
  });
});
