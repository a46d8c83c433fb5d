import { describe, expect, it } from 'vitest';
import { StartError } from '../../../adapters/common/bot.ts';
import { startTelegramStandIn } from '../../stand-ins/telegram/index.ts';
import { gate, said, type Script, scriptedBot } from '../../stand-ins/telegram/scripted.ts';
import { hasSpec } from '../../stand-ins/telegram/spec.ts';
import { Updates } from '../../stand-ins/telegram/updates.ts';
import { eventually } from '../../support/eventually.ts';

describe('starting', () => {
  it('sets one menu for private chats and one for groups', async () => {
    const { telegram } = await scriptedBot();
    const menu = (scope: string) => telegram.world.menus.get(scope)!.map(({ command }) => command);
    expect(menu('all_private_chats')).toEqual(['study', 'help']);
    expect(menu('all_group_chats')).toEqual(['quiz', 'help']);
  });

  it.each(['123:wrong', 'no token at all'])('names the token %j as wrong, with the fix', async (token) => {
    const { start } = await scriptedBot();
    const error = await start({ token }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(StartError);
    expect(error.message).toMatch(/TELEGRAM_TOKEN.*@BotFather/);
    expect(error.message).not.toContain(token);
  });

  it('tells an outage from a wrong token', async () => {
    const { start, telegram } = await scriptedBot();
    telegram.inject({ method: 'getMe', status: 'drop', times: 10 });
    await expect(start()).rejects.toThrow('TELEGRAM_API_URL');
  });

  it('logs a second poller, and serves again once that has gone', async () => {
    const { ada, bot, telegram, logged } = await scriptedBot();
    const rival = telegram.updates.getUpdates({ timeout: 30 }, new AbortController().signal);
    // The bot's next poll ends the rival's in turn.
    const ended = await Promise.race([rival.catch((refusal) => refusal.code), bot.failed]);
    expect(ended).toBe(409);
    expect(logged.map((line) => JSON.parse(line).status)).toContain(409);
    expect((await ada.send('hello')).text).toBe('Done');
    expect(bot.health?.()).toBeUndefined();
  });

  it.each([409, 502, 'drop'] as const)('is unhealthy while polls end in %s, and not after', async (status) => {
    const { ada, bot, telegram } = await scriptedBot(undefined, { timing: { retryMs: 1 } });
    const fault = telegram.inject({ method: 'getUpdates', status, times: Infinity });
    telegram.updates.expirePoll();
    await eventually(() => expect(bot.health?.()).toBeTypeOf('string'));
    fault.times = 0;
    await eventually(() => expect(bot.health?.()).toBeUndefined());
    expect((await ada.send('hello')).text).toBe('Done');
  });

  it('fails for good when the token is revoked', async () => {
    const { bot, telegram } = await scriptedBot();
    telegram.revokeToken();
    telegram.dropConnections();
    expect((await bot.failed).message).toContain('@BotFather');
  });
});

describe('webhook mode', () => {
  async function hooked(script?: Script) {
    const scripted = await scriptedBot(script, { publicUrl: 'https://cards.example/' });
    const { receive } = scripted.bot.webhook!;
    scripted.telegram.updates.courier = async (headers, body) => (await receive(headers, Buffer.from(body))).status;
    const signed = { 'x-telegram-bot-api-secret-token': scripted.telegram.updates.webhook!.secret_token };
    return { ...scripted, receive, signed };
  }

  it('serves messages, presses and split pastes', async () => {
    const { ada, telegram, heard } = await hooked();
    expect(telegram.updates.webhook!.url).toBe('https://cards.example/telegram');
    const paste = `import${'\nquestion\tanswer'.repeat(375)}`;
    await ada.send(paste);
    await ada.press('Next');
    expect(heard.map(said)).toEqual([paste, 'Next']);
  });

  it('gives identical processes one secret, unless one is set', async () => {
    const { telegram, start, signed } = await hooked();
    await start();
    expect([telegram.updates.webhook!.secret_token]).toEqual(Object.values(signed));
    await start({ webhookSecret: 'chosen' });
    expect(telegram.updates.webhook!.secret_token).toBe('chosen');
    await expect(start({ webhookSecret: 'not allowed' })).rejects.toThrow('secret must be');
  });

  it('checks the secret before it reads the body', async () => {
    const { receive, signed } = await hooked();
    const garbage = Buffer.from('{');
    expect(await receive({}, garbage)).toEqual({ status: 401 });
    expect(await receive({ 'x-telegram-bot-api-secret-token': 'guess' }, garbage)).toEqual({ status: 401 });
    expect(await receive(signed, garbage)).toEqual({ status: 400 });
    expect(await receive(signed, Buffer.from('null'))).toEqual({ status: 400 });
    expect(await receive(signed, Buffer.from('{"update_id":1,"message":{}}'))).toEqual({ status: 200 });
  });

  it('acknowledges an update only once it is stored, and none after stopping', async () => {
    const work = gate();
    const { ada, stored, bot, receive, signed } = await hooked(() => work.opened.then(() => ({})));
    const { update, confirmed } = ada.post({ text: 'yes' })!;
    await confirmed;
    expect(await stored()).toMatchObject([{ key: String(update.update_id) }]);
    const stopped = bot.stop();
    expect(await receive(signed, Buffer.from('{"update_id":1}'))).toEqual({ status: 503 });
    work.open();
    await stopped;
    expect(ada.messages()).toHaveLength(1);
  });

  it('names an address that Telegram refuses', async () => {
    const { start } = await hooked();
    await expect(start({ publicUrl: 'http://cards.example' })).rejects.toThrow(/PUBLIC_URL.*https/);
  });
});

describe('the stand-in', () => {
  async function violationsFor(fields: object): Promise<string> {
    const telegram = await startTelegramStandIn();
    const body = JSON.stringify({ chat_id: Number(telegram.room('class').id), text: 'Hello', ...fields });
    await fetch(`${telegram.apiUrl}/bot${telegram.token}/sendMessage`, { method: 'POST', body });
    await telegram.close();
    return telegram.violations.join();
  }

  it.each([
    ['too long', { text: 'x'.repeat(4097) }],
    ['empty', { text: ' ' }],
    ['ENTITY_BOUNDS', { entities: [{ type: 'bold', offset: 3, length: 3 }] }],
    ['BUTTON_DATA', { reply_markup: { inline_keyboard: [[{ text: 'a', callback_data: 'я'.repeat(33) }]] } }],
  ])('refuses a message with: %s', async (words, fields) => {
    expect(await violationsFor(fields)).toContain(words);
  });

  it('gives one update to a poll that repeats its offset at once', async () => {
    const updates = new Updates();
    for (let count = 0; count < 4; count++) updates.push({});
    const polls = [500, 500, 501].map((offset) => updates.getUpdates({ offset }, new AbortController().signal));
    expect((await Promise.all(polls)).map((batch) => batch.length)).toEqual([4, 1, 3]);
  });

  it.skipIf(!hasSpec)('refuses what the published API does not describe', async () => {
    expect(await violationsFor({ colour: 'red' })).toContain('colour is not a field');
    expect(await violationsFor({ entities: [{ type: 'bold', offset: 0 }] })).toContain('length is not Integer');
  });
});
