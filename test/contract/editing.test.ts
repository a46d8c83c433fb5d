import { describe, expect, it } from 'vitest';
import type { DiscordPerson } from '../stand-ins/discord/person.ts';
import type { TelegramPerson } from '../stand-ins/telegram/person.ts';
import { PLATFORMS } from './bots.ts';
import { flag, SPANISH } from './files.ts';
import { type Rig, startRig } from './rig.ts';
import { Student } from './student.ts';

/** The cards outside the sample deck. */
async function cardsOf({ world }: Rig): Promise<string[]> {
  const notes = (await world.rows('notes')).sort((a, b) => a.id - b.id);
  return notes.slice(8).map(({ front, back }) => `${front} → ${back}`);
}

const CHATS = [
  ['discord', 'in private'],
  ['discord', 'in a server'],
  ['telegram', 'in private'],
] as const;

it.each(CHATS)(
  'makes, fills, corrects, searches, deletes and restores a deck by buttons on %s %s',
  async (name, where) => {
    const rig = await startRig(name);
    const ana = where === 'in private' ? rig.ana : new Student(rig.platform.user('Ana', rig.platform.room('class')));
    await ana.send('/start');
    if (!ana.labels.includes('New deck')) await ana.tap('Decks');
    await ana.tap('New deck');
    await ana.reply('French');
    for (const [Question, Answer] of [
      ['pain', 'bred'],
      ['été', 'summer'],
    ] as const) {
      await ana.tap('Add');
      await ana.answer({ Question, Answer });
    }
    expect(await cardsOf(rig)).toEqual(['pain → bred', 'été → summer']);

    await ana.tap('1', 'Edit');
    await ana.change('Answer', 'bread');
    expect(await cardsOf(rig)).toEqual(['pain → bread', 'été → summer']);

    if (!ana.labels.includes('Search')) await ana.tap('Back');
    await ana.tap('Search');
    const found = (await ana.reply('ETE')).text;
    expect(found).toContain('été → summer');
    expect(found).not.toContain('pain');

    await ana.tap('More', 'Manage deck', 'Delete deck', 'Confirm');
    expect(await cardsOf(rig)).toEqual([]);
    await ana.tap('Undo');
    expect(await cardsOf(rig)).toEqual(['pain → bread', 'été → summer']);
  },
);

describe.each(PLATFORMS)('on %s', (name) => {
  it('adds a card with its picture', async () => {
    const { ana } = await startRig(name);
    const picture = flag('green', 'white', 'red');
    await ana.send('/create Flags');
    await ana.upload('flag.png', picture, '/add Whose flag?:Italy');
    await ana.send('/study');
    expect(ana.screen.text).toContain('Whose flag?');
    expect(ana.screen.files.map(({ bytes }) => Buffer.from(bytes))).toEqual([picture]);
  });

  it('sends an export in each format as a file, which later presses leave in the chat', async () => {
    const { ana, platform } = await startRig(name);
    await ana.upload('Испанский.txt', SPANISH);
    await ana.send('/list');
    await ana.tap('More', 'Manage deck', 'Export', 'Text', 'Markdown', 'Anki', 'JSON', 'Back');
    const files = ana.person.messages().flatMap((message) => message.files);
    expect(files.map((file) => file.name)).toEqual(
      ['csv', 'txt', 'md', 'apkg', 'json'].map((end) => `Испанский.${end}`),
    );
    for (const [at, file] of files.entries()) {
      const friend = new Student(platform.user(`Friend ${at}`));
      expect((await friend.upload(file.name, file.bytes)).text, file.name).toMatch(/3 cards.*Испанский/);
    }
  });

  it('sends a backup that restores progress on the other platform of another Deckhand', async () => {
    const { ana } = await startRig(name);
    await ana.upload('Spanish.txt', SPANISH);
    await ana.tap('Study', 'Show answer', 'Yes', 'Stop', 'Decks', 'More', 'Backup');
    const [backup] = ana.person.messages().flatMap((message) => message.files);
    const other = await startRig(name === 'discord' ? 'telegram' : 'discord');
    await other.ana.upload(backup!.name, backup!.bytes);
    if (other.ana.labels.includes('Cancel')) await other.ana.tap(other.ana.labels[0]!);
    expect((await other.ana.send('/decks')).text).toMatch(/Spanish\n\s*0 due · 2 new · 3 cards/);
  });
});

