import { createHash } from 'node:crypto';
import Database from 'better-sqlite3';
import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { safeFileName } from '../../../src/formats/file-name.ts';
import type { DeckExport, FileNote, MediaFile } from '../../../src/formats/format.ts';
import { writers } from '../../../src/formats/writers/index.ts';
import { cleanText } from '../../../src/lib/notes/normalize.ts';
import { makeNote } from '../../../src/lib/notes/note.ts';
import type { Progress } from '../../../src/lib/notes/progress.ts';
import { t } from '../../../src/protocol/phrase.ts';
import { pairs, read } from '../anki/helpers.ts';

type Format = keyof typeof writers;
const FORMATS = Object.keys(writers) as Format[];
const NOW = Date.parse('2026-03-01T12:00Z');

function deckOf(notes: (Partial<FileNote> & { front: string })[], media: MediaFile[] = []): DeckExport {
  const full = notes.map((note, index) => ({ deck: 'Deck', guid: `g${index}`, modified: NOW, ...makeNote(note) }));
  return { name: 'Deck', notes: full, media, now: NOW };
}

const write = async (format: Format, deck: DeckExport) => (await writers[format].write(deck)).bytes;
const textOf = async (format: Format, deck: DeckExport) => Buffer.from(await write(format, deck)).toString();
const roundTrip = async (format: Format, deck: DeckExport) =>
  read(await write(format, deck), { name: `Deck.${format}` });

function mediaFile(name: string, content: string): MediaFile {
  const bytes = Buffer.from(content);
  return { name, bytes, hash: createHash('sha256').update(bytes).digest('hex') };
}

describe.each(FORMATS)('a deck exported as %s', (format) => {
  const awkward = fc.constantFrom(
    ...'ab1 \n\t"\',;|:#=+-@\\<>&[]{}`*_$?é猫😀\u00a0',
    ...[
      '  ',
      '\n\n\n',
      '::',
      '<br>',
      '<hr>',
      '&amp;',
      '[sound:a]',
      '[$]',
      '{{c1::x}}',
      '{{Front}}',
      '```',
      '---',
      'Q: ',
      'A: ',
    ],
  );
  const text = fc
    .oneof(fc.string({ unit: awkward, maxLength: 8 }), fc.string({ unit: 'binary', maxLength: 4 }))
    .map((raw) => cleanText(raw).trim());
  const filled = text.filter(Boolean);
  const label = filled.map((raw) => raw.replace(/\s+/g, ' '));
  const level = label.filter((name) => !name.includes(':'));
  const note = fc
    .record({
      kind: fc.constantFrom('plain', 'reversed', 'cloze'),
      front: filled,
      back: filled,
      hint: text,
      options: fc.uniqueArray(filled, { maxLength: 5 }),
      remark: fc.option(filled, { nil: undefined, freq: 2 }),
      answers: fc.option(fc.uniqueArray(filled, { minLength: 2, maxLength: 3 }), { nil: undefined, freq: 2 }),
      keepsPlaces: fc.boolean(),
      tags: fc.uniqueArray(label, { maxLength: 3 }),
      deck: fc.array(level, { maxLength: 2 }).map((levels) => ['Deck', ...levels].join('::')),
    })
    .map(({ remark, answers, keepsPlaces, ...made }) => {
      if (made.kind === 'cloze') return { ...made, front: `{{c1::a}} {{c3::b::c}} ${made.front}` };
      const places = keepsPlaces && made.options.length > 0 ? (answers ?? ['']).map((_, at) => at + 1) : undefined;
      return { ...made, remark, answers, places, back: answers?.join('; ') ?? made.back };
    });
  const comparable = ({ kind, front, back, hint, options, tags, remark, answers, places, deck = 'Deck' }: FileNote) => [
    remark,
    answers,
    places,
    kind,
    front,
    back,
    hint,
    options,
    tags,
    deck,
  ];

  it('reads back as the same cards', () => {
    const property = fc.asyncProperty(fc.array(note, { minLength: 1, maxLength: 5 }), async (notes) => {
      const deck = deckOf(notes);
      expect((await roundTrip(format, deck)).notes.map(comparable)).toEqual(deck.notes.map(comparable));
    });
    return fc.assert(property, { seed: 5, numRuns: 150 });
  });

  it('reads back with nothing to ask about', async () => {
    const parsed = await roundTrip(format, deckOf([{ front: 'Say "hi"?', back: '1', options: ['1,000'] }]));
    expect(parsed.notes).toMatchObject([{ front: 'Say "hi"?', back: '1', options: ['1,000'] }]);
    expect(parsed.problems).toEqual([]);
    expect(parsed.guesses.filter((guess) => guess.doubtful)).toEqual([]);
  });
});

