import { expect, test } from 'vitest';
import { ADD_CAPITALS, codeIn, createParty, PICTURE } from '../../support/party.ts';
import { createWorld, type WorldOptions } from '../../support/world.ts';

async function shared(options?: WorldOptions) {
  const world = await createWorld(options);
  const [owner, taker] = [world.chat('owner'), world.chat('taker')];
  const get = `get ${codeIn(await owner.send(...ADD_CAPITALS, 'share Capitals'))}`;
  return { world, owner, taker, get };
}

test('a copy has the sub-decks, pictures and tags, and none of the owner’s progress', async () => {
  const { owner, taker, get } = await shared();
  await owner.send('study Capitals', 'flip', 'yes', 'stop', 'create Capitals::Flags');
  await owner.upload('flag.png', PICTURE, 'add q/Whose? a/Peru t/flags');
  expect((await taker.send(get)).text).toContain('“Capitals” is yours: 6 cards');
  expect((await taker.send('decks')).text).toMatch(/Capitals.*\s+0 due · 6 new · 6 cards/);
  expect((await taker.send('tags')).text).toContain('flags');
  await owner.send('forgetme', 'confirm');
  expect(Buffer.from((await taker.send('study Capitals::Flags')).files[0]!.bytes)).toEqual(PICTURE);
});

test('the code is the same each time, and is read however it is pasted', async () => {
  const { owner, taker, get } = await shared();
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
    expect((await taker.send(line)).ok, line).toBe(true);
  }
  expect((await taker.send('decks')).text.match(/Capitals/g)).toHaveLength(1);
});

test('an update is previewed, and keeps the taker’s progress, edits and own cards', async () => {
  const { world, owner, taker, get } = await shared();
  await taker.send(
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
  const { text } = await taker.send(get);
  expect(text).toMatch(/1 new[^]*Havana[^]*1 changed[^]*Paris![^]*1 edited here[^]*Lima![^]*1 gone[^]*Nairobi/);
  expect(await world.rows('notes')).toEqual(before);

  expect((await taker.press('Confirm')).text).toContain('1 new and 1 changed');
  const list = (await taker.send('open Capitals')).text;
  for (const kept of ['Paris!', 'Lima (mine)', 'Nairobi', 'Mine?', 'Havana']) expect(list).toContain(kept);
  expect((await taker.send('decks')).text).toMatch(/Capitals\s+0 due · 6 new · 7 cards/);
  expect((await taker.send('undo', 'open Capitals')).text).not.toContain('Havana');
});

test('the taker can also drop what is gone, or take the owner’s version', async () => {
  const { owner, taker, get } = await shared();
  await taker.send(get, 'open Capitals', 'edit 2 :Lima (mine)');
  await owner.send('edit 2 :Lima!', 'delete 3');
  await taker.send(get);
  await taker.press('Also delete');
  await taker.send(get);
  await taker.press('Also replace');
  const { text } = await taker.send('open Capitals');
  expect(text).toContain('Lima!');
  expect(text).not.toContain('Nairobi');
  expect((await taker.send(get)).text).toContain('up to date');
});

test('a change made after the preview is previewed too', async () => {
  const { owner, taker, get } = await shared();
  await taker.send(get);
  await owner.send('add One?:1');
  await taker.send(get);
  await owner.send('add Two?:2');
  expect((await taker.press('Confirm')).text).toMatch(/Update[^]*2 new/);
  expect((await taker.press('Confirm')).text).toContain('Updated');
});

test('an update follows a renamed copy and a moved card, also under a new code', async () => {
  const { owner, taker, get } = await shared();
  await taker.send(get, 'decks', 'rename 2 Exam', 'open Exam', 'move 1 General knowledge');
  const renewed = `get ${codeIn(await owner.send('edit 1 :Paris!', 'unshare Capitals', 'share Capitals'))}`;
  expect((await taker.send(renewed, 'confirm')).text).toContain('Updated “Exam”: 1 changed');
  expect((await taker.send('open General knowledge')).text).toContain('Paris!');
});

test('a copy never mixes with the taker’s own deck of that name', async () => {
  const { taker, get } = await shared();
  await taker.send('create Capitals', 'add Capital of France?:Lyon');
  expect((await taker.send(get)).text).toContain('“Capitals (2)” is yours: 5 cards');
  expect((await taker.send('open Capitals')).text).toContain('Lyon');
});

test('unshare ends the code, even for an update that is waiting, and copies stay', async () => {
  const { owner, taker, get } = await shared();
  await taker.send(get);
  await owner.send('add Later?:secret', 'decks');
  await taker.send(get);
  await owner.send('unshare');
  expect((await owner.press('Capitals')).text).toContain('no longer shared');
  expect((await taker.press('Confirm')).text).toContain('No deck is shared');
  expect((await taker.send('decks')).text).toContain('5 cards');
  expect((await owner.send('unshare Capitals')).ok).toBe(false);
});

test('a wrong code, one’s own code, an empty deck and a deleted deck each get their reason', async () => {
  const { owner, taker, get } = await shared();
  expect((await taker.send('get NOPE')).text).toContain('No deck is shared');
  expect((await owner.send(get)).text).toContain('your own deck');
  expect((await owner.send('create Empty', 'share')).text).toContain('no cards yet');
  await owner.send('decks', 'delete 2', 'confirm');
  expect((await taker.send(get)).text).toContain('No deck is shared');
  await owner.send('undo');
  expect((await taker.send(get)).ok).toBe(true);
});

test('a copy that would pass the taker’s limit leaves nothing behind', async () => {
  const { taker, get } = await shared({ limits: { accountCards: 13 } });
  expect((await taker.send('open 1', 'add One more?:yes', get)).text).toContain('limit of 13 cards');
  expect((await taker.send('decks')).text).not.toContain('Capitals');
});

test('a Telegram group sees the chosen deck alone, and taking it moves to the private chat', async () => {
  const party = await createParty();
  const host = party.member('host');
  for (const line of ['/share', '/unshare']) expect(await host.send(line)).toMatchObject({ ok: false, buttons: [] });
  const offer = await host.send('/share Capitals');
  const pressed = await party.member('ann').press('Get this deck', offer);
  expect(pressed).toMatchObject({ delivery: 'toast', redirect: `https://t.me/bot?start=get_${codeIn(offer)}` });
  expect((await party.private('host').send('share Capitals')).text).toContain(pressed.redirect);
});
