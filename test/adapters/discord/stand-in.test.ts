import { describe, expect, it, onTestFinished } from 'vitest';
import { startDiscordStandIn } from '../../stand-ins/discord/index.ts';
import { checkCommands } from '../../stand-ins/discord/registration.ts';
import { hasSpec } from '../../stand-ins/discord/spec.ts';

const buttons = (...ids: string[]) => [
  { type: 1, components: ids.map((id) => ({ type: 2, style: 2, label: 'Go', custom_id: id })) },
];
const modal = (title: string) => ({
  type: 9,
  data: {
    title,
    custom_id: 'a',
    components: [{ type: 18, label: 'A', component: { type: 4, style: 1, custom_id: 'a' } }],
  },
});
const message = (data: object) => ({ type: 4, data: { content: 'Hello', ...data } });

/** Gives an interaction each response in turn, and tells the error code of each, or 0. */
async function codesFor(responses: object[], { type = 2, ageMs = 0 } = {}): Promise<number[]> {
  const discord = await startDiscordStandIn();
  onTestFinished(() => discord.close());
  const user = discord.world.account('Ana');
  const createdAt = Date.now() - ageMs;
  discord.world.interactions.set('t', {
    id: '1',
    token: 't',
    type,
    user,
    channel: user.direct,
    createdAt,
    followUps: 0,
  });
  const codes = [];
  for (const body of responses) {
    const url = `${discord.apiUrl}/api/v10/interactions/1/t/callback`;
    const answer = await fetch(url, { method: 'POST', body: JSON.stringify(body) });
    codes.push(answer.ok ? 0 : ((await answer.json()) as any).code);
  }
  expect(discord.violations).toHaveLength(codes.filter((code) => code && code !== 40060).length);
  return codes;
}

describe("Discord's stand-in", () => {
  it.each([
    ['2,001 characters', message({ content: 'a'.repeat(2001) }), 50035],
    ['an empty message', message({ content: ' ' }), 50006],
    ['six buttons in a row', message({ components: buttons(...'abcdef') }), 50035],
    ['a repeated custom id', message({ components: buttons('a', 'a') }), 50035],
    ['a long custom id', message({ components: buttons('a'.repeat(101)) }), 50035],
    ['a long title', modal('a'.repeat(46)), 50035],
    ['an update with no message', { type: 6 }, 50035],
  ])('refuses %s', async (_, response, code) => {
    expect(await codesFor([response])).toEqual([code]);
  });

  const choices = (count: number, length = 1) =>
    Array.from({ length: count }, (_, n) => ({ name: `${n}`.padEnd(length, 'a'), value: `${n}`.padEnd(length, 'a') }));
  it.each([
    [/at most 25 choices/, [{ type: 3, choices: choices(26) }]],
    [/cannot autocomplete/, [{ type: 3, choices: choices(1), autocomplete: true }]],
    [/a choice has the type/, [{ type: 4, choices: choices(1) }]],
    [/only text and numbers/, [{ type: 5, autocomplete: true }]],
    [/a bound has the type/, [{ type: 3, min_value: 1 }]],
    [/above the greatest/, [{ type: 4, min_value: 2, max_value: 1 }]],
    [/8000 characters/, [0, 1].map(() => ({ type: 3, choices: choices(25, 100) }))],
  ])('refuses a registration by the rule %s', (rule, fields) => {
    const options = fields.map((option, n) => ({ name: `option${n}`, description: 'An option', ...option }));
    expect(() => checkCommands([{ name: 'go', description: 'Go', options }])).toThrow(rule);
  });

  it('takes one response, within three seconds, and no modal for a modal', async () => {
    expect(await codesFor([modal('Add'), message({})])).toEqual([0, 40060]);
    expect(await codesFor([message({})], { ageMs: 3001 })).toEqual([10062]);
    expect(await codesFor([modal('Add')], { type: 5 })).toEqual([50035]);
  });

  it.skipIf(!hasSpec)('refuses what the API description refuses', async () => {
    expect(await codesFor([message({ tts: 'yes' })])).toEqual([50035]);
  });
});
