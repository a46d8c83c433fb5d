import { createModel } from '../../../src/models/client.ts';
import { type FailureReason, ModelFailure } from '../../../src/models/model.ts';
import { type Finding, note, ok, problem } from '../../common/finding.ts';
import { modelSettingsOf, type Settings } from '../settings.ts';

const CHECK = 'Model';
/** About what one request for cards reserves. */
const MIN_USEFUL_TOKENS = 5000;

const TRIAL = { instructions: 'Answer with one word.', text: 'Say OK.', maxTokens: 16 };

const FAULTS: Partial<Record<FailureReason, [text: string, fix: string]>> = {
  key: ['The server does not accept the key', "Set MODEL_KEY to a key from the model's provider."],
  rejected: ['The server refused the request', 'Check MODEL_NAME, MODEL_API, and that MODEL_URL ends as in /v1.'],
  busy: ["The provider's rate or quota is used up", 'Check the plan and the balance of the account that owns the key.'],
  slow: ['No answer came in time', 'Check the server, or raise MODEL_SECONDS.'],
};
const DOWN = ['The server cannot be reached, or gave no usable answer', 'Check MODEL_URL, and that it runs.'] as const;

const ignore = (): void => undefined;

/** Makes one real call of a few tokens, which no allowance counts. */
export async function checkModel(settings: Settings): Promise<Finding[]> {
  const chosen = modelSettingsOf(settings);
  if (!chosen) {
    const isHalfSet = settings.MODEL_URL !== undefined || settings.MODEL_KEY !== undefined;
    return isHalfSet ? [note(CHECK, 'MODEL_NAME is not set, so no model is used and cards are drafted by rules.')] : [];
  }
  const model = createModel(chosen, { debug: ignore, info: ignore, warn: ignore, error: ignore });
  const { recipient, allowance } = model;
  const findings: Finding[] = [];
  try {
    await model.ask(TRIAL);
    findings.push(ok(CHECK, `${recipient.model} answers at ${recipient.host}, and users are told those two names.`));
  } catch (error) {
    if (!(error instanceof ModelFailure)) throw error;
    const [text, fix] = FAULTS[error.reason] ?? DOWN;
    findings.push(problem(CHECK, `${text}${error.status === undefined ? '' : ` (status ${error.status})`}.`, fix));
  }
  const amounts = `${allowance.user} tokens a day for each user, and ${allowance.total} in all.`;
  const isUseful = Math.min(allowance.user, allowance.total) >= MIN_USEFUL_TOKENS;
  const tooFew = `${amounts} One request for cards can reserve about ${MIN_USEFUL_TOKENS}.`;
  return [...findings, isUseful ? ok('Model allowance', amounts) : note('Model allowance', tooFew)];
}
