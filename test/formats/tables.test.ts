import { describe, expect, it } from 'vitest';
import { quoted, t } from '../../src/protocol/phrase.ts';
import { xlsx } from './documents.ts';
import { cards, cardsOf, doubts, problemText, read, refusalCode } from './helpers.ts';

const WORDS = [
  ['dog', 'perro'],
  ['cat', 'gato'],
  ['bird', 'pájaro'],
  ['horse', 'caballo'],
  ['cow', 'vaca'],
  ['fish', 'pez'],
];
const CARDS = WORDS.map((pair) => pair.join(' → '));
const rows = (row: (front: string, back: string, number: number) => unknown[]): string =>
  WORDS.map(([front = '', back = ''], at) => row(front, back, at + 1).join(',')).join('\n');
const PLAIN = rows((front, back) => [front, back]);

describe('headers', () => {
  it.each([
    'Front,Back',
    'term,definition',
    'Inglés,Español',
    'Вопрос,Ответ',
    '単語,意味',
    '단어,뜻',
    'Soru,Cevap',
    'English word,Spanish translation',
    'Q,A',
    'Angličtina,Španělština',
    'Wort (EN),Übersetzung',
  ])('knows %s', async (header) => {
    const parsed = await read(`${header}\n${PLAIN}`);
    expect(cardsOf(parsed)).toEqual(CARDS);
    expect(doubts(parsed)).toEqual([]);
  });

  it('goes by the names and not the order', async () => {
    expect(await cards(`Answer,Question\n${rows((front, back) => [back, front])}`)).toEqual(CARDS);
  });

  it('passes over a title, empty rows and a repeated header', async () => {
    const parsed = await read(`Animals,,\n,,\nFront,Back,\n${PLAIN.replace('\ncow', '\n,,\nFront,Back,\ncow')}`);
    expect(cardsOf(parsed)).toEqual(CARDS);
    expect(doubts(parsed)).toEqual([]);
  });

  it('asks about a header that it knows only by its look, and takes it back as a card', async () => {
    const text = `Igama,Incazelo\n${PLAIN}`;
    expect(await cards(text)).toEqual(CARDS);
    expect(doubts(await read(text))).toEqual(['read-skipped-header']);
    expect(await cards(text, { fixes: { 1: 'Igama,Incazelo' } })).toHaveLength(7);
  });
});

describe('columns', () => {
  it.each([
    ['row numbers', rows((front, back, number) => [number, front, back])],
    ['lesson numbers', rows((front, back, number) => [Math.ceil(number / 3), front, back, number])],
    ['lesson names', rows((front, back, number) => [`Lesson ${number}`, front, back])],
    ['parts of speech', rows((front, back) => [front, 'noun', back])],
    ['a nearly empty one', rows((front, back, number) => [front, number === 2 ? 'rare' : '', back])],
    ['a spreadsheet’s empty ones', rows((front, back) => ['', front, back, '', ''])],
    ['an unnamed index', `,English,Spanish\n${rows((front, back, number) => [number - 1, front, back])}`],
    [
      'examples',
      `No.,Word,Example,Meaning\n${rows((front, back, number) => [number, front, `A ${front} ran.`, back])}`,
    ],
    ['the languages on every row', rows((front, back) => ['English', 'Spanish', front, back])],
    ['transcriptions', rows((front, back) => [front, `[${front}]`, back])],
  ])('are not misled by %s', async (_, text) => {
    const parsed = await read(text);
    expect(cardsOf(parsed)).toEqual(CARDS);
    expect(doubts(parsed)).toEqual([]);
  });

  it('names a column that it leaves out', async () => {
    expect(problemText(await read(`Word,Meaning,Example\n${rows((front, back) => [front, back, 'x'])}`))).toContain(
      'column 3 (“Example”)',
    );
  });

  it.each(['猫,ねこ,cat\n犬,いぬ,dog', '猫,māo,cat\n狗,gǒu,dog'])('makes a hint of the reading in %j', async (text) => {
    expect((await read(text)).notes[0]).toMatchObject({ front: '猫', back: 'cat', hint: text.split(',')[1] });
  });

  it('asks when a third column could as well be the answer, and offers it', async () => {
    const text = 'go,went,gone\nsee,saw,seen\ntake,took,taken';
    const guess = (await read(text)).guesses.find(({ about }) => about === 'columns');
    expect(guess).toMatchObject({ doubtful: true, alternatives: [{ value: '1 3' }, { value: '2 3' }] });
    expect((await cards(text, { columns: [1, 3] }))[0]).toBe('go → gone');
    expect((await read(text, { columns: [1, 9] })).problems).toContainEqual({
      message: t('read-no-such-column', { count: 3, number: '9' }),
    });
  });

  it('reads pairs that stand side by side', async () => {
    const four = ['dog → perro', 'cat → gato', 'cow → vaca'];
    expect(await cards('English,Spanish,English,Spanish\ndog,perro,cat,gato\ncow,vaca,,')).toEqual(four);
    expect(await cards('dog,perro,,cat,gato\ncow,vaca,,,')).toEqual(four);
  });

  it('finds the right option of a quiz table by its letter', async () => {
    const { notes } = await read('Question,A,B,C,Answer\nRed planet?,Venus,Mars,Io,B\nBiggest?,Jupiter,Earth,Io,A');
    expect(notes[0]).toMatchObject({ front: 'Red planet?', back: 'Mars', options: ['Venus', 'Io'] });
  });

  it('reads our own columns exactly', async () => {
    const { notes, problems } = await read(
      '\ufeffQuestion,Answer,Hints,Option,Option,Option,Tags,Deck,Type\r\n' +
        `'=1+1,''-2,"say ""hi""","1,000",,,"a\\, b, c",Maths::Sums,reversed\r\n# {{c1::x}},Answer,,,,,,,plain\r\n`,
    );
    expect(problems).toEqual([]);
    expect(notes).toMatchObject([
      {
        front: '=1+1',
        back: "'-2",
        hint: 'say "hi"',
        options: ['1,000'],
        tags: ['a, b', 'c'],
        deck: 'Maths::Sums',
        kind: 'reversed',
      },
      { front: '# {{c1::x}}', kind: 'plain' },
    ]);
  });

  it('keeps to its columns when most answers are empty', async () => {
    const clozes = 'Question,Answer,Hints,Option,Option,Option\n' + '{{c1::a}} b,,hint,,,\n'.repeat(9);
    expect((await read(`${clozes}c,d,,,,`)).notes.map(({ back }) => back).join('')).toBe('d');
  });

  it('takes the reading for the question where a word has no kanji', async () => {
    expect(await cards('Kanji,Kana,English\n猫,ねこ,cat\n,はい,yes')).toEqual(['猫 → cat', 'はい → yes']);
  });

  it('takes cells past Know-It-All’s header for more options', async () => {
    const { notes } = await read('Question,Answer,Hints,Option,Option,Option\nSky?,blue,,a,b,c,d\nShort,row');
    expect(notes.map(({ options }) => options.join())).toEqual(['a,b,c,d', '']);
  });
});

