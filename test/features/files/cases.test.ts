import { describe, expect, it } from 'vitest';
import { hasSamples, sample } from '../../support/samples.ts';
import { createWorld } from '../../support/world.ts';
import { importFile, notesOf, pairsOf, studyAll } from './support.ts';

describe('files that broke other apps', () => {
  it.each([
    ['a slash in an answer', 'Speed unit?\tft/s', ['Speed unit? → ft/s']],
    ['an empty line', 'a\t1\n\nb\t2', ['a → 1', 'b → 2']],
    ['a byte-order mark', '\ufeffQ: кот\nA: cat', ['кот → cat']],
    [
      'colons in answers',
      'half past two,2:30\nnoon,12:00\ndusk,evening',
      ['half past two → 2:30', 'noon → 12:00', 'dusk → evening'],
    ],
    [
      'markers in code',
      'Call `Vec::new()` first.\n\nWhat is `std::cout`?::The output stream',
      ['What is `std::cout`? → The output stream'],
    ],
  ])('with %s give their cards', async (_, content, cards) => {
    const world = await createWorld();
    const chat = world.chat();
    await importFile(chat, 'notes.txt', content);
    expect(await pairsOf(world, chat)).toEqual(cards);
  });

  it('keep or name the extra field of a longer note type', async () => {
    const world = await createWorld();
    const chat = world.chat();
    const content = '#separator:tab\n#notetype column:1\nBasic\tuno\tone\nVocab\tdos\ttwo\tdos gatos';
    expect((await chat.upload('notes.txt', content)).text).toContain('dos gatos');
    if (chat.last.view === 'import') await chat.press('Import');
    expect(await pairsOf(world, chat)).toHaveLength(2);
  });

  it('preview an answer of three lines, pointing out two of them', async () => {
    const world = await createWorld();
    const chat = world.chat();
    const { view, text } = await chat.upload('notes.txt', 'states of water\tice\nliquid\nsteam\nH\thydrogen');
    expect(view).toBe('import');
    expect(text).toMatch(/2 cards[^]*Line 2[^]*Line 3/);
    await chat.press('Import');
    expect(await pairsOf(world, chat)).toEqual(['states of water → ice\nliquid\nsteam', 'H → hydrogen']);
  });

  it('point out a line between two cards', async () => {
    const chat = (await createWorld()).chat();
    const { text } = await chat.upload('notes.md', 'Q: sol\nA: sun\n---\nluna is moon\n---\nQ: mar\nA: sea');
    expect(text).toMatch(/2 cards[^]*Line 4/);
  });

  it('say what would work when they hold only prose that gives no drafts', async () => {
    const chat = (await createWorld()).chat();
    const reply = await chat.upload('essay.txt', 'It was a bright day and nobody had written any cards at all.');
    expect(reply).toMatchObject({
      ok: false,
      code: 'make-nothing-found',
      text: expect.stringContaining('one card to a line'),
    });
  });
});

/** Cards that the manifest counts and an import leaves out. */
const NOT_IMPORTED: Record<string, number> = {
  // Image occlusion cards.
  'anki21-stock-types.apkg': 3,
  // Rows that repeat an earlier question and answer.
  'csv-bom-de-ro.csv': 3,
  'csv-jlpt-n5.csv': 2,
  'md-table-de.md': 2,
  // 25 exact repeats, and two whose questions differ only in case.
  'xlsx-de-en.xlsx': 27,
};

describe.skipIf(!hasSamples)('real files', () => {
  const manifest = hasSamples ? sample('manifest.tsv').toString().trim().split('\n').slice(1) : [];
  const counted = manifest.map((row) => row.split('\t')).filter(([, cards]) => Number(cards) > 0);

  it.each(counted.map(([file, cards]) => [file!, Number(cards)] as const))(
    '%s gives its %i cards, and none more when sent again',
    async (file, cards) => {
      const world = await createWorld();
      const chat = world.chat();
      await chat.send('delete 1', 'confirm');
      await importFile(chat, file, sample(file));
      const before = await notesOf(world, chat, true);
      expect(await world.rows('cards')).toHaveLength(cards - (NOT_IMPORTED[file] ?? 0));
      await importFile(chat, file, sample(file));
      expect(await notesOf(world, chat, true)).toEqual(before);
    },
    60_000,
  );

  it('get a message each when they are empty, without cards or malformed', async () => {
    const world = await createWorld();
    const chat = world.chat();
    const upload = (name: string) => chat.upload(name, sample(`3via/${name}`));
    expect(await upload('invalidImportFileEmpty.txt')).toMatchObject({ ok: false, code: 'read-empty' });
    expect(await upload('validImportFileNoCards.txt')).toMatchObject({ ok: false, code: 'read-no-cards-found' });
    expect((await upload('invalidImportFileInvalidFormat.txt')).text).toContain('Line 2');
    expect(await notesOf(world, chat)).toEqual([]);
  });

  it.each(['3via/typicalImportFile.txt', 'knowitall/Blood.csv', 'csv-jlpt-n5.csv'])(
    '%s can be studied',
    async (file) => {
      const world = await createWorld();
      const chat = world.chat();
      await importFile(chat, file, sample(file));
      await studyAll(chat, chat.last.buttons.find(({ label }) => label === 'Study')!.command);
      expect((await world.rows('reviews')).length).toBe(Math.min(20, (await notesOf(world, chat)).length));
    },
  );

  it('bring their due dates, memory and answers from Anki', async () => {
    const world = await createWorld();
    const chat = world.chat();
    await importFile(chat, 'deck.apkg', sample('anki21b-media-history.apkg'));
    const studied = (await world.rows('cards')).filter(({ due }) => due > 0);
    const reviews = await world.rows('reviews');
    expect(studied.length).toBeGreaterThan(0);
    for (const card of studied) {
      expect(card.stability).toBeGreaterThan(0);
      expect(reviews.filter((review) => review.card === card.id)).toHaveLength(card.attempts);
    }
    expect(reviews.length).toBeGreaterThan(0);
    expect((await world.rows('media')).length).toBeGreaterThan(0);
  });
});
