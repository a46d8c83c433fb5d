import { command } from '../../engine/command.ts';
import { redraw } from '../../engine/navigate.ts';
import { pageButtons, pageLabel } from '../../engine/paging.ts';
import { button } from '../../engine/screen.ts';
import { bold, code, lines, paragraphs } from '../../protocol/text.ts';
import { recentCommands } from '../../store/queries/accounts.ts';
import { drawCards } from './cards/view.ts';
import { chosenDeck, DECK, pickDeck } from './deck-argument.ts';
import { drawDecks } from './decks/view.ts';
import { openDeckId, openTag, PAGE_NUMBER } from './lists.ts';
import { accountMenu, deckMenu, manageMenu, tagMenu } from './screens/more.ts';
import { drawTags } from './tags/view.ts';

const HISTORY_PAGE = 15;

export const resume = command({
  name: 'resume',
  help: 'Show where you are again, with fresh buttons',
  examples: ['resume'],
  run: (ctx) => redraw(ctx),
});

export const page = command({
  name: 'page',
  usage: 'PAGE',
  help: 'Go to a page of the list',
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
  help: 'Show the buttons for everything else',
  examples: ['more'],
  views: ['decks', 'cards', 'tags'],
  hidden: true,
  args: { deck: DECK },
  async run(ctx, args) {
    const [deck, tag] = [await chosenDeck(ctx, args.deck), openTag(ctx)];
    if (deck) return deckMenu(deck, deck.id === openDeckId(ctx));
    return tag === undefined ? accountMenu() : tagMenu(tag);
  },
});

export const manage = command({
  name: 'manage',
  usage: '[DECK]',
  help: 'Show the buttons that rename, merge, export or delete a deck',
  examples: ['manage 1'],
  views: ['decks', 'cards', 'tags'],
  hidden: true,
  args: { deck: DECK },
  async run(ctx, args) {
    const deck = await chosenDeck(ctx, args.deck);
    return deck ? manageMenu(deck, deck.id === openDeckId(ctx)) : pickDeck(ctx, 'manage');
  },
});

export const history = command({
  name: 'history',
  usage: '[PAGE]',
  help: 'List your commands, newest first',
  examples: ['history'],
  args: { page: { ...PAGE_NUMBER, type: PAGE_NUMBER.type.optional() } },
  async run(ctx, { page = 1 }) {
    const offset = (page - 1) * HISTORY_PAGE;
    const rows = await recentCommands(ctx.tx, { account: ctx.account.id, limit: HISTORY_PAGE + 1, offset });
    const shown = rows.slice(0, HISTORY_PAGE).map(({ command }) => code(command ?? ''));
    const place = { page, hasNext: rows.length > HISTORY_PAGE };
    return {
      text: paragraphs(
        bold('Your commands, newest first'),
        shown.length > 0 ? lines(...shown) : 'There are none here.',
        pageLabel(place),
      ),
      buttons: [pageButtons(place, (to) => `history ${to}`), [button('Back', 'resume')]],
      keepsPreviousButtons: true,
    };
  },
});

export const exit = command({
  name: 'exit',
  aliases: ['quit'],
  help: 'End a session, or close the terminal chat',
  examples: ['exit'],
  run: () => ({
    text: 'Everything is saved. See you next time!',
    buttons: [[button('Decks', 'decks')]],
    exit: true,
    keepsPreviousButtons: true,
  }),
});
