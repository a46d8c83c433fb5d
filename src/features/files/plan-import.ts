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
import type { Localizable } from '../../protocol/phrase.ts';
import { showDeck } from '../browse/cards/view.ts';
import { showDecks } from '../browse/decks/view.ts';
import { planFeatureFields } from './feature-fields.ts';
import { savingReporter } from './progress.ts';
import { type Done, importedText, importLabel, previewOf } from './screens/preview.ts';
import { restoredText } from './screens/restore.ts';
import { isBackup, type Staged, type Upload } from './staging.ts';

/** A file that has been read and weighed against the collection. It holds for one transaction. */
export interface ImportPlan {
  preview: Staged['preview'];
  /** Nothing about it needs the user's eye. */
  clean: boolean;
  /** Writes it, leaves the current view, and shows the result. */
  apply(done: Done): Promise<Screen>;
}

export function weigh(ctx: Context, upload: Upload, contents: ParsedFile | BackupPart): Promise<ImportPlan> {
  return isBackup(contents) ? weighBackup(ctx, contents) : weighNotes(ctx, upload, contents);
}

async function weighNotes(ctx: Context, upload: Upload, reading: ParsedFile): Promise<ImportPlan> {
  const fallback = deckForFile(await allDecks(ctx), upload.fileName);
  const plan = await planImport(ctx, reading, { fallback, name: upload.deckName });
  const preview = previewOf(reading, await summarisePlan(ctx, plan));
  const doubtful =
    reading.guesses.some((guess) => guess.doubtful) || reading.problems.some((problem) => !problem.minor);
  return {
    preview,
    clean: !plan.updates && !doubtful,
    async apply(done) {
      await applyImport(ctx, plan, { ...done, onProgress: savingReporter(ctx.message) });
      ctx.journal.label = importLabel(preview.plan);
      return showResult(ctx, importedText(preview, done), preview.plan.deck);
    },
  };
}

async function weighBackup(ctx: Context, backup: BackupPart): Promise<ImportPlan> {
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
    clean: plan.unused,
    async apply({ overwrite }) {
      await mergeSnapshot(ctx, backup, { plan, overwrite, onProgress: savingReporter(ctx.message) });
      ctx.journal.label = 'restoring a backup';
      if (plan.settings.zone) for (const hooks of ctx.registry.accountHooks) await hooks.onZoneChange?.(ctx);
      for (const restoration of restorations) await restoration.apply();
      return showResult(ctx, restoredText(preview, overwrite));
    },
  };
}

/** Opens the deck, so that what is typed next acts on it, but shows the result in place of its list. */
async function showResult(ctx: Context, text: Localizable, deckName?: string): Promise<Screen> {
  const deck = deckName === undefined ? undefined : deckNamed(await allDecks(ctx), deckName);
  await (deck ? showDeck(ctx, deck) : showDecks(ctx));
  return {
    text,
    buttons: [
      [
        button('Study', deck ? `study id:${deck.id}` : 'study', 'primary'),
        ctx.journal.changed && button('Undo', 'undo'),
      ],
      [deck && button('Open', `open id:${deck.id}`), button('Decks', 'decks')],
    ],
  };
}
