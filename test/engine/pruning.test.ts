import { expect, test } from 'vitest';
import { PNG } from '../support/collection.ts';
import { createWorld, DAY, HOUR } from '../support/world.ts';

test('event ids go after a week, except the newest 200 commands', async () => {
  const world = await createWorld();
  await world.chat().send(...Array.from({ length: 210 }, (_, index) => `history ${index + 1}`));
  world.advance(6 * DAY);
  await world.core.tick();
  expect(await world.rows('events')).toHaveLength(210);
  world.advance(2 * DAY);
  await world.core.tick();
  const kept = (await world.rows('events')).map(({ command }) => command);
  expect(kept).toHaveLength(200);
  expect(kept).toContain('history 11');
});

test('a picture goes once neither a card nor an undo step refers to it', async () => {
  const world = await createWorld();
  const chat = world.chat();
  const afterDays = async () => {
    world.advance(2 * DAY);
    await world.core.tick();
    return (await world.rows('media')).length;
  };
  await chat.send('create D');
  await chat.upload('a.png', PNG, 'add a:1');
  expect(await afterDays()).toBe(1);
  await chat.send('undo');
  expect(await afterDays()).toBe(1);
  await chat.send('add b:2');
  expect(await afterDays()).toBe(0);
});

test('a staged file goes after a day, in every account', async () => {
  const world = await createWorld();
  for (let user = 0; user < 20; user++) await world.chat(`user ${user}`).upload('General knowledge.txt', 'a\t1\nb\t2');
  const round = async () => {
    for (let tick = 0; tick < 2; tick++) await world.core.tick();
    return (await world.rows('uploads')).length;
  };
  world.advance(HOUR);
  expect(await round()).toBe(20);
  world.advance(DAY);
  expect(await round()).toBe(0);
});
