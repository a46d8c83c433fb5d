import { type Action, button } from '../protocol/actions.ts';
import { type Localizable, t } from '../protocol/phrase.ts';
import type { Context, Outcome } from './command.ts';
import { mapScreen, redraw } from './navigate.ts';

/** Adds a button to the end of a screen's last row. */
export function withButton(outcome: Outcome, action: Action): Outcome {
  return mapScreen(outcome, ({ buttons = [], ...screen }) => ({
    ...screen,
    buttons: [...buttons.slice(0, -1), [...(buttons.at(-1) || []), action]],
  }));
}

/** Ends a command that changed the collection: names its undo step, and shows the view as it now is, with Undo. */
export async function changed(ctx: Context, label: Localizable, notice: Localizable): Promise<Outcome> {
  ctx.journal.label = label;
  const outcome = await redraw(ctx, notice);
  // No Undo button is added in a study session, where it would shift the session's own buttons.
  return ctx.journal.changed && ctx.view.name !== 'study'
    ? withButton(outcome, button(t('button-undo'), 'undo'))
    : outcome;
}
