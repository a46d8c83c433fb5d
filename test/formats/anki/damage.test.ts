import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { openArchive } from '../../../src/formats/archive.ts';
import { MB } from '../../../src/lib/limits.ts';
import { FileError } from '../../../src/protocol/refusal.ts';
import { refusalCode, refusalText } from '../helpers.ts';
import { blockHeader, buildPackage, CLOZE, type TestPackage, ZSTD_BLOCK, ZSTD_HEADER } from './build-package.ts';
import { pairs, read } from './helpers.ts';

const notes = [
  { fields: ['<b>a</b><img src="a.png">', 'b'], cards: [{ type: 2, due: 4, reviews: [[1000, 3, 1, 2500, 0]] }] },
  { type: CLOZE, fields: ['{{c1::c}} d', 'e'] },
];
const limits = { unpackedBytes: MB };
const why = (bytes: Uint8Array) => refusalCode(bytes, { limits });
const build = (spec: Partial<TestPackage>) => buildPackage({ notes, ...spec });

function withDirectory(zip: Uint8Array, change: (entry: Buffer) => void): Uint8Array {
  const copy = Buffer.from(zip);
  change(copy.subarray(copy.indexOf('PK\x01\x02')));
  return copy;
}

describe('archives', () => {
  const bomb = zipSync({ 'collection.anki2': new Uint8Array(2 * MB) });

  it('refuses one that declares more than the cap', async () => {
    expect(await why(bomb)).toBe('read-unpacks-over-megabytes');
    expect(await refusalText(bomb, { limits })).toContain('1 MB');
  });

  it('refuses one that lies about its size', async () => {
    expect(await why(withDirectory(bomb, (entry) => entry.writeUInt32LE(10, 24)))).toBe('read-wrong-size');
  });

  it('refuses a zstd stream that grows past the cap', async () => {
    const block = Buffer.concat([blockHeader('repeat', ZSTD_BLOCK, false), Buffer.of(0)]);
    const stream = Buffer.concat([ZSTD_HEADER, ...Array<Buffer>(100_000).fill(block)]);
    expect(await why(zipSync({ 'collection.anki21b': stream }))).toBe('read-unpacks-over-megabytes');
  });

  it('names a cut, a bad checksum and a password', async () => {
    const zip = build({ generation: 1 });
    expect(await why(zip.subarray(0, zip.length / 2))).toBe('read-damaged');
    expect(await why(withDirectory(zip, (entry) => entry.writeUInt32LE(1, 16)))).toBe('read-damaged');
    expect(await why(withDirectory(zip, (entry) => entry.writeUInt16LE(1, 8)))).toBe('read-locked');
  });

  it('treats names as keys only', () => {
    const archive = openArchive(zipSync({ '../../x': Uint8Array.of(7) }), limits);
    expect([...archive.read('../../x')]).toEqual([7]);
    expect(() => archive.read('constructor')).toThrow(FileError);
  });
});

describe('the database inside', () => {
  it.each([
    [
      'an endless view',
      'CREATE VIEW notes AS WITH RECURSIVE n(id) AS (SELECT 1 UNION ALL SELECT id FROM n) SELECT * FROM n',
    ],
    ['a computed column', 'CREATE TABLE notes (id, guid, mid, mod, tags, flds AS (zeroblob(900000000)))'],
    ['a virtual table', 'CREATE VIRTUAL TABLE notes USING fts5(id, guid, mid, mod, tags, flds)'],
  ])('is refused with %s in place of its notes', async (_, sql) => {
    expect(await why(build({ sql: `DROP TABLE notes; ${sql}` }))).toBe('read-anki-table-missing');
  });

  it('is read despite values of the wrong type', async () => {
    const sql = `UPDATE col SET models = '[1, null]', decks = 7; UPDATE notes SET flds = CAST('x' || char(31) || 'y' AS blob)`;
    expect(pairs(await read(build({ sql })))[0]).toEqual(['x', 'y']);
  });

  it('is refused past the limits on cards and nesting', async () => {
    expect(await refusalCode(build({}), { limits: { importCards: 1 } })).toBe('read-anki-too-many-cards');
    expect(await why(build({ notes: [{ fields: ['<div>'.repeat(5000), 'b'] }] }))).toBe('read-too-deep');
    const type = { fields: ['A'], templates: [['{{#A}}'.repeat(5000), ''] as [string, string]] };
    expect(await why(build({ notes: [{ type, fields: ['a'] }] }))).toBe('read-too-deep');
  });

  it('is refused when a template multiplies a field past the cap', async () => {
    const type = { fields: ['A'], templates: [['{{A}}'.repeat(5000), ''] as [string, string]] };
    expect(await why(build({ notes: [{ type, fields: ['a'.repeat(5000)] }] }))).toBe('read-anki-too-much-text');
  });

  it('is never the placeholder, even when that is all there is', async () => {
    const { 'collection.anki21': real, ...rest } = unzipSync(build({}));
    expect(await why(zipSync(rest))).toBe('read-anki-unknown-version');
  });
});

describe.each([1, 3] as const)('mutations of generation %i', (generation) => {
  const zip = build({ generation, media: { 'a.png': 'picture' } });
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 6 });

  /** Most of a small database is unused zeros, which are not worth changing. */
  function mutate(bytes: Uint8Array, changes: [number, number][]): Uint8Array {
    const places = [...bytes.keys()].filter((index) => bytes[index] !== 0);
    const copy = bytes.slice();
    for (const [at, value] of changes) copy[places[at % places.length] ?? 0] = value;
    return copy;
  }

  async function settles(bytes: Uint8Array): Promise<void> {
    await read(bytes).catch((error) => {
      if (!(error instanceof FileError)) throw error;
    });
  }

  it('of the archive are read or refused', () =>
    fc.assert(
      fc.asyncProperty(edits, (changes) => settles(mutate(zip, changes))),
      { seed: 1, numRuns: 100 },
    ));

  it('of what it holds are read or refused', () => {
    const entries = unzipSync(zip);
    const database = generation === 3 ? 'collection.anki21b' : 'collection.anki2';
    const property = fc.asyncProperty(fc.constantFrom(database, database, 'media', '0'), edits, (name, changes) =>
      settles(zipSync({ ...entries, [name]: mutate(entries[name]!, changes) }, { level: 0 })),
    );
    return fc.assert(property, { seed: 2, numRuns: 150 });
  });
});
