import * as z from 'zod';
import type { StoredNote } from '../../../collection/note-rows.ts';
import { notesById } from '../../../collection/read-notes.ts';
import type { Argument } from '../../../engine/argument.ts';
import type { Context } from '../../../engine/command.ts';
import { t } from '../../../protocol/phrase.ts';
import { Refusal } from '../../../protocol/refusal.ts';
import { type CardList, cardList } from '../lists.ts';
import { parseSelection, requireSelection, selectedNumbers, type Selection, staleListRefusal } from '../numbers.ts';
import { countNotes, listNotes, listVersion } from './listing.ts';
import { pageRange } from './page.ts';

/** Splitting takes quadratic time, so only this much of a text is searched for list numbers. */
const MAX_NUMBERS_LENGTH = 2000;

export const NUMBERS = {
  type: z.string().min(1),
  help: t('card-argument-numbers'),
  take: 'rest',
} satisfies Argument;

/** The notes that the user saw beside these list numbers. It refuses if the numbers could now mean other notes. */
export async function selectNotes(ctx: Context, text: string): Promise<StoredNote[]> {
  const selection = requireSelection(text);
  const list = cardList.get(ctx);
  if (selection.ranges.length > 0 && !list) throw staleListRefusal();
  const ids = new Set([...selection.ids, ...(list ? await selectedIds(ctx, list, selection) : [])]);
  const notes = await notesById(ctx, ids);
  // Another chat may have moved a note out of the listed deck.
  const moved = selection.ids.length === 0 && notes.some((note) => note.deck !== (list?.filter.deck ?? note.deck));
  if (notes.length < ids.size || moved) throw staleListRefusal();
  return notes;
}

export async function selectNote(ctx: Context, text: string): Promise<StoredNote> {
  const [note, another] = await selectNotes(ctx, text);
  if (!note || another) throw new Refusal(t('card-one-at-a-time'));
  return note;
}

/** Numbers on the current page use its saved ids. Others are queried, provided that the list has not changed. */
async function selectedIds(ctx: Context, list: CardList, selection: Selection): Promise<number[]> {
  const before = list.skipped + pageRange(list.page, list.skipped).offset;
  const last = before + list.ids.length;
  if (selection.ranges.every((range) => range.every((number) => number > before && number <= last))) {
    return selectedNumbers(selection, last, 'card').map((number) => list.ids[number - before - 1] ?? 0);
  }
  if (list.stamp !== (await listVersion(ctx, list))) throw staleListRefusal();
  const numbers = selectedNumbers(selection, list.skipped + (await countNotes(ctx, list.filter)), 'card');
  const [low, high] = [numbers.reduce((a, b) => Math.min(a, b)), numbers.reduce((a, b) => Math.max(a, b))];
  if (low <= list.skipped) throw new Refusal(t('card-number-is-deck', { number: String(low) }));
  const ids = await listNotes(ctx, list, high - low + 1, { offset: low - list.skipped - 1 });
  return numbers.map((number) => ids[number - low] ?? 0);
}

/** Every way to split a text into list numbers and a tail, which may itself start with a number. Longest tail first. */
export function numberSplits(text: string): { numbers: string; tail: string }[] {
  const splits = [];
  for (const { index } of `${text.slice(0, MAX_NUMBERS_LENGTH)} `.matchAll(/\s+/g)) {
    const numbers = text.slice(0, index);
    if (parseSelection(numbers)) splits.push({ numbers, tail: text.slice(index).trim() });
  }
  if (splits.length === 0) requireSelection(text.split(/\s/)[0] ?? '');
  return splits;
}
