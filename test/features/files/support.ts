import { expect } from 'vitest';
import { localizePlain } from '../../../src/protocol/localize.ts';
import { decodeText } from '../../../src/protocol/phrase.ts';
import type { Said, TestChat } from '../../support/chat.ts';
import type { World } from '../../support/world.ts';

export async function accountOf(world: World, chat: TestChat): Promise<number> {
  const { platform, id } = chat.user;
  return (await world.rows('identities')).find((row) => row.platform === platform && row.userId === id)!.account;
}

/** A user's notes, oldest first, each with its deck's name and its cards. */
export async function notesOf(world: World, chat: TestChat, withSample = false) {
  const account = await accountOf(world, chat);
  const own = <T extends { account: number; id: number }>(rows: T[]) =>
    rows.filter((row) => row.account === account).sort((a, b) => a.id - b.id);
  const decks = own(await world.rows('decks'));
  const cards = own(await world.rows('cards'));
  return own(await world.rows('notes'))
    .map((note) => ({
      ...note,
      deck: decks.find(({ id }) => id === note.deck)!.name,
      cards: cards.filter((card) => card.note === note.id),
    }))
    .filter((note) => withSample || note.deck !== 'General knowledge');
}

export async function pairsOf(world: World, chat: TestChat): Promise<string[]> {
  return (await notesOf(world, chat)).map(({ front, back }) => `${front} → ${back}`);
}

export async function decksOf(world: World, chat: TestChat): Promise<string[]> {
  const account = await accountOf(world, chat);
  const decks = (await world.rows('decks')).filter((deck) => deck.account === account);
  return decks.sort((a, b) => a.id - b.id).map(({ name }) => name);
}

/** Everything that a backup promises to keep, with names in place of ids. */
export async function everythingOf(world: World, chat: TestChat) {
  const id = await accountOf(world, chat);
  const own = <T extends { account: number }>(rows: T[]) => rows.filter((row) => row.account === id);
  const sorted = <T>(items: T[]) => items.map((item) => JSON.stringify(item)).sort();
  const notes = await notesOf(world, chat, true);
  const decks = own(await world.rows('decks'));
  const sessions = own(await world.rows('sessions'));
  const deckName = (deck: number | null) => decks.find((row) => row.id === deck)?.name;
  const cardName = (card: number | null) =>
    notes.flatMap((note) => note.cards.filter((row) => row.id === card).map(({ ord }) => `${note.front} ${ord}`))[0];
  const { zone, newPerDay, reviewsPerDay, retention, buttons, theme, weights, deckOrder } = (
    await world.rows('accounts')
  ).find((account) => account.id === id)!;
  return {
    settings: { zone, newPerDay, reviewsPerDay, retention, buttons, theme, weights, deckOrder },
    reminder: own(await world.rows('reminders'))[0]?.minute ?? null,
    decks: sorted(decks.map(({ account, id, place, ...deck }) => ({ ...deck, place: cardName(place) }))),
    notes: sorted(
      notes.map(({ account, id, guid, cards, ...note }) => ({
        ...note,
        cards: cards.map(({ account, id, note, deck, ...card }) => card),
      })),
    ),
    reviews: sorted(
      own(await world.rows('reviews')).map(({ account, before, card, deck, session, ...review }) => ({
        ...review,
        card: cardName(card),
        deck: deckName(deck),
        session: sessions.find((row) => row.id === session)?.startedAt,
      })),
    ),
    sessions: sorted(
      sessions.map(({ account, id, deck, ...session }) => ({
        ...session,
        // A backup holds a title as plain text.
        title: localizePlain(decodeText(session.title), 'en'),
        deck: deckName(deck),
      })),
    ),
    media: sorted(own(await world.rows('media')).map(({ hash, size }) => ({ hash, size }))),
  };
}

/** Uploads a file, and confirms it if it waits. */
export async function importFile(
  chat: TestChat,
  name: string,
  content: Uint8Array | string,
  caption = '',
): Promise<Said> {
  const first = await chat.upload(name, content, caption);
  const reply = first.view === 'import' ? await chat.press('Import') : first;
  expect(reply.ok, reply.text).toBe(true);
  return reply;
}

/** Studies until the session ends, answering as told and then Yes. */
export async function studyAll(chat: TestChat, start: string, ...answers: string[]): Promise<void> {
  let reply = await chat.send(start);
  while (reply.view === 'study' && reply.card) reply = await chat.send('/flip', `/${answers.shift() ?? 'yes'}`);
}

export async function run(chat: TestChat, line: string): Promise<Said> {
  const reply = await chat.send(line);
  expect(reply.ok, `${line}: ${reply.text}`).toBe(true);
  return reply;
}
