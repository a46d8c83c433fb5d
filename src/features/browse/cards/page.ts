import { allDecks, type Deck } from '../../../collection/decks.ts';
import { cardsOf, notesById } from '../../../collection/read-notes.ts';
import type { Context } from '../../../engine/command.ts';
import { groupBy } from '../../../lib/arrays.ts';
import { type CardList, PAGE_SIZE } from '../lists.ts';
import type { NumberedNote } from '../screens/cards.ts';
import { listNotes, listVersion, type NoteList, type PageStart } from './listing.ts';

export const newCardList = (list: NoteList, skipped = 0): CardList => ({
  ...list,
  page: 1,
  ids: [],
  stamp: '',
  skipped,
});

/** The offset and number of the notes on a page, in a list that starts with `skipped` decks. */
export function pageRange(page: number, skipped: number): { offset: number; size: number } {
  const start = (page - 1) * PAGE_SIZE - skipped;
  return { offset: Math.max(0, start), size: Math.max(0, PAGE_SIZE + Math.min(0, start)) };
}

/**
 * The cheapest way to query a page: by keyset when it adjoins the current page, or else by offset from the nearer end
 * of the list. Stepping through pages therefore costs the same in a deck of any size.
 */
function pageStart(list: CardList, page: number, isListUnchanged: boolean, total: number): PageStart {
  const offset = (page - 1) * PAGE_SIZE;
  const [first, last] = [list.ids[0], list.ids.at(-1)];
  if (isListUnchanged && list.order === 'created' && first !== undefined) {
    if (page === list.page) return { edge: first - 1 };
    if (page === list.page + 1) return { edge: last };
    if (page === list.page - 1) return { edge: first, backwards: true };
  }
  return offset > total / 2 ? { offset: Math.max(0, total - offset - PAGE_SIZE), backwards: true } : { offset };
}

/** Loads the ids of a page into `list`. Pass `total` when the number of notes is known without a count query. */
export async function loadPage(
  ctx: Context,
  list: CardList,
  page: number,
  total?: number,
): Promise<{ hasNext: boolean }> {
  const stamp = await listVersion(ctx, list);
  const { offset, size } = pageRange(page, list.skipped);
  const ids =
    total === undefined
      ? await listNotes(ctx, list, size + 1, { offset })
      : await listNotes(ctx, list, Math.min(size, total - offset), pageStart(list, page, stamp === list.stamp, total));
  Object.assign(list, { page, stamp, ids: ids.slice(0, size) });
  return { hasNext: total === undefined ? ids.length > size : offset + size < total };
}

/** The notes of the list's current page, with their numbers and cards. */
export async function loadPageItems(ctx: Context, list: CardList): Promise<NumberedNote[]> {
  const notes = new Map((await notesById(ctx, list.ids)).map((note) => [note.id, note]));
  const cards = groupBy(await cardsOf(ctx, list.ids), (card) => card.note);
  const decks: Deck[] = list.filter.deck === undefined ? await allDecks(ctx) : [];
  const first = list.skipped + pageRange(list.page, list.skipped).offset + 1;
  return list.ids.flatMap((id, index) => {
    const note = notes.get(id);
    const deck = decks.find((deck) => deck.id === note?.deck);
    return note ? [{ number: first + index, note, cards: cards.get(id) ?? [], deck }] : [];
  });
}
