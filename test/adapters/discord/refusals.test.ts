import { describe, expect, it } from 'vitest';
import { t } from '../../../src/protocol/phrase.ts';
import type { ReplyFile } from '../../../src/protocol/reply.ts';
import { startRig } from '../../contract/rig.ts';
import type { DiscordStandIn } from '../../stand-ins/discord/index.ts';
import type { Filters } from '../../stand-ins/discord/rules.ts';
import { button, reply, running, type Scripted } from '../../stand-ins/discord/scripted.ts';
import { PERMISSION } from '../../stand-ins/discord/world.ts';
import { HOUR, MINUTE } from '../../support/world.ts';
import { english } from '../wording.ts';

const AUTOMOD = english(t('discord-blocked-automod'));
const HARMFUL_LINK = english(t('discord-blocked-link'));
const UPLOADS_LIMITED = english(t('discord-blocked-uploads'));
const FILE_TOO_LARGE = english(t('discord-blocked-large-file'));

const TEXT = 'secret https://bad.example';
const NEXT = [[button('Next')]];
const PICTURE: ReplyFile = { name: 'a.png', kind: 'image', bytes: new Uint8Array(10) };

function filtered(rig: Scripted, filters: Filters) {
  const room = rig.discord.room('class');
  rig.discord.world.channels.get(room.id)!.filters = filters;
  return { room, ana: rig.discord.user('Ana', room) };
}

describe.each([
  ['the gateway', {}],
  ['HTTP', { publicUrl: 'https://bot.example' }],
])('a reply that Discord blocks, through %s', (_, options) => {
  it.each([
    [200000, { word: 'secret' }, [], AUTOMOD],
    [240000, { harmfulLink: 'bad.example' }, [], HARMFUL_LINK],
    [400001, { uploadsLimited: true }, [PICTURE], `${TEXT}\n\n${UPLOADS_LIMITED}`],
    [50045, { maxFileBytes: 5 }, [PICTURE], `${TEXT}\n\n${FILE_TOO_LARGE}`],
  ])('says what was refused with %i, and keeps its buttons', async (code, filters, files, says) => {
    const rig = await running(options);
    const { ana } = filtered(rig, filters);
    rig.answers({ text: [TEXT], buttons: NEXT, files });
    const shown = { text: says, buttons: [[{ label: 'Next' }]], files: [], ephemeral: true };
    expect((await ana.send('/go')).messages).toMatchObject([shown]);
    expect((await ana.press('Next')).messages).toMatchObject([shown]);
    expect(rig.discord.unanswered()).toBe(0);
    expect(rig.logged.join()).toMatch(new RegExp(`warn .*${code}`));
    expect(rig.logged.join()).not.toContain('secret');
  });

  it('answers a harmful link in a private chat', async () => {
    const rig = await running(options);
    rig.discord.world.account('Ana').direct.filters = { harmfulLink: 'bad.example' };
    rig.answers({ text: ['https://bad.example'] });
    expect((await rig.discord.user('Ana').send('/go')).text).toBe(HARMFUL_LINK);
  });
});

describe('a reply that Discord blocks', () => {
  it('loses its buttons when they are what is blocked', async () => {
    const rig = await running();
    rig.answers({ buttons: [[button('secret')]] });
    const { messages } = await filtered(rig, { word: 'secret' }).ana.send('/go');
    expect(messages).toMatchObject([{ text: AUTOMOD, buttons: [] }]);
  });

  it('is explained after a deferral, and does not repeat what was shown', async () => {
    const rig = await running();
    const { ana } = filtered(rig, { uploadsLimited: true });
    const files = [
      { ...PICTURE, bytes: new Uint8Array(1_000_000) },
      { ...PICTURE, kind: 'document' as const },
    ];
    rig.answers({ text: ['a'.repeat(1990)], files });
    await ana.send('/go');
    await rig.bot.stop();
    expect(ana.messages().map(({ text }) => text)).toEqual(['a'.repeat(1990), UPLOADS_LIMITED, UPLOADS_LIMITED]);
    expect(rig.discord.unanswered()).toBe(0);
  });

  it('is explained when it is a form', async () => {
    const rig = await running();
    rig.answers({ form: { title: 'Edit', data: 'edit', fields: [{ name: 'a', label: 'A' }] } });
    rig.discord.fail({ method: 'callback', status: 400, code: 200000 });
    expect((await rig.discord.user('Ana').send('/go')).text).toBe(AUTOMOD);
  });

  it('does not hold up a quiz', async () => {
    const rig = await running();
    const { room } = filtered(rig, { word: 'secret' });
    const id = await rig.sender.send({ chat: room.id }, reply({ text: ['secret'], buttons: NEXT }));
    expect(room.messages()).toMatchObject([{ id, text: AUTOMOD }]);
  });
});

describe('a quiz', () => {
  it.each([
    ['only its host has added the app', { botInstalled: false }, /add me to/],
    ['the bot may not send messages', { denied: PERMISSION.send }, /Send Messages/],
    ['the bot may not see the channel', { denied: PERMISSION.view }, /View Channel/],
    ['the bot may not send in threads', { thread: true, denied: PERMISSION.sendInThreads }, /Threads/],
  ])('is refused at its start, naming the next step, where %s', async (_, options, nextStep) => {
    const { platform, world, handled } = await startRig('discord');
    const host = platform.user('Host', (platform as DiscordStandIn).room('class', options));
    const { messages } = await host.send('/quiz 1');
    expect(await world.rows('quizzes')).toEqual([]);
    expect(handled.at(-1)!.reply.ok).toBe(false);
    expect(messages).toMatchObject([{ text: expect.stringMatching(nextStep), ephemeral: true }]);
    await host.send('/study 1');
    expect(handled.at(-1)!.reply).toMatchObject({ ok: true, view: 'study' });
  });

  it.each([
    ['a thread of a read-only channel', { thread: true, denied: PERMISSION.send }],
    ['a channel that takes no files', { denied: PERMISSION.attach | PERMISSION.sendInThreads }],
  ])('starts in %s', async (_, options) => {
    const { platform, world } = await startRig('discord');
    await platform.user('Host', (platform as DiscordStandIn).room('class', options)).send('/quiz 1');
    expect(await world.rows('quizzes')).toHaveLength(1);
  });
});

describe('a reminder', () => {
  async function refusedWith(code: number) {
    const { platform, world, ana } = await startRig('discord');
    const lines: object[] = [];
    world.log.info = (fields) => void lines.push(fields);
    await ana.send('/study 1', '/flip', '/no', '/stop', '/remind 20:00');
    const before = ana.person.messages().length;
    (platform as DiscordStandIn).fail({ method: 'createMessage', status: 403, code });
    for (const wait of [32 * HOUR, 10 * MINUTE]) {
      world.advance(wait);
      await world.core.tick();
    }
    const [reminder] = await world.rows('reminders');
    return { sent: ana.person.messages().length - before, reminder: reminder!, lines };
  }

  it('is tried again after 50001', async () => {
    expect(await refusedWith(50001)).toMatchObject({ sent: 1, reminder: { nextAt: expect.any(Number) } });
  });

  it.each([50007, 50278])('stops after %i, and the log says so', async (code) => {
    const { sent, reminder, lines } = await refusedWith(code);
    expect([sent, reminder.nextAt]).toEqual([0, null]);
    expect(lines.filter((line) => 'fault' in line)).toMatchObject([
      { platform: 'discord', account: reminder.account, fault: { cause: { code: String(code) } } },
    ]);
  });
});
