import { describe, expect, it } from 'vitest';
import { Unreachable } from '../../../src/protocol/api.ts';
import { describeFault } from '../../../src/protocol/fault.ts';
import { t } from '../../../src/protocol/phrase.ts';
import { button, reply, running } from '../../stand-ins/discord/scripted.ts';
import { english } from '../wording.ts';

const LONG = 'secret '.repeat(400);

describe('faults in answering', () => {
  it('never retries an interaction that Discord calls late, and logs neither token nor text', async () => {
    const rig = await running();
    rig.answers({ text: ['secret'] });
    rig.discord.fail({ method: 'callback', status: 404, code: 10062 });
    expect(await rig.callsOf(() => rig.discord.user('Ana').send('/go'))).toEqual(['callback']);
    expect(rig.logged.join()).toMatch(/warn .*too late.*10062/);
    expect(rig.logged.join()).not.toMatch(/secret|token-\d|stand-in\.discord/);
  });

  it('edits when a retry finds the press already acknowledged', async () => {
    const rig = await running();
    const ana = rig.discord.user('Ana');
    rig.answers({ buttons: [[button('Next')]] });
    await ana.send('/go');
    rig.answers({ text: ['Second'] });
    rig.discord.fail({ method: 'callback', status: 502, afterEffect: true });
    const calls = await rig.callsOf(() => ana.press('Next').then(() => rig.bot.stop()));
    expect(calls).toEqual(['callback', 'callback', 'editAnswer']);
    expect(ana.messages()).toMatchObject([{ text: 'Second' }]);
  });

  it.each([
    [401, 50027],
    [404, 10015],
  ])('sends the rest of a private reply to the private chat after %i %i', async (status, code) => {
    const rig = await running();
    const room = rig.discord.room('class');
    rig.answers({ text: [LONG] });
    rig.discord.fail({ method: 'followUp', status, code });
    await rig.discord.user('Ana', room).send('/go');
    await rig.bot.stop();
    expect(room.messages()).toEqual([]);
    expect(rig.discord.user('Ana').messages()).toMatchObject([{ text: expect.stringContaining('secret') }]);
  });

  it('sends afresh when the message to edit is gone', async () => {
    const rig = await running();
    const ana = rig.discord.user('Ana');
    rig.answers({ buttons: [[button('Next')]] });
    await ana.send('/go');
    rig.answers({ text: ['Picture'], files: [{ name: 'a.png', kind: 'image', bytes: new Uint8Array(1_000_000) }] });
    rig.discord.fail({ method: 'editAnswer', status: 404, code: 10008 });
    await ana.press('Next');
    await rig.bot.stop();
    expect(ana.messages().map(({ text }) => text)).toEqual(['Done', 'Picture']);
  });

  it.each([50035, 50006, 40005])('apologises and logs an error when Discord refuses a reply with %i', async (code) => {
    const rig = await running();
    rig.discord.fail({ method: 'callback', status: 400, code });
    expect((await rig.discord.user('Ana').send('/go')).text).toBe(english(t('discord-not-shown')));
    expect(rig.logged.join()).toMatch(new RegExp(`error .*${code}`));
  });

  it('logs the path and code of each field that Discord refuses, and not its value', async () => {
    const rig = await running();
    const problem = (code: string) => ({ _errors: [{ code, message: 'The value "secret" is not allowed.' }] });
    const errors = {
      content: problem('BASE_TYPE_MAX_LENGTH'),
      components: { 0: { url: problem('URL_TYPE_INVALID_URL') } },
    };
    const details = ['content: BASE_TYPE_MAX_LENGTH', 'components.0.url: URL_TYPE_INVALID_URL'];
    for (const method of ['callback', 'createMessage']) rig.discord.fail({ method, status: 400, code: 50035, errors });
    rig.answers({ text: ['secret'] });
    const ana = rig.discord.user('Ana');
    await ana.send('/go');
    expect(rig.logged.join()).toContain(JSON.stringify(details));
    expect(rig.logged.join()).not.toContain('secret');
    // What the message sender rejects with is logged by the core.
    expect(await rig.sender.send({ user: ana.id }, reply({})).catch(describeFault)).toMatchObject({ details });
  });

  it('waits out a 429 for one user while another is answered', async () => {
    const rig = await running();
    const ana = rig.discord.user('Ana');
    rig.discord.fail({ method: 'createMessage', status: 429, retryAfterSeconds: 2 });
    const waiting = ana.send('hello');
    await expect.poll(() => rig.discord.calls.at(-1)?.chat, { timeout: 30_000 }).toBe(ana.chatId);
    await rig.discord.user('Ben').send('hello');
    expect((await waiting).text).toBe('Done');
    const [refused, other, retried] = rig.discord.calls.filter((call) => call.method === 'createMessage');
    expect(other!.chat).not.toBe(ana.chatId);
    expect(retried!.at - refused!.at).toBeGreaterThanOrEqual(2000);
  });

  it('goes on with the next reply after one that could not be sent', async () => {
    const rig = await running();
    const ana = rig.discord.user('Ana');
    rig.discord.fail({ method: 'createMessage', status: 500, times: 4 });
    await Promise.all([ana.send('one'), ana.send('two')]);
    expect(ana.messages()).toHaveLength(1);
    expect(rig.logged.join()).toMatch(/error Could not answer/);
  });
});

