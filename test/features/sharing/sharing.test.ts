import { expect, test } from 'vitest';
import { ADD_CAPITALS, codeIn, createGroup, PICTURE } from '../../support/group.ts';
import { createWorld, type WorldOptions } from '../../support/world.ts';

async function shared(options?: WorldOptions) {
  const world = await createWorld(options);
  const [owner, recipient] = [world.chat('owner'), world.chat('recipient')];
  const get = `get ${codeIn(await owner.send(...ADD_CAPITALS, 'share Capitals'))}`;
  return { world, owner, recipient, get };
}

test('a copy has the sub-decks, pictures and tags, and none of the owner’s progress', async () => {
  const { owner, recipient, get } = await shared();
  await owner.send('study Capitals', 'flip', 'yes', 'stop', 'create Capitals::Flags');
  await owner.upload('flag.png', PICTURE, 'add q/Whose? a/Peru t/flags');
  expect((await recipient.send(get)).text).toContain('“Capitals” is yours: 6 cards');
  expect((await recipient.send('decks')).text).toMatch(/Capitals.*\s+0 due · 6 new · 6 cards/);
  expect((await recipient.send('tags')).text).toContain('flags');
  await owner.send('forgetme', 'confirm');
  expect(Buffer.from((await recipient.send('study Capitals::Flags')).files[0]!.bytes)).toEqual(PICTURE);
});

test('the code is the same each time, and is read however it is pasted', async () => {
  const { owner, recipient, get } = await shared();
  const code = codeIn(await owner.send('share Capitals'));
  expect(`get ${code}`).toBe(get);
  expect(code).toHaveLength(16);
  expect(codeIn(await owner.send('share 1'))).not.toBe(code);
  for (const line of [
    `/get ${code.toLowerCase()}`,
    `get “${code}”.`,
    `get https://t.me/bot?start=get_${code}`,
    `start get_${code}`,
  ]) {
    expect((await recipient.send(line)).ok, line).toBe(true);
  }
  expect((await recipient.send('decks')).text.match(/Capitals/g)).toHaveLength(1);
});

test('an update is previewed, and keeps the recipient’s progress, edits and own cards', async () => {
  const { world, owner, recipient, get } = await shared();
  await recipient.send(
    get,
    'study Capitals',
    'flip',
    'yes',
    'stop',
    'open Capitals',
    'edit 2 :Lima (mine)',
    'add Mine?:yes',
  );
  await owner.send('edit 1 :Paris!', 'edit 2 :Lima!', 'add Capital of Cuba?:Havana', 'delete 3', 'rename 2 Cities');
  const before = await world.rows('notes');
  const { text } = await recipient.send(get);
  expect(text).toMatch(/1 new[^]*Havana[^]*1 changed[^]*Paris![^]*1 edited here[^]*Lima![^]*1 gone[^]*Nairobi/);
  expect(await world.rows('notes')).toEqual(before);

  expect((await recipient.press('Confirm')).text).toContain('1 new and 1 changed');
  const list = (await recipient.send('open Capitals')).text;
  for (const kept of ['Paris!', 'Lima (mine)', 'Nairobi', 'Mine?', 'Havana']) expect(list).toContain(kept);
  expect((await recipient.send('decks')).text).toMatch(/Capitals\s+0 due · 6 new · 7 cards/);
  expect((await recipient.send('undo', 'open Capitals')).text).not.toContain('Havana');
});

test('the recipient can also drop what is gone, or take the owner’s version', async () => {
  const { owner, recipient, get } = await shared();
  await recipient.send(get, 'open Capitals', 'edit 2 :Lima (mine)');
  await owner.send('edit 2 :Lima!', 'delete 3');
  await recipient.send(get);
  await recipient.press('Also delete');
  await recipient.send(get);
  await recipient.press('Also replace');
  const { text } = await recipient.send('open Capitals');
  expect(text).toContain('Lima!');
  expect(text).not.toContain('Nairobi');
  expect((await recipient.send(get)).text).toContain('up to date');
});

test('a change made after the preview is previewed too', async () => {
  const { owner, recipient, get } = await shared();
  await recipient.send(get);
  await owner.send('add One?:1');
  await recipient.send(get);
  await owner.send('add Two?:2');
  expect((await recipient.press('Confirm')).text).toMatch(/Update[^]*2 new/);
  expect((await recipient.press('Confirm')).text).toContain('Updated');
});

test('an update follows a renamed copy and a moved card, also under a new code', async () => {
  const { owner, recipient, get } = await shared();
  await recipient.send(get, 'decks', 'rename 2 Exam', 'open Exam', 'move 1 General knowledge');
  const renewed = `get ${codeIn(await owner.send('edit 1 :Paris!', 'unshare Capitals', 'share Capitals'))}`;
  expect((await recipient.send(renewed, 'confirm')).text).toContain('Updated “Exam”: 1 changed');
  expect((await recipient.send('open General knowledge')).text).toContain('Paris!');
});

test('a copy never mixes with the recipient’s own deck of that name', async () => {
  const { recipient, get } = await shared();
  await recipient.send('create Capitals', 'add Capital of France?:Lyon');
  expect((await recipient.send(get)).text).toContain('“Capitals (2)” is yours: 5 cards');
  expect((await recipient.send('open Capitals')).text).toContain('Lyon');
});

test('unshare ends the code, even for an update that is waiting, and copies stay', async () => {
  const { owner, recipient, get } = await shared();
  await recipient.send(get);
  await owner.send('add Later?:secret', 'decks');
  await recipient.send(get);
  await owner.send('unshare');
  expect((await owner.press('Capitals')).text).toContain('no longer shared');
  expect((await recipient.press('Confirm')).code).toBe('share-unknown-code');
  expect((await recipient.send('decks')).text).toContain('5 cards');
  expect((await owner.send('unshare Capitals')).code).toBe('share-not-shared');
});

test('a wrong code, one’s own code, an empty deck and a deleted deck each get their reason', async () => {
  const { owner, recipient, get } = await shared();
  expect((await recipient.send('get NOPE')).code).toBe('share-unknown-code');
  expect((await owner.send(get)).code).toBe('share-own-deck');
  expect((await owner.send('create Empty', 'share')).code).toBe('share-deck-empty');
  await owner.send('decks', 'delete 2', 'confirm');
  expect((await recipient.send(get)).code).toBe('share-unknown-code');
  await owner.send('undo');
  expect((await recipient.send(get)).ok).toBe(true);
});

test('a copy that would pass the recipient’s limit leaves nothing behind', async () => {
  const { recipient, get } = await shared({ limits: { accountCards: 13 } });
  expect(await recipient.send('open 1', 'add One more?:yes', get)).toMatchObject({
    ok: false,
    text: expect.stringContaining('13 cards'),
  });
  expect((await recipient.send('decks')).text).not.toContain('Capitals');
});

test('a Telegram group sees the chosen deck alone, and taking it moves to the private chat', async () => {
  const group = await createGroup();
  const host = group.member('host');
  for (const line of ['/share', '/unshare']) expect(await host.send(line)).toMatchObject({ ok: false, buttons: [] });
  const offer = await host.send('/share Capitals');
  const pressed = await group.member('ann').press('Get this deck', offer);
  const [share] = await group.world.rows('shares');
  const url = `https://t.me/bot?start=get_${share.code}`;
  expect(pressed).toMatchObject({ delivery: 'toast', redirect: url });
  expect((await group.private('host').send('share Capitals')).text).toContain(url);
});
