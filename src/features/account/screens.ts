import type { Confirmation } from '../../engine/forms.ts';
import type { Identity } from '../../engine/notices.ts';
import type { Screen } from '../../engine/screen.ts';
import { button, type ButtonRows } from '../../protocol/actions.ts';
import type { Platform } from '../../protocol/message.ts';
import { lines, listed, type Localizable, paragraphs, quoted, sentences, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { bold, code } from '../../protocol/text.ts';
import { type ChatPlatform, CODE_MINUTES, type LinkRequest } from './linking.ts';

function identityLabel({ platform, userId }: Identity): Localizable {
  if (platform === 'terminal') return t('account-on-terminal', { name: quoted(userId) });
  return platform === 'discord' ? t('account-on-discord') : t('account-on-telegram');
}

const listIdentities = (identities: Identity[]): Localizable => listed(identities.map(identityLabel));

const quotedName = (name: string): Localizable =>
  name ? quoted(name) : t('quoted', { text: t('quiz-unnamed-player') });

export const CONFIRM_OR_CANCEL = [button(t('button-confirm'), 'confirm', 'bad'), button(t('button-cancel'), 'cancel')];

const WITH_BACKUP: ButtonRows = [
  [button(t('account-button-backup-first'), 'confirm backup', 'primary')],
  CONFIRM_OR_CANCEL,
];

export function linkCodeScreen(request: LinkRequest, linked: Identity[]): Screen {
  return {
    text: paragraphs(
      lines(t('account-link-instructions', { platform: request.platform }), code(`/link ${request.code}`)),
      t('account-link-code-warning', { minutes: CODE_MINUTES }),
      linked.length > 0 && t('account-already-linked', { accounts: listIdentities(linked) }),
    ),
    buttons: [[button(t('button-back'), 'resume')]],
    keepsPreviousButtons: true,
  };
}

/** A screen rather than a refusal, which would roll back the count of wrong guesses. */
export const WRONG_CODE: Screen = {
  ok: false,
  text: t('account-wrong-code', { minutes: CODE_MINUTES }),
  buttons: [[button(t('button-back'), 'resume')]],
  keepsPreviousButtons: true,
};

export const tooManyGuesses = (minutes: number): Refusal => new Refusal(t('account-too-many-guesses', { minutes }));

export const ownCode = (platform: Platform): Refusal => new Refusal(t('account-own-code', { platform }));

export const samePlatform = (platform: ChatPlatform): Refusal => new Refusal(t('account-same-platform', { platform }));

export function linkQuestion({ name, platform }: LinkRequest): Confirmation {
  return {
    text: paragraphs(bold(t('account-link-question', { name: quotedName(name), platform })), t('account-link-warning')),
    buttons: [[button(t('button-confirm'), 'confirm', 'primary'), button(t('button-cancel'), 'cancel')]],
  };
}

export const linkedScreen = ({ platform }: LinkRequest, cards: number): Screen => ({
  text: t('account-linked', { platform, count: cards }),
  buttons: [[button(t('button-study'), 'study', 'primary'), button(t('button-decks'), 'decks')]],
});

export const linkedNotice = (name: string, platform: Platform): Localizable =>
  t('account-notice-linked', { name: quotedName(name), platform });

export const notLinked = (): Refusal => new Refusal(t('account-not-linked'));

export function unlinkQuestion(here: Platform, leaving: Identity[]): Confirmation {
  return {
    text: paragraphs(
      bold(t('account-unlink-question', { accounts: listIdentities(leaving) })),
      sentences(t('account-unlink-this-side', { platform: here }), t('account-unlink-other-side')),
      t('account-unlink-backup-advice'),
    ),
    buttons: WITH_BACKUP,
  };
}

/** `platform` is that of the identity that keeps the collection. */
export const unlinkedNotice = (platform: Platform): Localizable => t('account-notice-unlinked', { platform });

export const unlinked = (left: Identity[]): Localizable => t('account-unlinked', { accounts: listIdentities(left) });

export function forgetQuestion(cards: number, linked: Identity[]): Confirmation {
  return {
    text: paragraphs(
      bold(t('account-erase-question')),
      linked.length > 0
        ? t('account-erase-warning-linked', { count: cards, accounts: listIdentities(linked) })
        : t('account-erase-warning', { count: cards }),
      t('account-erase-backup-advice'),
    ),
    buttons: WITH_BACKUP,
  };
}

/** It has no buttons, since pressing one would create a new account. */
export const FORGOTTEN: Screen = { text: t('account-erased') };
