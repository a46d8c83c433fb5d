import { allDecks, type Deck } from '../../../collection/decks.ts';
import { listNotes, type NoteList, stampOf, type Start } from '../../../collection/listing.ts';
import { cardsOf, notesById } from '../../../collection/read-notes.ts';
import type { Context } from '../../../engine/command.ts';
import { groupBy } from '../../../lib/arrays.ts';
import { type CardList, PAGE_SIZE } from '../lists.ts';
import type { NumberedNote } from '../screens/cards.ts';

export const newCardList = (list: NoteList, skipped = 0): CardList => ({
  ...list,
  page: 1,
  ids: [],
  stamp: '',
  skipped,
});

/** Where a page starts in its list, and how many places it has, when `skipped` decks come first. */
export function placesOn(page: number, skipped: number): { offset: number; size: number } {
  const start = (page - 1) * PAGE_SIZE - skipped;
  return { offset: Math.max(0, start), size: Math.max(0, PAGE_SIZE + Math.min(0, start)) };
}

/**
 * The cheapest way to a page: next to the page that shows, else from the nearer end. So paging costs the same in a
 * deck of any size.
 */
function startOf(list: CardList, page: number, unchanged: boolean, total: number): Start {
  const offset = (page - 1) * PAGE_SIZE;
  const [first, last] = [list.ids[0], list.ids.at(-1)];
  if (unchanged && list.order === 'created' && first !== undefined) {
    if (page === list.page) return { edge: first - 1 };
    if (page === list.page + 1) return { edge: last };
    if (page === list.page - 1) return { edge: first, backwards: true };
  }
  return offset > total / 2 ? { offset: Math.max(0, total - offset - PAGE_SIZE), backwards: true } : { offset };
}

/** Moves a list to a page and remembers what is on it. `total` is given where it is known without counting. */
export async function turnTo(
  ctx: Context,
  list: CardList,
  page: number,
  total?: number,
): Promise<{ hasNext: boolean }> {
  const stamp = await stampOf(ctx, list);
  const { offset, size } = placesOn(page, list.skipped);
  const ids =
    total === undefined
      ? await listNotes(ctx, list, size + 1, { offset })
      : await listNotes(ctx, list, Math.min(size, total - offset), startOf(list, page, stamp === list.stamp, total));
  Object.assign(list, { page, stamp, ids: ids.slice(0, size) });
  return { hasNext: total === undefined ? ids.length > size : offset + size < total };
}

export async function itemsOf(ctx: Context, list: CardList): Promise<NumberedNote[]> {
  const notes = new Map((await notesById(ctx, list.ids)).map((note) => [note.id, note]));
  const cards = groupBy(await cardsOf(ctx, list.ids), (card) => card.note);
  const decks: Deck[] = list.filter.deck === undefined ? await allDecks(ctx) : [];
  const first = list.skipped + placesOn(list.page, list.skipped).offset + 1;
  return list.ids.flatMap((id, index) => {
    const note = notes.get(id);
    const deck = decks.find((deck) => deck.id === note?.deck);
    return note ? [{ number: first + index, note, cards: cards.get(id) ?? [], deck }] : [];
  });
}
