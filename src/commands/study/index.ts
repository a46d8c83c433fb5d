import type { Command, View } from '../../core/command.ts';
import { redraw } from '../../core/navigate.ts';
import { button } from '../../core/screen.ts';
import { MODES } from '../../study/modes/index.ts';
import { ans, option, typeAnswer } from './attempts.ts';
import { exam } from './exam.ts';
import { flip, no, rate, yes } from './grading.ts';
import { interpret } from './interpret.ts';
import { modeCommand, retry, studyMore } from './modes.ts';
import { hint, next, prev, stop } from './moving.ts';
import { pair } from './pairing.ts';
import { endSession, present, running } from './present.ts';
import { undo, undoAnswer } from './undoing.ts';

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
  undo,
  stop,
  exam,
  option,
  pair,
  typeAnswer,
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
    if (session) return present(ctx, session);
    ctx.view.name = 'decks';
    return redraw(ctx);
  },
  interpret,
  async leave(ctx) {
    const session = running.get(ctx);
    if (session) await endSession(ctx, session);
  },
};
