import { slot } from '../../engine/chat-view.ts';
import type { Context } from '../../engine/command.ts';
import { discardResult } from '../../engine/jobs/stored.ts';
import type { BackupPart } from '../../formats/backup/snapshot.ts';
import type { Overrides, ParsedFile } from '../../formats/format.ts';
import { button } from '../../protocol/actions.ts';
import { t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import type { NotesPreview } from './screens/preview.ts';
import type { BackupPreview } from './screens/restore.ts';

/** An uploaded file, with the user's overrides. Its bytes are in `uploads`. */
export interface Upload {
  /** When it arrived, which identifies it within its chat. */
  at: number;
  size: number;
  fileName: string;
  deckName?: string;
  overrides: Overrides;
}

/** An upload that awaits confirmation, or that was just imported and can still be adjusted. */
export interface Staged extends Upload {
  preview: NotesPreview | BackupPreview;
  page: number;
  /** The job whose stored result the preview shows. Without one, as in release 0.1.0, `confirm` reads the file. */
  job?: number;
  /** If it was imported without a preview, the account's revision afterwards. It can be adjusted until that changes. */
  importedAs?: number;
  /** The view shows drafts that were made from it. It is staged so that it can still be read as cards. */
  isDrafted?: true;
}

/** Identifies a file together with the overrides that it was read with. */
export type StagedVersion = Pick<Staged, 'at' | 'overrides' | 'importedAs'>;

export const staged = slot<Staged>('import', 'lists');

export const isBackup = (contents: ParsedFile | BackupPart): contents is BackupPart => 'reviews' in contents;

/** Replaces the chat's staged import, and deletes the stored result of the one before. */
export async function stage(ctx: Context, next: Staged | undefined): Promise<void> {
  const previous = staged.get(ctx)?.job;
  if (previous !== undefined && previous !== next?.job) await discardResult(ctx, previous);
  staged.set(ctx, next);
}

/** Gives the staged import, or refuses if another message has changed it while its file was being read. */
export function stillStaged(ctx: Context, earlier: StagedVersion): Staged {
  const current = staged.get(ctx);
  const same = current?.at === earlier.at && JSON.stringify(current.overrides) === JSON.stringify(earlier.overrides);
  if (same && current.importedAs === earlier.importedAs) return current;
  throw new Refusal(t('import-changed-meanwhile'), { buttons: [[button(t('button-back'), 'resume')]] });
}
