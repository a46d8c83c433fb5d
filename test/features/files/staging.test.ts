import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { deleteOldUploads } from '../../../src/features/files/queries.ts';
import { createWorld } from '../../support/world.ts';
import { accountOf, decksOf, pairsOf, run, studyAll } from './support.ts';

const FLAWED = 'hola\thello\ngato\t\nperro\tdog\nsol\tsun\n';

async function withFlawedFile(platform: 'terminal' | 'telegram' | 'discord' = 'terminal') {
  const world = await createWorld();
  const chat = world.chat('a', { platform });
  const reply = await chat.upload('Spanish.txt', FLAWED);
  return { world, chat, reply };
}

describe('a file with bad lines', () => {
  it('writes nothing, names the line, and offers Import and Cancel', async () => {
    const { world, chat, reply } = await withFlawedFile();
    expect(reply).toMatchObject({ ok: true, view: 'import', text: expect.stringContaining('Line 2') });
    expect(reply.labels.slice(0, 2)).toEqual(['Import', 'Cancel']);
    expect(await decksOf(world, chat)).toEqual(['General knowledge']);
    expect((await chat.press('Import')).labels).toEqual(expect.arrayContaining(['Study', 'Undo']));
    expect(await pairsOf(world, chat)).toEqual(['hola → hello', 'perro → dog', 'sol → sun']);
    expect(await world.rows('uploads')).toEqual([]);
  });

  it('leaves nothing behind when cancelled', async () => {
    const { world, chat } = await withFlawedFile();
    expect((await chat.press('Cancel')).view).toBe('decks');
    expect(await decksOf(world, chat)).toEqual(['General knowledge']);
    expect(await world.rows('uploads')).toEqual([]);
  });

  it('waits through a restart', async () => {
    const { world, chat } = await withFlawedFile();
    await world.restart();
    expect((await chat.press('Import')).text).toContain('Imported 3 cards');
  });

  it('goes in once when confirmed twice at the same moment', async () => {
    const { world, chat } = await withFlawedFile();
    const replies = await Promise.all([chat.send('confirm'), chat.send('confirm')]);
    expect(replies.filter(({ ok }) => ok)).toHaveLength(1);
    expect(await pairsOf(world, chat)).toHaveLength(3);
  });

  it('says so when it has been pruned', async () => {
    const { world, chat } = await withFlawedFile();
    const account = await accountOf(world, chat);
    await world.store.transaction([account], (tx) => deleteOldUploads(tx, { account, before: world.now }));
    expect(await chat.press('Import')).toMatchObject({ ok: false, view: 'decks', code: 'import-expired' });
  });

  it('is replaced by a second upload, unless that is refused', async () => {
    const { world, chat } = await withFlawedFile();
    expect(await chat.upload('empty.txt', '')).toMatchObject({ ok: false, view: 'import' });
    await chat.upload('French.txt', 'pain\tbread\nchat\t\nchien\tdog');
    await chat.press('Import');
    expect(await decksOf(world, chat)).toEqual(['General knowledge', 'French']);
  });

  it('pages its problems', async () => {
    const chat = (await createWorld()).chat();
    const lines = [1, 2, 3].flatMap((n) => [
      `word ${n}\tmeaning ${n}`,
      `lone ${n}\t`,
      `word ${n}\tother ${n}`,
      `word ${n}\tmeaning ${n}`,
    ]);
    const good = Array.from({ length: 20 }, (_, n) => `term ${n}\tsense ${n}`);
    const reply = await chat.upload('Long.txt', [...lines, ...good].join('\n'));
    expect(reply.text).toContain('9 things to know');
    expect(reply.text).not.toContain('Line 8:');
    expect((await chat.press('Next')).text).toContain('Line 8:');
    expect((await chat.send('problems 99')).text).toContain('Line 12:');
  });

  it('skips exact repeats, and keeps both answers to one question', async () => {
    const world = await createWorld();
    const chat = world.chat();
    const reply = await chat.upload('A.txt', 'banco\tbank\nsol\tsun\nsol\tsun\nbanco\tbench');
    expect(reply.text).toMatch(/Line 3.*\n.*Line 4/);
    expect((await chat.send('confirm')).text).toContain('1 exact repeat skipped');
    expect(await pairsOf(world, chat)).toEqual(['banco → bank', 'sol → sun', 'banco → bench']);
  });
});

