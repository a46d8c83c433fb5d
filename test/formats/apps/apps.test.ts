import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { appReaders } from '../../../src/formats/apps/index.ts';
import { gatherReadings } from '../../../src/formats/readings/choose.ts';
import { DEFAULT_LIMITS } from '../../../src/lib/limits.ts';
import { FileError } from '../../../src/protocol/refusal.ts';
import { noSamples, pairs, read, readSample } from '../anki/helpers.ts';
import { inEnglish, problemText, refusalOf, refusalText } from '../helpers.ts';

const json = JSON.stringify;
const FILES = {
  trivia: `<triviabundle>
    <cards><question>1 &lt; 2?</question><answer><![CDATA[<yes>]]></answer><topic>Maths</topic><topic>Easy</topic></cards>
    <cards><question>007</question><answer>1.50</answer><topic>NoTopic</topic></cards></triviabundle>`,
  anakin: `<?xml version="1.0"?><anakin><decks><name>Lakes</name><cards><question>Deepest?</question><answer>Baikal</answer>
    <performance>hard</performance><timesReviewed>3</timesReviewed><reviewScore>1.8</reviewScore></cards></decks>
    <decks><name>Seas</name></decks></anakin>`,
  flashy: `<cardbank><tags><id>t</id><name>Big Cats</name></tags>
    <cards><front>Striped?</front><back>2</back><id>a</id><option>lion</option><option>tiger</option><type>MCQ</type></cards>
    <cards><front>_ hunt _</front><back>Lions, zebras</back><id>b</id><type>FillBlanks</type></cards>
    <cards><front>Spotted?</front><back>5</back><id>c</id><option>leopard</option><type>MCQ</type></cards>
    <cardtag><cardEntry><cardId>a</cardId><tags>t</tags></cardEntry><tagEntry><tagId>t</tagId><cards>b</cards></tagEntry></cardtag></cardbank>`,
  knowItAll: json({
    folderName: 'Bones',
    cards: [{ question: 'Longest?', answer: 'femur', score: '1/4', hintList: ['leg'], optionList: ['ulna'] }],
  }),
  topDeck: json({
    name: 'Gases',
    cards: [{ question: 'He?', answer: 'helium', totalRating: 10, numberOfAttempts: 2, tagged: ['Noble'] }],
  }),
  flashSpeed: json({ decks: [{ name: 'Ελληνικά', cards: [{ frontFace: 'ναι', backFace: ' yes' }] }] }),
  list: json([{ id: 1, Term: 'a', definition: 'b', tags: ['t'], choices: ['b', 'c'] }]),
  ours: json({
    format: 'deckhand-deck',
    version: 1,
    name: 'D',
    cards: [{ front: 'a', back: 'b', progress: [{ due: 9 }] }],
  }),
  ankiText: '#separator:tab\n#html:true\n#tags column:3\n"a<br>b"\t{{c1::c}}\tt\nd\te[sound:f]\t',
};

describe('the desktop apps', () => {
  it('3VIA: topics become tags, and numbers stay as written', async () => {
    expect((await read(FILES.trivia)).notes).toMatchObject([
      { front: '1 < 2?', back: '<yes>', tags: ['Maths', 'Easy'], line: 2 },
      { front: '007', back: '1.50', tags: [], line: 3 },
    ]);
  });

  it('3VIA: its results file points to the one with the cards', async () => {
    expect(await refusalText('<testresult><results/></testresult>')).toMatch(/triviabundle\.xml/);
  });

  it('Anakin: decks, empty ones too, and scores', async () => {
    expect(await read(FILES.anakin)).toMatchObject({
      notes: [{ deck: 'Lakes', back: 'Baikal', progress: [{ reps: 3, ease: 1.8, lastRating: 2 }] }],
      emptyDecks: ['Seas'],
    });
  });

  it('Flashy: options, blanks, tags linked either way, and a broken card by line', async () => {
    expect(await read(FILES.flashy)).toMatchObject({
      notes: [
        { back: 'tiger', options: ['lion'], tags: ['Big Cats'] },
        { kind: 'cloze', front: '{{c1::Lions}} hunt {{c1::zebras}}', tags: ['Big Cats'] },
      ],
      problems: [{ line: 4 }],
    });
  });

  it.each([
    ['knowItAll', { deck: 'Bones', hint: 'leg', options: ['ulna'], progress: [{ attempts: 4, correct: 1 }] }],
    ['topDeck', { deck: 'Gases', tags: ['Noble'], progress: [{ reps: 2, lastRating: 1 }] }],
    ['flashSpeed', { deck: 'Ελληνικά', front: 'ναι', back: 'yes' }],
  ] as const)('%s', async (app, note) => {
    expect((await read(FILES[app])).notes).toMatchObject([note]);
  });
});

