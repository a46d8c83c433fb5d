import { describe, expect, it } from 'vitest';
import type { Alternative, ParsedFile } from '../../src/formats/format.ts';
import { chooseReading } from '../../src/formats/readings/choose.ts';
import { type Evidence, type Reading, readingOf } from '../../src/formats/readings/reading.ts';
import { checkReport } from '../../src/formats/check.ts';
import { noteAt } from '../../src/formats/parse-result.ts';
import { hasSamples, sample } from '../support/samples.ts';
import { docx, paragraph, wordTable, xlsx } from './documents.ts';
import { cards, cardsOf, doubts, inEnglish, read, refusalCode } from './helpers.ts';

const lines = (...texts: string[]): string => texts.join('\n');
const md = { name: 'notes.md' };

const others = ({ guesses }: ParsedFile): Alternative[] =>
  guesses.find(({ about }) => about === 'reading')?.alternatives ?? [];

const STORY = [
  'Rivers wear their beds away fastest where the slope is steep and the water carries grit.',
  'Lower down they slow, and what they carried settles on the inside of every bend.',
  'Over the centuries the bends wander across the whole floor of the valley.',
  'A flood may then cut through the neck of a loop and leave it behind as a lake.',
];
const TERMS = ['- Meander: a bend in a river', '- Levee: a raised bank', '- Delta: land built at the mouth'];
const LECTURE = lines('# Rivers', '', STORY[0] ?? '', '', ...TERMS, '', STORY.slice(1).join('\n\n'));

describe('comparing readings', () => {
  function reading(name: string, evidence: Evidence): Reading {
    const notes = [noteAt(1, `${name} one`, 'uno'), noteAt(2, `${name} two`, 'dos')];
    return readingOf({ format: name, notes, media: [], problems: [], guesses: [] }, { name, label: name, evidence });
  }
  const whole = reading('whole', { basis: 'arranged', coverage: 1 });

  it('takes a clear winner at once, in whichever order they come', () => {
    const half = reading('half', { basis: 'marked', coverage: 0.4 });
    for (const readings of [
      [whole, half],
      [half, whole],
    ]) {
      const file = chooseReading(readings, {});
      expect([file.format, doubts(file)]).toEqual(['whole', []]);
    }
  });

  it('asks when a rival is close, and gives its first cards', () => {
    const file = chooseReading([reading('rival', { basis: 'arranged', coverage: 0.95 }), whole], {});
    expect([file.format, doubts(file)]).toEqual(['whole', ['reading-close']]);
    expect(others(file)).toMatchObject([{ value: 'rival', cards: [{ front: 'rival one' }, { front: 'rival two' }] }]);
  });

  it('asks when the only reading leaves much out', () => {
    const file = chooseReading([reading('most', { basis: 'marked', coverage: 0.7 })], {});
    expect(doubts(file)).toEqual(['reading-partial']);
  });

  it('refuses a name that no reading has', async () => {
    expect(await refusalCode(LECTURE, { reading: 'tables' })).toBe('reading-unknown');
  });
});

