import { randomBytes } from 'node:crypto';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import * as decks from '../../../src/collection/decks.ts';
import { createWorld, DAY } from '../../support/world.ts';
import { deckWithPictures } from './pictures.ts';
import { decksOf, importFile, notesOf, pairsOf, run, studyAll } from './support.ts';

const FORMATS = ['csv', 'txt', 'md', 'apkg', 'json'];

describe('export', () => {
  it('sends the open deck as CSV, and offers the other formats', async () => {
    const chat = (await createWorld()).chat();
    const { files } = await chat.send('create Spanish', 'add hola:hello', 'export');
    expect(files).toMatchObject([{ name: 'Spanish.csv', kind: 'document' }]);
    expect(Buffer.from(files[0]!.bytes).toString()).toContain('hola,hello');
    expect((await chat.press('Anki')).files).toMatchObject([{ name: 'Spanish.apkg' }]);
  });

  it('offers a picker that remembers the format', async () => {
    const chat = (await createWorld()).chat();
    await chat.send('export json');
    expect((await chat.press('General knowledge')).files).toMatchObject([{ name: 'General knowledge.json' }]);
  });

  it('sends one file for each deck, each under a safe name of its own', async () => {
    const chat = (await createWorld()).chat();
    await chat.send('create ../a/b', 'add a:1', 'decks', 'create a?b', 'add b:2', 'decks', 'create Empty', 'decks');
    const reply = await chat.send('export 2-4 md');
    expect(reply.files.map(({ name }) => name)).toEqual(['a b.md', 'a b 2.md']);
    expect(reply.text).toContain('No cards to export in “Empty”');
  });

  it('of all decks does work in proportion to their number', async () => {
    /** How many times the export reads a field of any deck. */
    async function deckReads(count: number): Promise<number> {
      const chat = (await createWorld()).chat();
      const cards = Array.from({ length: count }, (_, n) => ({ deck: `Deck ${n}::Part`, front: `q${n}`, back: 'a' }));
      await importFile(chat, 'Decks.json', JSON.stringify({ format: 'deckhand-deck', version: 1, cards }));
      let reads = 0;
      const counting: ProxyHandler<decks.Deck> = {
        get(deck, field) {
          reads++;
          return Reflect.get(deck, field);
        },
      };
      const { allDecks } = decks;
      const spy = vi
        .spyOn(decks, 'allDecks')
        .mockImplementation(async (collection) =>
          (await allDecks(collection)).map((deck) => new Proxy(deck, counting)),
        );
      onTestFinished(() => spy.mockRestore());
      // The sample deck is exported too.
      expect((await run(chat, 'export all')).files).toHaveLength(count + 1);
      spy.mockRestore();
      return reads;
    }
    const [few, many] = [await deckReads(25), await deckReads(100)];
    expect(few).toBeGreaterThan(25);
    // Four times the decks would take about sixteen times the reads if the work were quadratic.
    expect(many / few).toBeLessThan(5);
  });

  it('tells a format from the end of a deck’s name', async () => {
    const chat = (await createWorld()).chat();
    await chat.send('create Learning JSON', 'add a:1');
    expect((await chat.send('export Learning JSON')).files[0]?.name).toBe('Learning JSON.csv');
    expect(await chat.send('export 1 pdf')).toMatchObject({ ok: false, code: 'export-unknown-format' });
  });

  it('names what the format leaves out', async () => {
    const chat = (await createWorld()).chat();
    await importFile(chat, 'Art.json', deckWithPictures(1, 10));
    await studyAll(chat, 'study Art');
    expect((await chat.send('export Art')).text).toContain('leaves out pictures and progress');
    await importFile(chat, 'More.json', deckWithPictures(1, 20), 'n/More');
    expect((await chat.send('export all')).text).toContain('leaves out pictures and progress.');
  });

  it.each(FORMATS)('as %s changes nothing when it is imported back', async (format) => {
    const world = await createWorld();
    const chat = world.chat();
    await importFile(chat, 'Art.json', deckWithPictures(2, 10));
    await chat.send('add q/Say "hi"? a/1 i/1,000 t/two words', 'add =1+1:::two', 'add The {{c1::heart}} {{c2::pumps}}');
    await studyAll(chat, 'study Art', 'no');
    const before = await notesOf(world, chat);
    const [file] = (await run(chat, `export Art ${format}`)).files;
    expect((await importFile(chat, file!.name, file!.bytes)).text).toContain('Nothing has changed');
    expect(await notesOf(world, chat)).toEqual(before);
  });

  it.each(['apkg', 'json'])('as %s carries the schedule, the answers and the pictures', async (format) => {
    const world = await createWorld();
    const [chat, friend] = [world.chat(), world.chat('friend')];
    await importFile(chat, 'Art.json', deckWithPictures(2, 10));
    await studyAll(chat, 'study Art', 'no');
    world.advance(9 * DAY);
    await studyAll(chat, 'study Art');
    const [file] = (await run(chat, `export Art ${format}`)).files;
    expect((await importFile(friend, file!.name, file!.bytes)).text).toContain('With progress and 2 pictures.');
    const schedules = async (who: typeof chat) =>
      (await notesOf(world, who)).map(({ cards: [card] }) => {
        const { due, stability, difficulty, lastDay, reps, attempts, correct } = card!;
        return { due, stability, difficulty, lastDay, reps, attempts, correct };
      });
    expect(await schedules(friend)).toEqual(await schedules(chat));
    expect(await world.rows('reviews')).toHaveLength(2 * 5);
    expect(await world.rows('media')).toHaveLength(2 * 2);
  });

  it('brings later progress to cards that are there already, without doubling their answers', async () => {
    const world = await createWorld();
    const [chat, other] = [world.chat(), world.chat('other')];
    await chat.send('create A', 'add a:1');
    for (let round = 0; round < 2; round++) {
      await studyAll(chat, 'study A');
      const [file] = (await run(chat, 'export A apkg')).files;
      await importFile(other, file!.name, file!.bytes);
      world.advance(30 * DAY);
    }
    const [[own], [copy]] = [await notesOf(world, chat), await notesOf(world, other)];
    expect(copy!.cards).toMatchObject([{ due: own!.cards[0]!.due, attempts: 2 }]);
    expect(await world.rows('reviews')).toHaveLength(4);
  });

  it.each([
    ['in order', [0, 1]],
    ['the later one first', [1, 0]],
  ])('gives one corrected card with its progress from two Anki exports, %s', async (_, order) => {
    const world = await createWorld();
    const [chat, friend] = [world.chat(), world.chat('friend')];
    const files = (await chat.send('create French', 'add pain:bred', 'export apkg')).files;
    world.advance(DAY);
    files.push(...(await chat.send('edit 1 :bread', 'export apkg')).files);
    const [first, second] = order.map((index) => files[index]!);
    await importFile(friend, first!.name, first!.bytes);
    await studyAll(friend, 'study French');
    await importFile(friend, second!.name, second!.bytes);
    expect(await notesOf(world, friend)).toMatchObject([{ back: 'bread', cards: [{ reps: 1 }] }]);
  });

  it('brings back an older version when asked', async () => {
    const world = await createWorld();
    const chat = world.chat();
    const [file] = (await chat.send('create French', 'add pain:bread', 'export json')).files;
    world.advance(DAY);
    await chat.send('edit 1 :ouch');
    expect((await chat.upload(file!.name, file!.bytes)).text).toContain('Your version stays');
    await chat.press('Use the file’s version');
    expect(await pairsOf(world, chat)).toEqual(['pain → bread']);
  });

  it('gives the same card of two accounts two guids', async () => {
    const world = await createWorld();
    const guids = async (name: string) => {
      const [file] = (await world.chat(name).send('export 1 json')).files;
      return (JSON.parse(Buffer.from(file!.bytes).toString()).cards as { guid: string }[]).map(({ guid }) => guid);
    };
    expect(await guids('a')).toEqual(await guids('a'));
    expect(new Set([...(await guids('a')), ...(await guids('b'))]).size).toBe(16);
  });

  it.each(FORMATS)('as %s is split into parts that each import alone', async (format) => {
    const world = await createWorld();
    const [chat, friend] = [world.chat('a', { maxFileBytes: 20_000 }), world.chat('friend')];
    const rows = Array.from({ length: 200 }, (_, n) => `question ${n}\t${randomBytes(100).toString('hex')}`);
    await importFile(chat, 'Big.txt', rows.join('\n'));
    const { files } = await run(chat, `export Big ${format}`);
    expect(files.length).toBeGreaterThan(1);
    for (const { name, bytes } of files) {
      expect(bytes.length).toBeLessThanOrEqual(20_000);
      await importFile(friend, name, bytes);
    }
    expect(await pairsOf(world, friend)).toEqual(await pairsOf(world, chat));
    expect(await decksOf(world, friend)).toEqual(['General knowledge', 'Big']);
  });

  it.each(['apkg', 'json'])(
    'as %s has parts that add up to about the whole when cards share pictures',
    async (format) => {
      const world = await createWorld();
      const [chat, friend] = [world.chat('a'), world.chat('friend')];
      await importFile(
        chat,
        'Art.json',
        deckWithPictures(
          20,
          20_000,
          Array.from({ length: 80 }, (_, n) => [n % 20]),
        ),
      );
      const [whole] = (await run(chat, `export Art ${format}`)).files;
      const { files } = await run(world.chat('a', { maxFileBytes: 120_000 }), `export Art ${format}`);
      expect(files.length).toBeGreaterThan(3);
      expect(files.reduce((sum, { bytes }) => sum + bytes.length, 0)).toBeLessThan(1.2 * whole!.bytes.length);
      for (const { name, bytes } of files) await importFile(friend, name, bytes);
      const pictures = async (who: typeof chat) =>
        (await notesOf(world, who)).map(({ back, media }) => back + media).sort();
      expect(await pictures(friend)).toEqual(await pictures(chat));
    },
  );

  it('names a picture that no part has room for', async () => {
    const chat = (await createWorld()).chat('a', { maxFileBytes: 20_000 });
    await importFile(chat, 'Art.json', deckWithPictures(1, 30_000));
    const { text, files } = await chat.send('export Art apkg');
    expect(text).toContain('left out: “0.png”');
    expect(files[0]!.bytes.length).toBeLessThan(20_000);
  });
});

it('starts no cell of a CSV file with any sign that a spreadsheet would run', async () => {
  const chat = (await createWorld()).chat();
  const cards = [...'=+-@'].map((sign) => `add q/${sign}SUM(A1) a/${sign}SUM(B1)`);
  const { files } = await chat.send('create A', ...cards, 'export A csv');
  const text = Buffer.from(files[0]!.bytes).toString();
  expect(text.match(/.[=+\-@]SUM/gs)?.map((cell) => cell[0])).toEqual(Array(8).fill("'"));
});
