import type { Context } from '../../engine/command.ts';
import { openQuestion, pendingConfirmation } from '../../engine/forms.ts';

// A job's reply may arrive when its user has gone on to something else.

/** Whether the user is in a session or a preview, or has a question to answer. */
export const isOccupied = (ctx: Context): boolean =>
  Boolean(ctx.registry.views[ctx.view.name].busy ?? openQuestion.get(ctx) ?? pendingConfirmation.get(ctx));

/** A reply ends the open question unless it asks anew. */
export function keepQuestionOpen(ctx: Context): void {
  const question = openQuestion.get(ctx);
  if (question) openQuestion.set(ctx, { ...question });
}
