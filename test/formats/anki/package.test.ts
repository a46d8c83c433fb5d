import { describe, expect, it } from 'vitest';
import { DAY_MS } from '../../../src/lib/notes/progress.ts';
import { problemKeys, problemText, refusalCode } from '../helpers.ts';
import { BASIC, buildPackage, CLOZE, REVERSED, type TestNote, type TestPackage } from './build-package.ts';
import { pairs, read } from './helpers.ts';

const day = (date: string) => Date.parse(date) / DAY_MS;
const open = (...notes: TestNote[]) => read(buildPackage({ notes }));
const BOTH = [{ ord: 0 }, { ord: 1 }];

describe.each([1, 2, 3] as const)('a package of generation %i', (generation) => {
  it('gives its cards, decks, tags and media, and never the placeholder', async () => {
    const notes = [
      { fields: ['<b>ser</b> <img src="a%20b.png">', 'to be[sound:ser.mp3]'], tags: ' verb a1 ' },
      { type: REVERSED, fields: ['ir', 'to go'], cards: BOTH },
      { type: CLOZE, fields: ['{{c1::Yo}} {{c2::soy::ser}}', 'I am'], cards: BOTH },
    ];
    const media = { 'a b.png': 'picture', 'ser.mp3': 'sound', 'unused.png': 'other' };
    const parsed = await read(buildPackage({ generation, notes, media }));
    expect(parsed.notes).toMatchObject([
      { kind: 'plain', front: 'ser', back: 'to be', tags: ['verb', 'a1'], deck: 'Spanish::Verbs', guid: 'guid0' },
      { kind: 'reversed', front: 'ir', back: 'to go', modified: 1700000000000 },
      { kind: 'cloze', front: '{{c1::Yo}} {{c2::soy::ser}}', back: 'I am' },
    ]);
    expect(parsed.notes[0]?.media).toMatchObject([
      { name: 'a b.png', kind: 'image', side: 'front', hash: parsed.media[0]?.hash },
      { name: 'ser.mp3', kind: 'audio', side: 'back', hash: parsed.media[1]?.hash },
    ]);
    expect(parsed.media.map((file) => Buffer.from(file.bytes).toString())).toEqual(['picture', 'sound']);
    expect(parsed.problems).toEqual([]);
  });

  it('says so when it is empty', async () => {
    expect(await refusalCode(buildPackage({ generation, notes: [] }))).toBe('read-anki-empty');
  });
});

describe('templates', () => {
  it.each([
    ['a back that repeats the question', '{{A}}', '{{A}}<hr>{{B}}', 'one', 'two'],
    ['new text above the answer line', '{{A}}', '{{A}}<br>{{C}}<hr id=answer>{{B}}', 'one', '漢字[かんじ]\ntwo'],
    ['a typed answer', '{{A}}{{type:B}}', '{{FrontSide}}', 'one', 'two'],
    ['a typed answer that is also shown', '{{A}}{{type:nc:B}}', '{{type:B}}<hr id=answer>{{B}}', 'one', 'two'],
    ['sections', '{{#A}}yes{{/A}}{{#Blank}}no{{/Blank}}{{^Blank}}!{{/Blank}}', '{{B}}', 'yes!', 'two'],
    ['readings', '{{kanji:C}}', '{{kana:C}} {{furigana:C}}', '漢字', 'かんじ 漢字(かんじ)'],
    ['an answer hidden in the question', '{{A}}<p style="display:none">{{B}}</p>', '{{B}}', 'one', 'two'],
    ['a question that is only spoken', '{{tts en_US:A}}', '{{B}}', 'one', 'two'],
    ['an answer that a script draws', '{{A}}{{#C}}{{/C}}', '<script>show("{{B}}")</script>', 'one', 'two'],
    ['the name of the deck', '{{Subdeck}}: {{A}}', '{{B}}', 'Verbs: one', 'two'],
  ])('%s', async (_, question, answer, front, back) => {
    const type = { fields: ['A', 'B', 'C', 'Blank'], templates: [[question, answer] as [string, string]] };
    expect(pairs(await open({ type, fields: ['one', 'two', '漢字[かんじ]', ' <br>'] }))).toEqual([[front, back]]);
  });

  it('keeps an answer that equals its question', async () => {
    expect(pairs(await open({ fields: ['taxi', 'taxi'] }))).toEqual([['taxi', 'taxi']]);
  });

  it('takes a hint field as the hint', async () => {
    const type = { fields: ['A', 'B', 'C'], templates: [['{{A}}{{hint:C}}', '{{B}}'] as [string, string]] };
    expect((await open({ type, fields: ['a', 'b', 'c'] })).notes).toMatchObject([{ front: 'a', hint: 'c' }]);
  });

  it('makes separate cards, each with its progress, of templates that do not mirror each other', async () => {
    const type = {
      fields: ['Front', 'Back', 'C'],
      templates: [...BASIC.templates, ['{{C}}', '{{Front}}'] as [string, string]],
    };
    const { notes } = await open({ type, fields: ['a', 'b', 'c'], cards: [{}, { ord: 1, type: 2, ivl: 7 }] });
    expect(notes).toMatchObject([
      { kind: 'plain', front: 'a', back: 'b', guid: 'guid0:0' },
      { kind: 'plain', front: 'c', back: 'a', guid: 'guid0:1', progress: [{ ord: 0, interval: 7 }] },
    ]);
  });

  it('keeps a picture inside a deletion off the question', async () => {
    const notes = [{ type: CLOZE, fields: ['The flag is {{c1::<img src="f.png">}}', ''] }];
    const parsed = await read(buildPackage({ notes, media: { 'f.png': 'flag' } }));
    expect(parsed.notes).toMatchObject([{ front: 'The flag is [...]', media: [{ side: 'back' }] }]);
  });

  it('turns Anki’s maths markers into LaTeX', async () => {
    expect(pairs(await open({ fields: ['[$]x^2[/$]', '[$$]y[/$$]'] }))).toEqual([['\\(x^2\\)', '\\[y\\]']]);
  });
});

