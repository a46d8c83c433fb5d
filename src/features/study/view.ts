import type { View } from '../../engine/command.ts';
import { redraw } from '../../engine/navigate.ts';
import { button } from '../../protocol/actions.ts';
import { t } from '../../protocol/phrase.ts';
import { interpret } from './interpret.ts';
import { endSession, present, running } from './present.ts';
import { noteChange } from './undoing.ts';

export const studyView: View = {
  where: t('study-view-where'),
  entry: button(t('button-study'), 'study', 'primary'),
  busy: t('study-view-busy'),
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
