import { describe, expect, it } from 'vitest';
import { cards, cardsOf, doubts, linesNamed, read, refusalText } from './helpers.ts';

const PETS = ['dog → Hund', 'cat → Katze', 'bird → Vogel'];

describe('a plain list goes in at once', () => {
  it.each<[string, string[]]>([
    ['Speed unit?\tft/s', ['Speed unit? → ft/s']],
    ['a\t1\n\nb\t2', ['a → 1', 'b → 2']],
    ['q\ta\nq2\ta2', ['q → a', 'q2 → a2']],
    ['a,1\nb,2', ['a → 1', 'b → 2']],
    ['a:1\nb:2', ['a → 1', 'b → 2']],
    ['hola - hello', ['hola → hello']],
    ['hola,hello', ['hola → hello']],
    ['half past two,2:30\nnoon,12:00\ndusk,evening', ['half past two → 2:30', 'noon → 12:00', 'dusk → evening']],
    ['noon: 12:00\nlunch: 1:30', ['noon → 12:00', 'lunch → 1:30']],
    ['1,one\n2,two\n3,three\n4,four\n5,five', ['1 → one', '2 → two', '3 → three', '4 → four', '5 → five']],
    ['2 + 2 = 4\n3 + 3 = 6', ['2 + 2 → 4', '3 + 3 → 6']],
    ['dog\t\t\tHund\ncat\tKatze\t\n\tbird\tVogel', PETS],
    ['dog, Hund\ncat, Katze\nbird, Vogel', PETS],
    ['dog | Hund\ncat | Katze\nbird | Vogel', PETS],
    ['dog – Hund\ncat - Katze\nbird—Vogel', PETS],
    ['dog -> Hund\ncat -> Katze\nbird -> Vogel', PETS],
    ['dog     Hund\ncat     Katze\nbird    Vogel', PETS],
    ['dog ....... Hund\ncat ....... Katze\nbird ...... Vogel', PETS],
    ['1. dog - Hund\n2. cat - Katze\n3. bird - Vogel', PETS],
    ['1)\tdog = Hund\n2)\tcat = Katze\n3)\tbird = Vogel', PETS],
    ['1. dog\tHund\n2. cat\tKatze\n3. bird\tVogel', PETS],
    ['• dog: Hund\n• cat: Katze\n• bird: Vogel', PETS],
    ['- dog - Hund\n- cat - Katze\n- bird - Vogel', PETS],
    ['dog/////Hund\ncat/////Katze\nbird/////Vogel', PETS],
    ['dog,Hund;cat,Katze;bird,Vogel', PETS],
    ['dog\tHund;cat\tKatze;bird\tVogel;', PETS],
    ['dog-----Hund/////cat-----Katze/////bird-----Vogel', PETS],
    ['dog<>Hund\n###\ncat<>Katze\n###\nbird<>Vogel', PETS],
    ['sep=;\ndog;Hund\ncat;Katze\nbird;Vogel', PETS],
    ['"dog"\t"Hund"\n"cat"\t"Katze"\n"bird"\t"Vogel"', PETS],
    ['English - German\ndog - Hund\ncat - Katze\nbird - Vogel', PETS],
    ['# my list, so far\ndog,Hund\n// more, later\ncat,Katze\nbird,Vogel', PETS],
    ['Animals, week 2\n\ndog,Hund\ncat,Katze\nbird,Vogel', PETS],
    ['German - Unit 3\n\ndog - Hund\ncat - Katze\nbird - Vogel', PETS],
    ['Animals\n=======\ndog: Hund\ncat: Katze\nbird: Vogel', PETS],
    ['```csv\ndog,Hund\ncat,Katze\nbird,Vogel\n```\n', PETS],
    ['{"a": 1}\tan object\nx\ty', ['{"a": 1} → an object', 'x → y']],
    ['hiragana,romaji\nあ,a\nい,i', ['あ → a', 'い → i']],
    ['a: ah\nb: beh\nq: koo\nr: err\ns: ess', ['a → ah', 'b → beh', 'q → koo', 'r → err', 's → ess']],
    ['1.\tfirst\n2.\tsecond', ['1. → first', '2. → second']],
    ['# of legs\t8\n#include\ta directive', ['# of legs → 8', '#include → a directive']],
    ['well-known - bekannt\ne-mail - E-Mail - Post', ['well-known → bekannt', 'e-mail → E-Mail - Post']],
    ['to run - laufen; rennen\nto go - gehen; fahren', ['to run → laufen; rennen', 'to go → gehen; fahren']],
    ['der Hund, -e;dog\ndie Katze, -n;cat', ['der Hund, -e → dog', 'die Katze, -n → cat']],
    ['big,groß, dick\nsmall,klein\nHello, you,Hallo', ['big → groß, dick', 'small → klein', 'Hello, you → Hallo']],
    [
      '"To be" is whose?\tHamlet\n"Veni"\tCaesar\nfoot\t12"',
      ['"To be" is whose? → Hamlet', '"Veni" → Caesar', 'foot → 12"'],
    ],
    ['"open\tone\nb\ttwo\nfoot\t12"', ['"open → one', 'b → two', 'foot → 12"']],
    ['"open,one\nb,two\nfoot,12"', ['"open → one', 'b → two', 'foot → 12"']],
    ['"a, b","say ""hi""\nand go"\nc,d', ['a, b → say "hi"\nand go', 'c → d']],
    ['"Say "hi", then go",ok\nc,d', ['Say "hi", then go → ok', 'c → d']],
    ['std::cout\tprints\nstd::cin\treads', ['std::cout → prints', 'std::cin → reads']],
    ['bold?\t<b>\n__init__\t**x**', ['bold? → <b>', '__init__ → **x**']],
    ['The ___ sat,cat\nThe ___ barks,dog', ['The ___ sat → cat', 'The ___ barks → dog']],
    ['word,Wort\ndog,Hund', ['word → Wort', 'dog → Hund']],
    ['English,Englisch\ndog,Hund', ['English → Englisch', 'dog → Hund']],
    ['Question 1\tAnswer 1\nQuestion 2\tAnswer 2', ['Question 1 → Answer 1', 'Question 2 → Answer 2']],
    ['What is H2O? Water\nWhat is NaCl? Salt', ['What is H2O? → Water', 'What is NaCl? → Salt']],
    ['猫：cat\n犬：dog', ['猫 → cat', '犬 → dog']],
    [
      'Osmosis: Water moves across a membrane.\nMitosis: A cell divides, making two.',
      ['Osmosis → Water moves across a membrane.', 'Mitosis → A cell divides, making two.'],
    ],
    ['I am here.,Ich bin hier.\nYes, I do.,Ja.', ['I am here. → Ich bin hier.', 'Yes, I do. → Ja.']],
    ['{{c1::Paris}} is in France\ndog\tHund', ['[...] is in France → Paris is in France', 'dog → Hund']],
    ['{{c1::Paris}} is big\n{{c1::Rome}} is old', ['[...] is big → Paris is big', '[...] is old → Rome is old']],
  ])('%j', async (text, expected) => {
    const parsed = await read(text);
    expect(cardsOf(parsed)).toEqual(expected);
    expect(doubts(parsed)).toEqual([]);
  });
});

