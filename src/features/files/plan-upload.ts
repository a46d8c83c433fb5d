import { allDecks, deckNamed } from '../../collection/decks.ts';
import { deckForFile } from '../../collection/import/destination.ts';
import { applyImport, planImport, summarisePlan } from '../../collection/import/index.ts';
import { mergeSnapshot, planMerge, summariseMerge } from '../../collection/snapshot/index.ts';
import type { Context } from '../../engine/command.ts';
import type { Screen } from '../../engine/screen.ts';
import type { BackupPart } from '../../formats/backup/snapshot.ts';
import type { ParsedFile } from '../../formats/format.ts';
import { dayOf } from '../../lib/time/days.ts';
import { button } from '../../protocol/actions.ts';
import { localizePlain } from '../../protocol/localize.ts';
import { type Localizable, t } from '../../protocol/phrase.ts';
import { showDeck } from '../browse/cards/view.ts';
import { showDecks } from '../browse/decks/view.ts';
import { planFeatureFields } from './feature-fields.ts';
import { savingReporter } from './progress.ts';
import { importedText, previewOf, type SaveOptions, undoLabel } from './screens/preview.ts';
import { restoredText } from './screens/restore.ts';
import { isBackup, type Staged, type Upload } from './staging.ts';

/** What saving a file would do to the collection. It is valid only in the transaction that made it. */
export interface UploadPlan {
  preview: Staged['preview'];
  /** Whether the user must see the preview first. */
  needsConfirming: boolean;
  /** Writes it, leaves the current view, and shows the result. */
  apply(options: SaveOptions): Promise<Screen>;
}

export function planUpload(ctx: Context, upload: Upload, contents: ParsedFile | BackupPart): Promise<UploadPlan> {
  return isBackup(contents) ? planBackupUpload(ctx, contents) : planNotesUpload(ctx, upload, contents);
}

async function planNotesUpload(ctx: Context, upload: Upload, file: ParsedFile): Promise<UploadPlan> {
  const defaultName = localizePlain(t('import-deck-unnamed'), ctx.language);
  const fallback = deckForFile(await allDecks(ctx), upload.fileName, defaultName);
  const plan = await planImport(ctx, file, { fallback, name: upload.deckName });
  const preview = previewOf(file, await summarisePlan(ctx, plan));
  const doubtful = file.guesses.some((guess) => guess.doubtful) || file.problems.some((problem) => !problem.minor);
  return {
    preview,
    needsConfirming: plan.updates || doubtful,
    async apply(options) {
      await applyImport(ctx, plan, { ...options, onProgress: savingReporter(ctx.message) });
      ctx.journal.label = undoLabel(preview.plan);
      return showResult(ctx, importedText(preview, options), preview.plan.deck);
    },
  };
}

async function planBackupUpload(ctx: Context, backup: BackupPart): Promise<UploadPlan> {
  const plan = await planMerge(ctx, backup);
  const restorations = await planFeatureFields(ctx, backup.featureFields);
  const preview = {
    merge: await summariseMerge(ctx, backup, plan),
    takenOn: dayOf(backup.takenAt, ctx.account.zone),
    part: backup.part,
    parts: backup.parts,
    featureNames: restorations.map(({ name }) => name),
  };
  return {
    preview,
    needsConfirming: !plan.unused,
    async apply({ overwrite }) {
      await mergeSnapshot(ctx, backup, { plan, overwrite, onProgress: savingReporter(ctx.message) });
      ctx.journal.label = t('backup-undo-restore');
      if (plan.settings.zone) for (const hooks of ctx.registry.accountHooks) await hooks.onZoneChange?.(ctx);
      for (const restoration of restorations) await restoration.apply();
      return showResult(ctx, restoredText(preview, overwrite));
    },
  };
}

/** Opens the deck, so that what is typed next acts on it, but shows the result in place of its list. */
export async function showResult(ctx: Context, text: Localizable, deckName?: string): Promise<Screen> {
  const deck = deckName === undefined ? undefined : deckNamed(await allDecks(ctx), deckName);
  await (deck ? showDeck(ctx, deck) : showDecks(ctx));
  return {
    text,
    buttons: [
      [
        button(t('button-study'), deck ? `study id:${deck.id}` : 'study', 'primary'),
        ctx.journal.changed && button(t('button-undo'), 'undo'),
      ],
      [deck && button(t('button-open'), `open id:${deck.id}`), button(t('button-decks'), 'decks')],
    ],
  };
}
