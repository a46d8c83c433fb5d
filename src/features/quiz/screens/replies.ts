import { type Screen, toast } from '../../../engine/screen.ts';
import { lines, type Localizable, quoted, t } from '../../../protocol/phrase.ts';
import { Refusal } from '../../../protocol/refusal.ts';
import { code } from '../../../protocol/text.ts';
import { MAX_QUESTION_LENGTH } from '../draw.ts';
import { optionLetter } from '../pacing.ts';
import { type Quiz, RETENTION_DAYS } from '../state.ts';
import type { VoteResult } from '../vote.ts';

// What a quiz says to one user: toasts, refusals and notices.

export function voteToast(result: VoteResult): Screen {
  switch (result.outcome) {
    case 'counted':
      return toast(t('quiz-vote-counted', { letter: optionLetter(result.choice) }));
    case 'repeated':
      return toast(t('quiz-vote-repeated', { letter: optionLetter(result.choice) }), false);
    case 'late':
      return toast(t('quiz-vote-late'), false);
    case 'invalid':
      return toast(t('quiz-vote-invalid'), false);
  }
}

export const howToStart = (sampleDeck: string): Screen => ({
  ok: false,
  text: lines(
    t('quiz-which-deck'),
    t('quiz-example', { example: code(`/quiz ${sampleDeck}`) }),
    t('quiz-example-settings', { example: code(`/quiz ${sampleDeck} 5 20s`) }),
  ),
  // Every account starts with this deck, so naming it reveals nothing private.
  buttons: [[{ label: t('quiz-button-sample', { deck: sampleDeck }), command: `quiz ${sampleDeck}`, scope: 'anyone' }]],
  keepsPreviousButtons: true,
});

export const alreadyRunning = (): Refusal => new Refusal(t('quiz-already-running'));

export const cannotHost = (cause: 'absent' | 'forbidden'): Refusal =>
  new Refusal(cause === 'absent' ? t('quiz-bot-not-member') : t('quiz-bot-forbidden'));

export const noSuitableCards = (title: string): Refusal =>
  new Refusal(t('quiz-no-suitable-cards', { deck: quoted(title), max: MAX_QUESTION_LENGTH }));

export const quizGone = (): Refusal => new Refusal(t('quiz-expired', { days: RETENTION_DAYS }));

export const cannotPost = ({ title }: Quiz): Localizable => t('quiz-notice-cannot-post', { deck: quoted(title) });
