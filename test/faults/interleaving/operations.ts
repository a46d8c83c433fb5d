import { expect } from 'vitest';
import { ROWS_PER_CHANGE } from '../../../src/collection/undo/journal.ts';
import { upsertRows } from '../../../src/store/rows.ts';
import { deckWithPictures } from '../../features/files/pictures.ts';
import { importFile, run } from '../../features/files/support.ts';
import { seedReviews } from '../../features/insights/history.ts';
import type { Said, TestChat } from '../../support/chat.ts';
import { codeIn } from '../../support/group.ts';
import { DAY, type World, type WorldOptions } from '../../support/world.ts';

/** Just enough notes for a change to be written in more than one piece. */
const SIZE = ROWS_PER_CHANGE + 10;

export interface Cast {
  world: World;
  ann: TestChat;
  bob: TestChat;
}

export interface Operation {
  name: string;
  limits?: WorldOptions['limits'];
  /** Sets the scene undisturbed, and gives the long operation itself. */
  prepare(cast: Cast): Promise<() => Promise<Said | void>>;
  /** Bob's account is involved too, so he also writes. */
  withBob?: boolean;
  refused?: boolean;
  /** The cards in decks of these names afterwards, in all accounts together. */
  leaves: Record<string, number>;
}

const list = (word: string, answer = 'meaning', count = SIZE): string =>
  Array.from({ length: count }, (_, n) => `${word} ${n}\t${answer} ${n}`).join('\n');

/** Leaves the chat in the new deck, whose cards all have the tag "large". */
async function addDeck(chat: TestChat, name = 'Big', count = SIZE): Promise<void> {
  const cards = Array.from({ length: count }, (_, n) => `q/${name} ${n} a/meaning ${n} t/large`);
  await run(chat, `/create ${name}`);
  await run(chat, `/add ${cards.join('\n')}`);
}

/** Ann has the deck "Big" and sends the lines. The last one is the long operation. */
const onBigDeck = (name: string, lines: string[], leaves: Operation['leaves'] = { Big: SIZE }): Operation => ({
  name,
  leaves,
  async prepare({ ann }) {
    await addDeck(ann);
    for (const line of lines.slice(0, -1)) await run(ann, line);
    return () => ann.send(lines.at(-1)!);
  },
});

const link = (name: string, sizes: { ann: number; bob: number }): Operation => ({
  name,
  withBob: true,
  leaves: { Big: sizes.ann, Other: sizes.bob },
  async prepare({ ann, bob }) {
    await addDeck(ann, 'Big', sizes.ann);
    await addDeck(bob, 'Other', sizes.bob);
    await run(bob, `/link ${codeIn(await ann.send('/link'))}`);
    return () => bob.send('/confirm');
  },
});

