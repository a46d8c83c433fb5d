import type { Context } from '../../engine/command.ts';
import type { Screen } from '../../engine/screen.ts';
import { button } from '../../protocol/actions.ts';
import { type Localizable, paragraphs, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { allowanceDay, tokensUsed } from './allowance.ts';
import { consentOf, giveConsent, recipientKey, refuseConsent } from './consent.ts';
import { CONSENT_LABELS, consentScreen } from './screens.ts';

/** The setting's value, for the list of settings. Nothing if the bot has no model. */
export async function modelSummary({ tx, account, model }: Context): Promise<Localizable> {
  return model && CONSENT_LABELS[await consentOf(tx, account.id, model.recipient)];
}

/** `settings model [on|off]`. A button adds the key of the recipient that its message named. */
export async function showOrChangeConsent(ctx: Context, value = ''): Promise<Screen> {
  const { tx, account, model } = ctx;
  const [, choice, key] = /^(on|off)(?: ([\da-f]{16}))?$/.exec(value.normalize('NFKC').toLowerCase()) ?? [];
  if (choice === 'off') await refuseConsent(ctx);
  if (!model) {
    if (choice === 'off') return { text: t('model-off-without-model'), keepsPreviousButtons: true };
    throw new Refusal(t('model-none'));
  }
  if (value && !choice) {
    throw new Refusal(t('model-setting-invalid'), { buttons: [[button(t('settings-button-pick'), 'settings model')]] });
  }
  const { recipient, allowance } = model;
  const hasChanged = choice === 'on' && key !== undefined && key !== recipientKey(recipient);
  if (choice === 'on' && !hasChanged) await giveConsent(ctx, recipient);

  const used = await tokensUsed(tx, account.id, allowanceDay(ctx.now));
  const screen = consentScreen(
    recipient,
    await consentOf(tx, account.id, recipient),
    Math.min(1, used / allowance.user),
  );
  return { ...screen, text: paragraphs(hasChanged && t('model-has-changed'), screen.text) };
}
