import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { copyStore } from '../../src/store/copy.ts';
import { openStore } from '../../src/store/open.ts';
import type { TableName } from '../../src/store/tables.ts';
import { accountOf, decksOf, notesOf, pairsOf } from '../features/files/support.ts';
import type { TestChat } from '../support/chat.ts';
import { expectConsistent } from '../support/collection.ts';
import { POSTGRES, postgresDatabase } from '../support/database.ts';
import { RecordingSender, TestGroup } from '../support/group.ts';
import { scratchFolder } from '../support/scratch.ts';
import { TABLES } from '../support/tables.ts';
import { createWorld } from '../support/world.ts';
import { type InFlight, storedCommand } from './in-flight.ts';
import { RELEASES } from './releases.ts';

const ANIMALS = ['cat → gato', 'dog → perro', 'cow → vaca'];

/** A copy of a SQLite file, on PostgreSQL where the tests run there. */
async function copyOf(file: string): Promise<string> {
  const copy = join(scratchFolder(), 'deckhand.db');
  copyFileSync(file, copy);
  if (!POSTGRES) return copy;
  const database = await postgresDatabase(POSTGRES);
  onTestFinished(() => database.drop());
  const [from, to] = [await openStore(copy), await openStore(database.url)];
  await copyStore(from, to, TABLES).finally(() => Promise.all([from.close(), to.close()]));
  return database.url;
}

