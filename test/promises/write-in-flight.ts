import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { notesOf } from '../features/files/support.ts';
import type { Said, TestChat } from '../support/chat.ts';
import { ADD_CAPITALS, RecordingSender, TestGroup } from '../support/group.ts';
import { DAY, HOUR, MINUTE, World } from '../support/world.ts';
import { type InFlight, sharedWords } from './in-flight.ts';

const FLAWED = 'hola\thello\ngato\t\nperro\tdog\n';

/** Writes a database in which each user is in the middle of something, and the last message that each was sent. */
export async function writeInFlight(folder: string): Promise<void> {
  const world = new World(join(folder, 'in-flight.db'), {});
  await world.start();
  const messages: InFlight['messages'] = {};
  const keep = (name: string, { buttons, card, form }: Said): void => {
    messages[name] = { buttons: buttons.map(({ command, data }) => ({ command, data })), card, form: form?.data };
  };
  const user = async (name: string, platform: 'telegram' | 'discord', act: (chat: TestChat) => Promise<Said>) =>
    keep(name, await act(world.chat(name, { platform })));
  const send =
    (...lines: string[]) =>
    (chat: TestChat) =>
      chat.send(...lines);
  const animals = ['create Animals', 'add q/cat a/gato t/pets', 'add q/dog a/perro t/pets', 'add q/cow a/vaca'];

  // A reminder is sent only once a card is due, so it comes first. Its buttons belong to their owner.
  const outlet = new RecordingSender(world, 'telegram');
  await world
    .chat('reminded', { platform: 'telegram' })
    .send('settings timezone UTC', 'remind 13:00', 'study 1', 'flip', 'no', 'stop');
  // A card with a past, so that taking its next answer back has something to restore.
  const regretting = world.chat('regretting', { platform: 'telegram' });
  await regretting.send(...animals, 'study Animals', 'flip', 'no', 'flip', 'yes', '/stop');
  world.advance(7 * DAY + HOUR + MINUTE);
  await world.core.tick();
  await world.restart();
  keep('reminded', outlet.posts[0]!);

  await user('typing', 'telegram', send(...animals, 'test Animals', 'gato'));
  await user('flipping', 'discord', send(...animals, 'study Animals', 'flip', 'yes', 'flip'));
  await user('choosing', 'telegram', send(...ADD_CAPITALS, 'choose Capitals'));
  const cardsBeforeAnswer = (await notesOf(world, regretting)).flatMap((note) => note.cards);
  keep('regretting', await regretting.send('study Animals', 'flip', 'no'));
  await user('finished', 'telegram', send(...animals, 'test all 1', 'wrong', '/stop', 'test Animals 1', 'gato'));

  await user('deleting-deck', 'telegram', send(...animals, 'decks', 'delete Animals'));
  await user('clearing-tag', 'discord', send(...animals, 'tags', 'clear'));
  await user('prompted', 'telegram', async (chat) => {
    await chat.send('create Animals', '/add');
    return chat.send('horse');
  });
  await user('renaming', 'telegram', send(...animals, 'decks', '/edit 2'));
  await user('editing', 'discord', send(...animals, 'edit 2'));

  await user('importing', 'telegram', (chat) => chat.upload('Spanish.txt', FLAWED));
  await user('adjusted', 'discord', async (chat) => {
    await chat.upload('Spanish.txt', FLAWED);
    return chat.send('fix 2 gato\tcat', 'swap');
  });
  await user('imported', 'telegram', (chat) => chat.upload('Spanish.txt', 'hola\thello\nperro\tdog\n'));
  await user('restoring', 'telegram', async (chat) => {
    const backup = await world.chat('backed-up').send(...animals, 'backup');
    await chat.send('create Own', 'add one:uno');
    return chat.upload('backup.zip', backup.files[0]!.bytes);
  });

  await user('undoing', 'telegram', send(...animals, 'delete 1', 'add hen:gallina', 'undo'));
  await user('long-button', 'telegram', send('create Long', `question: ${'a long answer '.repeat(8).trim()}`));

  // No process serves Discord here, so the news of the link waits.
  await world.chat('linked', { platform: 'discord' }).send('link');
  await user('linking', 'telegram', send(`link ${(await world.rows('links'))[0]!.code}`, 'confirm'));

  const group = new TestGroup(world, new RecordingSender(world, 'telegram'));
  await group.private('host').send(...ADD_CAPITALS, 'decks');
  keep('shared', await group.member('host').send('/share Capitals'));
  keep('quiz', await group.start('/quiz Capitals 2 120'));
  await group.answer('ann', 'right');

  const recorded: InFlight = { now: world.now, messages, cardsBeforeAnswer, words: sharedWords() };
  await world.stop();
  new Database(world.url).exec('PRAGMA journal_mode = DELETE; PRAGMA page_size = 512; VACUUM').close();
  writeFileSync(join(folder, 'in-flight.json'), `${JSON.stringify(recorded)}\n`);
}
