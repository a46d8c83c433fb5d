import { expect } from 'vitest';
import { noteFromRow, noteRow, taggingRows } from '../../src/collection/note-rows.ts';
import { ordinals } from '../../src/lib/notes/card-sides.ts';
import type { World } from './world.ts';

const sorted = <T>(rows: T[]) => rows.map((row) => JSON.stringify(row)).sort();

/** Everything that undo answers for, in a form that compares. */
export async function collectionOf(world: World) {
  return {
    decks: sorted(await world.rows('decks')),
    notes: sorted(await world.rows('notes')),
    cards: sorted(await world.rows('cards')),
    taggings: sorted(await world.rows('taggings')),
  };
}

/** The notes of the deck with this name, oldest first. */
export async function notesIn(world: World, name: string) {
  const deck = (await world.rows('decks')).find((deck) => deck.name === name);
  expect(deck, `a deck called ${name}`).toBeDefined();
  const rows = (await world.rows('notes')).filter((note) => note.account === deck!.account && note.deck === deck!.id);
  return rows.sort((a, b) => a.id - b.id).map(noteFromRow);
}

export const pairsIn = async (world: World, name: string) =>
  (await notesIn(world, name)).map(({ front, back }) => `${front} → ${back}`);

/** The schema has no foreign keys, so this checks what they and the stored counts promise. */
export async function expectConsistent(world: World): Promise<void> {
  const [decks, notes, cards] = [await world.rows('decks'), await world.rows('notes'), await world.rows('cards')];
  for (const deck of decks) {
    const inDeck = (row: { account: number; deck: number }) => row.account === deck.account && row.deck === deck.id;
    expect([deck.noteCount, deck.cardCount], deck.name).toEqual([
      notes.filter(inDeck).length,
      cards.filter(inDeck).length,
    ]);
  }
  expect(new Set(decks.map((deck) => `${deck.account} ${deck.key}`)).size).toBe(decks.length);
  expect(decks.reduce((sum, deck) => sum + deck.noteCount, 0)).toBe(notes.length);
  expect(sorted(cards.map((card) => [card.account, card.note, card.deck, card.ord]))).toEqual(
    sorted(notes.flatMap((note) => ordinals(note).map((ord) => [note.account, note.id, note.deck, ord]))),
  );
  expect(sorted(await world.rows('taggings'))).toEqual(
    sorted(notes.flatMap((note) => taggingRows(note.account, noteFromRow(note)))),
  );
  expect(sorted(notes)).toEqual(sorted(notes.map((note) => noteRow(note.account, noteFromRow(note)))));
}

/** The numbered lines of a list. */
export const listOf = (text: string) => text.split('\n').filter((line) => /^\d+\. /.test(line));

export const manyCards = (count: number, prefix = 'q') =>
  `add ${Array.from({ length: count }, (_, index) => `${prefix}${index + 1}:a${index + 1}`).join('\n')}`;

export const PNG = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');
