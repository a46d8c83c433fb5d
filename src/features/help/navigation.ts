import { command } from '../../engine/command.ts';
import { redraw } from '../../engine/navigate.ts';
import { pageButtons, pageLabel } from '../../engine/paging.ts';
import { button } from '../../protocol/actions.ts';
import { lines, paragraphs } from '../../protocol/phrase.ts';
import { bold, code } from '../../protocol/text.ts';
import { recentCommands } from '../../store/queries/accounts.ts';
import { PAGE_NUMBER } from '../browse/lists.ts';

const HISTORY_PAGE = 15;

export const resume = command({
  name: 'resume',
  help: 'Show where you are again, with fresh buttons',
  examples: ['resume'],
  run: (ctx) => redraw(ctx),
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
