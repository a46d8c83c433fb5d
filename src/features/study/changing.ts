import { notesById } from '../../collection/read-notes.ts';
import { changed } from '../../engine/changed.ts';
import { command, type Context, type Outcome } from '../../engine/command.ts';
import { quoted, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { modeOf } from '../../study/modes/index.ts';
import type { StudyCard } from '../../study/session/asked.ts';
import { showingCard } from '../../study/session/moves.ts';
import { boardOf } from '../../study/session/pairs.ts';
import { EDIT_ARGS, editOrAsk } from '../browse/cards/editing.ts';
import { IN_SESSION, present, sessionOf } from './present.ts';
import { GONE } from './screens/verdicts.ts';

/** Runs a change on the card that shows or, among pairs, on the question that is tapped. */
async function onThisCard(ctx: Context, change: (asked: StudyCard) => Promise<Outcome>): Promise<Outcome> {
  const session = sessionOf(ctx);
  const { round } = session.progress;
  if (modeOf(session).flow === 'pairs' && round?.question === undefined) {
    throw new Refusal(t('study-pair-select-first'));
  }
  const asked = round ? (await boardOf(ctx, round))?.questions[round.question ?? -1] : await showingCard(ctx, session);
  return asked ? change(asked) : present(ctx, session, GONE);
}

export const edit = command({
  name: 'edit',
  aliases: ['editc', 'editm', 'editcard'],
  variant: 'session',
  usage: '[QUESTION:ANSWER]',
  help: t('study-edit-help'),
  examples: ['edit', 'edit h/It starts with C'],
  views: IN_SESSION,
  args: EDIT_ARGS,
  run: (ctx, args) => onThisCard(ctx, ({ note }) => editOrAsk(ctx, note, args)),
});

export const editLeech = command({
  name: 'editleech',
  usage: '[QUESTION:ANSWER]',
  help: t('study-editleech-help'),
  examples: [],
  views: IN_SESSION,
  hidden: true,
  args: EDIT_ARGS,
  async run(ctx, args) {
    const [note] = await notesById(ctx, [sessionOf(ctx).leech ?? 0]);
    if (!note) throw new Refusal(t('study-no-leech'));
    return editOrAsk(ctx, note, args);
  },
});

export const suspend = command({
  name: 'suspend',
  variant: 'session',
  help: t('study-suspend-help'),
  examples: ['suspend'],
  views: IN_SESSION,
  run: (ctx) =>
    onThisCard(ctx, async ({ card, front }) => {
      await ctx.journal.update('cards', [[card, { suspended: 1 }]]);
      if (!front) return changed(ctx, t('study-step-suspend-untitled'), t('study-suspended-untitled'));
      const question = quoted(front, 40);
      return changed(ctx, t('study-step-suspend', { question }), t('study-suspended', { question }));
    }),
});
