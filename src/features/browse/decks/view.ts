import { childrenOf, sortedDecks, summariseDecks } from '../../../collection/deck-tree.ts';
import { allDecks, type Deck } from '../../../collection/decks.ts';
import type { Context, View } from '../../../engine/command.ts';
import { goTo } from '../../../engine/navigate.ts';
import { itemsOn, pageWithin } from '../../../engine/paging.ts';
import type { Screen } from '../../../engine/screen.ts';
import { button } from '../../../protocol/actions.ts';
import { type Localizable, paragraphs, t } from '../../../protocol/phrase.ts';
import { loadPage, loadPageItems, newCardList } from '../cards/page.ts';
import { cardList, type DeckList, deckList, PAGE_SIZE } from '../lists.ts';
import { searchResultsScreen } from '../screens/cards.ts';
import { decksScreen, type NumberedDeck } from '../screens/decks.ts';
import { matchesAll, searchTerms } from '../search-terms.ts';
import { interpretShortcut } from '../shortcuts.ts';

export const decksView: View = {
  where: t('deck-view-where'),
  entry: button(t('button-decks'), 'decks'),
  draw: (ctx) => drawDecks(ctx),
  interpret: interpretShortcut,
  // Search results list cards after the decks, so a command given a card's number or id is a card command.
  actsAs(ctx, rest) {
    const list = deckList.get(ctx);
    if (list?.search === undefined) return undefined;
    const [, id, number] = /^(?:id:(\d+)|(\d+))/.exec(rest) ?? [];
    const isCard = id ? cardList.get(ctx)?.ids.includes(Number(id)) : Number(number) > list.ids.length;
    return isCard ? 'cards' : undefined;
  },
};

/** Goes to the list of decks from any view. */
export async function showDecks(ctx: Context, notice?: Localizable, list: Partial<DeckList> = {}): Promise<Screen> {
  await goTo(ctx, 'decks');
  deckList.set(ctx, { page: 1, ids: [], ...list });
  const screen = await drawDecks(ctx);
  return { ...screen, text: paragraphs(notice, screen.text) };
}

export async function drawDecks(ctx: Context, wantedPage?: number): Promise<Screen> {
  const { parent: parentId, search, page: shownPage = 1 } = deckList.get(ctx) ?? {};
  const all = await allDecks(ctx);
  if (search !== undefined) return drawSearchResults(ctx, all, search, wantedPage ?? shownPage);
  const listed = all.find((deck) => deck.id === parentId);
  const children = childrenOf(all, listed);
  // A deck whose sub-decks have all gone gives way to the top level.
  const parent = children.length > 0 ? listed : undefined;
  const decks = await sortedDecks(ctx, all, parent === listed ? children : childrenOf(all));
  const page = pageWithin(wantedPage ?? shownPage, decks.length, PAGE_SIZE);
  deckList.set(ctx, { parent: parent?.id, page: page.page, ids: decks.map((deck) => deck.id) });
  return decksScreen(await numberedPage(ctx, all, decks, page.page), page, parent);
}

async function drawSearchResults(ctx: Context, all: Deck[], search: string, page: number): Promise<Screen> {
  const words = searchTerms(search);
  const decks = await sortedDecks(
    ctx,
    all,
    all.filter((deck) => matchesAll(deck.name, words)),
  );
  const cards = newCardList({ filter: { words }, order: 'created' }, decks.length);
  const { hasNext } = await loadPage(ctx, cards, page);
  const summaries = await numberedPage(ctx, all, decks, page);
  if (page > 1 && summaries.length + cards.ids.length === 0) return drawSearchResults(ctx, all, search, 1);
  deckList.set(ctx, { search, page, ids: decks.map((deck) => deck.id) });
  cardList.set(ctx, cards);
  const items = await loadPageItems(ctx, cards);
  return searchResultsScreen(search, summaries, {
    ...cards,
    items,
    today: ctx.today,
    hasNext: hasNext || decks.length > page * PAGE_SIZE,
  });
}

/** The decks on one page, with their counts and their numbers in the list. */
async function numberedPage(ctx: Context, all: Deck[], decks: Deck[], page: number): Promise<NumberedDeck[]> {
  const summaries = await summariseDecks(ctx, all, itemsOn(decks, page, PAGE_SIZE));
  return summaries.map((summary, index) => ({ ...summary, number: (page - 1) * PAGE_SIZE + index + 1 }));
}
