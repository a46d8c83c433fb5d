import type { Command, View } from '../../engine/command.ts';
import { redraw } from '../../engine/navigate.ts';
import { button } from '../../engine/screen.ts';
import { MODES } from '../../study/modes/index.ts';
import { ans, option, typeAnswer } from './attempts.ts';
import { edit, editLeech, suspend } from './changing.ts';
import { exam } from './exam.ts';
import { flip, no, rate, yes } from './grading.ts';
import { interpret } from './interpret.ts';
import { modeCommand, retry, studyMore } from './modes.ts';
import { hint, next, prev, stop } from './moving.ts';
import { pair } from './pairing.ts';
import { endSession, present, running } from './present.ts';
import { noteChange, undo, undoAnswer } from './undoing.ts';

export const studyCommands: Command[] = [
  ...MODES.map(modeCommand),
  flip,
  yes,
  no,
  rate,
  ans,
  hint,
  next,
  prev,
  edit,
  suspend,
  undo,
  stop,
  exam,
  option,
  pair,
  typeAnswer,
  editLeech,
  retry,
  studyMore,
  undoAnswer,
];

export const studyView: View = {
  where: 'in a session',
  entry: button('Study', 'study', 'primary'),
  busy: 'Tap Stop to end this session first.',
  draw(ctx) {
    const session = running.get(ctx);
    if (!session) {
      ctx.view.name = 'decks';
      return redraw(ctx);
    }
    // Every change to a card ends by drawing the view, even one that first had to download a picture.
    noteChange(ctx, session);
    return present(ctx, session);
  },
  interpret,
  async leave(ctx) {
    const session = running.get(ctx);
    if (session) await endSession(ctx, session);
  },
};
