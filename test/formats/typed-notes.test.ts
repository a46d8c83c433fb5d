import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { cards, cardsOf, doubts, read, refusalCode } from './helpers.ts';

const lines = (...texts: string[]): string => texts.join('\n');

describe('files that hold no cards', () => {
  test.each([
    lines('2025-01-05 08:00:01 mail: queue empty', '2025-01-05 08:00:09 cron: woke', '2025-01-05 08:01:00 mail: sent'),
    lines('2025-01-05 08:00:01,250 - up', '2025-01-05 08:00:02,300 - busy', '2025-01-05 08:00:03,410 - down'),
  ])('a log is refused as one', async (log) => {
    expect(await refusalCode(log)).toBe('read-is-log');
  });

  test('a form’s column of times is no log', async () => {
    const rows = ['uno,one', 'dos,two', 'tres,three'].map((row, at) => `2025-01-05 08:00:0${at},${row}`);
    expect(await cards(lines('Timestamp,Word,Meaning', ...rows))).toEqual(['uno → one', 'dos → two', 'tres → three']);
  });

  test.each([
    ['tea.py', lines('import time', 'CUPS = 2', 'SUGAR = 0', 'def brew(pot):', '    return pot')],
    ['pasted', lines('p {', '  colour: teal;', '  width: 4em;', '}', 'a {', '  border: none;', '}')],
  ])('the program %s is refused as one', async (name, code) => {
    expect(await refusalCode(code, { name })).toBe('read-is-code');
  });

  test('cards about code are cards', async () => {
    expect(
      await cards(lines('print\tputs(s);', 'stop\texit(0);', 'release\tfree(p);', 'loop\tfor (;;) {')),
    ).toHaveLength(4);
    const answer = ['A: for (;;) {', '  eat();', '  nap();', '  play();', '}'];
    expect(await cards(lines('Q: A cat’s day', ...answer))).toHaveLength(1);
  });

  test('long paragraphs that each hold a dash are prose', async () => {
    const paragraph = (who: string): string =>
      `${`${who} walked to the mill and back again. `.repeat(7)}It rained - a lot.`;
    expect((await read(lines(...['She', 'He', 'They'].map(paragraph)))).isProse).toBe(true);
  });

  test('an article with one small table is prose', async () => {
    const prose = Array.from({ length: 12 }, (_, at) => `The kettle has had ${at} owners so far.\n`);
    const table = ['| Term | Meaning |', '|---|---|', '| lid | the top |', '| spout | the front |'];
    expect((await read(lines(...prose, ...table))).isProse).toBe(true);
  });
});

describe('lists', () => {
  test('a star once in every line is the separator', async () => {
    const entries = ['tide', 'reef', 'dune', 'cove', 'spit'].map(
      (term) => `${term}*a thing that you may find at the coast, by day`,
    );
    expect((await cards(lines(...entries)))[1]).toBe('reef → a thing that you may find at the coast, by day');
  });

  test('words between marks can be Quizlet’s separators', async () => {
    const text = ['oak@@SIDE@@a tree\nwith acorns', 'fern@@SIDE@@a plant', 'cep@@SIDE@@a fungus'].join('\n@@NEXT@@\n');
    expect(await cards(text)).toEqual(['oak → a tree\nwith acorns', 'fern → a plant', 'cep → a fungus']);
  });

  test('a comment among comments may hold the separator', async () => {
    const text = lines(
      '# My words',
      '# Written as french;english',
      '# Add more below',
      'pain;bread',
      'sel;salt',
      'eau;water',
    );
    expect(await cards(text)).toEqual(['pain → bread', 'sel → salt', 'eau → water']);
  });

  test('wide gaps part cards whose sides have an empty line between them', async () => {
    const text = ['To boil\n\nbouillir', 'To fry\n\nfrire', 'To bake\n\ncuire'].join('\n\n\n');
    const parsed = await read(text);
    expect(cardsOf(parsed)).toEqual(['To boil → bouillir', 'To fry → frire', 'To bake → cuire']);
    expect(doubts(parsed)).toHaveLength(1);
  });

  test('an answer’s second line may ask something', async () => {
    const plain = ['Red', 'Green', 'Blue', 'Pink'].map((colour) => `${colour} in French?\nLook it up`);
    const text = [...plain, 'How to test an egg?\nPut it in water\nDoes it float?'].join('\n\n');
    expect((await cards(text)).at(-1)).toBe('How to test an egg? → Put it in water\nDoes it float?');
  });

  test('several lines that become one cloze wait for the user', async () => {
    expect(doubts(await read('shopping\nBees make {{c1::honey}}'))).toContain('read-layout-multiline-cloze');
  });
});

describe('labelled cards', () => {
  test('the number of the next card is no part of an answer', async () => {
    const parsed = await read('Card 1\nFront: ewe\nBack: sheep\n\nCard 2\nFront: sow\nBack: pig');
    expect(cardsOf(parsed)).toEqual(['ewe → sheep', 'sow → pig']);
    expect(doubts(parsed)).toEqual([]);
  });

  test.each(['::', '|', '-'])('%s between the labels is no part of the question', async (mark) => {
    const text = lines(`Question: A baby goat? ${mark} Answer: kid`, `Question: A baby swan? ${mark} Answer: cygnet`);
    expect(await cards(text)).toEqual(['A baby goat? → kid', 'A baby swan? → cygnet']);
  });
});

