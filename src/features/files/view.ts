import type { Context, View } from '../../engine/command.ts';
import type { Screen } from '../../engine/screen.ts';
import { button } from '../../protocol/actions.ts';
import { showDecks } from '../browse/decks/view.ts';
import { previewScreen } from './screens/preview.ts';
import { restorePreview } from './screens/restore.ts';
import { stage, staged } from './staging.ts';
import { dropUpload, hasUpload } from './uploads.ts';

export const importView: View = {
  where: 'while an import waits for you',
  entry: button('Import a file', 'import'),
  busy: 'Tap Import or Cancel first.',
  draw: drawImport,
  async leave(ctx) {
    await stage(ctx, undefined);
    await dropUpload(ctx, ctx.view.chat);
  },
};

export const FILE_EXPIRED = 'I keep a file for a day, and that one has gone. Please send it again.';

export async function expired(ctx: Context): Promise<Screen> {
  return { ...(await showDecks(ctx, FILE_EXPIRED)), ok: false };
}

export async function drawImport(ctx: Context): Promise<Screen> {
  const waiting = staged.get(ctx);
  if (!waiting || !(await hasUpload(ctx, ctx.view.chat))) return expired(ctx);
  const { preview, page } = waiting;
  return 'merge' in preview ? restorePreview(preview, ctx.today) : previewScreen(preview, page);
}