describe.each(RELEASES)('what users of $version were in the middle of', ({ folder }) => {
  const recorded: InFlight = JSON.parse(readFileSync(join(folder, 'in-flight.json'), 'utf8'));

  async function open(name: string, platform: 'telegram' | 'discord' = 'telegram') {
    const url = await copyOf(join(folder, 'in-flight.db'));
    const world = await createWorld({ url, start: new Date(recorded.now + 10_000).toISOString() });
    const chat = world.chat(name, { platform });
    /** Presses the button of the old message whose command starts so. */
    const press = (start: string, by: TestChat = chat) => {
      const { data } = recorded.messages[name]!.buttons.find(({ command }) => command.startsWith(start))!;
      return by.input({ kind: 'press', data });
    };
    const own = async <Name extends TableName>(table: Name) => {
      const account = await accountOf(world, chat);
      return (await world.rows(table)).filter((row) => 'account' in row && row.account === account);
    };
    return { world, chat, press, own };
  }

  test('a stored word and variant stand for the same command, which works in the same views or more', () => {
    for (const [word, commands] of Object.entries(recorded.words)) {
      for (const [variant, { name, views, chats }] of commands.entries()) {
        const found = storedCommand(word, variant);
        expect(found, `${word}.${variant}`).toMatchObject({
          name,
          chats,
          views: views && expect.arrayContaining(views),
        });
      }
    }
  });

  describe('a session', () => {
    test('of typed answers goes on', async () => {
      const { chat, own } = await open('typing');
      expect(await chat.send('perro')).toMatchObject({ ok: true, verdict: 'right', card: { front: 'cow' } });
      await chat.send('/stop');
      expect(await own('sessions')).toMatchObject([{ mode: 'test', attempts: 2, correct: 2 }]);
    });

    test('of flipped cards goes on from the old button, which counts once', async () => {
      const { press, own } = await open('flipping', 'discord');
      expect((await press('yes')).card).toEqual({ front: 'cow' });
      expect((await press('yes')).ok).toBe(false);
      expect(await own('reviews')).toHaveLength(2);
    });

    test('of choices keeps the order of its options', async () => {
      const { press, own } = await open('choosing');
      const { options } = JSON.parse((await own('views'))[0]!.state).session.progress.turn;
      expect((await press(`option ${options.indexOf('Paris') + 1}`)).verdict).toBe('right');
    });

    test('takes its last answer back', async () => {
      const { world, chat, press } = await open('regretting');
      const cards = async () => (await notesOf(world, chat)).flatMap((note) => note.cards);
      expect(await cards()).not.toMatchObject(recorded.cardsBeforeAnswer);
      expect((await press('undo')).ok).toBe(true);
      expect(await cards()).toMatchObject(recorded.cardsBeforeAnswer);
    });

    test('that has just ended is reopened', async () => {
      const { press, own } = await open('finished');
      expect(await press('undoanswer')).toMatchObject({ ok: true, view: 'study', card: { front: 'cat' } });
      expect(await own('reviews')).toHaveLength(1);
    });

    test('that ended earlier shows in the report under its stored title', async () => {
      const { chat } = await open('finished');
      expect((await chat.send('/report all')).text).toContain('All decks');
    });
  });

  describe('a question', () => {
    test('about deleting a deck is confirmed by its button', async () => {
      const { world, chat, press } = await open('deleting-deck');
      expect((await press('confirm')).ok).toBe(true);
      expect(await decksOf(world, chat)).toEqual(['General knowledge']);
    });

    test('about clearing tags is confirmed by typing', async () => {
      const { world, chat } = await open('clearing-tag', 'discord');
      expect((await chat.send('confirm')).ok).toBe(true);
      expect((await notesOf(world, chat)).map((note) => note.tags)).toEqual(['[]', '[]', '[]']);
    });

    test('that is half answered takes the other half', async () => {
      const { world, chat } = await open('prompted');
      await chat.send('caballo');
      expect(await pairsOf(world, chat)).toEqual(['horse → caballo']);
    });

    test('of a command that shares its word takes its answer', async () => {
      const { world, chat } = await open('renaming');
      await chat.send('Beasts');
      expect(await decksOf(world, chat)).toEqual(['General knowledge', 'Beasts']);
    });

    test('in an open form is submitted', async () => {
      const { world, chat } = await open('editing', 'discord');
      const values = { question: 'dog', answer: 'chien' };
      await chat.input({ kind: 'form', data: recorded.messages.editing!.form!, values });
      expect(await pairsOf(world, chat)).toEqual(['cat → gato', 'dog → chien', 'cow → vaca']);
    });

    test('in a form is opened again', async () => {
      const { chat } = await open('editing', 'discord');
      const { form } = await chat.send('draft');
      expect(form?.fields.slice(0, 2)).toMatchObject([
        { name: 'question', label: 'Question', value: 'dog' },
        { name: 'answer', label: 'Answer', value: 'perro' },
      ]);
    });
  });

  describe('a staged import', () => {
    test('shows its stored problem, and is confirmed', async () => {
      const { world, chat, own } = await open('importing');
      expect((await chat.send('/resume')).text).toContain('“gato” has no answer, so it was left out.');
      expect((await chat.send('/confirm')).ok).toBe(true);
      expect(await pairsOf(world, chat)).toEqual(['hola → hello', 'perro → dog']);
      expect(await own('uploads')).toEqual([]);
      await expectConsistent(world);
    });

    test('is mended from its old button', async () => {
      const { world, chat, press } = await open('importing');
      await press('fix 2');
      await chat.send('gato - cat', '/confirm');
      expect(await pairsOf(world, chat)).toEqual(['hola → hello', 'gato → cat', 'perro → dog']);
    });

    test('keeps its adjustments', async () => {
      const { world, chat, press } = await open('adjusted', 'discord');
      await press('confirm');
      expect(await pairsOf(world, chat)).toEqual(['hello → hola', 'cat → gato', 'dog → perro']);
    });

    test('that went in at once can still be adjusted', async () => {
      const { world, chat } = await open('imported');
      await chat.send('/swap', '/confirm');
      expect(await pairsOf(world, chat)).toEqual(['hello → hola', 'dog → perro']);
    });

    test('of a backup is restored', async () => {
      const { world, chat, press } = await open('restoring');
      await press('confirm');
      expect(await pairsOf(world, chat)).toEqual(['one → uno', ...ANIMALS]);
      await expectConsistent(world);
    });
  });

  test('steps are undone and redone under their stored labels', async () => {
    const { world, chat, press } = await open('undoing');
    expect((await press('redo')).text).toContain('adding “hen”');
    expect(await pairsOf(world, chat)).toEqual([...ANIMALS.slice(1), 'hen → gallina']);
    expect((await chat.send('/undo', '/undo')).text).toContain('deleting “cat”');
    expect(await pairsOf(world, chat)).toEqual(ANIMALS);
    await expectConsistent(world);
  });

  test('a waiting notice is sent as it was stored', async () => {
    const { world } = await open('linked', 'discord');
    const outlet = new RecordingSender(world, 'discord');
    await world.core.tick();
    expect(outlet.toUser('linked')).toEqual([expect.stringContaining('Linked with “linking” on Telegram')]);
    expect(await world.rows('notices')).toEqual([]);
  });

  test('a quiz takes a vote from its old message, and is played to the end', async () => {
    const { world, press } = await open('quiz');
    const group = new TestGroup(world, new RecordingSender(world, 'telegram'));
    expect((await press('vote', group.member('bob'))).ok).toBe(true);
    expect((await world.rows('votes')).map((vote) => vote.userId).sort()).toEqual(['ann', 'bob']);
    await group.next();
    await group.playOut();
    expect(await group.quiz()).toMatchObject({ round: 2, nextAt: null });
    expect(await world.rows('scores')).toContainEqual(expect.objectContaining({ userId: 'ann', points: 1000 }));
  });

  describe('an old button', () => {
    test('whose command is kept in the view works', async () => {
      const { world, chat, press } = await open('long-button');
      expect(recorded.messages['long-button']!.buttons[0]!.data).toMatch(/\.~0$/);
      await press('add');
      expect(await pairsOf(world, chat)).toEqual([`question → ${'a long answer '.repeat(8).trim()}`]);
    });

    test('of a reminder works for its owner alone', async () => {
      const { world, press } = await open('reminded');
      expect((await press('study', world.chat('typing', { platform: 'telegram' }))).ok).toBe(false);
      expect(await press('study')).toMatchObject({ ok: true, view: 'study' });
    });

    test('of a shared deck works for anyone', async () => {
      const { world, chat, press } = await open('shared');
      expect((await press('get')).ok).toBe(true);
      expect(await pairsOf(world, chat)).toHaveLength(5);
    });
  });
});