describe('data from other programs', () => {
  it.each([
    '[{"question":"a","answer":"b"}]',
    '{"title":"T","flashcards":[{"front":"a","back":"b"}]}',
    '{"data":{"sets":[{"name":"T","terms":[{"term":"a","definition":"b"}]}]}}',
    '{"name":"T","cards":[{"front":"a","back":"b"}],"tags":["x"]}',
    '[["a","b"]]',
    '{"a":"b"}',
    '{"q":"a","a":"b"}\n',
    '[{"question":"a","options":["x","b"],"answer":1}]',
    '[{"question":"a","options":{"A":"x","B":"b"},"answer":"B"}]',
    '<?xml version="1.0"?><items><item><Q>a</Q><A>b</A></item></items>',
    '<deck><cards><card front="a" back="b"/></cards></deck>',
  ])('%s', async (text) => {
    expect(pairs(await read(text))).toEqual([['a', 'b']]);
  });

  it('reads one object to a line', async () => {
    expect(pairs(await read('{"q":"a","a":"b"}\n{"q":"c","a":"d"}'))).toEqual([
      ['a', 'b'],
      ['c', 'd'],
    ]);
  });

  it('says which keys it guessed, names the rest, and takes a correction', async () => {
    const text = '[{"id":1,"es":"sol","en":"sun","de":"Sonne"}]';
    const parsed = await read(text);
    expect(pairs(parsed)).toEqual([['sol', 'sun']]);
    expect(parsed.guesses).toMatchObject([{ doubtful: true, alternatives: [{ value: '2 4' }] }]);
    expect(problemText(parsed)).toMatch(/“de”/);
    expect(pairs(await read(text, { overrides: { columns: [2, 4] } }))).toEqual([['sol', 'Sonne']]);
  });

  it.each([
    '[noun] Hund\tdog',
    '{a, b}\ta set',
    '{"a": 1}\tan object',
    '<deck>\ta tag',
    '<?xml version="1.0"?>\ta declaration',
  ])('does not take the card %j for data', async (line) => {
    const text = `${line}\nx\ty`;
    const source = {
      name: 'cards.txt',
      bytes: Buffer.from(text),
      overrides: {},
      limits: DEFAULT_LIMITS,
      text: () => text,
    };
    expect(await gatherReadings(appReaders, source)).toEqual([]);
  });
});

describe('refusals', () => {
  it.each([
    ['{\n"cards": [\n{"question": "a",}\n]}', 'read-malformed-at-line', 3],
    ['[\n{"question": "a"},\n{"question":', 'read-cut-off-at-line', 3],
    ['<deck>\n<cards>\n</card>\n</deck>', 'read-malformed-at-line', 3],
    ['<deck>\n<cards>\n<question>a', 'read-cut-off-at-line', 3],
    ['<!DOCTYPE deck [<!ENTITY a "b">]><deck><name>&a;</name></deck>', 'read-xml-entities', undefined],
    [`<deck>${'<a>'.repeat(9000)}`, 'read-too-deep-at-line', 1],
    ['['.repeat(9000), 'read-too-deep', undefined],
    ['['.repeat(9000) + ']'.repeat(9000), 'read-too-deep', undefined],
    ['{"debug": true}', 'read-json-no-cards', undefined],
    ['{"format": "deckhand-deck", "version": 3}', 'read-deckhand-newer', undefined],
  ])('%#: names the cause and its line', async (text, key, line) => {
    const error = await refusalOf(read(text));
    expect(error).toMatchObject({ message: key, line });
    expect(/line (\d+)/.exec(inEnglish(error.text))?.[1]).toBe(line?.toString());
  });

  it('is all that a mutated file can cause', () => {
    const insert = fc.constantFrom(
      '',
      '"',
      '<',
      '>',
      '{',
      '}',
      '[',
      ']',
      ',',
      '&',
      '\n',
      '\t',
      '#',
      'null',
      '1e999',
      '[[]]',
      '</',
    );
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(8), insert), { minLength: 1, maxLength: 3 });
    const property = fc.asyncProperty(fc.constantFrom(...Object.values(FILES)), edits, async (file, changes) => {
      let text = file;
      for (const [at, cut, added] of changes) {
        text = text.slice(0, at % text.length) + added + text.slice((at % text.length) + cut);
      }
      await read(text).catch((error) => expect(error).toBeInstanceOf(FileError));
    });
    return fc.assert(property, { seed: 3, numRuns: 1000 });
  });
});

describe.skipIf(noSamples)('the apps’ own files', () => {
  it.each([
    ['anakin/InvalidDeck.xml', 5],
    ['topdeck/InvalidDeck.json', 3],
  ])('%s is refused at line %i', async (name, line) => {
    expect((await refusalOf(readSample(name))).line).toBe(line);
  });

  it('keeps Flashy’s tags and TopDeck’s empty decks', async () => {
    const { notes } = await readSample('flashy/typicalCardBank.xml');
    expect(notes.filter((note) => note.tags.length === 0)).toHaveLength(3);
    expect((await readSample('topdeck/typicalDeckTopDeck.json')).emptyDecks).toEqual(['Algebra', 'Something']);
  });
});
