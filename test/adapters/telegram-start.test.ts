import { describe, expect, it } from 'vitest';
import { StartError } from '../../adapters/common/bot.ts';
import { startTelegramStandIn } from '../stand-ins/telegram/index.ts';
import { gate, said, type Script, scriptedBot } from '../stand-ins/telegram/scripted.ts';
import { hasSpec } from '../stand-ins/telegram/spec.ts';
import { eventually } from '../support/eventually.ts';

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

  it('fails for good when a second poller starts', async () => {
    const { bot, start } = await scriptedBot();
    await start();
    expect((await bot.failed).message).toContain('Another program');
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

  it('acknowledges an update only once the core has it, and none after stopping', async () => {
    const work = gate();
    const { ada, telegram, heard, bot, receive, signed } = await hooked(() => work.opened.then(() => ({})));
    const { confirmed } = ada.post({ text: 'yes' })!;
    await eventually(() => expect(heard).toHaveLength(1));
    expect(telegram.updates.unconfirmed).toBe(1);
    const stopped = bot.stop();
    expect(await receive(signed, Buffer.from('{"update_id":1}'))).toEqual({ status: 503 });
    work.open();
    await Promise.all([confirmed, stopped]);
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

  it.skipIf(!hasSpec)('refuses what the published API does not describe', async () => {
    expect(await violationsFor({ colour: 'red' })).toContain('colour is not a field');
    expect(await violationsFor({ entities: [{ type: 'bold', offset: 0 }] })).toContain('length is not Integer');
  });
});
