import { describe, expect, it, onTestFinished } from 'vitest';
import { MB } from '../../../src/lib/limits.ts';
import { Unreachable } from '../../../src/protocol/api.ts';
import { t } from '../../../src/protocol/phrase.ts';
import { gate, reply, said, type Script, scriptedBot } from '../../stand-ins/telegram/scripted.ts';
import { TOKEN } from '../../stand-ins/telegram/server.ts';
import { eventually } from '../../support/eventually.ts';
import { english } from '../wording.ts';

const echo: Script = (message) => ({ text: [said(message)] });

describe('a failed call', () => {
  it.each([500, 502, 'drop'] as const)('is tried again after %s', async (status) => {
    const { ada, telegram, takeCalls } = await scriptedBot(echo);
    telegram.inject({ method: 'sendMessage', status, times: 2 });
    expect((await ada.send('hello')).text).toBe('hello');
    expect(takeCalls()).toHaveLength(3);
  });

  it('is given up in the end, with an apology and a log that holds no card text', async () => {
    const { ada, telegram, logged } = await scriptedBot(echo);
    telegram.inject({ method: 'sendMessage', status: 'drop', times: 4 });
    expect((await ada.send('mitochondria')).text).toBe(english(t('telegram-not-delivered')));
    expect(logged.join()).toContain('could not be delivered');
    expect(logged.join()).not.toContain('mitochondria');
    expect((await ada.send('again')).text).toBe('again');
  });

  it.each([
    ['Bad Request: ENTITY_BOUNDS_INVALID', 'Bad Request: ENTITY_BOUNDS_INVALID'],
    [`Bad Request: can't parse entities: tag "a "secret" b" at 3`, "Bad Request: can't parse entities: tag … at 3"],
    ["Bad Request: entity URL 'my secret's' is invalid", 'Bad Request: entity URL … is invalid'],
    ['Bad Request: wrong URL https://secret.example/a', 'Bad Request: wrong URL …'],
    [`Not Found: /bot${TOKEN}/sendMessage`, 'Not Found: …'],
    ['a proxy that repeats the secret', undefined],
  ])('is logged with its reason, less what that quotes: %s', async (description, expected) => {
    const { ada, telegram, logged } = await scriptedBot(echo);
    telegram.inject({ method: 'sendMessage', status: 400, description });
    await ada.send('secret');
    const refusals = logged.map((line) => JSON.parse(line)).filter(({ status }) => status === 400);
    expect(refusals.map((line) => line.description)).toEqual([expected]);
    expect(logged.join()).not.toContain('secret');
  });

  it("waits for retry_after, and keeps that user's replies in order", async () => {
    const { ada, telegram } = await scriptedBot(echo);
    telegram.inject({ method: 'sendMessage', status: 429, retryAfter: 1 });
    ada.post({ text: 'first' });
    ada.post({ text: 'second' });
    await eventually(() => expect(ada.messages().map(({ text }) => text)).toEqual(['first', 'second']));
    expect(telegram.calls[1]!.at - telegram.calls[0]!.at).toBeGreaterThan(990);
  });

  it('delays nobody else, and does not keep the bot from stopping', async () => {
    const { ada, telegram, bot, logged } = await scriptedBot(echo, { timing: { drainMs: 10 } });
    telegram.inject({ method: 'sendMessage', chat: ada.id, status: 429, retryAfter: 290 });
    await ada.post({ text: 'held' })!.confirmed;
    expect((await telegram.user('Ben').send('free')).text).toBe('free');
    await bot.stop();
    await eventually(() => expect(logged.join()).toContain('could not be delivered'));
    expect(ada.messages()).toEqual([]);
  });

  it('tells the core when a reply finds the bot blocked', async () => {
    const { ada, events, takeCalls } = await scriptedBot(echo);
    ada.post({ text: 'bye' });
    ada.block({ announce: false });
    await eventually(() => expect(events).toEqual([{ kind: 'blocked', platform: 'telegram', user: ada.id }]));
    expect(takeCalls()).toEqual(['sendMessage']);
  });
});

