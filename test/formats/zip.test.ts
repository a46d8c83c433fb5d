import { describe, expect, it } from 'vitest';
import type { ParsedFile } from '../../src/formats/format.ts';
import { folder, odt, p } from './containers.ts';
import { docx, paragraph, pdf } from './documents.ts';
import { cardsOf, doubts, problemKeys, problemText, read, refusalCode } from './helpers.ts';
import { blocksOf } from './outline/helpers.ts';

const WORDS = 'sol\tsun\nmar\tsea';
const ICE = 'A glacier moves because its own weight deforms the ice at its base.';
const SAND = 'A dune moves because the wind carries sand up its gentler side.';
const ID = '0123456789abcdef0123456789abcdef';
const EXPORT = 'Export-01234567-89ab-cdef-0123-456789abcdef';

const decksOf = ({ notes }: ParsedFile) => [...new Set(notes.map(({ deck }) => deck))];

describe('a ZIP of files', () => {
  it('makes a sub-deck of each folder and file, and goes in at once', async () => {
    const files = {
      'Year/Spanish/Week 10.txt': WORDS,
      'Year/Spanish/Week 2.tsv': WORDS,
      'Year/Ice.odt': odt(p('firn - snow') + p('tarn - lake')),
    };
    const parsed = await read(folder(files), { name: 'Year.zip' });
    expect(decksOf(parsed)).toEqual(['Year::Ice', 'Year::Spanish::Week 2', 'Year::Spanish::Week 10']);
    expect(doubts(parsed)).toEqual([]);
  });

  it('leaves the decks of a lone file as they are', async () => {
    const parsed = await read(folder({ 'a/b.csv': 'Question,Answer,Deck\nsol,sun,Sky' }), { name: 'c.zip' });
    expect(decksOf(parsed)).toEqual(['Sky']);
  });

  it('names all that it leaves out, and waits only for what may have held cards', async () => {
    const vault = {
      'words.txt': WORDS,
      '.obsidian/app.json': '{}',
      '.trash/old.txt': WORDS,
      '__MACOSX/._words.txt': 'x',
      'img/map.png': 'x',
    };
    const clean = await read(folder(vault));
    expect([clean.notes.length, doubts(clean)]).toEqual([2, []]);
    const parsed = await read(folder({ ...vault, 'ice.md': ICE, 'plan.dwg': 'x', 'empty.txt': '' }));
    expect(doubts(parsed).sort()).toEqual(['zip-file-is-prose', 'zip-file-unknown', 'zip-file-unreadable']);
    for (const name of ['.obsidian', '.trash', '__MACOSX', 'img/map.png', 'ice.md', 'plan.dwg', 'empty.txt']) {
      expect(problemText(parsed)).toContain(name);
    }
  });

  it('says the doubt about each file', async () => {
    const unsure = 'sol\n  sun\nmar\n  sea';
    expect(doubts(await read(folder({ 'a.txt': WORDS, 'b.txt': unsure, 'c.txt': unsure })))).toHaveLength(2);
  });

  it('reads a database from Notion once, out of its parts and without ids', async () => {
    const part = folder({
      [`Spanish ${ID}/Words ${ID}.csv`]: 'Word,Meaning\nsol,sun',
      [`Spanish ${ID}/Words ${ID}_all.csv`]: 'Word,Meaning\nsol,sun\nmar,sea',
      [`Spanish ${ID}/Words ${ID}/sol ${ID}.md`]: '# sol\n\nMeaning: sun\n',
      [`Spanish ${ID}/Verbs ${ID}.md`]: 'ir::to go',
    });
    const parsed = await read(folder({ [`${EXPORT}-Part-1.zip`]: part }), { name: `${EXPORT}.zip` });
    expect(cardsOf(parsed)).toEqual(['ir → to go', 'sol → sun', 'mar → sea']);
    expect(decksOf(parsed)).toEqual(['Spanish::Verbs', 'Spanish::Words']);
    expect(problemKeys(parsed)).toEqual(['zip-file-repeats', 'zip-file-repeats']);
  });

  it.each([
    ['W\x94rter', 'Wörter'],
    ['\x91\xab\xae\xa2\xa0\xe0\xec \xe3\xe0\xae\xaa\xa0', 'Словарь урока'],
    ['\xd3\xa2\xd3\xef\xb5\xa5\xb4\xca', '英语单词'],
  ])('decodes the name %j', async (bytes, name) => {
    const standIn = 'z'.repeat(bytes.length);
    const archive = Buffer.from(folder({ [`${standIn}.txt`]: WORDS })).toString('latin1');
    expect(decksOf(await read(Buffer.from(archive.replaceAll(standIn, bytes), 'latin1')))).toEqual([name]);
  });

  it('is one outline when it holds only prose', async () => {
    const notes = folder({ 'Land/Ice.md': ICE, 'Land/b.md': `# Sand\n\n${SAND}` });
    expect(await read(notes)).toMatchObject({ format: 'zip', isProse: true });
    expect(await blocksOf(notes)).toEqual(['# Sand', SAND, '# Ice', ICE]);
  });

  it('is refused when it holds nothing to read, or a backup', async () => {
    expect(await refusalCode(folder({ 'a.png': 'x' }))).toBe('read-is-zip');
    const backup = folder({ 'deckhand-backup.json': '{}' });
    expect(await refusalCode(folder({ 'backup.zip': backup }))).toBe('backup-inside-archive');
  });
});

describe('the limits hold for all of its files together', () => {
  it('cards', async () => {
    const files = folder({ 'a.txt': WORDS, 'b.zip': folder({ 'c.txt': WORDS }) });
    expect(await refusalCode(files, { limits: { importCards: 3 } })).toBe('read-too-many-cards-at-least');
  });

  it.each([
    ['zip', folder({ 'a.txt': `a\t${'b'.repeat(3000)}` })],
    ['docx', docx(paragraph(`a - ${'b'.repeat(3000)}`))],
  ])('bytes unpacked from each %s', async (extension, file) => {
    const limits = { unpackedBytes: 5000 };
    expect((await read(folder({ [`a.${extension}`]: file }), { limits })).notes).toHaveLength(1);
    const both = folder({ [`a.${extension}`]: file, [`b.${extension}`]: file });
    expect(await refusalCode(both, { limits })).toBe('read-unpacks-over-bytes');
  });

  it('pages', async () => {
    const file = pdf([[72, 100, 'sol - sun']]);
    expect(await refusalCode(folder({ 'a.pdf': file, 'b.pdf': file }), { limits: { pdfPages: 1 } })).toBe(
      'zip-too-many-pages',
    );
  });

  it('archives within archives', async () => {
    const nested = [1, 2, 3, 4].reduce(
      (inner) => folder({ 'in.zip': inner, 'a.txt': WORDS }),
      folder({ 'a.txt': WORDS }),
    );
    const parsed = await read(nested);
    expect([parsed.notes.length, doubts(parsed)[0]]).toEqual([8, 'zip-file-unreadable']);
  });
});
