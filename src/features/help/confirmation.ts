import * as z from 'zod';
import { command, type Context } from '../../engine/command.ts';
import { formDraft, openQuestion, pendingConfirmation, presentQuestion } from '../../engine/forms.ts';
import { invoke } from '../../engine/invoke.ts';
import { redraw } from '../../engine/navigate.ts';
import { restoreInvocation } from '../../engine/saved-invocation.ts';
import { t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';

// Answers to the questions that other commands ask.

/** The import view has a `confirm` and a `cancel` of its own, for when no other question is open. */
const unlessImporting = (ctx: Context): boolean =>
  ctx.view.name !== 'import' || pendingConfirmation.get(ctx) !== undefined || openQuestion.get(ctx) !== undefined;

export const confirm = command({
  name: 'confirm',
  help: t('help-confirm-help'),
  examples: ['confirm'],
  when: (ctx) => ctx.view.name !== 'import' || pendingConfirmation.get(ctx) !== undefined,
  args: { choice: { type: z.string().toLowerCase().optional(), help: t('help-confirm-argument'), take: 'word' } },
  run(ctx, { choice = '' }) {
    const pending = pendingConfirmation.get(ctx);
    const invocation = pending && restoreInvocation(ctx.registry, pending);
    if (!invocation) throw new Refusal(t('help-nothing-to-confirm'));
    pendingConfirmation.set(ctx, undefined);
    // If the collection has changed in another chat, the question may have too, so it is asked again.
    if (pending.revision === ctx.account.revision) ctx.confirmed = choice;
    return invoke(ctx, invocation);
  },
});

export const cancel = command({
  name: 'cancel',
  help: t('help-cancel-help'),
  examples: ['cancel'],
  when: unlessImporting,
  run: (ctx) => redraw(ctx, pendingConfirmation.get(ctx) || openQuestion.get(ctx) ? t('help-cancelled') : undefined),
});

export const reopen = command({
  name: 'draft',
  help: t('help-draft-help'),
  examples: ['draft'],
  hidden: true,
  run(ctx) {
    const form = formDraft.get(ctx);
    if (!form) return redraw(ctx);
    return presentQuestion(ctx, form);
  },
});
