import { allDecks, type Deck, isSubdeckOf } from '../../../collection/decks.ts';
import type { Context, View } from '../../../engine/command.ts';
import { goTo } from '../../../engine/navigate.ts';
import { pageWithin } from '../../../engine/paging.ts';
import type { Screen } from '../../../engine/screen.ts';
import { button } from '../../../protocol/actions.ts';
import { type Localizable, paragraphs, t } from '../../../protocol/phrase.ts';
import { showDecks } from '../decks/view.ts';
import { cardList, openDeckId, openTag, PAGE_SIZE } from '../lists.ts';
import { cardsScreen } from '../screens/cards.ts';
import { interpretShortcut } from '../shortcuts.ts';
import { countNotes, type NoteFilter } from './listing.ts';
import { loadPage, loadPageItems, newCardList } from './page.ts';

export const cardsView: View = {
  where: t('card-view-where'),
  entry: button(t('card-button-open-deck'), 'cd'),
  draw: (ctx) => drawCards(ctx),
  interpret: interpretShortcut,
};

/** Opens a list of cards from any view. The sort order is kept if the deck is the same. */
export async function showCards(ctx: Context, filter: NoteFilter, notice?: Localizable): Promise<Screen> {
  const shown = cardList.get(ctx);
  const order = shown && shown.filter.deck === filter.deck ? shown.order : 'created';
  await goTo(ctx, 'cards');
  cardList.set(ctx, newCardList({ filter, order }));
  const screen = await drawCards(ctx);
  return { ...screen, text: paragraphs(notice, screen.text) };
}

export const showDeck = (ctx: Context, deck: Pick<Deck, 'id'>, notice?: Localizable): Promise<Screen> =>
  showCards(ctx, { deck: deck.id }, notice);

export async function drawCards(ctx: Context, wantedPage?: number): Promise<Screen> {
  const list = cardList.get(ctx);
  const decks = await allDecks(ctx);
  const deck = decks.find(({ id }) => id === list?.filter.deck);
  // The deck can have been deleted in another chat, or by an undo.
  if (!list || (list.filter.deck !== undefined && !deck)) return showDecks(ctx);
  list.skipped = 0;
  const isWholeDeck = deck && Object.values(list.filter).filter((value) => value !== undefined).length === 1;
  const total = isWholeDeck ? deck.noteCount : undefined;
  const knownPage = total === undefined ? undefined : pageWithin(wantedPage ?? list.page, total, PAGE_SIZE);
  const { hasNext } = await loadPage(ctx, list, knownPage?.page ?? wantedPage ?? list.page, total);
  if (list.ids.length === 0 && list.page > 1) {
    return drawCards(ctx, pageWithin(list.page - 1, await countNotes(ctx, list.filter), PAGE_SIZE).page);
  }
  const page = { ...list, hasNext, pages: knownPage?.pages, items: await loadPageItems(ctx, list), today: ctx.today };
  return cardsScreen(page, deck, deck ? decks.filter((other) => isSubdeckOf(other, deck)).length : 0);
}

/** A filter for the open deck or tag alone. Outside the cards view it matches every card. */
export function openScopeFilter(ctx: Context): NoteFilter {
  const [deck, tag] = [openDeckId(ctx), openTag(ctx)];
  return deck === undefined ? { tag } : { deck };
}
