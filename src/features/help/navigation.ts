import { command } from '../../engine/command.ts';
import { redraw } from '../../engine/navigate.ts';
import { button } from '../../protocol/actions.ts';
import { t } from '../../protocol/phrase.ts';
import { recentCommands } from '../../store/queries/accounts.ts';
import { PAGE_NUMBER } from '../browse/lists.ts';
import { historyScreen } from './screens.ts';

const HISTORY_PAGE_SIZE = 15;

export const resume = command({
  name: 'resume',
  help: t('help-resume-help'),
  examples: ['resume'],
  run: (ctx) => redraw(ctx),
});

export const history = command({
  name: 'history',
  usage: '[PAGE]',
  help: t('help-history-help'),
  examples: ['history'],
  args: { page: { ...PAGE_NUMBER, type: PAGE_NUMBER.type.optional() } },
  async run(ctx, { page = 1 }) {
    const offset = (page - 1) * HISTORY_PAGE_SIZE;
    const rows = await recentCommands(ctx.tx, { account: ctx.account.id, limit: HISTORY_PAGE_SIZE + 1, offset });
    const commands = rows.slice(0, HISTORY_PAGE_SIZE).map(({ command }) => command ?? '');
    return historyScreen(commands, { page, hasNext: rows.length > HISTORY_PAGE_SIZE });
  },
});

export const exit = command({
  name: 'exit',
  aliases: ['quit'],
  help: t('help-exit-help'),
  examples: ['exit'],
  run: () => ({
    text: t('help-goodbye'),
    buttons: [[button(t('button-decks'), 'decks')]],
    exit: true,
    keepsPreviousButtons: true,
  }),
});
