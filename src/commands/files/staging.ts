import { slot } from '../../core/chat-view.ts';
import type { Context } from '../../core/command.ts';
import { Refusal } from '../../core/refusal.ts';
import { button } from '../../core/screen.ts';
import type { Services } from '../../core/services.ts';
import type { BackupPart } from '../../formats/backup/snapshot.ts';
import type { Overrides, Reading } from '../../formats/format.ts';
import { unpackReading } from '../../formats/packed.ts';
import type { readUpload } from '../../formats/upload.ts';
import type { NotesPreview } from '../../screens/files/preview.ts';
import type { BackupPreview } from '../../screens/files/restore.ts';
import { task } from '../../work/task.ts';

const READ = task<typeof readUpload>('formats/upload', 'readUpload');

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
  /** Set when it went in at once: the account's revision after that. It can be adjusted until anything else changes. */
  importedAs?: number;
}

export const staged = slot<Staged>('import', 'lists');

export const isBackup = (contents: Reading | BackupPart): contents is BackupPart => 'reviews' in contents;

export async function parse(
  services: Services,
  upload: Omit<Upload, 'at'>,
  bytes: Uint8Array,
): Promise<Reading | BackupPart> {
  const read = await services.workers.run(READ, {
    name: upload.fileName,
    bytes,
    overrides: upload.overrides,
    limits: services.limits,
  });
  return 'fronts' in read ? unpackReading(read) : read;
}

/** For the step after the worker: another message may have come in between. */
export function stillStaged(ctx: Context, earlier: Staged): void {
  const now = staged.get(ctx);
  const same = now?.at === earlier.at && JSON.stringify(now.overrides) === JSON.stringify(earlier.overrides);
  if (same && now.importedAs === earlier.importedAs) return;
  throw new Refusal('That import has changed or ended meanwhile.', { buttons: [[button('Back', 'resume')]] });
}
