import type { View } from '../../engine/command.ts';
import { redraw } from '../../engine/navigate.ts';
import { button } from '../../protocol/actions.ts';
import { t } from '../../protocol/phrase.ts';
import { interpret } from './interpret.ts';
import { activeSession, endSession, present } from './present.ts';
import { recordUndoPoint } from './undo.ts';

export const studyView: View = {
  where: t('study-view-where'),
  entry: button(t('button-study'), 'study', 'primary'),
  busy: t('study-view-busy'),
  draw(ctx) {
    const session = activeSession.get(ctx);
    if (!session) {
      ctx.view.name = 'decks';
      return redraw(ctx);
    }
    // Every command that changes a card ends by redrawing the view, so this sees all such changes.
    recordUndoPoint(ctx, session);
    return present(ctx, session);
  },
  interpret,
  async leave(ctx) {
    const session = activeSession.get(ctx);
    if (session) await endSession(ctx, session);
  },
};
