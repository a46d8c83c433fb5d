import { slot } from '../../engine/chat-view.ts';
import type { Context } from '../../engine/command.ts';
import { discardResult } from '../../engine/jobs/stored.ts';
import type { BackupPart } from '../../formats/backup/snapshot.ts';
import type { Overrides, ParsedFile } from '../../formats/format.ts';
import { button } from '../../protocol/actions.ts';
import { Refusal } from '../../protocol/refusal.ts';
import type { NotesPreview } from './screens/preview.ts';
import type { BackupPreview } from './screens/restore.ts';

/** A file on its way in, and what the user has said about it. Its bytes are in `uploads`. */
export interface Upload {
  /** When it came, which tells it from any other in this chat. */
  at: number;
  size: number;
  fileName: string;
  deckName?: string;
  overrides: Overrides;
}

export interface Staged extends Upload {
  preview: NotesPreview | BackupPreview;
  page: number;
  /** The job whose stored result the preview shows. Without one, as in release 0.1.0, `confirm` reads the file. */
  job?: number;
  /** Set when it went in at once: the account's revision after that. It can be adjusted until anything else changes. */
  importedAs?: number;
}

/** What tells one reading of one file from any other. */
export type StagedVersion = Pick<Staged, 'at' | 'overrides' | 'importedAs'>;

export const staged = slot<Staged>('import', 'lists');

export const isBackup = (contents: ParsedFile | BackupPart): contents is BackupPart => 'reviews' in contents;

/** Replaces the chat's staged import, and deletes the stored result of the one before. */
export async function stage(ctx: Context, next: Staged | undefined): Promise<void> {
  const previous = staged.get(ctx)?.job;
  if (previous !== undefined && previous !== next?.job) await discardResult(ctx, previous);
  staged.set(ctx, next);
}

/** For a step that follows work outside the transaction: another message may have come in between. */
export function stillStaged(ctx: Context, earlier: StagedVersion): Staged {
  const now = staged.get(ctx);
  const same = now?.at === earlier.at && JSON.stringify(now.overrides) === JSON.stringify(earlier.overrides);
  if (same && now.importedAs === earlier.importedAs) return now;
  throw new Refusal('That import has changed or ended meanwhile.', { buttons: [[button('Back', 'resume')]] });
}
