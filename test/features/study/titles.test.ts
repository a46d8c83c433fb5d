import { describe, expect, it } from 'vitest';
import { t } from '../../../src/protocol/phrase.ts';
import { sessionTitle } from '../../../src/study/session/title.ts';
import { wording } from '../../support/wording.ts';
import { createWorld } from '../../support/world.ts';
import { importFile } from '../files/support.ts';
import { withDeck } from './support.ts';

async function withTwoSessions() {
  const { world, chat } = await withDeck('a:1');
  await chat.send('play', 'flip', 'yes');
  world.advance(1000);
  await chat.send('study all', 'flip', 'yes', 'stop');
  return { world, chat };
}

const inOrder = <Row extends { id: number }>(rows: Row[]): Row[] => rows.toSorted((a, b) => a.id - b.id);

describe('a session’s title', () => {
  it('is stored as the deck’s name, or as a phrase when it has no deck', async () => {
    const { world } = await withTwoSessions();
    expect(inOrder(await world.rows('sessions')).map(sessionTitle)).toEqual(['Deck', t('study-title-all-decks')]);
  });

  it('is plain words in a backup, and restoring that adds no second copy of the session', async () => {
    const { world, chat } = await withTwoSessions();
    const before = inOrder(await world.rows('sessions'));
    const [backup] = (await chat.send('backup')).files;

    expect((await importFile(chat, backup!.name, backup!.bytes)).ok).toBe(true);
    expect(inOrder(await world.rows('sessions'))).toEqual(before);

    const empty = await createWorld();
    await importFile(empty.chat(), backup!.name, backup!.bytes);
    const titles = inOrder(await empty.rows('sessions')).map(({ title }) => title);
    expect(titles).toEqual(['Deck', wording('study-title-all-decks')]);
  });
});
