import { countAnswersLostByReversing, reverseStep, stepToUndo } from '../../collection/undo/steps.ts';
import type { Context, Outcome } from '../../engine/command.ts';
import { goTo, redraw } from '../../engine/navigate.ts';
import type { Screen } from '../../engine/screen.ts';
import type { BackupPart } from '../../formats/backup/snapshot.ts';
import type { Overrides, ParsedFile } from '../../formats/format.ts';
import { MB } from '../../lib/limits.ts';
import { button } from '../../protocol/actions.ts';
import { listed, type Localizable, paragraphs, quoted, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { planUpload } from './plan-upload.ts';
import type { SaveOptions } from './screens/preview.ts';
import { isBackup, stage, type Staged, type Upload } from './staging.ts';
import { dropUpload, keepUpload } from './uploads.ts';
import { drawImport } from './view.ts';

// Imports or previews a file's contents once they have been read.

/** A file that is imported without a preview is kept so that it can be adjusted, unless it is larger than this. */
const MAX_KEPT_BYTES = MB;
const FILE_NAME_LENGTH = 30;

type Contents = ParsedFile | BackupPart;

/** Stores the contents for `confirm`, and gives the id of their job. */
type KeepContents = () => Promise<number>;

export interface NewFile extends Omit<Upload, 'at' | 'size'> {
  bytes: Uint8Array;
  /** The names of other files that came in the same message. */
  leftOut: string[];
  isPasted?: boolean;
}

/** The arguments of `confirm`. */
export type ConfirmChoices = Pick<SaveOptions, 'removeGone' | 'overwrite'>;

/** Imports a clean file for a new deck straight away. Anything else is staged, and shown in the import view. */
export async function importOrPreview(
  ctx: Context,
  file: NewFile,
  contents: Contents,
  keep: KeepContents,
): Promise<Screen> {
  const { bytes, leftOut, isPasted, ...details } = file;
  const upload = { ...details, size: bytes.length, at: ctx.now };
  // A study session ends first, so that all its answers are saved before the import is planned.
  if (ctx.view.name === 'study') await goTo(ctx, 'decks');
  const plan = await planUpload(ctx, upload, contents);
  const previewed = { ...upload, preview: plan.preview, page: 1 };
  let screen: Screen;
  if (!plan.needsConfirming) {
    screen = await plan.apply({ skippedPreview: true });
    if (isBackup(contents) || bytes.length > MAX_KEPT_BYTES) {
      await dropUpload(ctx, ctx.view.chat);
      await stage(ctx, undefined);
    } else {
      await keepUpload(ctx, ctx.view.chat, upload.at, bytes);
      await stage(ctx, { ...previewed, importedAs: ctx.account.revision + 1 });
      screen = withAdjustButton(screen);
    }
  } else {
    await goTo(ctx, 'import');
    await keepUpload(ctx, ctx.view.chat, upload.at, bytes);
    await stage(ctx, { ...previewed, job: await keep() });
    screen = await drawImport(ctx);
  }
  return { ...screen, text: paragraphs(screen.text, ignoredFilesNotice(leftOut)) };
}

function withAdjustButton(screen: Screen): Screen {
  const [first, second = []] = screen.buttons ?? [];
  return { ...screen, buttons: [first, [...(second || []), button(t('import-button-adjust'), 'adjust')]] };
}

export function ignoredFilesNotice(names: string[]): Localizable {
  const files = listed(names.map((name) => quoted(name, FILE_NAME_LENGTH)));
  return names.length > 0 && t('import-one-file-at-a-time', { files });
}

/** Previews a staged file as it reads after `change`. If it has been imported already, that is undone first. */
export async function showAdjusted(
  ctx: Context,
  earlier: Staged,
  change: Overrides,
  contents: Contents,
  keep: KeepContents,
): Promise<Outcome> {
  const { importedAs, isDrafted, preview: before, ...rest } = earlier;
  const upload = { ...rest, overrides: { ...earlier.overrides, ...change } };
  if (importedAs !== undefined) await undoImport(ctx, importedAs);
  const { preview } = await planUpload(ctx, upload, contents);
  await goTo(ctx, 'import');
  await stage(ctx, { ...upload, preview, page: change.fixes ? upload.page : 1, job: await keep() });
  if (importedAs !== undefined) return redraw(ctx, t('import-adjust-undone'));
  const same = JSON.stringify(preview) === JSON.stringify(before);
  return redraw(ctx, change.fixes ? t('import-fix-done') : same && t('import-adjust-no-difference'));
}

export async function undoImport(ctx: Context, revision: number): Promise<void> {
  const step = ctx.account.revision === revision ? await stepToUndo(ctx) : undefined;
  if (!step || (await countAnswersLostByReversing(ctx, step)) > 0) {
    throw new Refusal(t('import-adjust-cards-used'));
  }
  await reverseStep(ctx, step);
}

/** Imports a staged file, unless the collection has changed so that its preview is no longer true. */
export async function saveStaged(
  ctx: Context,
  upload: Staged,
  contents: Contents,
  choices: ConfirmChoices,
): Promise<Outcome> {
  const plan = await planUpload(ctx, upload, contents);
  if (effectOf(plan.preview) === effectOf(upload.preview)) return plan.apply(choices);
  await stage(ctx, { ...upload, preview: plan.preview });
  return redraw(ctx, t('import-preview-outdated'));
}

/** What the import would do to existing cards, in a form to compare. It must match the preview that the user saw. */
function effectOf(preview: Staged['preview']): string {
  const { changed, held } = 'plan' in preview ? preview.plan : preview.merge;
  return JSON.stringify([changed, held, 'plan' in preview && preview.plan.gone]);
}
