import { command } from '../../core/command.ts';
import { reportScreen } from '../../screens/insights/report.ts';
import { buildReport } from '../../study/stats/report.ts';
import { chosenDeck, DECK } from '../deck-argument.ts';

export const report = command({
  name: 'report',
  aliases: ['stats'],
  usage: '[DECK]',
  help: 'Your streak, reviews to come, test scores and weakest cards',
  details: 'Without a deck it covers the open one, or else all of them. `report all` always covers them all.',
  examples: ['report', 'report 1', 'report all'],
  menus: ['private'],
  args: { deck: DECK },
  async run(ctx, args) {
    const deck = args.deck?.toLowerCase() === 'all' ? undefined : await chosenDeck(ctx, args.deck);
    return reportScreen(await buildReport(ctx, deck), ctx.account.theme);
  },
});
