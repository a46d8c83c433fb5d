import type { Screen } from '../../engine/screen.ts';
import type { Recipient } from '../../models/settings.ts';
import { button } from '../../protocol/actions.ts';
import { formatPercent, lines, type Localizable, paragraphs, type Phrase, t } from '../../protocol/phrase.ts';
import { bold, code } from '../../protocol/text.ts';
import { type Consent, recipientKey } from './consent.ts';

export const CONSENT_LABELS: Record<Consent, Phrase> = {
  on: t('model-consent-on'),
  off: t('model-consent-off'),
  unasked: t('model-consent-unasked'),
};

/** What a user agrees to. Every question about the model must say it. */
export const whatIsSent = ({ host, model }: Recipient): Localizable =>
  t('model-what-is-sent', { host: code(host), model: code(model) });

/** `usedShare` is how much of today's allowance has gone, from 0 to 1. */
export function consentScreen(recipient: Recipient, consent: Consent, usedShare: number): Screen {
  const label = (value: Consent): Localizable => [consent === value && '✓ ', CONSENT_LABELS[value]];
  return {
    text: paragraphs(
      lines(
        bold(t('settings-line', { label: t('model-label'), value: CONSENT_LABELS[consent] })),
        whatIsSent(recipient),
      ),
      usedShare > 0 && t('model-allowance-used', { percent: formatPercent(usedShare) }),
    ),
    buttons: [
      [button(label('on'), `settings model on ${recipientKey(recipient)}`), button(label('off'), 'settings model off')],
      [button(t('button-back'), 'settings')],
    ],
    keepsPreviousButtons: true,
  };
}
