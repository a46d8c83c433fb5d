import { notesById } from '../../collection/read-notes.ts';
import { changed } from '../../engine/changed.ts';
import { command, type Context, type Outcome } from '../../engine/command.ts';
import { quoted, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { modeOf } from '../../study/modes/index.ts';
import { currentCard } from '../../study/session/navigation.ts';
import { loadBoard } from '../../study/session/pairs.ts';
import type { StudyCard } from '../../study/session/study-card.ts';
import { EDIT_ARGS, editOrAsk } from '../browse/cards/editing.ts';
import { REMARK_TEXT, remarkOrAsk } from '../browse/cards/remark.ts';
import { selectNote } from '../browse/cards/selection.ts';
import { IN_SESSION, present, requireSession } from './present.ts';
import { CARD_GONE } from './screens/feedback.ts';

const LABEL_LENGTH = 40;

/** Runs a change on the current card or, in a matching game, on the selected question. */
async function withSelectedCard(ctx: Context, change: (studyCard: StudyCard) => Promise<Outcome>): Promise<Outcome> {
  const session = requireSession(ctx);
  const { round } = session.progress;
  if (modeOf(session).flow === 'pairs' && round?.question === undefined) {
    throw new Refusal(t('study-pair-select-first'));
  }
  const studyCard = round
    ? (await loadBoard(ctx, round))?.questions[round.question ?? -1]
    : await currentCard(ctx, session);
  return studyCard ? change(studyCard) : present(ctx, session, CARD_GONE);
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
  run: (ctx, args) => withSelectedCard(ctx, ({ note }) => editOrAsk(ctx, note, args)),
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
    const [note] = await notesById(ctx, [requireSession(ctx).leech ?? 0]);
    if (!note) throw new Refusal(t('study-no-leech'));
    return editOrAsk(ctx, note, args);
  },
});

/** A button names its note, since the session may be on another card by the time it is pressed. */
const NAMED_NOTE = /^(id:\d+)(?:\s+([^]*))?$/;

export const remark = command({
  name: 'remark',
  yieldsToText: true,
  variant: 'session',
  usage: '[TEXT]',
  help: t('remark-help-session'),
  details: t('remark-details'),
  examples: ['remark Sydney is larger, but it is not the capital'],
  views: IN_SESSION,
  args: { text: REMARK_TEXT, card: EDIT_ARGS.card },
  async run(ctx, { text, card }) {
    if (card?.startsWith('id:')) return remarkOrAsk(ctx, await selectNote(ctx, card), text);
    const [, reference, rest] = NAMED_NOTE.exec(text ?? '') ?? [];
    if (reference) return remarkOrAsk(ctx, await selectNote(ctx, reference), rest);
    return withSelectedCard(ctx, ({ note }) => remarkOrAsk(ctx, note, text));
  },
});

export const suspend = command({
  name: 'suspend',
  variant: 'session',
  help: t('study-suspend-help'),
  examples: ['suspend'],
  views: IN_SESSION,
  run: (ctx) =>
    withSelectedCard(ctx, async ({ card, front }) => {
      await ctx.journal.update('cards', [[card, { suspended: 1 }]]);
      if (!front) return changed(ctx, t('study-step-suspend-untitled'), t('study-suspended-untitled'));
      const question = quoted(front, LABEL_LENGTH);
      return changed(ctx, t('study-step-suspend', { question }), t('study-suspended', { question }));
    }),
});