describe('Markdown', () => {
  test('numbered headings in bold are questions, though their answers are lists of terms', async () => {
    const text = lines(
      '### 1. **Explain tides.**',
      '- **Spring:** large',
      '- **Neap:** small',
      '### 2. **Describe a wave.**',
      '- **Crest:** top',
    );
    expect(await cards(text)).toEqual([
      'Explain tides. → - Spring: large\n- Neap: small',
      'Describe a wave. → - Crest: top',
    ]);
  });

  test('the same labels under every heading belong to its answer', async () => {
    const text = ['Owl', 'Bat', 'Fox']
      .map((name) => `## ${name}\n\n**Eats:** ${name} food\n**Sleeps:** by day`)
      .join('\n\n');
    expect((await cards(text))[0]).toBe('Owl → Eats: Owl food\nSleeps: by day');
  });

  test('lists that win over asking headings wait for the user', async () => {
    const words = (mark: string): string[] => [...'abcde'].map((letter) => `${mark}${letter} - ${letter}${mark}`);
    const text = lines('## Where is it?', ...words('x'), '## Who is it?', ...words('y'));
    expect(doubts(await read(text))).toContain('reading-close');
  });

  test('one question asked under each heading takes the heading with it', async () => {
    const card = (name: string, job: string): string =>
      `## ${name}\nWho is this?\n<details><summary>Answer</summary>${job}</details>\n`;
    expect(await cards(card('Ceres', 'harvest') + card('Mars', 'war'))).toEqual([
      'Ceres\nWho is this? → harvest',
      'Mars\nWho is this? → war',
    ]);
  });
});

describe('columns', () => {
  test('a name that only mentions the answer gives way to the answer', async () => {
    expect(await cards('word,meaning_locale,meaning\nsol,en,sun\nmar,en,sea')).toEqual(['sol → sun', 'mar → sea']);
  });

  test('a longer name for the question does not give way to another kind of column', async () => {
    expect(await cards('Exam question,Answer,Keyword\nRed planet?,Mars,rust')).toEqual(['Red planet? → Mars']);
  });

  test('an unknown name before two languages waits for the user', async () => {
    const parsed = await read('Sami,French,English\nbeana,chien,dog\nguolli,poisson,fish\nmuorra,arbre,tree');
    expect(doubts(parsed)).toContain('read-columns-chosen');
  });

  test('a column of dashes is no reading, and a reading that repeats the word is no hint', async () => {
    expect((await read('Hangul,English,Misc\n산,hill,-\n강,river,-')).notes[0]).toMatchObject({
      front: '산',
      hint: '',
    });
    expect(
      (await read('word, reading, meaning\nねこ, ねこ, cat\n犬, いぬ, dog')).notes.map(({ hint }) => hint),
    ).toEqual(['', 'いぬ']);
  });
});

describe('JSON', () => {
  const quiz = (...answers: number[]): string =>
    JSON.stringify(answers.map((answer, at) => ({ question: `Pick ${at}`, options: ['ash', 'elm', 'yew'], answer })));

  test('the numbers of the right options show whether they count from 0 or 1', async () => {
    expect(await cards(quiz(1, 3))).toEqual(['Pick 0 → ash', 'Pick 1 → yew']);
    expect(await cards(quiz(1, 0))).toEqual(['Pick 0 → elm', 'Pick 1 → ash']);
    expect(doubts(await read(quiz(1, 0)))).toEqual([]);
    expect(doubts(await read(quiz(1, 2)))).toContain('read-options-counted-from-zero');
  });

  test('a card’s past answers do not replace its back', async () => {
    const card = { front: 'sol', back: 'sun', reviews: [{ day: 'Monday', correct: true }] };
    expect(await cards(JSON.stringify([card]))).toEqual(['sol → sun']);
  });

  test('a list of questions pairs with a list of answers', async () => {
    expect(await cards('{"questions": ["sol", "mar"], "answers": ["sun", "sea"]}')).toEqual(['sol → sun', 'mar → sea']);
  });

  test('the choice marked as right is the answer', async () => {
    const answers = [
      { text: 'ash', correct: false },
      { text: 'yew', correct: true },
    ];
    const { notes } = await read(JSON.stringify([{ question: 'Evergreen?', answers }]));
    expect(notes).toMatchObject([{ front: 'Evergreen?', back: 'yew', options: ['ash'] }]);
  });

  test.each([
    [{ sal: { meaning: 'salt, wit', gender: 'f' } }],
    [{ sal: ['salt', 'wit'] }],
    [[{ word: 'sal', translations: [{ text: 'salt' }, { text: 'wit' }] }]],
  ])('a dictionary written as %j', async (data) => {
    expect(await cards(JSON.stringify(data))).toEqual(['sal → salt, wit']);
  });
});

describe('Anki text and encodings', () => {
  test('a spreadsheet’s separator overrules a header that no line follows', async () => {
    const parsed = await read('#separator:tab\nsol;sun\nmar;sea');
    expect(cardsOf(parsed)).toEqual(['sol → sun', 'mar → sea']);
    expect(doubts(parsed)).toHaveLength(1);
  });

  test('emphasis on line after line is an old export’s HTML', async () => {
    const text = lines('a <b>red</b> sky\tdawn', 'a <i>grey</i> sky\train', 'a <b>black</b> sky\tnight');
    expect((await cards(text))[0]).toBe('a red sky → dawn');
  });

  test('a few bytes in a code page wait for the user, and many do not', async () => {
    const saved = (text: string) => read(iconv.encode(text, 'windows-1251')).then(doubts);
    expect(await saved('house\tдома')).toContain('read-encoding-guessed');
    expect(await saved('house\tдом\nroad\tдорога\nwindow\tокно\nmilk\tмолоко')).toEqual([]);
  });

  test.each(['{"a": 1}', '<?xml version="1.0"?>'])('%s can be the first question', async (front) => {
    expect(await cards(`${front}\tdata\nx\ty`)).toEqual([`${front} → data`, 'x → y']);
  });
});
