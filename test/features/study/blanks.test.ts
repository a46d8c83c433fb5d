import { expect, test } from 'vitest';
import { createWorld } from '../../support/world.ts';

test.each([
  ['A {{c1::script}} is run in {{c1::script}} mode', 'script', 'right'],
  ['A {{c1::script}} is run in {{c1::script}} mode', 'script, script', 'right'],
  ['A {{c1::script}} is run in {{c1::script}} mode', 'module', 'wrong'],
  ['{{c1::Io}} orbits {{c1::Jupiter}}', 'Io, Jupiter', 'right'],
  ['{{c1::Io}} orbits {{c1::Jupiter}}', 'Io', 'wrong'],
])('the blanks of %s, typed as “%s”, are %s', async (text, attempt, verdict) => {
  const chat = (await createWorld()).chat();
  await chat.send('create D', `add ${text}`, 'test D');
  expect((await chat.send(attempt)).verdict).toBe(verdict);
});
