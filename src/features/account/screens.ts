import type { Confirmation } from '../../engine/forms.ts';
import type { Identity } from '../../engine/notices.ts';
import type { Screen } from '../../engine/screen.ts';
import { button, type ButtonRows } from '../../protocol/actions.ts';
import type { Platform } from '../../protocol/message.ts';
import { lines, paragraphs } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { bold, code } from '../../protocol/text.ts';
import { counted, listed, quoted } from '../../protocol/words.ts';
import { CODE_MINUTES, type Offer } from './linking.ts';

const NAMES: Record<Platform, string> = { discord: 'Discord', telegram: 'Telegram', terminal: 'the terminal' };
const ELSEWHERE: Record<Platform, string> = {
  discord: 'Telegram',
  telegram: 'Discord',
  terminal: 'Discord or Telegram',
};

const sides = (identities: Identity[]): string =>
  listed(
    identities.map(({ platform, userId }) =>
      platform === 'terminal' ? `terminal user ${quoted(userId)}` : NAMES[platform],
    ),
  );

export const CONFIRM_OR_CANCEL = [button('Confirm', 'confirm', 'bad'), button('Cancel', 'cancel')];

const WITH_BACKUP: ButtonRows = [[button('Backup first', 'confirm backup', 'primary')], CONFIRM_OR_CANCEL];

export function offerScreen(offer: Offer, linked: Identity[]): Screen {
  return {
    text: paragraphs(
      lines(
        `To have one collection in both places, send me this in private on ${ELSEWHERE[offer.platform]}:`,
        code(`/link ${offer.code}`),
      ),
      `It works once, for ${CODE_MINUTES} minutes. Keep it to yourself: whoever sends it has all your decks.`,
      linked.length > 0 && `You already share this collection with ${sides(linked)}. /unlink ends that.`,
    ),
    buttons: [[button('Back', 'resume')]],
    keepsPreviousButtons: true,
  };
}

/** A screen rather than a refusal, which would take back the count of wrong guesses. */
export const WRONG_CODE: Screen = {
  ok: false,
  text: `That code is wrong, used or over ${CODE_MINUTES} minutes old. Send /link on the other platform for a new one.`,
  buttons: [[button('Back', 'resume')]],
  keepsPreviousButtons: true,
};

export const CODE_OVERHEARD = 'Everyone here can read that code, so it no longer works. Ask for a new one.';

export const tooManyGuesses = (minutes: number): Refusal =>
  new Refusal(`That is too many wrong codes. Try again in ${counted(minutes, 'minute')}.`);

export const ownCode = (platform: Platform): Refusal =>
  new Refusal(`That code is for this very collection. Send it to me on ${ELSEWHERE[platform]} instead.`);

export const samePlatform = (platform: Platform): Refusal =>
  new Refusal(
    `Both collections already have an account on ${NAMES[platform]}, and one can have only one there. ` +
      'Use /unlink first, or /share to hand over a deck.',
  );

export function linkQuestion({ name, platform }: Offer): Confirmation {
  return {
    text: paragraphs(
      bold(`Link with ${quoted(name)} on ${NAMES[platform]}?`),
      'The decks and progress of both accounts become one collection, which each can see and change. Confirm only if that is you.',
    ),
    buttons: [[button('Confirm', 'confirm', 'primary'), button('Cancel', 'cancel')]],
  };
}

export const linkedScreen = ({ platform }: Offer, cards: number): Screen => ({
  text: `Linked. You now have one collection of ${counted(cards, 'card')}, here and on ${NAMES[platform]}.`,
  buttons: [[button('Study', 'study', 'primary'), button('Decks', 'decks')]],
});

export const linkedNotice = (name: string, platform: Platform): string =>
  `Linked with ${quoted(name)} on ${NAMES[platform]}: you now have one collection in both places. ` +
  'If that is not you, send /unlink now.';

export const notLinked = (): Refusal =>
  new Refusal('This account is not linked to another. /link joins Discord and Telegram.');

export function unlinkQuestion(here: Platform, leaving: Identity[]): Confirmation {
  return {
    text: paragraphs(
      bold(`Unlink from ${sides(leaving)}?`),
      `This side, on ${NAMES[here]}, keeps the collection: every deck, its progress and its share codes. ` +
        'The other side starts afresh, with only its quiz scores and its reminder.',
      'To have the decks on both sides, take a backup first and send it to me there afterwards.',
    ),
    buttons: WITH_BACKUP,
  };
}

export const unlinkedNotice = (keeper: Platform): string =>
  `This account was unlinked. The collection stays on ${NAMES[keeper]}, and you start afresh here. ` +
  'Send me a backup to restore your decks.';

export const unlinked = (left: Identity[]): string => `Unlinked from ${sides(left)}. The collection stays here.`;

export function forgetQuestion(cards: number, linked: Identity[]): Confirmation {
  return {
    text: paragraphs(
      bold('Erase your account for good?'),
      `That deletes your ${counted(cards, 'card')}, with all pictures, progress, settings, share codes and quiz scores` +
        `${linked.length > 0 ? `, here and on ${sides(linked)}` : ''}. It cannot be undone.`,
      'A backup lets you come back later with everything.',
    ),
    buttons: WITH_BACKUP,
  };
}

/** It has no buttons, as pressing one would make a new account. */
export const FORGOTTEN: Screen = {
  text: 'Your account is erased. If you write to me again, you start afresh. Thank you for studying with me!',
};
