import { t } from '../protocol/phrase.ts';
import type { Context } from './command.ts';
import type { Screen } from './screen.ts';

/** In a group that sees every reply: sends the user to the private chat, where `payload` runs. */
export function continueInPrivate(ctx: Context, payload: string): Screen {
  const url = ctx.privateLink(payload);
  return {
    text: t('continue-in-private'),
    buttons: [[url !== undefined && { label: t('button-open-private-chat'), url }]],
    redirect: url,
    delivery: ctx.message.input.kind === 'press' ? 'toast' : 'screen',
    keepsPreviousButtons: true,
  };
}
