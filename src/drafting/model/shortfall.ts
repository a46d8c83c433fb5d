import type { FailureReason, ModelAnswer } from '../../models/model.ts';
import { type Phrase, t } from '../../protocol/phrase.ts';

/** Why a model gave less than it was asked for. `unusable`: it answered, and too little passed the checks. */
export type Shortfall = FailureReason | Exclude<ModelAnswer['ending'], 'whole'> | 'unusable';

/** A student can do nothing about a key or a setting, so is told only that the model is not available. */
const SENTENCES: Record<Shortfall, Phrase> = {
  slow: t('model-was-slow'),
  down: t('model-was-unavailable'),
  key: t('model-was-unavailable'),
  rejected: t('model-was-unavailable'),
  busy: t('model-was-busy'),
  'no-pictures': t('model-takes-no-pictures'),
  'no-consent': t('model-was-switched-off'),
  'user-allowance': t('model-user-allowance-spent'),
  'total-allowance': t('model-total-allowance-spent'),
  'cut-off': t('model-was-cut-off'),
  declined: t('model-declined'),
  unusable: t('model-was-unusable'),
};

export const explain = (shortfall: Shortfall): Phrase => SENTENCES[shortfall];
