import { command } from '../../engine/command.ts';
import { t } from '../../protocol/phrase.ts';
import { DECK, lookUpDeck, namedOrOpenDeck } from '../browse/deck-argument.ts';
import { reportScreen } from './screens/report.ts';
import { buildReport } from './stats/report.ts';

export const report = command({
  name: 'report',
  aliases: ['stats'],
  usage: '[DECK]',
  help: t('report-help'),
  details: t('report-details'),
  examples: ['report', 'report 1', 'report all'],
  menus: ['private'],
  args: { deck: DECK },
  async run(ctx, args) {
    // A deck may itself be called All.
    const deck =
      args.deck?.toLowerCase() === 'all' ? await lookUpDeck(ctx, args.deck) : await namedOrOpenDeck(ctx, args.deck);
    return reportScreen(await buildReport(ctx, deck), ctx.account.theme);
  },
});
