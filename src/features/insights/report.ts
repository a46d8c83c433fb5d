import { command } from '../../engine/command.ts';
import { chosenDeck, DECK, lookUpDeck } from '../browse/deck-argument.ts';
import { reportScreen } from './screens/report.ts';
import { buildReport } from './stats/report.ts';

export const report = command({
  name: 'report',
  aliases: ['stats'],
  usage: '[DECK]',
  help: 'Your streak, reviews to come, test scores and weakest cards',
  details: 'Without a deck it covers the open one, or else all of them. `report all` covers them all from anywhere.',
  examples: ['report', 'report 1', 'report all'],
  menus: ['private'],
  args: { deck: DECK },
  async run(ctx, args) {
    // A deck may itself be called All.
    const deck =
      args.deck?.toLowerCase() === 'all' ? await lookUpDeck(ctx, args.deck) : await chosenDeck(ctx, args.deck);
    return reportScreen(await buildReport(ctx, deck), ctx.account.theme);
  },
});