describe('notes are prose', () => {
  it.each<[string, string | Uint8Array]>([
    ['a few definitions', LECTURE],
    ['a table', lines(STORY.join('\n\n'), '', '| Rock | Wears |', '|-|-|', '| chalk | fast |', '| granite | slowly |')],
    [
      'a table in Word',
      docx(
        ...STORY.map((text) => paragraph(text)),
        wordTable([
          ['chalk', 'fast'],
          ['granite', 'slowly'],
        ]),
      ),
    ],
    [
      'some question headings',
      ['Why do rivers bend?', 'Floods', 'What is a delta?', 'Lakes']
        .map((title) => lines(`## ${title}`, '', STORY.join('\n\n'), ''))
        .join('\n'),
    ],
    ['one marked card', lines(STORY.join('\n\n'), '', 'Longest river?::Nile', '', STORY.join('\n\n'))],
    ['only keywords', lines('- Upper course', '  - steep', '  - narrow', '- Lower course', '  - flat', '  - wide')],
  ])('with %s', async (_, content) => {
    expect(await read(content, md)).toMatchObject({ isProse: true, notes: [] });
  });

  it('and offer the cards that they hold', async () => {
    const [offered] = others(await read(LECTURE, md));
    expect(offered?.cards?.[0]).toEqual({ front: 'Meander', back: 'a bend in a river' });
    const parsed = await read(LECTURE, { ...md, reading: offered?.value });
    expect(parsed.notes.map(({ front }) => front)).toEqual(['Meander', 'Levee', 'Delta']);
    expect(others(parsed).map(({ value }) => value)).toContain('notes');
  });

  it('and the check report points to drafting', async () => {
    const report = checkReport(await read(LECTURE, md), md.name);
    expect(report).toMatchObject({ cards: [], problems: [{ message: expect.stringContaining('deckhand make') }] });
  });

  it('but a glossary with an introduction is not, unless the user says so', async () => {
    const glossary = lines('# Rivers', '', 'Learn these by Friday.', '', '## Words', ...TERMS);
    expect(await cards(glossary, md)).toHaveLength(3);
    expect((await read(glossary, { ...md, reading: 'notes' })).isProse).toBe(true);
  });

  it.skipIf(!hasSamples)('as are the sections of a textbook', async () => {
    for (let section = 1; section <= 12; section++) {
      const name = `economics-${String(section).padStart(2, '0')}.md`;
      expect((await read(sample(`../textbook/${name}`), { name })).isProse, name).toBe(true);
    }
  });
});

describe('records are neither cards nor prose', () => {
  it.each([
    ['read-is-settings', lines('# local', 'PORT=8080', 'DB_HOST=localhost', 'DEBUG=true')],
    ['read-is-settings', lines('[cache]', 'max_size = 40', 'path = /var/tea', 'mode = fast')],
    [
      'read-is-log',
      lines(...[1, 2, 3].map((second) => `25/01/05 08:00:0${second} INFO kettle: now at ${second}0 degrees`)),
    ],
    ['read-is-code', lines(...[1, 2, 3].map((id) => `INSERT INTO teas VALUES (${id}, 'green');`))],
    [
      'read-is-invoice',
      lines('Invoice 2025-14', 'Date: 5 January 2025', 'Teapot: 12.00', 'Cups: 8.50', 'Total: 20.50'),
    ],
    ['read-no-cards-found', lines(...[1, 2, 3].map((row) => `${row}0 41 77 12 90 33 18 ${row}5 64 20`))],
  ])('%s: %j', async (code, text) => {
    expect(await refusalCode(text)).toBe(code);
  });

  it.each([
    lines('CPU=processor', 'RAM=memory', 'XIV=14'),
    lines('invoice - Rechnung', 'total - Summe', 'tax - Steuer'),
  ])('but %j is cards', async (text) => {
    expect(await cards(text)).toHaveLength(3);
  });
});

describe('cards that look wrong hold the import', () => {
  it.each([
    [
      'reading-flaw-markup',
      lines('## Red planet?', 'Seen:', '- [x] Mars', '## Ringed planet?', 'Seen:', '- [x] Saturn'),
    ],
    ['reading-flaw-markup', lines('Q: ewe', 'group: farm', 'A: a sheep')],
    ['reading-flaw-letter', lines('Red planet?,B', 'Ringed planet?,C', 'Hottest planet?,A')],
    ['reading-flaw-options', lines('## Red planet?', 'A. Venus', 'B. Mars', '## Ringed planet?', 'A. Saturn', 'B. Io')],
    ['reading-flaw-letter', lines('Q: Red planet?', 'Answer: B', 'Its dust is rusty.')],
    ['reading-flaw-repeats', lines('colour\tred', 'size\tbig', 'colour\tblue', 'size\tsmall')],
    ['reading-flaw-two-cards', lines('sol:sun\tmar:sea', 'pan:bread\tsal:salt')],
    [
      'reading-flaw-two-cards',
      lines('sol is sun\tmar is sea', 'pan is bread\tsal is salt', 'luz is light\tred is net'),
    ],
    ['reading-flaw-settings', lines('autoPlay\ttrue', 'new-per-day\t20')],
    [
      'reading-choices-unmarked',
      JSON.stringify([
        {
          question: 'Red planet?',
          answer: [
            { text: 'Mars', points: 1 },
            { text: 'Io', points: 0 },
          ],
        },
      ]),
    ],
  ])('%s: %j', async (key, text) => {
    expect(doubts(await read(text))).toContain(key);
  });

  it.each([
    lines('α\ta', 'β\tb', 'δ\td'),
    lines('2x = 4\tx = 2', '3x = 9\tx = 3'),
    lines('bold\t`<b>x</b>`', 'italic\t`<i>x</i>`'),
  ])('but %j goes in at once', async (text) => {
    expect(doubts(await read(text))).toEqual([]);
  });
});

