import type { Context, View } from '../../engine/command.ts';
import type { Screen } from '../../engine/screen.ts';
import { button } from '../../protocol/actions.ts';
import { t } from '../../protocol/phrase.ts';
import { showDecks } from '../browse/decks/view.ts';
import { previewScreen } from './screens/preview.ts';
import { restorePreview } from './screens/restore.ts';
import { stage, staged } from './staging.ts';
import { dropUpload, hasUpload } from './uploads.ts';

export const importView: View = {
  where: t('import-view-where'),
  entry: button(t('button-import-file'), 'import'),
  busy: t('import-view-busy'),
  draw: drawImport,
  async leave(ctx) {
    await stage(ctx, undefined);
    await dropUpload(ctx, ctx.view.chat);
  },
};

export async function showExpired(ctx: Context): Promise<Screen> {
  return { ...(await showDecks(ctx, t('import-expired'))), ok: false };
}

export async function drawImport(ctx: Context): Promise<Screen> {
  const upload = staged.get(ctx);
  if (!upload || !(await hasUpload(ctx, ctx.view.chat))) return showExpired(ctx);
  const { preview, page } = upload;
  return 'merge' in preview ? restorePreview(preview, ctx.today) : previewScreen(preview, page);
}
