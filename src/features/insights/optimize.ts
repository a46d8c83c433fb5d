import { z } from 'zod';
import { command, type Context, later } from '../../engine/command.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { task } from '../../workers/task.ts';
import type { fit } from './optimizer/fit.ts';
import { historyToFit, MIN_REVIEWS } from './optimizer/history.ts';
import { fitScreen, standardSchedule, tooFewReviews } from './screens/optimize.ts';

const FIT = task<typeof fit>('features/insights/optimizer/fit', 'fit');

export const optimize = command({
  name: 'optimize',
  aliases: ['optimise'],
  usage: '[off]',
  help: 'Fit the schedule to your own memory',
  details: `It needs ${MIN_REVIEWS} reviews, and keeps the fit only if it predicts your latest ones better. \`optimize off\` goes back to the standard schedule.`,
  examples: ['optimize', 'optimize off'],
  args: {
    off: {
      type: z
        .string()
        .regex(/^(?:off|reset)$/i, 'Send it alone to fit the schedule, or with “off” to drop the fit.')
        .optional(),
      help: 'off, to go back to the standard schedule',
      take: 'word',
      completes: ['off'],
      flag: true,
    },
  },
  async run(ctx, { off }) {
    const { id, weights } = ctx.account;
    if (off) {
      ctx.account.weights = null;
      return standardSchedule(weights !== null);
    }
    const { answers, reviews } = await historyToFit(ctx);
    if (reviews < MIN_REVIEWS) return tooFewReviews(reviews, MIN_REVIEWS);
    return later(async ({ workers }) => {
      ctx.message.progress?.(['Fitting the schedule to your answers…']);
      const result = await workers.run(FIT, { answers, weights });
      return ({ account }: Context) => {
        if (account.id !== id || account.weights !== weights) {
          throw new Refusal('Your schedule was changed in another chat while I was fitting it. Send /optimize again.');
        }
        if (result.isBetter) account.weights = result.weights;
        return fitScreen(result, account.weights !== null);
      };
    });
  },
});