describe('polling', () => {
  it('serves others while a download stalls', async () => {
    const { ada, telegram, takeCalls } = await scriptedBot(async ({ attachments }) => ({
      text: [
        await Promise.resolve(attachments?.[0]?.download(MB)).then(
          () => 'Fine',
          (error) => error.message,
        ),
      ],
    }));
    ada.post({ document: ada.file('notes', { stalls: true }) });
    await eventually(() => expect(takeCalls()).toContain('getFile'));
    expect((await telegram.user('Ben').send('hello')).text).toBe('Fine');
    expect(ada.messages()).toEqual([]);
    telegram.dropConnections();
    await eventually(() => expect(ada.messages()[0]?.text).toBe('upload-download-failed'));
  });

  it('serves others, and keeps pastes and albums whole, while one user’s work goes on', async () => {
    const work = gate();
    const { ada, telegram, heard } = await scriptedBot(async (message) => {
      if (said(message) === 'slow') await work.opened;
      return {};
    });
    onTestFinished(work.open);
    await ada.post({ text: 'slow' })!.read;
    const [ben, cy] = [telegram.user('Ben'), telegram.user('Cy')];
    const paste = `import${'\nquestion\tanswer'.repeat(700)}`;
    void ben.send(paste);
    void cy.sendRaw(...['a', 'b', 'c'].map((bytes) => ({ media_group_id: '1', document: cy.file(bytes) })));
    await eventually(() => expect([ben.messages().length, cy.messages().length]).toEqual([1, 1]));
    const from = ({ id }: { id: string }) => heard.filter(({ user }) => user.id === id);
    expect(from(ben).map(said)).toEqual([paste]);
    expect(from(cy).map(({ attachments }) => attachments?.length)).toEqual([3]);
    expect(ada.messages()).toEqual([]);
  });

  it('shows nothing for a redelivered message or press', async () => {
    const { ada, telegram, heard, takeCalls } = await scriptedBot(echo);
    await ada.send('hello');
    await telegram.redeliver();
    await ada.press('Next');
    await telegram.redeliver();
    expect(heard).toHaveLength(2);
    expect(takeCalls()).toEqual(['sendMessage', 'editMessageText', 'answerCallbackQuery', 'answerCallbackQuery']);
  });

  it('goes on when update ids start afresh after an idle week', async () => {
    const { ada, telegram } = await scriptedBot(echo);
    const firstId = telegram.updates.nextId;
    await ada.send('before');
    await ada.send('the holidays');
    telegram.updates.expirePoll();
    await telegram.ready();
    telegram.updates.nextId = firstId;
    expect((await ada.send('after')).text).toBe('after');
  });

  it('recovers from an outage', async () => {
    const { ada, telegram } = await scriptedBot(echo);
    telegram.inject({ method: 'getUpdates', status: 502, times: 6 });
    telegram.dropConnections();
    expect((await ada.send('hello')).text).toBe('hello');
  });

  it('finishes and confirms what is in flight when stopped, and takes no more', async () => {
    const work = gate();
    const { ada, telegram, bot, heard } = await scriptedBot((message) => work.opened.then(() => echo(message)));
    ada.post({ text: 'in flight' });
    await eventually(() => expect(heard).toHaveLength(1));
    const stopped = bot.stop();
    ada.post({ text: 'too late' });
    work.open();
    await stopped;
    expect(ada.messages().map(({ text }) => text)).toEqual(['in flight']);
    expect(telegram.updates.unconfirmed).toBe(1);
  });
});

