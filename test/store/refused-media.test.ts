import { expect, test } from 'vitest';
import { deckWithPictures } from '../features/files/pictures.ts';
import { accountOf, importFile, run } from '../features/files/support.ts';
import type { Said, TestChat } from '../support/chat.ts';
import { manyCards } from '../support/collection.ts';
import { codeIn } from '../support/group.ts';
import { createWorld } from '../support/world.ts';

const ACCOUNT_CARDS = 60;

/** A user with room for a few more cards, and one whose deck of 30 pictures will not fit. Every pause commits. */
async function nearlyFull() {
  const world = await createWorld({
    limits: { accountCards: ACCOUNT_CARDS },
    store: { onPause: async () => undefined },
  });
  const [chat, owner] = [world.chat(), world.chat('owner')];
  await importFile(chat, 'Own.json', deckWithPictures(1, 100), 'n/Own');
  await run(chat, manyCards(35));
  await importFile(owner, 'Art.json', deckWithPictures(30, 100));
  const account = await accountOf(world, chat);
  const stored = async () => {
    const rows = [...(await world.rows('media')), ...(await world.rows('changes'))];
    return new Set(rows.filter((row) => row.account === account));
  };
  return { chat, owner, stored };
}

const WAYS_IN: Record<string, (chat: TestChat, owner: TestChat) => Promise<Said>> = {
  import: (chat) => chat.upload('Art.json', deckWithPictures(30, 100)),
  get: async (chat, owner) => chat.send(`get ${codeIn(await owner.send('share Art'))}`),
  async restore(chat, owner) {
    const [file] = (await owner.send('backup')).files!;
    await chat.upload(file!.name, file!.bytes);
    return chat.send('confirm');
  },
};

test.each(Object.keys(WAYS_IN))('a refused %s leaves no picture, and takes none that was there', async (way) => {
  const { chat, owner, stored } = await nearlyFull();
  const before = await stored();
  const reply = await WAYS_IN[way]!(chat, owner);
  expect(reply).toMatchObject({ ok: false, text: expect.stringContaining(`${ACCOUNT_CARDS} cards`) });
  expect(await stored()).toEqual(before);
});

test('a cancelled restore leaves no picture', async () => {
  const { chat, owner, stored } = await nearlyFull();
  const before = await stored();
  const [file] = (await owner.send('backup')).files!;
  expect((await chat.upload(file!.name, file!.bytes)).view).toBe('import');
  await run(chat, 'cancel');
  expect(await stored()).toEqual(before);
});