describe('on Discord', () => {
  it('keeps an answer that is too long for the form, says so, and takes a new one', async () => {
    const rig = await startRig('discord');
    const long = 'word '.repeat(1000).trim();
    await rig.ana.send('/create A', `/add Long:${long}`);
    const { form } = await rig.ana.send('/edit 1');
    expect(form?.fields.find(({ label }) => label === 'Answer')?.description).toContain('empty to keep it');
    await rig.ana.answer({ Question: 'Longer' });
    expect(await cardsOf(rig)).toEqual([`Longer → ${long}`]);
    await rig.ana.send('/edit 1');
    await rig.ana.answer({ Answer: 'short' });
    expect(await cardsOf(rig)).toEqual(['Longer → short']);
  });

  it('takes named options, and completes deck names', async () => {
    const rig = await startRig('discord');
    const ana = rig.ana.person as DiscordPerson;
    await ana.slash('create', { name: 'Ünits' });
    await ana.slash('add', { question: 'Speed: a/b?', answer: 'ft/s t/x' });
    expect(await cardsOf(rig)).toEqual(['Speed: a/b? → ft/s t/x']);
    const [choice, ...others] = await ana.complete('study', 'deck', 'uni');
    expect([choice?.name, others]).toEqual([expect.stringContaining('Ünits'), []]);
    expect((await ana.slash('study', { deck: choice!.value })).text).toContain('Speed: a/b?');
  });

  it('shows a student’s replies in a server to them alone', async () => {
    const { platform } = await startRig('discord');
    const room = platform.room('class');
    const ana = new Student(platform.user('Ana', room));
    await ana.upload('Spanish.txt', SPANISH);
    expect((await ana.tap('Study', 'Show answer')).text).toContain('perro');
    await ana.send('/stop', '/export 2', '/backup', '/report', '/history');
    expect(ana.person.messages().flatMap(({ files }) => files).length).toBeGreaterThanOrEqual(2);
    expect(room.messages()).toEqual([]);
    expect(platform.user('Ben', room).messages()).toEqual([]);
  });
});

describe('on Telegram', () => {
  it.each(['gap', 'limit'] as const)(
    'loses no card of a 6,000-character paste that the app cut at a %s',
    async (cut) => {
      const rig = await startRig('telegram');
      const pairs = Array.from({ length: 240 }, (_, at) => [`question ${at}`, `answer ${at}`]);
      const paste = `/import\n${pairs.map((pair) => pair.join(' - ')).join('\n')}`;
      expect(paste.length).toBeGreaterThan(6000);
      await (rig.ana.person as TelegramPerson).send(paste, cut);
      await expect.poll(() => rig.ana.person.messages().length, { timeout: 60_000 }).toBe(1);
      if (rig.ana.labels.includes('Cancel')) await rig.ana.tap('Import');
      expect(await cardsOf(rig)).toEqual(pairs.map((pair) => pair.join(' → ')));
    },
  );

  it('stores the marks that the app turned into formatting', async () => {
    const rig = await startRig('telegram');
    await rig.ana.send('/create Python');
    const entities = [{ type: 'italic', offset: 16, length: 4 }];
    await (rig.ana.person as TelegramPerson).sendRaw({ text: 'add Constructor:init', entities });
    expect(await cardsOf(rig)).toEqual(['Constructor → __init__']);
  });

  it('answers a private command in a group with a link that runs it in the private chat', async () => {
    const { ana, platform } = await startRig('telegram');
    await ana.upload('Secret.txt', SPANISH);
    const room = platform.room('class');
    const inGroup = new Student(platform.user('Ana', room));
    await inGroup.send('/decks', '/backup', '/export 2', '/report', '/history', '/link', '/study 2');
    expect(JSON.stringify(room.messages())).not.toMatch(/Secret|dog/);
    expect(room.messages().map(({ buttons, files }) => [buttons[0]?.[0]?.url?.split('=')[0], files])).toEqual(
      Array(7).fill(['https://t.me/deckhand_bot?start', []]),
    );
    await inGroup.tap('private chat');
    expect(ana.labels).toContain('Show answer');
  });
});
