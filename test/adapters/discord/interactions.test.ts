import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import type { Message } from '../../../src/protocol/message.ts';
import { t } from '../../../src/protocol/phrase.ts';
import type { Form, Reply } from '../../../src/protocol/reply.ts';
import { button, running, type Scripted } from '../../stand-ins/discord/scripted.ts';
import { english } from '../wording.ts';

const NEXT = [[button('Next')]];
const FORM: Form = {
  title: 'Edit the card',
  data: 'edit',
  fields: [
    { name: 'question', label: 'Question', value: 'two\nlines', required: true },
    { name: 'answer', label: 'Answer', value: 'a'.repeat(4001) },
    { name: 'hint', label: 'Hint' },
    { name: 'picture', label: 'Picture', file: true },
  ],
};

/** Answers only once the interaction has been deferred. */
function answersLate(rig: Scripted, fields: Partial<Reply>): void {
  rig.script = async ({ eventId }) => {
    const interaction = [...rig.discord.world.interactions.values()].find(({ id }) => id === eventId)!;
    while (!interaction.response) await sleep(10);
    return fields;
  };
}

describe.each([
  ['the gateway', {}],
  ['HTTP', { publicUrl: 'https://bot.example' }],
])('interactions through %s', (mode, options) => {
  it('edits the pressed message in place, with at most one call', async () => {
    const rig = await running(options);
    const ana = rig.discord.user('Ana');
    rig.answers({ text: ['First'], buttons: NEXT });
    await ana.send('/go on');
    expect(rig.heard[0]).toMatchObject({
      user: { platform: 'discord', id: ana.id, name: 'Ana' },
      input: { kind: 'options', command: 'go', values: { text: 'on' } },
      asks: 'form',
    });
    rig.answers({ text: ['Second'] });
    expect(await rig.callsOf(() => ana.press('Next'))).toEqual(mode === 'HTTP' ? [] : ['callback']);
    expect(ana.messages()).toMatchObject([{ text: 'Second', buttons: [], ephemeral: false }]);
  });

  it.each([
    ['quickly', (rig: Scripted, fields: Partial<Reply>) => rig.answers(fields)],
    ['after a deferral', answersLate],
  ])('keeps private and public apart in a server, %s', async (_, answers) => {
    const rig = await running(options);
    const room = rig.discord.room('class');
    const ben = rig.discord.user('Ben', room);
    const sent = vi.fn(async () => {});
    answers(rig, { text: ['Quiz'], buttons: NEXT, public: true, sent });
    await rig.discord.user('Ana', room).send('/go');
    expect(sent.mock.calls).toEqual([[room.messages()[0]!.id]]);
    answers(rig, { text: ['Your cards'], buttons: [[button('Share')]] });
    await ben.press('Next');
    answers(rig, { text: ['Shared'], public: true });
    await ben.press('Share');

    expect(room.messages().map(({ text }) => text)).toEqual(['Quiz', 'Shared']);
    expect(rig.discord.user('Ana', room).messages()).toEqual(room.messages());
    expect(ben.messages()[1]).toMatchObject({ text: 'Your cards', ephemeral: true });
    expect(rig.discord.unanswered()).toBe(0);
  });

  it('opens a prefilled form, saying what it cannot hold, and hands back its values and upload', async () => {
    const rig = await running(options);
    const ana = rig.discord.user('Ana');
    rig.answers({ buttons: NEXT });
    await ana.send('/go');
    rig.answers({ form: FORM });
    const { form } = await ana.press('Next');
    expect(form?.fields.map(({ label }) => label)).toEqual(['Question', 'Answer', 'Hint', 'Picture']);
    expect(form?.fields[1]).toMatchObject({ value: '', description: english(t('discord-field-too-long')) });
    rig.answers({ text: ['Saved'], form: FORM });
    await ana.submit({ Hint: 'h', picture: { name: 'кот 1.png', bytes: Buffer.from('png') } });

    const { input, asks, attachments } = rig.heard[2]!;
    expect(input).toEqual({ kind: 'form', data: 'edit', values: { question: 'two\nlines', hint: 'h' } });
    expect(asks).toBe('form');
    expect(attachments).toMatchObject([{ name: 'кот 1.png', mime: 'image/png' }]);
    expect([...rig.discord.world.uploads.keys()]).toEqual([expect.stringMatching(/^\/ephemeral-attachments\//)]);
    expect(await attachments![0]!.download(100)).toEqual(Buffer.from('png'));
    expect(ana.messages()).toMatchObject([{ text: 'Saved' }]);
  });

  it('offers suggestions that fit', async () => {
    const rig = await running(options);
    rig.core.complete = async ({ command, option, typed }) => [
      { label: `${command} ${option} ${typed}`, value: '1' },
      { label: '😀'.repeat(80), value: '2' },
    ];
    expect(await rig.discord.user('Ana').complete('go', 'text', 'Sp')).toEqual([
      { name: 'go text Sp', value: '1' },
      { name: `${'😀'.repeat(49)}…`, value: '2' },
    ]);
  });
});

describe('slow work', () => {
  it('shows the text and buttons of a form that is too late to open', async () => {
    const rig = await running();
    answersLate(rig, { text: ['What is the question?'], buttons: NEXT, form: FORM });
    const outcome = await rig.discord.user('Ana', rig.discord.room('class')).send('/go');
    expect(outcome.form).toBeUndefined();
    expect(outcome.messages).toMatchObject([{ text: 'What is the question?', ephemeral: true }]);
  });

  it('offers no suggestions rather than late ones', async () => {
    const rig = await running();
    rig.core.complete = () => new Promise(() => {});
    expect(await rig.discord.user('Ana').complete('go', 'text', '')).toEqual([]);
  });

  it.each(['slash', 'press', 'typed'])('shows progress in one message, which the reply replaces (%s)', async (how) => {
    const rig = await running();
    const ana = rig.discord.user('Ana');
    rig.answers({ buttons: NEXT });
    if (how === 'press') await ana.send('/go');
    rig.script = async ({ progress }) => {
      for (let n = 1; n <= 500; n++) progress?.([`${n} cards`]);
      while (ana.messages().at(-1)?.text !== '⏳ 500 cards') await sleep(10);
      progress?.(['too late']);
      return { text: ['Imported'] };
    };
    const calls = await rig.callsOf(() =>
      how === 'press' ? ana.press('Next') : ana.send(how === 'slash' ? '/go' : 'go'),
    );
    await rig.bot.stop();
    expect(calls.length).toBeLessThanOrEqual(4);
    expect(ana.messages()).toMatchObject([{ text: 'Imported' }]);
  });

  it('defers before a large upload', async () => {
    const rig = await running();
    rig.answers({ files: [{ name: 'big.png', kind: 'image', bytes: new Uint8Array(1_000_000) }] });
    expect(await rig.callsOf(() => rig.discord.user('Ana').send('/go'))).toEqual(['callback', 'editAnswer']);
  });

  it("sends one user's replies in sequence while Discord holds one back", async () => {
    const rig = await running();
    const ana = rig.discord.user('Ana');
    rig.script = ({ input }) => ({ text: [input.kind === 'text' ? input.text : ''] });
    rig.discord.fail({ method: 'createMessage', status: 500, times: 2 });
    await Promise.all([ana.send('first'), ana.send('second')]);
    await rig.bot.stop();
    expect(ana.messages().map(({ text }) => text)).toEqual(['first', 'second']);
  });
});

describe('kinds of delivery', () => {
  it('leaves the pressed message alone for a toast, a fresh reply and a silent one', async () => {
    const rig = await running();
    const ana = rig.discord.user('Ana');
    rig.answers({ text: ['Card'], buttons: NEXT });
    await ana.send('/go');
    for (const delivery of ['toast', 'fresh', 'silent'] as const) {
      rig.answers({ text: [delivery], delivery });
      await ana.press('Next');
    }
    await ana.send('/go');
    expect(ana.messages()).toMatchObject([
      { text: 'Card' },
      { text: 'toast', ephemeral: true },
      { text: 'fresh', ephemeral: false },
    ]);
    expect(rig.discord.unanswered()).toBe(0);
  });

  it('answers 200 presses on one public message, each for its own player', async () => {
    const rig = await running();
    rig.discord.world.deadlineMs = 60_000;
    const room = rig.discord.room('class');
    const names = Array.from({ length: 200 }, (_, n) => `Player ${n}`);
    rig.answers({ buttons: NEXT, public: true });
    await rig.discord.user('Host', room).send('/go');
    rig.script = ({ user }) => ({ text: [user.name], delivery: 'toast' });
    const outcomes = await Promise.all(names.map((name) => rig.discord.user(name, room).press('Next')));
    expect(outcomes.map(({ text }) => text)).toEqual(names);
    expect(room.messages()).toMatchObject([{ text: 'Done' }]);
    expect(rig.logged.filter((line) => /^(warn|error) /.test(line))).toEqual([]);
  });

  it('keeps the first answer when a command is delivered again', async () => {
    const rig = await running();
    const ana = rig.discord.user('Ana');
    await ana.send('/go');
    rig.answers({ delivery: 'silent' });
    await rig.discord.redeliver();
    await rig.bot.stop();
    expect(rig.heard.map(({ eventId }) => eventId)).toEqual([rig.heard[0]!.eventId, rig.heard[0]!.eventId]);
    expect(ana.messages()).toMatchObject([{ text: 'Done' }]);
  });
});

describe('what reaches the core', () => {
  it('takes text and uploads in a private chat', async () => {
    const rig = await running();
    await rig.discord.user('Ana').upload('My notes.txt', 'a\t1', 'n/Notes');
    const [message] = rig.heard;
    expect(message).toMatchObject({ input: { kind: 'text', text: 'n/Notes' }, asks: 'prompt' });
    expect(message!.chat.group).toBeUndefined();
    const [attachment] = message!.attachments!;
    expect(attachment!.name).toBe('My notes.txt');
    await expect(attachment!.download(2)).rejects.toThrow('upload-too-large');
    rig.discord.fail({ method: 'download', status: 404 });
    await expect(attachment!.download(100)).rejects.toThrow('upload-download-failed');
  });

  it('takes the text and files of a forwarded message', async () => {
    const rig = await running();
    await rig.discord.user('Ana').forward('dog - perro', { name: 'notes.txt', bytes: Buffer.from('a\t1') });
    const [{ input, attachments }] = rig.heard as [Message];
    expect(input).toEqual({ kind: 'text', text: 'dog - perro' });
    expect(attachments).toMatchObject([{ name: 'notes.txt' }]);
    expect(await attachments![0]!.download(100)).toEqual(Buffer.from('a\t1'));
  });

  it('ignores bots, pins and talk in a server', async () => {
    const rig = await running();
    const ana = rig.discord.user('Ana');
    const event = { id: '1', channel_id: ana.chatId, content: 'hi', attachments: [] };
    rig.discord.gateway.dispatch('MESSAGE_CREATE', { ...event, author: { id: '2', bot: true } });
    rig.discord.gateway.dispatch('MESSAGE_CREATE', { ...event, author: { id: ana.id }, type: 6 });
    await rig.discord.user('Ana', rig.discord.room('class')).send('hello all');
    await ana.send('me');
    expect(rig.heard.map(({ input }) => input)).toEqual([{ kind: 'text', text: 'me' }]);
  });

  it('knows a server, its threads and its admins', async () => {
    const rig = await running();
    await rig.discord.user('Ana', rig.discord.room('class', { admins: ['Ana'] })).send('/go');
    await rig.discord.user('Ben', rig.discord.room('class', { thread: true })).send('/go');
    const [channel, thread] = rig.heard.map(({ chat }) => chat);
    expect(thread!.id).not.toBe(channel!.id);
    expect(thread!.group).toMatchObject({ id: channel!.group!.id, supportsEphemeral: true });
    expect([await channel!.group!.isAdmin(), await thread!.group!.isAdmin()]).toEqual([true, false]);
  });

  it('answers an interaction that holds only the least, and survives one that holds less', async () => {
    const rig = await running();
    const { world, gateway } = rig.discord;
    const user = world.account('Ana');
    const least = { id: world.nextId(), token: 'least', type: 2 };
    world.interactions.set('least', { ...least, user, channel: user.direct, createdAt: Date.now(), followUps: 0 });
    const resolved = { attachments: { 1: { url: `${rig.discord.apiUrl}/attachments/notes.csv?ex=1` } } };
    const data = { name: 'import', type: 1, options: [{ name: 'file', type: 11, value: '1' }], resolved };
    gateway.dispatch('INTERACTION_CREATE', { type: 2 });
    gateway.dispatch('INTERACTION_CREATE', { ...least, data, user: { id: user.id } });
    await expect.poll(() => rig.discord.user('Ana').messages(), { timeout: 30_000 }).toHaveLength(1);
    expect(rig.heard).toMatchObject([{ input: { values: {} }, attachments: [{ name: 'notes.csv' }] }]);
  });
});
