import { describe, expect, test } from 'vitest';
import { REGISTRY } from '../../../src/app.ts';
import { retireAccount } from '../../../src/features/account/erasing.ts';
import { reserve } from '../../../src/features/model/allowance.ts';
import { PSEUDO_LANGUAGE } from '../../../src/protocol/catalogue.ts';
import type { TestChat } from '../../support/chat.ts';
import { ADD_CAPITALS, codeIn, createGroup, PICTURE, RecordingSender, TestGroup } from '../../support/group.ts';
import { OWNED_TABLES, TABLE_NAMES } from '../../support/tables.ts';
import { createWorld, DAY, MINUTE, type World } from '../../support/world.ts';

async function twoSides() {
  const world = await createWorld();
  const onTelegram = new TestGroup(world, new RecordingSender(world, 'telegram'));
  const onDiscord = new TestGroup(world, new RecordingSender(world, 'discord'));
  return { world, onTelegram, onDiscord, phone: onTelegram.private('Ana T'), laptop: onDiscord.private('Ana D') };
}

const codeFrom = async (chat: TestChat): Promise<string> => `link ${codeIn(await chat.send('link'))}`;

async function link(first: TestChat, second: TestChat): Promise<void> {
  await second.send(await codeFrom(first));
  expect((await second.press('Confirm')).ok).toBe(true);
}

const accountOf = async (world: World, name: string): Promise<number> =>
  (await world.rows('identities')).find(({ userId }) => userId === name)!.account;

/** The tables in which any of these texts can be found. */
async function tablesHolding(world: World, texts: (string | number)[]): Promise<string[]> {
  const found: string[] = [];
  for (const name of TABLE_NAMES) {
    const values = (await world.rows(name)).flatMap((row) => Object.values(row));
    const all = values
      .map((value) => (value instanceof Uint8Array ? Buffer.from(value).toString('latin1') : value))
      .join('\n');
    if (texts.some((text) => all.includes(String(text)))) found.push(name);
  }
  return found;
}

