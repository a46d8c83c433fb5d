import type { Context, Outcome } from '../../engine/command.ts';
import { askToConfirm } from '../../engine/forms.ts';
import type { RunningJob } from '../../engine/jobs/kind.ts';
import { button } from '../../protocol/actions.ts';
import { sentences, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { type DraftOptions, startDrafting } from '../files/drafting.ts';
import { consentOf, giveConsent, recipientKey } from '../model/consent.ts';
import { asLevel } from './naming.ts';
import type { Drafted } from './result.ts';
import { topicQuestion } from './screens/model.ts';
import { askingFor, loadModelDrafting } from './with-model.ts';

const DEFAULT_COUNT = 10;
const MAX_COUNT = 50;

export interface TopicRequest extends DraftOptions {
  topic: string;
}

const SEND_NOTES = button(t('make-button-send-notes'), 'make', 'primary');

const needsModel = (): Refusal =>
  new Refusal(t('make-topic-needs-model'), { buttons: [[SEND_NOTES, button(t('button-back'), 'resume')]] });

const modelIsOff = (): Refusal =>
  new Refusal(t('model-topic-is-off'), { buttons: [[SEND_NOTES, button(t('model-label'), 'settings model')]] });

/** Only a language model can write cards on a topic. The topic is shown back first, as it may be a slip. */
export async function makeTopic(ctx: Context, request: TopicRequest): Promise<Outcome> {
  if (!ctx.model) throw needsModel();
  const { recipient } = ctx.model;
  const consent = await consentOf(ctx.tx, ctx.account.id, recipient);
  if (consent === 'off') throw modelIsOff();

  const count = Math.min(request.count ?? DEFAULT_COUNT, MAX_COUNT);
  // What the question said of the recipient, so that the answer agrees to nothing else.
  const named = consent === 'on' ? '' : recipientKey(recipient);
  const values = ctx.invocation?.values;
  if (ctx.confirmed === undefined || (named && values?.named !== named)) {
    const question = topicQuestion(request.topic, count, named ? recipient : undefined);
    return askToConfirm(ctx, { ...question, values: { ...values, named } });
  }
  if (named) await giveConsent(ctx, recipient);
  return startDrafting(ctx, { ...request, count });
}

export async function draftTopic(request: TopicRequest, job: RunningJob): Promise<Drafted> {
  const { topic, count = DEFAULT_COUNT, deckName = asLevel(topic) } = request;
  const asking = await askingFor(job);
  if (!asking) throw job.services.model ? modelIsOff() : needsModel();
  const { draftOnTopic, explain } = await loadModelDrafting();
  const onProgress = (done: number, total: number): void => job.progress(t('model-progress-topic', { done, total }));
  const { drafts, shortfall } = await draftOnTopic(topic, count, { ...asking, onProgress });
  const trouble = shortfall && explain(shortfall);
  if (drafts.length === 0) throw new Refusal(sentences(trouble, t('model-topic-nothing')), { buttons: [[SEND_NOTES]] });
  const notice = sentences(t('model-topic-notice'), trouble);
  return { drafts, suggested: count, count, deckName, title: topic, notice, problems: [], sentences: [] };
}