it.each(['---', '::', ';', '|', ' => '])(
  'does not take %j for the end of a card when each answer holds a comma',
  async (mark) => {
    const fronts = [...'abcdefghijkl'];
    expect(await cards(fronts.map((front) => `${front}${mark}x, y`).join('\n'))).toEqual(
      fronts.map((front) => `${front} → x, y`),
    );
  },
);

it('keeps line ends inside cards that have their own separator', async () => {
  expect(await cards('a\t1\n2;;b\t3\n4;;c\t5')).toEqual(['a → 1\n2', 'b → 3\n4', 'c → 5']);
});

it('drops bare line numbers only from a long run of different cards', async () => {
  const numbered = (words: string[]): string => words.map((word, at) => `${at + 1} ${word} - x`).join('\n');
  expect((await cards(numbered('ant bee cat dog eel fox gnu hen'.split(' '))))[0]).toBe('ant → x');
  expect((await cards(numbered(Array(8).fill('times 7'))))[0]).toBe('1 times 7 → x');
});

describe('topics and sections', () => {
  const tagsOf = async (text: string): Promise<string[]> => (await read(text)).notes.map(({ tags }) => tags.join('+'));

  it('lets each topic line replace the last, with or without its space', async () => {
    expect(await tagsOf('a\t1\n t/Geo t/Asia\nb\t2\n\nc\tft/s\nt/Maths\nd\t4\n t/NoTopic\ne\t5')).toEqual([
      '',
      'Geo+Asia',
      'Geo+Asia',
      'Maths',
      '',
    ]);
  });

  it.each(['# Pets\na - 1\nb - 2\n# Food\nc - 3', '[Pets]\na=1\nb=2\n[Food]\nc=3', 'Pets:\na\t1\nb\t2\n\nFood:\nc\t3'])(
    'tags cards by section in %j',
    async (text) => {
      expect(await tagsOf(text)).toEqual(['Pets', 'Pets', 'Food']);
    },
  );

  it('names a lone title, and makes no tag of it', async () => {
    const parsed = await read('My words\na\t1\nb\t2');
    expect(parsed.problems).toMatchObject([{ line: 1, minor: true }]);
    expect(parsed.notes.flatMap(({ tags }) => tags)).toEqual([]);
  });
});