describe('link', () => {
  test.each(['first', 'second'])('merges with nothing lost when the %s side has more', async (larger) => {
    const { world, onTelegram, phone, laptop } = await twoSides();
    const [big, small] = larger === 'first' ? [phone, laptop] : [laptop, phone];
    await big.send(...ADD_CAPITALS, 'study Capitals', 'flip', 'yes', 'stop', 'settings new 7');
    await small.send('create Flags', 'settings timezone Asia/Tokyo', 'remind 18:00');
    await small.upload('flag.png', PICTURE, 'add Whose?:Peru');
    const share = codeIn(await small.send('study Flags', 'flip', 'yes', 'share Flags'));
    const friend = world.chat('friend');
    await friend.send(`get ${share}`);
    const before = [await accountOf(world, 'Ana T'), await accountOf(world, 'Ana D')];

    expect((await laptop.send(await codeFrom(phone))).text).toContain('“Ana T” on Telegram');
    expect(await accountOf(world, 'Ana D')).toBe(before[1]);
    expect((await laptop.press('Confirm')).text).toContain('one collection of 14 cards');
    expect(onTelegram.sender.toUser('Ana T')).toEqual([expect.stringContaining('Linked with “Ana D” on Discord')]);

    const account = await accountOf(world, 'Ana T');
    expect(await accountOf(world, 'Ana D')).toBe(account);
    expect(
      await tablesHolding(
        world,
        before.filter((id) => id !== account),
      ),
    ).toEqual([]);
    expect(await world.rows('reviews')).toMatchObject([{ account }, { account }]);
    expect(await world.rows('reminders')).toMatchObject([{ account, userId: small.user.id }]);
    expect((await world.rows('accounts')).find(({ id }) => id === account)).toMatchObject({
      newPerDay: 7,
      zone: 'Asia/Tokyo',
    });
    expect(Buffer.from((await big.send('play Flags')).files[0]!.bytes)).toEqual(PICTURE);
    expect((await friend.send(`get ${share}`)).text).toContain('up to date');
    expect((await small.send('undo')).ok).toBe(false);
  });

  test('cannot be undone, even if the database goes away straight after the merge', async () => {
    const { world, phone, laptop } = await twoSides();
    await phone.send(...ADD_CAPITALS);
    await laptop.send('create Flags', 'add Red and white?:Peru', await codeFrom(phone));
    const { store } = world;
    const transaction = store.transaction.bind(store);
    store.transaction = async (accounts, work) => {
      const result = await transaction(accounts, work);
      if (accounts.length === 2) store.transaction = () => Promise.reject(new Error('gone'));
      return result;
    };
    await laptop.press('Confirm');
    expect(world.errors.splice(0)).toHaveLength(1);
    await world.restart();
    expect((await phone.send('undo')).code).toBe('undo-nothing-to-undo');
    expect((await phone.send('decks')).text).toContain('Flags');
  });

  test('a card graded on one platform is no longer due on the other', async () => {
    const { world, phone, laptop } = await twoSides();
    await phone.send('create One', 'add a:1', 'study', 'flip', 'yes');
    await link(phone, laptop);
    world.advance(30 * DAY);
    expect((await laptop.send('decks')).text).toMatch(/One\s+1 due/);
    await phone.send('study One', 'flip', 'yes');
    expect((await laptop.send('decks')).text).toMatch(/One\s+0 due/);
  });

  test('two new accounts keep one sample deck, and a deleted one stays deleted', async () => {
    const { world, phone, laptop } = await twoSides();
    await link(phone, laptop);
    expect(await world.rows('cards')).toHaveLength(8);
    await phone.send('delete 1', 'confirm', 'create Mine', 'add a:1');
    await link(phone, world.chat('terminal user'));
    expect(await world.rows('decks')).toMatchObject([{ name: 'Mine' }]);
  });

  test('a code works once, even when two people confirm together', async () => {
    const { world, phone, laptop } = await twoSides();
    const line = await codeFrom(phone);
    const rival = world.chat('rival');
    await laptop.send(line);
    await rival.send(line);
    const replies = await Promise.all([laptop.press('Confirm'), rival.press('Confirm')]);
    expect(replies.map(({ ok }) => ok).sort()).toEqual([false, true]);
    expect(await world.rows('accounts')).toHaveLength(2);
  });

  test('a code lasts ten minutes, or until the next, and is then pruned', async () => {
    const { world, phone, laptop } = await twoSides();
    const [replaced, line] = [await codeFrom(phone), await codeFrom(phone)];
    expect((await laptop.send(replaced)).ok).toBe(false);
    world.advance(9 * MINUTE);
    expect((await laptop.send(line)).ok).toBe(true);
    world.advance(MINUTE);
    expect((await laptop.press('Confirm')).code).toBe('account-wrong-code');
    world.advance(20 * MINUTE);
    await world.core.tick();
    await world.restart();
    expect([...(await world.rows('links')), ...(await world.rows('guesses'))]).toEqual([]);
  });

  test('after five wrong guesses even the right code has to wait, across a restart', async () => {
    const { world, phone, laptop } = await twoSides();
    for (let guess = 0; guess < 5; guess++) await laptop.send(`link AAAAAAAAAAA${guess}`);
    await world.restart();
    expect(await laptop.send(await codeFrom(phone))).toMatchObject({
      code: 'account-too-many-guesses',
      text: expect.stringContaining('15 minutes'),
    });
    world.advance(15 * MINUTE);
    await link(phone, laptop);
  });

  test('is refused within one chat platform, but not between terminal users', async () => {
    const { world, onDiscord, phone, laptop } = await twoSides();
    const line = await codeFrom(laptop);
    expect((await laptop.send(line)).code).toBe('account-own-code');
    expect((await onDiscord.private('Bob').send(line)).code).toBe('account-same-platform');
    await link(phone, laptop);
    expect((await onDiscord.private('Bob').send(await codeFrom(phone))).ok).toBe(false);
    await link(world.chat('one'), world.chat('two'));
  });

  test('works in private only, and a code that a group has seen ends', async () => {
    const { onTelegram, onDiscord, phone, laptop } = await twoSides();
    expect((await onDiscord.member('Ana D').send('/link')).code).toBe('needs-private-chat');
    const line = await codeFrom(laptop);
    expect((await onTelegram.member('Ana T').send(`/${line}`)).text).toContain('no longer works');
    expect((await phone.send(line)).code).toBe('account-wrong-code');
  });

  test('the first side is told by whichever process serves its platform', async () => {
    const world = await createWorld();
    await link(world.chat('Ana', { platform: 'telegram' }), world.chat('terminal user'));
    await world.restart();
    const outlet = new RecordingSender(world, 'telegram');
    await world.core.tick();
    await world.restart();
    expect(outlet.toUser('Ana')).toEqual([expect.stringContaining('Linked')]);
  });

  test('each side is told of a link and an unlink in its own language', async () => {
    const { world, onTelegram, onDiscord, laptop } = await twoSides();
    const phone = onTelegram.private('Ana T', PSEUDO_LANGUAGE);
    await laptop.send(await codeFrom(phone));
    expect((await laptop.press('Confirm')).language).toBe('en');
    expect(onTelegram.sender.posts).toMatchObject([
      { language: PSEUDO_LANGUAGE, text: expect.stringMatching(/^Ĺíñķéď ŵíťĥ “Ana D” óñ Ďíšçóŕď/) },
    ]);
    expect((await phone.send('unlink', 'confirm')).language).toBe(PSEUDO_LANGUAGE);
    expect(onDiscord.sender.posts).toMatchObject([{ language: 'en', text: expect.stringContaining('on Telegram') }]);

    await laptop.send(await codeFrom(phone), 'confirm', 'unlink', 'confirm');
    expect(onTelegram.sender.posts.at(-1)).toMatchObject({
      language: PSEUDO_LANGUAGE,
      text: expect.stringContaining('úñĺíñķéď'),
    });
    expect(await world.rows('notices')).toEqual([]);
  });

  test('a quiz and its scores follow a link, and unlink leaves each side its own', async () => {
    const { world, onTelegram, phone, laptop } = await twoSides();
    await phone.send(...ADD_CAPITALS, 'remind 18:00');
    await laptop.send('create Large', `add ${[...'abcdefg'].map((letter) => `${letter}:${letter}!`).join('\n')}`);
    await onTelegram.start('/quiz Capitals 2', 'Ana T');
    await onTelegram.answer('Ana T', 'right');
    await link(phone, laptop);
    expect((await onTelegram.answer('Ana T', 'right')).code).toBe('quiz-vote-repeated');
    await onTelegram.member('Ana T').send('/stop');
    expect((await onTelegram.playOut()).text).toMatch(/stopped[^]*🥇 Ana T/);

    expect((await laptop.send('unlink')).text).toContain('This side, on Discord, keeps the collection');
    const [backup] = (await laptop.press('Backup first')).files;
    expect((await laptop.press('Confirm')).text).toMatch(/Unlinked[^]*Capitals/);
    expect(onTelegram.sender.toUser('Ana T').at(-1)).toContain('unlinked');
    expect((await phone.send('decks')).text).not.toContain('Capitals');
    const account = await accountOf(world, 'Ana T');
    expect([...(await world.rows('scores')), ...(await world.rows('reminders'))]).toMatchObject([
      { account },
      { account },
    ]);
    await phone.upload(backup!.name, backup!.bytes);
    if (phone.last.view === 'import') await phone.send('confirm');
    expect((await phone.send('decks')).text).toContain('Capitals');
    expect((await phone.send('unlink')).code).toBe('account-not-linked');
  });
});