describe('the message sender', () => {
  it('edits a public answer by its id, and posts afresh once that is gone', async () => {
    const rig = await running();
    const room = rig.discord.room('class');
    let id = '';
    rig.answers({ public: true, sent: async (sent) => void (id = sent) });
    await rig.discord.user('Ana', room).send('/go');
    expect(await rig.sender.edit({ chat: room.id }, id, reply({ text: ['Round 2'] }))).toBe(id);
    expect(room.messages()).toMatchObject([{ text: 'Round 2' }]);
    rig.discord.world.channels.get(room.id)!.messages.clear();
    const fresh = await rig.sender.edit({ chat: room.id }, id, reply({ text: ['Round 3'] }));
    expect(room.messages()).toMatchObject([{ id: fresh, text: 'Round 3' }]);
  });

  it('posts once when the answer to a post is lost', async () => {
    const rig = await running();
    const room = rig.discord.room('class');
    rig.discord.fail({ method: 'createMessage', status: 503, afterEffect: true });
    const id = await rig.sender.send({ chat: room.id }, reply({}));
    expect(room.messages()).toMatchObject([{ id }]);
  });

  it.each([50007, 50278])('calls a user unreachable after %i, without trying again', async (code) => {
    const rig = await running();
    rig.discord.fail({ method: 'createMessage', status: 403, code });
    const to = { user: rig.discord.user('Ana').id };
    const calls = await rig.callsOf(() => expect(rig.sender.send(to, reply({}))).rejects.toThrow(Unreachable));
    expect(calls).toEqual(['openDirect', 'createMessage']);
  });

  it.each([50001, 50013])('takes %i as permanent in a channel, and as transient in a private chat', async (code) => {
    const rig = await running();
    rig.discord.fail({ method: 'createMessage', status: 403, code, times: 2 });
    await expect(rig.sender.send({ chat: rig.discord.room('class').id }, reply({}))).rejects.toThrow(Unreachable);
    const error = await rig.sender.send({ user: rig.discord.user('Ana').id }, reply({})).catch((error) => error);
    expect(error).toMatchObject({ code });
    expect(error).not.toBeInstanceOf(Unreachable);
  });

  it('reaches the others when one user has closed their chat, spread out and backing off when told', async () => {
    const rig = await running();
    const people = ['Ana', 'Ben', 'Cy', 'Di'].map((name) => rig.discord.user(name));
    people[1]!.block();
    rig.discord.fail({ method: 'openDirect', status: 400, code: 40003 });
    const startedAt = Date.now();
    await Promise.allSettled(people.map(({ id }) => rig.sender.send({ user: id }, reply({}))));
    expect(people.map((person) => person.messages().length)).toEqual([1, 0, 1, 1]);
    const openings = rig.discord.calls
      .filter((call) => call.method === 'openDirect')
      .map((call) => call.at - startedAt);
    expect(openings[3]).toBeGreaterThanOrEqual(550);
    expect(openings[4]).toBeGreaterThanOrEqual(950);
  });
});