describe('lines that need a look', () => {
  it('adds lines without a tab to the answer above, and points them out', async () => {
    const parsed = await read('states of water\tice\nliquid\nsteam\nH\thydrogen');
    expect(cardsOf(parsed)).toEqual(['states of water → ice\nliquid\nsteam', 'H → hydrogen']);
    expect(linesNamed(parsed)).toEqual([2, 3]);
    expect(doubts(parsed)).toHaveLength(2);
  });

  it.each([
    'a\t1\nb\t\nc\t3',
    'a,1\n,2\nc,3',
    'a,1\nb\nc,3',
    'a\t1\nWhy?\nc\t3',
    'a\t1\nb\t2\tthree\nc\t3',
    'a,1\nb,2,000\nc,3\nd,4',
    'a - 1\nb-2\nc - 3\nd - 4',
    'a - 1\nb = 2\nc - 3\nd - 4',
  ])('names line 2 of %j', async (text) => {
    expect((await read(text)).problems).toMatchObject([{ line: 2, source: text.split('\n')[1] }]);
    expect(doubts(await read(text))).toHaveLength(1);
  });

  it('counts lines through quoted line ends', async () => {
    expect(linesNamed(await read('a,"1\n2"\n\nb,\nc,3'))).toEqual([4]);
  });

  it('keeps repeats, and tells an exact one from a second answer', async () => {
    const parsed = await read('a\t1\nA\t1\na\t2\na\t2');
    expect(parsed.notes).toHaveLength(4);
    expect(parsed.problems.map(({ message }) => message)).toMatchObject([
      { key: 'read-repeats-line', args: { line: '1' } },
      { key: 'read-also-asked-in-line', args: { line: '1' } },
      { key: 'read-repeats-line', args: { line: '3' } },
    ]);
  });

  it('offers the other separator when two fit', async () => {
    const text = '5 - 3 = 2\n9 - 1 = 8';
    const [guess] = (await read(text)).guesses;
    expect(guess).toMatchObject({ about: 'separator', doubtful: true, alternatives: [{ value: 'dash' }] });
    expect(await cards(text)).toEqual(['5 - 3 → 2', '9 - 1 → 8']);
    expect(await cards(text, { separator: 'dash' })).toEqual(['5 → 3 = 2', '9 → 1 = 8']);
  });

  it('splits where the script changes, and asks', async () => {
    const parsed = await read('ice cream мороженое\nto go идти пешком');
    expect(cardsOf(parsed)).toEqual(['ice cream → мороженое', 'to go → идти пешком']);
    expect(doubts(parsed)).toHaveLength(1);
  });
});

describe('corrections', () => {
  it.each(['b\t2', 'b - 2', 'b: 2', 'q/b a/2'])('takes %j as a fix, since a phone has no Tab key', async (fix) => {
    const parsed = await read('a\t1\nb 2\nc\t3', { fixes: { 2: fix } });
    expect(cardsOf(parsed)).toEqual(['a → 1', 'b → 2', 'c → 3']);
    expect(parsed.problems).toEqual([]);
  });

  it('fixes a file whose only line is bad', async () => {
    expect((await read(' t/topic\nsun Sonne')).notes).toEqual([]);
    expect((await read(' t/topic\nsun Sonne', { fixes: { 2: 'sun - Sonne' } })).notes).toMatchObject([
      { back: 'Sonne', tags: ['topic'] },
    ]);
  });

  it('takes any separator, and one between cards', async () => {
    expect(await cards('dog Hund\ncat Katze\nbird Vogel', { separator: 'space' })).toEqual(PETS);
    expect(await cards('dog XX Hund\ncat XX Katze\nbird XX Vogel', { separator: 'XX' })).toEqual(PETS);
    expect(await cards('dog+Hund!cat+Katze!bird+Vogel', { separator: '+ !' })).toEqual(PETS);
  });

  it('swaps the sides', async () => {
    expect(await cards('a\t1', { swap: true })).toEqual(['1 → a']);
  });
});

describe('prose', () => {
  it.each([
    'Today we went to the park, and it was fun.\nAfter that, we went home.',
    'The war began in 1914. It was long, and nobody had planned for it: the armies dug in.\n\nBy 1918 - four years on - it was over.',
    'It was a well-known fact that the cell, which is small,\ndivides in two when it has grown enough to do so. Nobody\nknew why, although many had tried to find out; the\nanswer came much later.',
    'Dear class,\n\nPlease bring your books on Monday. Note: the test is on Friday.\n\nThanks, and see you soon.',
    '# My essay\n\nCells are small, and they divide.\n\n## Background\n\nMany people have looked at them, often for years.',
    '今天我们去了公园，玩得很开心。\n然后，我们回家了。',
  ])('makes no cards of %j', async (text) => {
    expect(await read(text)).toMatchObject({ isProse: true, notes: [] });
  });

  it('ends a refusal with an example that can be imported', async () => {
    const message = await refusalText('');
    expect(await cards(message.split('\n').slice(-2).join('\n'))).toHaveLength(2);
  });
});