describe('room for remarks and several right options', () => {
  const plain = { front: 'q', back: 'a', options: ['b'] };

  it.each(['csv', 'txt', 'md', 'json'] as const)('is not made in a %s file that has none', async (format) => {
    expect(await textOf(format, deckOf([plain]))).not.toMatch(/remark|right|answers|places|"version": 2/i);
  });

  it('raises the version of a JSON file', async () => {
    expect(await textOf('json', deckOf([{ ...plain, remark: 'r' }]))).toContain('"version": 2');
  });

  it('is made in note types of its own, so that the released ones keep their fields', async () => {
    async function fieldCounts(deck: DeckExport): Promise<Record<string, number>> {
      const [, bytes] = Object.entries(unzipSync(await write('apkg', deck))).find(([name]) => name.includes('.anki'))!;
      const models = new Database(Buffer.from(bytes)).prepare('SELECT models FROM col').pluck().get() as string;
      const types = Object.entries(JSON.parse(models) as Record<string, { flds: unknown[] }>);
      return Object.fromEntries(types.map(([id, { flds }]) => [id, flds.length]));
    }
    const released = { 1735689600101: 4, 1735689600102: 4, 1735689600103: 4 };
    expect(await fieldCounts(deckOf([plain]))).toEqual(released);
    expect(await fieldCounts(deckOf([{ ...plain, remark: 'r' }]))).toEqual({ ...released, 1735689600104: 7 });
  });
});

describe('media and progress', () => {
  const files = [mediaFile('a.png', 'one'), mediaFile('A.png', 'two'), mediaFile('../"s" [1].mp3', 'three')];
  const progress: Progress = {
    ...{ ord: 1, due: 20_400, interval: 12, ease: 2.5, stability: 11.5, difficulty: 4.2, reps: 2, lapses: 1 },
    ...{ lastReview: NOW - 1000, lastRating: 3, suspended: true },
    history: [
      { at: NOW - 9000, rating: 1, durationMs: 700, interval: 0 },
      { at: NOW - 1000, rating: 3, durationMs: 800, interval: 12 },
    ],
  };
  const media = files.map(({ hash, name }, index) => {
    return { hash, name, kind: index < 2 ? 'image' : 'audio', side: index < 1 ? 'front' : 'back' } as const;
  });
  const deck = deckOf([{ kind: 'reversed', front: '', back: 'b', media, progress: [progress] }], files);

  it.each(['json', 'apkg'] as const)('survive in %s', async (format) => {
    const parsed = await roundTrip(format, deck);
    const refs = media.map(({ name, ...ref }) => ref);
    expect(parsed.notes).toMatchObject([
      { kind: 'reversed', guid: 'g0', modified: NOW, media: refs, progress: [progress] },
    ]);
    expect(parsed.media.map((file) => Buffer.from(file.bytes).toString())).toEqual(['one', 'two', 'three']);
    expect((await writers[format].write(deck)).dropped).toEqual([]);
  });

  it.each(FORMATS.filter((format) => !['json', 'apkg'].includes(format)))('are named as lost in %s', async (format) => {
    expect((await writers[format].write(deck)).dropped).toEqual([
      t('export-dropped-pictures'),
      t('export-dropped-audio'),
      t('export-dropped-progress'),
    ]);
    expect(pairs(await roundTrip(format, deck))).toEqual([['[picture: a.png]', 'b']]);
  });

  it('keep two reviews of the same millisecond in a package', async () => {
    const twins = deckOf(['a', 'b'].map((front) => ({ front, back: 'x', progress: [{ ...progress, ord: 0 }] })));
    expect((await roundTrip('apkg', twins)).notes.map((note) => note.progress?.[0]?.history?.length)).toEqual([2, 2]);
  });
});

it('a corrected export is a newer version of the same note to Anki', async () => {
  async function row(back: string, modified: number) {
    const zip = await write('apkg', { ...deckOf([{ front: 'pain', back, modified }]), now: modified });
    const database = new Database(Buffer.from(unzipSync(zip)['collection.anki21']!));
    const note = database.prepare('SELECT guid, mid, mod FROM notes').get() as { mod: number };
    database.close();
    return note;
  }
  const first = await row('bred', NOW);
  expect(await row('bread', NOW + 60_000)).toEqual({ ...first, mod: first.mod + 60 });
});

it('CSV has Know-It-All’s columns, and no others unless needed', async () => {
  expect(await textOf('csv', deckOf([{ front: 'a, b', back: '=1+1', hint: "'-x" }]))).toBe(
    `\ufeffQuestion,Answer,Hints,Option,Option,Option\r\n"a, b",'=1+1,''-x,,,\r\n`,
  );
});

it('no cell of a text export starts a formula', async () => {
  const note = { front: '=a', back: '+b', hint: '-c', options: ['@d'], tags: ['=e'], deck: '=f', guid: '+g' };
  expect(await textOf('txt', deckOf([note]))).not.toMatch(/(^|\t)"?[=+\-@]/m);
  expect((await roundTrip('txt', deckOf([note]))).notes).toMatchObject([note]);
});

it.each([
  ['日本語::N5', 'csv', '日本語 - N5.csv'],
  ['../../etc/passwd', 'csv', 'etc passwd.csv'],
  ['What? <now>. ', 'md', 'What now.md'],
  ['nul', 'txt', '_nul.txt'],
  ['Collection', 'apkg', '_Collection.apkg'],
  ['???', 'json', 'deck.json'],
  ['猫'.repeat(200), 'csv', `${'猫'.repeat(60)}.csv`],
])('the file for %s is safely named', (name, extension, expected) => {
  expect(safeFileName(name, extension)).toBe(expected);
});