describe('the message sender', () => {
  it('edits in place, and sends afresh when the message is gone', async () => {
    const { telegram, sender } = await scriptedBot();
    const topic = telegram.room('forum', { thread: true });
    const to = { chat: topic.id, thread: String(topic.thread) };
    const id = await sender.send(to, reply());
    expect(await sender.edit(to, id, reply({ text: ['Round 2'] }))).toBe(id);
    topic.chat.posts[0]!.deleted = true;
    const fresh = await sender.edit(to, id, reply({ text: ['Round 3'] }));
    expect(topic.messages()).toMatchObject([{ id: fresh, text: 'Round 3' }]);
  });

  it('finds a blocker, a stranger and a forbidden group unreachable', async () => {
    const { ada, telegram, sender } = await scriptedBot();
    await ada.send('/start');
    ada.block({ announce: false });
    const room = telegram.room('class');
    room.forbid(true);
    for (const to of [{ user: ada.id }, { user: telegram.user('Stranger').id }, { chat: room.id }]) {
      await expect(sender.send(to, reply())).rejects.toBeInstanceOf(Unreachable);
    }
  });

  it('follows a group that has become a supergroup unannounced', async () => {
    const { telegram, sender, events } = await scriptedBot();
    const room = telegram.room('class');
    const from = room.id;
    const id = await sender.send({ chat: from }, reply());
    await room.migrate({ announce: false });
    const fresh = await sender.edit({ chat: from }, id, reply({ text: ['Round 2'] }));
    expect(room.messages()).toMatchObject([{ id: fresh, text: 'Round 2' }]);
    expect(events).toEqual([{ kind: 'moved', platform: 'telegram', from, to: room.id }]);
  });

  it('links to the private chat', async () => {
    const { ada, sender, heard } = await scriptedBot();
    await ada.follow(sender.privateLink!('get-abc'));
    expect(heard.map(said)).toEqual(['/start get-abc']);
  });

  it('keeps 70 reminders within the rate', async () => {
    const { telegram, sender, takeCalls } = await scriptedBot();
    const users = Array.from({ length: 70 }, (_, n) => telegram.user(`user ${n}`));
    await Promise.all(users.map((user) => user.send('/start')));
    takeCalls();
    telegram.limitFloods();
    await Promise.all(users.map((user) => sender.send({ user: user.id }, reply())));
    expect(takeCalls()).toHaveLength(70);
  });

  it("keeps a group's messages and edits within its rate", async () => {
    const { telegram, sender, takeCalls } = await scriptedBot(undefined, { timing: { groupWindowMs: 1500 } });
    telegram.limitFloods(1500);
    const to = { chat: telegram.room('class').id };
    const id = await sender.send(to, reply());
    for (let round = 0; round < 25; round++) await sender.edit(to, id, reply({ text: [`Round ${round}`] }));
    expect(takeCalls()).toHaveLength(26);
  });

  it('drops refusals that would queue up behind the rate, but not what the group is waiting for', async () => {
    const script: Script = (message) => ({ ...echo(message), ok: said(message) === '/quiz', public: true });
    const { telegram } = await scriptedBot(script, { timing: { groupWindowMs: 3000 } });
    const room = telegram.room('class');
    for (let n = 0; n < 90; n++) telegram.user(`user ${n}`, room).post({ text: '/study@deckhand_bot' });
    telegram.user('Ada', room).post({ text: '/quiz@deckhand_bot' });
    await eventually(() => expect(room.messages().map(({ text }) => text)).toContain('/quiz'));
    expect(room.messages().length).toBeLessThan(40);
  });

  it("answers 200 players' presses without posting to the group", async () => {
    const { telegram, sender, takeCalls } = await scriptedBot(() => ({ delivery: 'toast' }));
    const room = telegram.room('class');
    await sender.send({ chat: room.id }, reply());
    takeCalls();
    await Promise.all(Array.from({ length: 200 }, (_, n) => telegram.user(`player ${n}`, room).press('Next')));
    expect(takeCalls()).toEqual(Array(200).fill('answerCallbackQuery'));
  });
});
