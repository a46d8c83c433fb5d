import type { Context, Outcome } from '../../engine/command.ts';
import type { Overrides, ParsedFile } from '../../formats/format.ts';
import { t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { type NewFile, undoImport } from './apply-upload.ts';
import { startDrafting } from './drafting.ts';
import { planUpload } from './plan-upload.ts';
import { stage, type Staged, type Upload } from './staging.ts';
import { loadUpload } from './uploads.ts';
import { showExpired } from './view.ts';

// What becomes of a file that was sent to be imported, and turns out to be prose.

async function stagedAsCards(ctx: Context, upload: Upload, prose: ParsedFile): Promise<Staged | undefined> {
  if (prose.guesses.every(({ alternatives }) => alternatives.length === 0)) return undefined;
  return { ...upload, preview: (await planUpload(ctx, upload, prose)).preview, page: 1 };
}

export async function draftNewFile(
  ctx: Context,
  file: NewFile,
  prose: ParsedFile,
  isUnasked = false,
): Promise<Outcome> {
  const { fileName, bytes, deckName, overrides, leftOut, isPasted } = file;
  const asCards = await stagedAsCards(ctx, { fileName, deckName, overrides, size: bytes.length, at: ctx.now }, prose);
  return startDrafting(ctx, { files: [{ name: fileName, bytes }], deckName, leftOut, isPasted, isUnasked, asCards });
}

/** For a file that was read as cards at first. If they have been imported, that is undone. */
export async function draftStagedFile(
  ctx: Context,
  earlier: Staged,
  change: Overrides,
  prose: ParsedFile,
): Promise<Outcome> {
  const { at, size, fileName, deckName, importedAs, isDrafted } = earlier;
  if (isDrafted) throw new Refusal(t('make-still-notes'));
  const bytes = await loadUpload(ctx, ctx.view.chat, earlier);
  if (!bytes) return showExpired(ctx);
  if (importedAs !== undefined) {
    await undoImport(ctx, importedAs);
    await stage(ctx, undefined);
  }
  const overrides = { ...earlier.overrides, ...change };
  const asCards = await stagedAsCards(ctx, { at, size, fileName, deckName, overrides }, prose);
  return startDrafting(ctx, { files: [{ name: fileName, bytes }], deckName, asCards, uploadedAt: at });
}
