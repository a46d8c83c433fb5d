import * as z from 'zod';
import { command, type Context, later } from '../../engine/command.ts';
import { reportProgress } from '../../engine/progress.ts';
import { encodeText, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { task } from '../../workers/task.ts';
import type { fit } from './optimizer/fit.ts';
import { loadTrainingHistory, MIN_REVIEWS } from './optimizer/training-history.ts';
import { fitScreen, standardScheduleScreen, tooFewReviewsScreen } from './screens/optimize.ts';

const FIT = task<typeof fit>('features/insights/optimizer/fit', 'fit');

export const optimize = command({
  name: 'optimize',
  aliases: ['optimise'],
  usage: '[off]',
  help: t('optimize-help'),
  details: t('optimize-details', { reviews: MIN_REVIEWS }),
  examples: ['optimize', 'optimize off'],
  args: {
    off: {
      type: z
        .string()
        .regex(/^(?:off|reset)$/i, encodeText(t('optimize-bad-argument')))
        .optional(),
      help: t('optimize-off-help'),
      take: 'word',
      completes: ['off'],
      flag: true,
    },
  },
  async run(ctx, { off }) {
    const { id, weights } = ctx.account;
    if (off) {
      ctx.account.weights = null;
      return standardScheduleScreen(weights !== null);
    }
    const { answers, reviews } = await loadTrainingHistory(ctx);
    if (reviews < MIN_REVIEWS) return tooFewReviewsScreen(reviews, MIN_REVIEWS);
    return later(async ({ workers }) => {
      reportProgress(ctx.message, t('optimize-progress'));
      const result = await workers.run(FIT, { answers, weights });
      return ({ account }: Context) => {
        if (account.id !== id || account.weights !== weights) {
          throw new Refusal(t('optimize-changed-elsewhere'));
        }
        if (result.isBetter) account.weights = result.weights;
        return fitScreen(result, account.weights !== null);
      };
    });
  },
});
