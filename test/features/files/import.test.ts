import { describe, expect, it } from 'vitest';
import { AttachmentError } from '../../../src/protocol/refusal.ts';
import { plain } from '../../../src/protocol/text.ts';
import { attachment } from '../../support/chat.ts';
import { createWorld } from '../../support/world.ts';
import { decksOf, importFile, notesOf, pairsOf } from './support.ts';

const SPANISH = 'hola\thello\ngato\tcat\nperro\tdog\n';

describe('uploading notes', () => {
  it('takes a clean file at once, ready to study', async () => {
    const chat = (await createWorld()).chat();
    const reply = await chat.upload('Spanish.txt', SPANISH);
    expect(reply.text).toContain('Imported 3 cards into “Spanish”');
    expect(reply.text).toContain('hola → hello');
    // A heading, a blank line and the three cards: nothing about how the file was read.
    expect(reply.text.split('\n')).toHaveLength(5);
    expect(reply.labels).toEqual(expect.arrayContaining(['Study', 'Undo']));
    expect((await chat.press('Study')).card).toEqual({ front: 'hola' });
  });

  it('is one step to undo and to redo', async () => {
    const world = await createWorld();
    const chat = world.chat();
    await chat.upload('Spanish.txt', SPANISH);
    expect((await chat.press('Undo')).text).toContain('importing “Spanish”');
    expect(await decksOf(world, chat)).toEqual(['General knowledge']);
    await chat.send('redo');
    expect(await pairsOf(world, chat)).toHaveLength(3);
  });

  it.each([
    ['my notes', 'Spanish'],
    ['n/Unit 3', 'Unit 3'],
    ['here you go n/Unit 3', 'Unit 3'],
    ['/import n/Unit 3', 'Unit 3'],
    ['study this: now\nplease', 'Spanish'],
  ])('takes the caption %j as at most a name', async (caption, deck) => {
    const world = await createWorld();
    const chat = world.chat('a', { platform: 'telegram' });
    await chat.upload('Spanish.txt', SPANISH, caption);
    expect(await decksOf(world, chat)).toEqual(['General knowledge', deck]);
    expect(await pairsOf(world, chat)).toHaveLength(3);
  });

  it('ends a session, but not for a file that it refuses', async () => {
    const chat = (await createWorld()).chat();
    await chat.send('study 1', 'flip', 'yes');
    expect(await chat.upload('empty.txt', '')).toMatchObject({ ok: false, view: 'study' });
    expect(await chat.upload('Spanish.txt', SPANISH)).toMatchObject({ ok: true, view: 'cards' });
  });

  it('imports a redelivered upload once', async () => {
    const world = await createWorld();
    const chat = world.chat();
    await chat.upload('Spanish.txt', SPANISH);
    expect((await chat.deliver(chat.lastMessage)).delivery).toBe('silent');
    expect(await pairsOf(world, chat)).toHaveLength(3);
  });

  it('names the files that it did not take', async () => {
    const chat = (await createWorld()).chat();
    const attachments = [attachment('a.txt', SPANISH), attachment('b.txt', SPANISH)];
    expect((await chat.input({ kind: 'text', text: '' }, { attachments })).text).toContain('Send “b.txt” again');
  });

  it('passes on why a download failed', async () => {
    const chat = (await createWorld()).chat();
    const download = () => Promise.reject(new AttachmentError('That file is over 20 MB.'));
    const reply = await chat.input({ kind: 'text', text: '' }, { attachments: [{ name: 'a.txt', download }] });
    expect(reply).toMatchObject({ ok: false, text: 'That file is over 20 MB.' });
  });

  it('writes nothing when the account has no room for all of it', async () => {
    const world = await createWorld({ limits: { accountCards: 5000 } });
    const chat = world.chat();
    const reply = await chat.upload('Big.txt', Array.from({ length: 5000 }, (_, n) => `q${n}\ta${n}`).join('\n'));
    expect(reply).toMatchObject({ ok: false, code: 'card-account-full', text: expect.stringContaining('5,000') });
    expect(await decksOf(world, chat)).toEqual(['General knowledge']);
    expect(await world.rows('cards')).toHaveLength(8);
  });

  it('tells how far a long import is', async () => {
    const chat = (await createWorld()).chat();
    const seen: string[] = [];
    const file = attachment('Big.txt', Array.from({ length: 7000 }, (_, n) => `q${n}\ta${n}`).join('\n'));
    await chat.input({ kind: 'text', text: '' }, { attachments: [file], progress: (text) => seen.push(plain(text)) });
    expect(seen).toEqual(['Saving your cards… 0%', 'Saving your cards… 42%', 'Saving your cards… 85%']);
  });

  it('reads and writes in a real worker', async () => {
    const chat = (await createWorld({ realWorkers: true })).chat();
    expect((await chat.upload('Spanish.txt', SPANISH)).text).toContain('Imported 3 cards');
    const [backup] = (await chat.send('backup')).files;
    expect((await chat.upload(backup!.name, backup!.bytes)).text).toContain('already have every card');
  }, 60_000);
});