export const OPERATIONS: Operation[] = [
  {
    name: 'importing a new deck',
    leaves: { Big: SIZE },
    prepare:
      async ({ ann }) =>
      () =>
        ann.upload('Big.txt', list('word')),
  },
  {
    name: 'importing pictures',
    leaves: { Art: 6 },
    prepare:
      async ({ ann }) =>
      () =>
        ann.upload('Art.json', deckWithPictures(6, 100)),
  },
  {
    name: 'an import that is refused half-way',
    limits: { accountCards: 2 * SIZE },
    refused: true,
    leaves: { Big: 0 },
    prepare:
      async ({ ann }) =>
      () =>
        ann.upload('Big.txt', list('word', 'meaning', 2 * SIZE)),
  },
  {
    name: 'previewing an update',
    leaves: { Big: SIZE },
    async prepare({ ann }) {
      await importFile(ann, 'Big.txt', list('word'));
      return () => ann.upload('Big.txt', list('word', 'sense'));
    },
  },
  {
    name: 'updating a deck',
    leaves: { Big: SIZE + 20 },
    async prepare({ ann }) {
      await importFile(ann, 'Big.txt', list('word'));
      await ann.upload('Big.txt', list('word', 'sense', SIZE + 20));
      return () => ann.send('/confirm');
    },
  },
  {
    name: 'previewing drafts',
    leaves: { Big: SIZE },
    async prepare({ ann }) {
      await addDeck(ann);
      return () => ann.send(`/make ${SIZE} n/Big\n${list('word').replaceAll('\t', ' - ')}`);
    },
  },
  {
    name: 'importing drafts',
    leaves: { Big: SIZE },
    async prepare({ ann }) {
      await run(ann, `/make ${SIZE} n/Big\n${list('word').replaceAll('\t', ' - ')}`);
      return () => ann.send('/confirm');
    },
  },
  {
    name: 'restoring a backup',
    leaves: { Big: 2 * SIZE },
    async prepare({ ann, bob }) {
      await addDeck(bob);
      await addDeck(ann, 'Own', 1);
      const [file] = (await bob.send('/backup')).files!;
      await ann.upload(file!.name, file!.bytes);
      return () => ann.send('/confirm');
    },
  },
  onBigDeck('undo', ['/undo'], { Big: 0 }),
  onBigDeck('redo', ['/undo', '/redo']),
  onBigDeck('deleting a deck', ['/decks', '/delete 2', '/confirm'], { Big: 0 }),
  onBigDeck('clearing a deck', ['/clear', '/confirm'], { Big: 0 }),
  onBigDeck('deleting every deck', ['/reset', '/confirm'], { Big: 0 }),
  onBigDeck('merging decks', ['/create Other', '/decks', '/merge 3 2'], { Big: 0, Other: SIZE }),
  onBigDeck('moving cards', ['/create Other', '/decks', '/open Big', `/move 1-${SIZE} Other`], { Big: 0, Other: SIZE }),
  onBigDeck('reversing cards', [`/reverse 1-${SIZE}`], { Big: 2 * SIZE }),
  onBigDeck('suspending cards', [`/suspend 1-${SIZE}`]),
  onBigDeck('scheduling cards', [`/schedule 1-${SIZE} tomorrow`]),
  onBigDeck('adding many cards', [`/add ${list('more').replaceAll('\t', ':')}`], { Big: 2 * SIZE }),
  onBigDeck('renaming a tag', ['/tags', '/find large', '/edit 1 n/huge']),
  onBigDeck('deleting a tag', ['/tags', '/find large', '/delete 1']),
  onBigDeck('a backup', ['/backup']),
  onBigDeck('an export', ['/export Big json']),
  onBigDeck('starting a session', ['/play t/large']),
  onBigDeck('setting an exam', ['/exam Big 2026-03-05']),
  onBigDeck('a report', ['/report']),
  onBigDeck('erasing the account', [`/reverse 1-${SIZE}`, '/forgetme', '/confirm'], { Big: 0 }),
  link('linking to a larger account', { ann: SIZE + 100, bob: SIZE }),
  link('linking to a smaller account', { ann: SIZE, bob: SIZE + 100 }),
  {
    name: 'getting a shared deck',
    withBob: true,
    leaves: { Big: 2 * SIZE },
    async prepare({ ann, bob }) {
      await addDeck(bob);
      const code = codeIn(await bob.send('/share Big'));
      return () => ann.send(`/get ${code}`);
    },
  },
  {
    name: 'starting a quiz',
    leaves: { Big: SIZE },
    async prepare({ world, ann }) {
      await addDeck(ann);
      const group = { id: 'class', supportsEphemeral: false, isAdmin: async () => false };
      return () =>
        world.chat(ann.user.id, { platform: ann.user.platform, chat: { id: 'class', group } }).send('/quiz Big');
    },
  },
  {
    name: 'fitting the schedule',
    leaves: {},
    async prepare({ world, ann }) {
      const answers = [0, 2, 6, 12, 20, 30].flatMap((day) =>
        Array.from({ length: 100 }, (_, n) => ({
          card: 100_000 + n,
          day: 20_000 + day,
          rating: day > 0 && (n + day) % 5 === 0 ? (1 as const) : (3 as const),
        })),
      );
      await seedReviews(world, answers);
      return () => ann.send('/optimize');
    },
  },
  {
    name: 'pruning',
    leaves: { Art: 3 },
    async prepare({ world, ann }) {
      await importFile(ann, 'Art.json', deckWithPictures(3, 100));
      const [kept] = await world.rows('media');
      const unused = { ...kept!, hash: '0'.repeat(64) };
      await world.store.transaction([unused.account], (tx) => upsertRows(tx, 'media', [unused]));
      world.advance(2 * DAY);
      return async () => {
        await world.core.tick();
        expect(await world.rows('media')).toHaveLength(3);
      };
    },
  },
];
