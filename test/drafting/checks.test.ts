import { describe, expect, it } from 'vitest';
import { faultOf, withoutDuplicates } from '../../src/drafting/checks.ts';
import type { Draft } from '../../src/drafting/draft.ts';

/** Square brackets mark the blank. */
const draft = (front: string, back = ''): Draft => ({
  kind: back ? 'plain' : 'cloze',
  front: front.replace(/\[(.*?)\]/g, '{{c1::$1}}'),
  back,
  passage: '',
  madeBy: 'model',
});

describe('the checks on a draft', () => {
  it.each([
    ['A [glacier] is a mass of ice that moves under its own weight.', ''],
    ['If a rock has been melted, this rock is [igneous] from then on.', ''],
    ['Metals such as [mercury] are liquid in a warm room.', ''],
    ['What is the area of a circle?', '$\\pi r^{2}$'],
    ['What does DNA stand for?', 'Deoxyribonucleic acid'],
    ['植物利用光能制造有机物的过程称为[光合作用]。', ''],
  ])('pass %s', (front, back) => {
    expect(faultOf(draft(front, back))).toBeUndefined();
  });

  it.each([
    ['dangling', 'It carries [oxygen] to the tissues of the body.', ''],
    ['dangling', 'The rate of this reaction depends on the [catalyst].', ''],
    ['dangling', 'What is shown in Figure 3?', 'A neuron'],
    ['dangling', 'Este proceso ocurre en la [mitocondria] de la célula.', ''],
    ['dangling', 'Ele é produzido no [fígado] e não na vesícula.', ''],
    ['dangling', 'Dabei wird in der Zelle [Sauerstoff] frei.', ''],
    ['dangling', 'Elle est produite par le [foie] pendant la nuit.', ''],
    ['dangling', 'Она образуется в [печени] и не хранится там.', ''],
    ['dangling', '这种现象在夏天的沙漠里称为[海市蜃楼]。', ''],
    ['shows-answer', 'An [enzyme] is faster than other enzymes when it is warm.', ''],
    ['shows-answer', 'Glaciers\nA [glacier] is a mass of ice that moves.', ''],
    ['shows-answer', 'The [central nervous system] is the CNS of the body.', ''],
    ['shows-answer', 'В [клетке] есть ядро, и оно управляет клеткой.', ''],
    ['shows-answer', '[蒸发]是液体表面发生的汽化，蒸发会吸热。', ''],
    ['weak-blank', 'Water is [very important] for the cells of a plant.', ''],
    ['weak-blank', 'Sound does [not] travel in a vacuum.', ''],
    ['several-questions', 'Who wrote Emma? When?', 'Austen, in 1815'],
    ['several-questions', 'The [heart] pumps blood to the [lungs] of a mammal.', ''],
    ['debris', 'The **largest** moon of Saturn is [Titan].', ''],
    ['debris', 'What is half of one?', '\\frac{1}{2}'],
    ['debris', 'The largest moon (of Saturn is [Titan].', ''],
    ['too-short', 'See [Titan].', ''],
    ['too-long', 'What is a moon?', 'rock and ice '.repeat(30)],
    ['empty', 'A sentence with no blank in it.', ''],
  ])('find %s in %s', (fault, front, back) => {
    expect(faultOf(draft(front, back))).toBe(fault);
  });

  it('leave the author’s own pair alone', () => {
    expect(faultOf({ ...draft('this hotel', 'este hotel'), madeBy: 'pair' })).toBeUndefined();
  });
});

describe('duplicates', () => {
  it('go, and so does a question with two answers', () => {
    const drafts = [
      draft('Largest moon?', 'Ganymede'),
      draft('A gas?', 'Neon'),
      draft('largest moon', 'Ganymede.'),
      draft('A gas?', 'Argon'),
    ];
    expect(withoutDuplicates(drafts)).toEqual([drafts[0]]);
  });

  it('do not include two meanings in a list of words', () => {
    const pairs = ['bank', 'bench'].map((back): Draft => ({ ...draft('banco', back), madeBy: 'pair' }));
    expect(withoutDuplicates(pairs)).toEqual(pairs);
  });
});