describe('several decks in one file', () => {
  const file = (...decks: string[]) =>
    `#separator:tab\n#deck column:3\n${decks.map((deck, n) => `q${n}\ta${n}\t${deck}`).join('\n')}`;

  it.each([
    [['A', 'B::C'], '', ['A', 'B', 'B::C']],
    [['A', 'B'], 'n/Top', ['Top', 'Top::A', 'Top::B']],
    [['A::X', 'A::X'], 'n/Top', ['Top']],
    [['A', 'A::X', 'A::Y'], 'n/Top', ['Top', 'Top::X', 'Top::Y']],
  ])('puts %j with the caption %j into %j', async (decks, caption, expected) => {
    const world = await createWorld();
    const chat = world.chat();
    await importFile(chat, 'decks.txt', file(...decks), caption);
    expect((await decksOf(world, chat)).slice(1)).toEqual(expected);
    expect((await chat.press('Study')).view).toBe('study');
  });
});

describe('pasted notes', () => {
  it('keep their tabs and topic lines', async () => {
    const world = await createWorld();
    const chat = world.chat();
    await chat.send('import n/Physics\n t/Units\nSpeed unit?\tft/s\nn/a\tnot applicable');
    expect(await notesOf(world, chat)).toMatchObject([
      { deck: 'Physics', front: 'Speed unit?', back: 'ft/s', tags: '["Units"]' },
      { deck: 'Physics', front: 'n/a', back: 'not applicable' },
    ]);
  });

  it('may start with n/a', async () => {
    const world = await createWorld();
    const chat = world.chat();
    await chat.send('import n/a - not applicable\ne.g. - for example');
    expect(await notesOf(world, chat)).toMatchObject([{ deck: 'Pasted notes', front: 'n/a' }, { front: 'e.g.' }]);
  });

  it('are asked for in a chat, where a file does as well', async () => {
    const world = await createWorld();
    const chat = world.chat('a', { platform: 'telegram' });
    expect((await chat.send('/import n/One')).prompt).toBeDefined();
    await chat.send('hola - hello\ngato - cat');
    await chat.send('/import n/Two');
    await chat.upload('Spanish.txt', SPANISH);
    expect(await decksOf(world, chat)).toEqual(['General knowledge', 'One', 'Two']);
  });

  it('are asked for by a form with a file field on Discord', async () => {
    const world = await createWorld();
    const chat = world.chat('a', { platform: 'discord' });
    expect((await chat.send('/import')).form?.fields.some((field) => field.file)).toBe(true);
    await chat.submit({ name: 'Mine' }, { attachments: [attachment('Spanish.txt', SPANISH)] });
    expect(await decksOf(world, chat)).toContain('Mine');
    await chat.send('/import');
    expect(await chat.submit({})).toMatchObject({ ok: false, code: 'import-form-empty' });
  });
});

describe('a path', () => {
  const openPath = async (path: string) => {
    if (path !== 'my notes/Spanish.txt') throw new AttachmentError('There is no such file.');
    return attachment('Spanish.txt', SPANISH);
  };

  it('is read in the terminal', async () => {
    const chat = (await createWorld()).chat();
    const send = (text: string) => chat.input({ kind: 'text', text }, { openPath });
    expect((await send('import my notes/Spanish.txt n/Words')).text).toContain('3 cards into “Words”');
    expect(await send('import other.txt')).toMatchObject({ ok: false, text: 'There is no such file.' });
    expect((await send('import sol - sun')).text).toContain('sol → sun');
  });

  it('is neither read nor made a card anywhere else', async () => {
    const chat = (await createWorld()).chat('a', { platform: 'telegram' });
    expect(await chat.send('/import notes-2.txt')).toMatchObject({
      ok: false,
      code: 'import-path-unreachable',
    });
  });
});
