import type { Confirmation } from '../../../engine/forms.ts';
import type { Screen } from '../../../engine/screen.ts';
import type { Recipient } from '../../../models/settings.ts';
import { type Action, button } from '../../../protocol/actions.ts';
import { paragraphs, quoted, t } from '../../../protocol/phrase.ts';
import { bold } from '../../../protocol/text.ts';
import { whatIsSent } from '../../model/screens.ts';

const TOPIC_LENGTH = 120;

/** Its buttons work on any screen, since the user may have gone on while the notes were read. */
export function consentQuestion(recipient: Recipient, job: number): Screen {
  const id = job.toString(36);
  const buttons = [
    button(t('model-button-agree'), `consent ${id} on`),
    button(t('model-button-rules'), `consent ${id} off`),
  ].map((action): Action => ({ ...action, scope: 'owner' }));
  return {
    text: paragraphs(bold(t('model-consent-question')), whatIsSent(recipient), t('model-consent-choices')),
    buttons: [buttons],
  };
}

/** `recipient` is given if the user has yet to agree to it. */
export function topicQuestion(topic: string, count: number, recipient?: Recipient): Confirmation {
  // In the terminal Enter presses a primary button, and nobody should agree by accident.
  const go = recipient
    ? button(t('model-button-agree-and-write'), 'confirm')
    : button(t('model-button-write'), 'confirm', 'primary');
  return {
    text: paragraphs(
      bold(t('model-topic-question', { count, topic: quoted(topic, TOPIC_LENGTH) })),
      t('model-topic-warning'),
      recipient && whatIsSent(recipient),
    ),
    buttons: [[go, button(t('button-cancel'), 'cancel')]],
  };
}
