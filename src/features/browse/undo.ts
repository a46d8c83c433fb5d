import { STEPS_KEPT } from '../../collection/undo/journal.ts';
import {
  countAnswersLostByReversing,
  reverseStep,
  type Step,
  stepToRedo,
  stepToUndo,
} from '../../collection/undo/steps.ts';
import { withButton } from '../../engine/changed.ts';
import { command, type Context, type Outcome } from '../../engine/command.ts';
import { askToConfirm } from '../../engine/forms.ts';
import { redraw } from '../../engine/navigate.ts';
import { button } from '../../protocol/actions.ts';
import { decodeText, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';

type Direction = 'undo' | 'redo';

/** The messages of each direction, and the button that goes the other way. */
const DIRECTIONS = {
  undo: {
    nothing: 'undo-nothing-to-undo',
    question: 'undo-question',
    done: 'undo-undone',
    opposite: button(t('undo-button-redo'), 'redo'),
  },
  redo: {
    nothing: 'undo-nothing-to-redo',
    question: 'undo-redo-question',
    done: 'undo-redone',
    opposite: button(t('button-undo'), 'undo'),
  },
} as const;

/** Undoes or redoes a step, asking first if that would remove cards that have been studied since. */
async function reverse(ctx: Context, step: Step | undefined, direction: Direction): Promise<Outcome> {
  const { nothing, question, done, opposite } = DIRECTIONS[direction];
  if (!step) throw new Refusal(t(nothing));
  const change = decodeText(step.label);
  const answers = ctx.confirmed === undefined ? await countAnswersLostByReversing(ctx, step) : 0;
  if (answers > 0) return askToConfirm(ctx, { text: t(question, { change, answers }) });
  await reverseStep(ctx, step);
  return withButton(await redraw(ctx, t(done, { change })), opposite);
}

export const undo = command({
  name: 'undo',
  help: t('undo-help'),
  details: t('undo-details', { count: STEPS_KEPT }),
  examples: ['undo'],
  views: ['decks', 'cards', 'tags'],
  menus: ['private'],
  run: async (ctx) => reverse(ctx, await stepToUndo(ctx), 'undo'),
});

export const redo = command({
  name: 'redo',
  help: t('undo-redo-help'),
  examples: ['redo'],
  views: ['decks', 'cards', 'tags'],
  run: async (ctx) => reverse(ctx, await stepToRedo(ctx), 'redo'),
});