describe('what cannot come along is named', () => {
  it.each([
    [{ fields: ['a', 'b<img src="gone.png">'] }, 'read-anki-loss-missing', 'gone.png'],
    [{ fields: ['a', '<img src="https://example.com/x.png">'] }, 'read-anki-loss-web', 'example.com'],
    [{ fields: ['a', 'b[sound:clip.mp4]'] }, 'read-anki-loss-video', 'clip.mp4'],
    [{ fields: ['a', 'b', 'unseen'] }, 'read-anki-loss-field', 'Field 3'],
    [{ fields: ['a', ''] }, 'read-anki-loss-no-answer', '“a”'],
    [{ fields: ['', 'b'] }, 'read-anki-loss-blank', '“b”'],
    [{ fields: ['a', 'b'], cards: [] }, 'read-anki-loss-cardless', '“a”'],
    [
      { type: CLOZE, fields: ['{{c1::image-occlusion:rect:left=.1}}', ''], cards: BOTH },
      'read-anki-loss-occlusion',
      '(2)',
    ],
    [
      { type: CLOZE, fields: ['{{c4000000000::a}}', 'b'], cards: [{ ord: 3999999999 }] },
      'read-anki-loss-huge-cloze',
      'c4000000000',
    ],
  ])('%j', async (note, key, shown) => {
    const parsed = await open({ fields: ['fine', 'card'] }, note);
    expect(problemKeys(parsed)).toContain(key);
    expect(problemText(parsed)).toContain(shown);
  });
});

describe('progress', () => {
  async function progressOf(card: NonNullable<TestNote['cards']>[0], spec: Partial<TestPackage> = {}) {
    const { notes } = await read(buildPackage({ notes: [{ fields: ['a', 'b'], cards: [card] }], ...spec }));
    return { deck: notes[0]?.deck, ...notes[0]?.progress?.[0] };
  }

  it.each([
    ['2024-01-01T00:00Z', undefined],
    ['2024-01-01T04:00Z', undefined],
    ['2024-01-01T04:00-08:00', undefined],
    ['2024-01-01T04:00+09:00', undefined],
    ['2024-01-01T04:00+14:00', -840],
    ['2024-01-01T04:00-11:00', 660],
  ])('in a collection made %s, queue 3 and due 10 is 11 January', async (made, creationOffset) => {
    const spec = { created: Date.parse(made) / 1000, config: creationOffset ? { creationOffset } : undefined };
    expect((await progressOf({ type: 1, queue: 3, due: 10 }, spec)).due).toBe(day('2024-01-11'));
  });

  it('reads a learning card’s due time as its day', async () => {
    const due = Date.parse('2024-03-05T12:00Z') / 1000;
    expect((await progressOf({ type: 1, queue: 1, due })).due).toBe(day('2024-03-05'));
  });

  it('keeps memory state and suspension', async () => {
    const card = {
      type: 2,
      queue: -1,
      due: 3,
      ivl: 9,
      factor: 2300,
      lapses: 1,
      data: '{"s":8.5,"d":6,"lrt":1704100000}',
    };
    expect(await progressOf(card)).toMatchObject({
      ...{ due: day('2024-01-04'), interval: 9, ease: 2.3, lapses: 1, suspended: true },
      ...{ stability: 8.5, difficulty: 6, lastReview: 1704100000000 },
    });
  });

  it('returns a card in a filtered deck to its own deck and date', async () => {
    const progress = await progressOf({ type: 2, queue: 2, did: 3, odid: 2, due: -100000, odue: 5 });
    expect(progress).toMatchObject({ deck: 'Spanish::Verbs', due: day('2024-01-06') });
  });

  it('keeps the answers since the last reset, without previews or changes by hand', async () => {
    const reviews = [
      [1000, 3, 1, 2500, 0],
      [2000, 0, 0, 0, 4],
      [3000, 1, -60, 0, 0],
      [4000, 3, 0, 0, 3],
      [5000, 0, 9, 2500, 4],
      [6000, 4, 12, 2500, 1],
    ];
    expect((await progressOf({ type: 2, reviews })).history).toEqual([
      { at: 3000, rating: 1, durationMs: 900, interval: 0 },
      { at: 6000, rating: 4, durationMs: 900, interval: 12 },
    ]);
  });

  it('reads the first scheduler’s second learning button as Good', async () => {
    const reviews = [
      [1000, 2, 1, 2500, 0],
      [2000, 2, 2, 2500, 1],
    ];
    const { history } = await progressOf({ type: 2, reviews }, { config: {} });
    expect(history?.map((review) => review.rating)).toEqual([3, 2]);
  });

  it('drops values that cannot be true', async () => {
    const progress = await progressOf({ type: 2, due: -9e15, ivl: 'soon', reps: -4, data: '{"s":"x","d":99}' });
    expect(progress).toEqual({ deck: 'Spanish::Verbs', ord: 0, interval: 0, lapses: 0 });
  });
});
