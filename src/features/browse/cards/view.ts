import { allDecks, type Deck, isBelow } from '../../../collection/decks.ts';
import { countNotes, type NoteFilter } from '../../../collection/listing.ts';
import type { Context, View } from '../../../engine/command.ts';
import { goTo } from '../../../engine/navigate.ts';
import { pageWithin } from '../../../engine/paging.ts';
import type { Screen } from '../../../engine/screen.ts';
import { button } from '../../../protocol/actions.ts';
import { type Localizable, paragraphs, t } from '../../../protocol/phrase.ts';
import { showDecks } from '../decks/view.ts';
import { cardList, openDeckId, openTag, PAGE_SIZE } from '../lists.ts';
import { cardsScreen } from '../screens/cards.ts';
import { readShortcut } from '../shortcuts.ts';
import { itemsOf, newCardList, turnTo } from './page.ts';

export const cardsView: View = {
  where: t('card-view-where'),
  entry: button(t('card-button-open-deck'), 'cd'),
  draw: (ctx) => drawCards(ctx),
  interpret: readShortcut,
};

/** Goes to a list of cards from any view. The order stays while the deck does. */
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
  const whole = deck && Object.values(list.filter).filter((value) => value !== undefined).length === 1;
  const total = whole ? deck.noteCount : undefined;
  const known = total === undefined ? undefined : pageWithin(wantedPage ?? list.page, total, PAGE_SIZE);
  const { hasNext } = await turnTo(ctx, list, known?.page ?? wantedPage ?? list.page, total);
  if (list.ids.length === 0 && list.page > 1) {
    return drawCards(ctx, pageWithin(list.page - 1, await countNotes(ctx, list.filter), PAGE_SIZE).page);
  }
  const page = { ...list, hasNext, pages: known?.pages, items: await itemsOf(ctx, list), today: ctx.today };
  return cardsScreen(page, deck, deck ? decks.filter((other) => isBelow(other, deck)).length : 0);
}

/** The deck or tag that is open, without what narrows its list. Outside the cards view it is every card. */
export function openScope(ctx: Context): NoteFilter {
  const [deck, tag] = [openDeckId(ctx), openTag(ctx)];
  return deck === undefined ? { tag } : { deck };
}
