import * as z from 'zod';
import { parentOf } from '../../../collection/deck-tree.ts';
import { allDecks } from '../../../collection/decks.ts';
import { command, type Context, type Outcome } from '../../../engine/command.ts';
import { runLine } from '../../../engine/invoke.ts';
import type { Screen } from '../../../engine/screen.ts';
import { t } from '../../../protocol/phrase.ts';
import { stoppedReminderNotice } from '../../reminders/command.ts';
import { showCards, showDeck } from '../cards/view.ts';
import { DECK, findDeck, pickDeck } from '../deck-argument.ts';
import { deckList, openDeckId, PAGE_NUMBER } from '../lists.ts';
import { SEARCH_WORDS } from '../search-terms.ts';
import { sortArgument, sortChoices } from '../sorting.ts';
import { showDecks } from './view.ts';

export const decks = command({
  name: 'decks',
  usage: '[DECK]',
  help: t('deck-decks-help'),
  details: t('deck-decks-details'),
  examples: ['decks'],
  menus: ['private'],
  args: { deck: { ...DECK, help: t('deck-decks-argument') } },
  run: async (ctx, { deck }) =>
    showDecks(ctx, await stoppedReminderNotice(ctx), { parent: deck ? (await findDeck(ctx, deck)).id : undefined }),
});

export const listDecks = command({
  name: 'list',
  variant: 'deck',
  help: t('deck-list-help'),
  examples: ['list'],
  views: ['decks'],
  args: {
    filter: { type: z.string().optional(), help: t('deck-list-argument'), take: 'rest' },
  },
  run: (ctx, { filter }) => (filter ? listAcrossDecks(ctx, filter) : showDecks(ctx)),
});

/** Filters such as `t/TAG` pick cards, so here they list those of every deck. */
async function listAcrossDecks(ctx: Context, filter: string): Promise<Outcome> {
  await showCards(ctx, {});
  return runLine(ctx, `list ${filter}`);
}

/** Goes up one level: from an open deck to the list that it is in, or from a list of sub-decks to the one above. */
async function goUp(ctx: Context): Promise<Screen> {
  const all = await allDecks(ctx);
  const list = deckList.get(ctx);
  const id = ctx.view.name === 'decks' ? list?.parent : openDeckId(ctx);
  const deck = all.find((deck) => deck.id === id);
  const parent = deck && parentOf(all, deck)?.id;
  const isListLastShown = ctx.view.name !== 'decks' && list?.parent === parent && list?.search === undefined;
  return showDecks(ctx, undefined, { parent, page: isListLastShown ? (list?.page ?? 1) : 1 });
}

export const back = command({
  name: 'back',
  aliases: ['return'],
  help: t('deck-back-help'),
  examples: ['back', 'cd ..'],
  views: ['cards', 'tags', 'decks'],
  run: goUp,
});

export const open = command({
  name: 'open',
  aliases: ['cd', 'select'],
  variant: 'deck',
  usage: 'DECK',
  help: t('deck-open-help'),
  examples: ['open 1', 'open General knowledge'],
  views: ['decks'],
  elsewhere: ['cd'],
  args: { deck: DECK },
  async run(ctx, { deck }) {
    if (deck === '..') return goUp(ctx);
    return deck ? showDeck(ctx, await findDeck(ctx, deck)) : pickDeck(ctx, 'cd');
  },
});

export const searchDecks = command({
  name: 'find',
  aliases: ['search'],
  variant: 'deck',
  usage: 'WORDS "A PHRASE"',
  help: t('deck-find-help'),
  examples: ['find ocean'],
  views: ['decks'],
  args: { words: SEARCH_WORDS },
  run: (ctx, { words }) => showDecks(ctx, undefined, { search: words }),
});

const ORDERS = { name: t('deck-order-name'), due: t('deck-order-due'), created: t('deck-order-created') };

export const sortDecks = command({
  name: 'sort',
  variant: 'deck',
  usage: 'name|due|created',
  help: t('deck-sort-help'),
  examples: ['sort name'],
  views: ['decks'],
  args: { order: sortArgument(ORDERS) },
  run(ctx, { order }) {
    if (!order) return sortChoices(ctx, ORDERS);
    ctx.account.deckOrder = order;
    return showDecks(ctx, undefined, { ...deckList.get(ctx), page: 1 });
  },
});

export const pick = command({
  name: 'pick',
  usage: 'PAGE COMMAND',
  help: t('deck-pick-help'),
  examples: ['pick 1 play'],
  hidden: true,
  args: {
    page: PAGE_NUMBER,
    start: { type: z.string(), help: t('deck-pick-argument'), take: 'rest' },
  },
  run: (ctx, { page, start }) => pickDeck(ctx, start, page),
});