describe('the right reading wins', () => {
  it.each<[string, string[]]>([
    [
      '## Copy\n\nCtrl + C\n\n## Rename\n\nAlt + R\n\n## Help\n\nShift + F1',
      ['Copy → Ctrl + C', 'Rename → Alt + R', 'Help → Shift + F1'],
    ],
    [
      '3. Oktober\tUnity\n1. Mai\tLabour\n24. Dezember\tEve',
      ['3. Oktober → Unity', '1. Mai → Labour', '24. Dezember → Eve'],
    ],
    ['1. sol\tsun\n2. mar\tsea\n4. sal\tsalt', ['sol → sun', 'mar → sea', 'sal → salt']],
    ['Hormone,Gland\ninsulin,pancreas\ncortisol,adrenal', ['insulin → pancreas', 'cortisol → adrenal']],
    [
      'Question,Answer\nQ&amp;A,questions\nir,to go\ntener,to have',
      ['Q&amp;A → questions', 'ir → to go', 'tener → to have'],
    ],
    [
      'tea - a drink, 茶 in Chinese\nrice - a grain\nsilk - a cloth\njade - a stone\nwok - a pan',
      ['tea → a drink, 茶 in Chinese', 'rice → a grain', 'silk → a cloth', 'jade → a stone', 'wok → a pan'],
    ],
    ['#flashcards\n\n> Red planet::Mars', ['Red planet → Mars']],
    ['## Sun?\nstar\n##\u00a0Io?\nmoon', ['Sun? → star', 'Io? → moon']],
    ['Read this [rating:: 4] today.', []],
    ['#flashcards\n\nA book (rating:: 4) to read.\n\nRed planet::Mars', ['Red planet → Mars']],
    [
      '1. **Sun?**  \nstar\n2. **Io?**  \nmoon\n3.\t**Mars?**  \nplanet',
      ['Sun? → star', 'Io? → moon', 'Mars? → planet'],
    ],
  ])('%j', async (text, expected) => {
    expect(await cards(text)).toEqual(expected);
  });

  it('sheets with one header ask in one direction', async () => {
    const header = ['English', 'Kana', 'Kanji'];
    const book = xlsx({
      One: [header, ['dog', 'いぬ', '犬'], ['cat', 'ねこ', '猫']],
      Two: [header, ['bread', 'パン'], ['pen', 'ペン']],
    });
    expect(cardsOf(await read(book))).toEqual(['犬 → dog', '猫 → cat', 'パン → bread', 'ペン → pen']);
  });

  it('sheets that use different columns are each described', async () => {
    const book = xlsx({
      Birds: [
        ['Word', 'Meaning', 'Note'],
        ['búho', 'owl', 'night'],
      ],
      Fish: [
        ['Note', 'Word', 'Meaning'],
        ['river', 'trucha', 'trout'],
      ],
    });
    expect(inEnglish((await read(book)).guesses[0]?.message)).toMatch(/Birds.*Fish/);
  });
});
