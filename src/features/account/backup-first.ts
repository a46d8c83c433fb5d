import type { Context, Outcome } from '../../engine/command.ts';
import { askToConfirm, type Confirmation } from '../../engine/forms.ts';
import { runLine } from '../../engine/invoke.ts';
import { mapScreen } from '../../engine/navigate.ts';
import { paragraphs } from '../../protocol/phrase.ts';
import { CONFIRM_OR_CANCEL } from './screens.ts';

/** Only a plain `confirm` goes ahead, so a mistyped `confirm backup` loses nothing. */
export const isConfirmed = (ctx: Context): boolean => ctx.confirmed === '';

/** Asks for confirmation and offers a backup. After the backup, the confirmation is still pending. */
export async function askWithBackup(ctx: Context, question: Confirmation): Promise<Outcome> {
  const asked = askToConfirm(ctx, question);
  if (ctx.confirmed !== 'backup') return asked;
  return mapScreen(await runLine(ctx, 'backup'), ({ text, files }) => ({
    text: paragraphs(text, question.text),
    files,
    buttons: [CONFIRM_OR_CANCEL],
    keepsPreviousButtons: true,
  }));
}
