import { answersAtStake, reverseStep, type Step, stepToRedo, stepToUndo } from '../../collection/undo/steps.ts';
import { withButton } from '../../engine/changed.ts';
import { command, type Context, type Outcome } from '../../engine/command.ts';
import { askToConfirm } from '../../engine/forms.ts';
import { redraw } from '../../engine/navigate.ts';
import { button } from '../../protocol/actions.ts';
import { localizePlain } from '../../protocol/localize.ts';
import { decodeText } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { counted } from '../../protocol/words.ts';

async function reverse(ctx: Context, step: Step | undefined, word: 'undo' | 'redo'): Promise<Outcome> {
  if (!step) throw new Refusal(`There is nothing to ${word}.`);
  const [verb, did, opposite] = word === 'undo' ? ['Undo', 'Undid', 'Redo'] : ['Redo', 'Redid', 'Undo'];
  const label = localizePlain(decodeText(step.label), ctx.language);
  const answers = ctx.confirmed === undefined ? await answersAtStake(ctx, step) : 0;
  if (answers > 0) {
    return askToConfirm(ctx, {
      text:
        `${verb} ${label}? That removes cards that you have studied since, with ${counted(answers, 'answer')}. ` +
        `${opposite} brings them back.`,
    });
  }
  await reverseStep(ctx, step);
  return withButton(await redraw(ctx, `${did} ${label}.`), button(opposite, opposite.toLowerCase()));
}

export const undo = command({
  name: 'undo',
  help: 'Take back your last change, or in a session your last answer',
  details: 'It goes back through your last 200 changes to decks and cards, also after a restart.',
  examples: ['undo'],
  views: ['decks', 'cards', 'tags'],
  menus: ['private'],
  run: async (ctx) => reverse(ctx, await stepToUndo(ctx), 'undo'),
});

export const redo = command({
  name: 'redo',
  help: 'Bring back what you undid',
  examples: ['redo'],
  views: ['decks', 'cards', 'tags'],
  run: async (ctx) => reverse(ctx, await stepToRedo(ctx), 'redo'),
});