describe('overriding how a file is read', () => {
  it('fixes a line', async () => {
    const { world, chat } = await withFlawedFile();
    expect(await chat.send('fix 9 a - b')).toMatchObject({
      ok: false,
      code: 'import-fix-no-such-line',
      text: expect.stringContaining('4'),
    });
    const fixCommands = () => chat.last.buttons.map(({ command }) => command).filter((line) => line.startsWith('fix'));
    await chat.send('resume');
    expect(fixCommands()).toEqual(['fix 2']);
    await run(chat, 'fix 2 gato\tcat');
    expect(fixCommands()).toEqual([]);
    await chat.send('confirm');
    expect(await pairsOf(world, chat)).toContain('gato → cat');
  });

  it('fixes a line by button, with no tab to type', async () => {
    const telegram = await withFlawedFile('telegram');
    await telegram.chat.press('Fix line 2');
    expect((await telegram.chat.send('gato - cat')).text).toContain('gato → cat');
    const discord = await withFlawedFile('discord');
    await discord.chat.press('Fix line 2');
    expect((await discord.chat.submit({ text: 'gato: cat' })).text).toContain('gato → cat');
  });

  it('swaps the sides, and back', async () => {
    const { chat } = await withFlawedFile();
    expect((await chat.press('Swap')).text).toContain('hello → hola');
    expect((await chat.send('swap')).text).toContain('hola → hello');
  });

  it('takes other columns, by button', async () => {
    const world = await createWorld();
    const chat = world.chat();
    await chat.upload('Words.csv', 'uno,one,eins\ndos,two,zwei\ntres,three,drei');
    await chat.press('Adjust');
    await chat.press('Columns');
    expect((await chat.send('columns 2 2')).ok).toBe(false);
    await chat.send('columns 2 3', 'confirm');
    expect(await pairsOf(world, chat)).toEqual(['one → eins', 'two → zwei', 'three → drei']);
  });

  it('takes another separator', async () => {
    const world = await createWorld();
    const chat = world.chat();
    await chat.upload('Words.txt', 'a, b;c\nd, e;f\n');
    await chat.send('separator comma', 'confirm');
    expect(await pairsOf(world, chat)).toEqual(['a → b;c', 'd → e;f']);
  });

  it('takes another encoding, and keeps the last one when given a wrong name', async () => {
    const chat = (await createWorld()).chat();
    await chat.upload('Words.txt', iconv.encode('кот\tcat\nдом\thouse\n', 'koi8-r'));
    expect((await chat.send('encoding windows-1251')).text).not.toContain('кот');
    expect((await chat.send('encoding koi8-r')).text).toContain('кот → cat');
    expect(await chat.send('encoding klingon')).toMatchObject({
      ok: false,
      text: expect.stringContaining('кот → cat'),
    });
  });

  it('works just after an import that needed no preview', async () => {
    const world = await createWorld();
    const chat = world.chat();
    await chat.upload('Spanish.txt', 'hola\thello\ngato\tcat');
    await chat.press('Adjust');
    expect((await chat.press('Swap')).view).toBe('import');
    await chat.press('Import');
    expect(await pairsOf(world, chat)).toEqual(['hello → hola', 'cat → gato']);
  });

  it.each([
    ['a change', (chat: Parameters<typeof studyAll>[0]) => chat.send('add sol:sun')],
    ['studying', (chat: Parameters<typeof studyAll>[0]) => studyAll(chat, 'study')],
  ])('does not undo an import after %s', async (_, act) => {
    const world = await createWorld();
    const chat = world.chat();
    await chat.upload('Spanish.txt', 'hola\thello\ngato\tcat');
    await act(chat);
    expect((await chat.send('swap')).ok).toBe(false);
    expect(await pairsOf(world, chat)).toContain('hola → hello');
  });
});

it('says why an import cannot be adjusted once another chat has changed the decks', async () => {
  const world = await createWorld();
  const chat = world.chat();
  await chat.upload('Words.txt', 'uno\tone\ndos\ttwo\n');
  await world.chat('student', { chat: { id: 'other' } }).send('create Other');
  expect(await chat.press('Adjust')).toMatchObject({ ok: false, code: 'import-adjust-too-late' });
});
