import { z } from 'zod';
import type { NoteFilter, NoteOrder } from '../../collection/listing.ts';
import type { Argument } from '../../engine/argument.ts';
import { slot } from '../../engine/chat-view.ts';
import type { Context } from '../../engine/command.ts';

// What each list showed last in this chat. A number means what stood beside it then.

export const PAGE_SIZE = 10;

export const PAGE_NUMBER = {
  type: z
    .string()
    .regex(/^[1-9]\d{0,6}$/, 'Give the page as a number, such as 2.')
    .transform(Number),
  help: 'The page’s number',
  take: 'word',
  integer: { least: 1, most: 9_999_999 },
} satisfies Argument;

export interface DeckList {
  /** The deck whose sub-decks are listed. */
  parent?: number;
  /** A search. The cards that it found follow the decks, and are in the card list. */
  search?: string;
  page: number;
  /** On all pages. */
  ids: number[];
}

export interface CardList {
  filter: NoteFilter;
  order: NoteOrder;
  page: number;
  /** The notes on the page. Numbers on other pages hold for as long as `stamp` does. */
  ids: number[];
  stamp: string;
  /** Numbers start after this many decks, which a search found too. */
  skipped: number;
}

export interface TagList {
  search?: string;
  /** Without it: by name. */
  order?: 'name' | 'cards';
  page: number;
  /** The tags on the page. Numbers on other pages hold for as long as the account's revision does. */
  keys: string[];
  revision: number;
}

export const deckList = slot<DeckList>('decks', 'lists');
export const cardList = slot<CardList>('cards', 'lists');
export const tagList = slot<TagList>('tags', 'lists');

const openFilter = (ctx: Context): NoteFilter | undefined =>
  ctx.view.name === 'cards' ? cardList.get(ctx)?.filter : undefined;

export const openDeckId = (ctx: Context): number | undefined => openFilter(ctx)?.deck;

/** The tag whose cards are listed across decks. */
export const openTag = (ctx: Context): string | undefined =>
  openDeckId(ctx) === undefined ? openFilter(ctx)?.tag : undefined;
