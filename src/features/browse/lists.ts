import * as z from 'zod';
import type { Argument } from '../../engine/argument.ts';
import { slot } from '../../engine/chat-view.ts';
import type { Context } from '../../engine/command.ts';
import { encodeText, t } from '../../protocol/phrase.ts';
import type { NoteFilter, NoteOrder } from './cards/listing.ts';

// What each list last showed in this chat, so that a typed number refers to the item that the user saw beside it.

export const PAGE_SIZE = 10;

export const PAGE_NUMBER = {
  type: z
    .string()
    .regex(/^[1-9]\d{0,6}$/, encodeText(t('browse-page-invalid')))
    .transform(Number),
  help: t('browse-page-argument'),
  take: 'word',
  integer: { least: 1, most: 9_999_999 },
} satisfies Argument;

export interface DeckList {
  /** The deck whose sub-decks are listed. */
  parent?: number;
  /** Set while the list shows search results. Matching cards are numbered after the decks, and kept in `cardList`. */
  search?: string;
  page: number;
  /** The decks of every page, in the order shown. */
  ids: number[];
}

export interface CardList {
  filter: NoteFilter;
  order: NoteOrder;
  page: number;
  /** The notes on the page. Numbers on other pages are valid only while `stamp` is current. */
  ids: number[];
  /** The version of the data that the list was drawn from. */
  stamp: string;
  /** In search results, how many decks are numbered before the first card. */
  skipped: number;
}

export interface TagList {
  search?: string;
  /** The default is by name. */
  order?: 'name' | 'cards';
  page: number;
  /** The tags on the page. Numbers on other pages are valid only while the account is still at `revision`. */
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
