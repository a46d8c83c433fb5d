import { reverseStep, stepToUndo } from '../../collection/undo/steps.ts';
import { slot } from '../../engine/chat-view.ts';
import { command, type Context } from '../../engine/command.ts';
import { decodeText, type Localizable, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { undoLoggedAnswer } from '../../study/session/grade.ts';
import { reopenSession } from '../../study/session/lifecycle.ts';
import { resetToQuestion } from '../../study/session/navigation.ts';
import type { Progress, Session } from '../../study/session/state.ts';
import { IN_SESSION, lastEnded, present, requireSession } from './present.ts';
import { enterSession } from './start.ts';

const ANSWER_UNDONE = { notice: ['↩️ ', t('study-undid-answer')] };
const CHANGES_KEPT = 20;

/** The session's progress before each edit or suspension made during it, by undo step. */
const changes = slot<{ step: number; progress: Progress }[]>('studyChanges', 'lists');

/** If this message changed a card, makes that change the next thing to undo. Call it before the session advances. */
export function recordUndoPoint(ctx: Context, { progress }: Session): void {
  const { step } = ctx.journal;
  if (step === undefined) return;
  const earlier = (changes.get(ctx) ?? []).filter((change) => change.step < step);
  changes.set(ctx, [...earlier, { step, progress: structuredClone(progress) }].slice(-CHANGES_KEPT));
  progress.last = { step };
}

async function undoChange(ctx: Context, session: Session, stepId: number): Promise<Localizable> {
  const change = changes.get(ctx)?.find(({ step }) => step === stepId);
  if (!change) throw new Refusal(t('study-undo-too-far-back'));
  const step = await stepToUndo(ctx);
  if (step?.id !== stepId) {
    throw new Refusal(t('study-undo-changed-elsewhere'));
  }
  await reverseStep(ctx, step);
  session.progress = { ...change.progress, since: ctx.now };
  return decodeText(step.label);
}

export const undo = command({
  name: 'undo',
  variant: 'session',
  help: t('study-undo-help'),
  details: t('study-undo-details'),
  examples: [],
  views: IN_SESSION,
  async run(ctx) {
    const session = requireSession(ctx);
    const { progress } = session;
    const { last, turn } = progress;
    if (turn.attempt !== undefined && !turn.logged) {
      resetToQuestion(progress);
      return present(ctx, session, ANSWER_UNDONE);
    }
    if (!last) throw new Refusal(t('study-undo-nothing-yet'));
    if ('step' in last) {
      const change = await undoChange(ctx, session, last.step);
      return present(ctx, session, { notice: ['↩️ ', t('study-undid-change', { change })] });
    }
    await undoLoggedAnswer(ctx, session, last);
    return present(ctx, session, ANSWER_UNDONE);
  },
});

export const undoAnswer = command({
  name: 'undoanswer',
  help: t('study-undoanswer-help'),
  examples: [],
  views: ['decks', 'cards', 'tags'],
  hidden: true,
  async run(ctx) {
    const session = lastEnded.get(ctx)?.session;
    if (!session || !(await reopenSession(ctx, session))) throw new Refusal(t('study-undo-nothing'));
    lastEnded.set(ctx, undefined);
    session.from = ctx.view.name;
    await enterSession(ctx, session);
    return present(ctx, session, ANSWER_UNDONE);
  },
});
