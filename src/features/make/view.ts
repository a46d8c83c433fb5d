import type { Context, View } from '../../engine/command.ts';
import type { Screen } from '../../engine/screen.ts';
import { t } from '../../protocol/phrase.ts';
import { showDecks } from '../browse/decks/view.ts';
import { staged } from '../files/staging.ts';
import { importView } from '../files/view.ts';
import { closePreview, currentPreview, shownDrafts } from './preview.ts';
import { chaptersScreen } from './screens/chapters.ts';
import { draftsScreen } from './screens/drafts.ts';

/** The import view of the `files` feature, extended to show drafts. */
export const importViewWithDrafts: View = {
  ...importView,
  async draw(ctx) {
    const preview = currentPreview(ctx);
    if (!preview) return importView.draw(ctx);
    if ('chapters' in preview) return chaptersScreen(preview);
    const shown = await shownDrafts(ctx);
    if (shown.length < preview.size) return showExpired(ctx);
    const file = staged.get(ctx)?.preview;
    return draftsScreen(preview, shown, file && 'guesses' in file ? file.guesses : []);
  },
  async leave(ctx) {
    await closePreview(ctx);
    await importView.leave?.(ctx);
  },
};

export async function showExpired(ctx: Context): Promise<Screen> {
  return { ...(await showDecks(ctx, t('make-expired'))), ok: false, code: 'make-expired' };
}