describe('forgetme', () => {
  test('asks first, and offers a backup that leaves the question open', async () => {
    const world = await createWorld();
    const chat = world.chat();
    await chat.send('forgetme', 'cancel');
    expect((await chat.send('confirm')).ok).toBe(false);
    expect((await chat.send('forgetme', 'confirm bakup')).text).toContain('Erase your account');
    expect((await chat.press('Backup first')).files).toHaveLength(1);
    expect(await world.rows('cards')).toHaveLength(8);
    expect((await chat.press('Confirm')).text).toContain('erased');
    for (const name of TABLE_NAMES) expect(await world.rows(name), name).toEqual([]);
    expect((await chat.send('decks')).text).toContain('General knowledge');
  });

  test('leaves nothing of the account in any table, and everything of other people’s', async () => {
    const group = await createGroup();
    const { world } = group;
    const [zed, laptop] = [group.private('Zed-phone'), world.chat('Zed-laptop', { platform: 'discord' })];
    await link(laptop, zed);
    const many = Array.from({ length: 1200 }, (_, n) => `Zed-question ${n}\tZed-answer ${n}`).join('\n');
    await zed.upload('Zed-deck.txt', many);
    await zed.send('open Zed-deck');
    await zed.upload('Zed.png', PICTURE, 'add q/Zed-picture a/Zed-answer t/Zed-tag');
    await zed.send('test Zed-deck 1', 'ans Zed-typo', 'stop', 'remind 18:00', 'link', 'play Zed-deck');
    await zed.send('/link WRONGWRONGWRONG');
    const elsewhere = world.chat('Zed-laptop', { platform: 'discord', chat: { id: 'elsewhere' } });
    await elsewhere.send(
      '/make n/Zed-notes\nThe glass that forms when lava cools very quickly is called **Zed-glass**.',
      'confirm',
    );
    await elsewhere.send('/make n/Zed-notes\nA rock so full of gas bubbles that it floats is called **Zed-stone**.');
    await laptop.upload('Zed-deck.txt', `${many}\nZed-staged\tyes`);
    const own = codeIn(await zed.send('share Zed-deck'));
    const given = codeIn(await zed.send('share General knowledge'));
    await group.private('ann').send(`get ${given}`);
    await group.member('ann').press('A', await group.start('/quiz Zed-deck 1', 'Zed-phone'));
    await group.playOut();
    await group.start(`/quiz ${codeIn(await group.private('host').send('share Capitals'))} 2`, 'Zed-phone');
    for (const name of ['Zed-phone', 'ann']) await group.answer(name, 'right');
    await group.next();
    await group.next();
    await group.answer('Zed-phone', 'right');

    await zed.send('/settings model off');
    const reservation = { account: await accountOf(world, 'Zed-phone'), day: 1, tokens: 1 };
    await world.store.transaction([], (tx) => reserve(tx, { user: 1, total: 1 }, reservation));

    const traces = [await accountOf(world, 'Zed-phone'), 'Zed', 'zed-', own];
    expect((await tablesHolding(world, traces)).sort(), 'every table has something to erase').toEqual(
      TABLE_NAMES.filter((name) => !['erasures', 'inbox', 'modelTotals'].includes(name)).sort(),
    );
    expect((await zed.send('/forgetme')).text).toContain('here and on Discord');
    await zed.press('Confirm');
    expect(await tablesHolding(world, traces)).toEqual([]);
    expect(await tablesHolding(world, [given])).toEqual(['events']);

    expect((await group.playOut()).text).toMatch(/🥇 ann[^\n]*\n\n/);
    expect(await tablesHolding(world, traces)).toEqual([]);
    expect((await group.private('ann').send('decks')).text).toContain('General knowledge (2)');
  });

  test('knows every table', () => {
    // A row of the inbox goes as soon as its message has been handled.
    expect(TABLE_NAMES.filter((name) => !OWNED_TABLES.includes(name))).toEqual(['accounts', 'inbox', 'modelTotals']);
  });

  test('a quiz on the erased deck ends, and another can start', async () => {
    const group = await createGroup();
    const question = await group.start();
    await group.private('host').send('forgetme', 'confirm');
    expect((await group.answer('ann', 'right', question)).code).toBe('quiz-vote-late');
    await group.start('/quiz 1', 'ann');
  });

  test.each(['retired', 'erased'])('no quiz starts on a deck whose owner is %s just after the draw', async (state) => {
    const group = await createGroup();
    const { world } = group;
    const code = codeIn(await group.private('host').send('share Capitals'));
    const owner = await accountOf(world, 'host');
    const { store } = world;
    const transaction = store.transaction.bind(store);
    store.transaction = async (accounts, work) => {
      const result = await transaction(accounts, work);
      if (!accounts.includes(owner)) return result;
      store.transaction = transaction;
      if (state === 'erased') await group.private('host').send('forgetme', 'confirm');
      else await transaction([owner], (tx) => retireAccount(tx, REGISTRY, owner, world.now));
      return result;
    };
    expect((await group.member('ann').send(`/quiz ${code}`)).code).toBe('share-unknown-code');
    for (const table of ['quizzes', 'questions']) expect(await world.rows(table), table).toEqual([]);
  });

  test('an erasure that a crash cut short is finished in the background', async () => {
    const world = await createWorld();
    await world.chat().send(...ADD_CAPITALS);
    const account = await accountOf(world, 'student');
    await world.store.transaction([account], (tx) => retireAccount(tx, REGISTRY, account, world.now));
    await world.restart();
    await world.core.tick();
    await world.restart();
    for (const name of TABLE_NAMES) expect(await world.rows(name), name).toEqual([]);
  });
});
