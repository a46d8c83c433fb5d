import * as z from 'zod';
import { command, type Context } from '../../engine/command.ts';
import { pendingConfirmation } from '../../engine/forms.ts';
import { discardResult, loadResult } from '../../engine/jobs/stored.ts';
import { saveInvocation } from '../../engine/saved-invocation.ts';
import { type Screen, toast } from '../../engine/screen.ts';
import { t } from '../../protocol/phrase.ts';
import { DRAFTING_JOB, startDrafting } from '../files/drafting.ts';
import { giveConsent, refuseConsent } from '../model/consent.ts';
import { isOccupied, keepQuestionOpen } from './occupied.ts';
import { type AwaitingConsent, awaitsConsent, type DraftResult } from './result.ts';
import { consentQuestion } from './screens/model.ts';

/** Asks whether the notes may go to the model. They are kept for a day as the result of `job`. */
export function askForConsent(ctx: Context, job: number, { recipient }: AwaitingConsent): Screen {
  const wasOccupied = isOccupied(ctx);
  keepQuestionOpen(ctx);
  // A typed "yes" agrees, but only where it can mean nothing else.
  if (!wasOccupied) {
    const values = { job: job.toString(36), answer: 'on' };
    const saved = saveInvocation({ command: consentCommand, word: 'consent', values });
    pendingConfirmation.set(ctx, { ...saved, revision: ctx.account.revision });
  }
  return { ...consentQuestion(recipient, job), delivery: wasOccupied ? 'fresh' : 'screen', keepsPreviousButtons: true };
}

export const consentCommand = command({
  name: 'consent',
  usage: 'ID on|off',
  help: t('model-consent-help'),
  examples: ['consent 1 off'],
  hidden: true,
  yieldsToText: true,
  args: {
    job: { type: z.string().regex(/^[\da-z]{1,10}$/), help: t('model-consent-argument-job'), take: 'word' },
    answer: { type: z.enum(['on', 'off']), help: t('model-consent-argument-answer'), take: 'word' },
  },
  async run(ctx, { job, answer }) {
    const id = parseInt(job, 36);
    const result = await loadResult<DraftResult | AwaitingConsent>(ctx, { name: DRAFTING_JOB }, id);
    if (!result || !awaitsConsent(result)) return toast(t('model-consent-over'), false);
    // If the operator has named another recipient since, the new job asks again.
    await (answer === 'on' ? giveConsent(ctx, result.recipient) : refuseConsent(ctx));
    await discardResult(ctx, id);
    if (pendingConfirmation.get(ctx)?.word === 'consent') pendingConfirmation.set(ctx, undefined);
    return startDrafting(ctx, result.request);
  },
});
