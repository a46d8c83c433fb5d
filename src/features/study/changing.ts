import { notesById } from '../../collection/read-notes.ts';
import { changed } from '../../engine/changed.ts';
import { command, type Context, type Outcome } from '../../engine/command.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { quoted } from '../../protocol/words.ts';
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
    throw new Refusal('Tap the question that you mean first.');
  }
  const asked = round ? (await boardOf(ctx, round))?.questions[round.question ?? -1] : await showingCard(ctx, session);
  return asked ? change(asked) : present(ctx, session, GONE);
}

export const edit = command({
  name: 'edit',
  aliases: ['editc', 'editm', 'editcard'],
  variant: 'session',
  usage: '[QUESTION:ANSWER]',
  help: 'Change this card without leaving the session',
  examples: ['edit', 'edit h/It starts with C'],
  views: IN_SESSION,
  args: EDIT_ARGS,
  run: (ctx, args) => onThisCard(ctx, ({ note }) => editOrAsk(ctx, note, args)),
});

export const editLeech = command({
  name: 'editleech',
  usage: '[QUESTION:ANSWER]',
  help: 'Change the card that was last tagged as a leech in this session',
  examples: [],
  views: IN_SESSION,
  hidden: true,
  args: EDIT_ARGS,
  async run(ctx, args) {
    const [note] = await notesById(ctx, [sessionOf(ctx).leech ?? 0]);
    if (!note) throw new Refusal('There is no such card in this session. /edit changes the one that shows.');
    return editOrAsk(ctx, note, args);
  },
});

export const suspend = command({
  name: 'suspend',
  variant: 'session',
  help: 'Leave this card out of sessions until you unsuspend it',
  examples: ['suspend'],
  views: IN_SESSION,
  run: (ctx) =>
    onThisCard(ctx, async ({ card, front }) => {
      await ctx.journal.update('cards', [[card, { suspended: 1 }]]);
      const name = front ? quoted(front, 40) : 'a card';
      return changed(ctx, `suspending ${name}`, `Suspended ${name}. /unsuspend in its deck brings it back.`);
    }),
});
