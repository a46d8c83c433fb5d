import type { Context, Outcome } from '../../engine/command.ts';
import { button } from '../../protocol/actions.ts';
import { t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import type { DraftOptions } from '../files/drafting.ts';

/** Only a language model can write cards on a topic. */
export function makeTopic(_ctx: Context, _request: DraftOptions & { topic: string }): Outcome | Promise<Outcome> {
  throw new Refusal(t('make-topic-needs-model'), {
    buttons: [[button(t('make-button-send-notes'), 'make', 'primary'), button(t('button-back'), 'resume')]],
  });
}