describe('Excel', () => {
  it('reads cells as they are displayed', async () => {
    const file = xlsx({
      Facts: [
        ['half', [0.5, '0%']],
        ['moon', [25404, 'd mmmm yyyy']],
        ['noon', [0.5, 'h:mm']],
        ['price', [1234.5, '"£"#,##0.00']],
        ['bond', [7, '000']],
        ['sum', 0.1 + 0.2],
      ],
    });
    expect(await cards(file)).toEqual([
      'half → 50%',
      'moon → 20 July 1969',
      'noon → 12:00',
      'price → £1,234.50',
      'bond → 007',
      'sum → 0.3',
    ]);
  });

  it('makes a sub-deck of each sheet with cards, and names the others', async () => {
    const sheets = {
      Pets: [['Animals'], [], ['English', 'Spanish'], ...WORDS],
      Food: [['egg', 'huevo'], ['ham']],
      About: [['Made in class.']],
      Old: WORDS,
      Empty: [],
    };
    const parsed = await read(xlsx(sheets, ['Old']), { name: 'Spanish.xlsx' });
    expect(cardsOf(parsed)).toEqual([...CARDS, 'egg → huevo']);
    expect([...new Set(parsed.notes.map(({ deck }) => deck))]).toEqual(['Spanish::Pets', 'Spanish::Food']);
    const args = (name: string) => ({ name: { args: { text: name } } });
    expect(parsed.problems.map(({ message }) => message)).toMatchObject([
      { key: 'read-excel-sheet-no-cards', args: args('About') },
      { key: 'read-excel-sheet-hidden', args: args('Old') },
      { key: 'read-excel-problem-in-sheet', args: { ...args('Pets'), problem: { key: 'read-skipped-title' } } },
      {
        key: 'read-excel-problem-in-sheet',
        args: { ...args('Food'), problem: t('read-no-answer', { text: quoted('ham') }) },
      },
    ]);
  });

  it('reads a list that was pasted into one column', async () => {
    expect(await cards(xlsx({ List: WORDS.map((pair) => [pair.join(';')]) }))).toEqual(CARDS);
  });

  it('makes no card of a header alone', async () => {
    expect(await refusalCode(xlsx({ List: [['Question', 'Answer']] }))).toBe('read-no-cards-found');
  });

  it('lets a row be fixed by its number', async () => {
    const file = xlsx({ List: [['dog', 'perro'], [], ['cat']] });
    expect((await read(file)).problems).toMatchObject([{ line: 3 }]);
    expect(await cards(file, { fixes: { 3: 'cat - gato' } })).toEqual(CARDS.slice(0, 2));
  });
});
