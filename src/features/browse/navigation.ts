import { command } from '../../engine/command.ts';
import { t } from '../../protocol/phrase.ts';
import { drawCards } from './cards/view.ts';
import { DECK, namedOrOpenDeck, pickDeck } from './deck-argument.ts';
import { drawDecks } from './decks/view.ts';
import { openDeckId, openTag, PAGE_NUMBER } from './lists.ts';
import { accountMenu, deckMenu, manageMenu, tagMenu } from './screens/more.ts';
import { drawTags } from './tags/view.ts';

export const page = command({
  name: 'page',
  usage: 'PAGE',
  help: t('browse-page-help'),
  examples: ['page 2'],
  views: ['cards', 'decks', 'tags'],
  args: { page: PAGE_NUMBER },
  run(ctx, { page }) {
    if (ctx.view.name === 'cards') return drawCards(ctx, page);
    return ctx.view.name === 'tags' ? drawTags(ctx, page) : drawDecks(ctx, page);
  },
});

export const more = command({
  name: 'more',
  usage: '[DECK]',
  help: t('browse-more-help'),
  examples: ['more'],
  views: ['decks', 'cards', 'tags'],
  hidden: true,
  args: { deck: DECK },
  async run(ctx, args) {
    const [deck, tag] = [await namedOrOpenDeck(ctx, args.deck), openTag(ctx)];
    if (deck) return deckMenu(deck, deck.id === openDeckId(ctx));
    return tag === undefined ? accountMenu() : tagMenu(tag);
  },
});

export const manage = command({
  name: 'manage',
  usage: '[DECK]',
  help: t('browse-manage-help'),
  examples: ['manage 1'],
  views: ['decks', 'cards', 'tags'],
  hidden: true,
  args: { deck: DECK },
  async run(ctx, args) {
    const deck = await namedOrOpenDeck(ctx, args.deck);
    return deck ? manageMenu(deck, deck.id === openDeckId(ctx)) : pickDeck(ctx, 'manage');
  },
});
