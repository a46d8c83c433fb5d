import type { JobKind, RunningJob } from '../../engine/jobs/kind.ts';
import { withAccounts } from '../../engine/services.ts';
import type { BackupPart } from '../../formats/backup/snapshot.ts';
import type { FileNote, Overrides, ParsedFile } from '../../formats/format.ts';
import { unpackFile } from '../../formats/packed.ts';
import { noCards } from '../../formats/unreadable.ts';
import type { readUpload } from '../../formats/upload.ts';
import { t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import type { Transaction } from '../../store/store.ts';
import { task } from '../../workers/task.ts';
import { type ConfirmChoices, importOrPreview, type NewFile, saveStaged, showAdjusted } from './apply-upload.ts';
import { draftNewFile, draftStagedFile } from './prose.ts';
import { isBackup, type Staged, type StagedVersion, stillStaged, type Upload } from './staging.ts';
import { loadUpload } from './uploads.ts';

export const READ = task<typeof readUpload>('formats/upload', 'readUpload');

/** A file's contents as a worker gives them, and as they are stored. */
type Packed = Awaited<ReturnType<typeof readUpload>>;

type StagedFile = Upload & StagedVersion;

/** Which file to read, and why. A staged file is in `uploads`, and a new one travels with its job. */
type ReadRequest =
  | { purpose: 'import'; file: NewFile }
  | { purpose: 'adjust'; file: StagedFile; change: Overrides }
  | { purpose: 'confirm'; file: StagedFile; choices: ConfirmChoices };

export const withoutPreview = ({ preview, page, job, ...file }: Staged): StagedFile => file;

const NOTES_PER_SLICE = 1000;

/** Unpacks a slice at a time, and yields between slices so that other users' commands can run. */
export async function unpack(tx: Transaction, packed: Packed): Promise<ParsedFile | BackupPart> {
  if (!('fronts' in packed)) return packed;
  const { fronts, backs, lines, extras, ...file } = packed;
  const notes: FileNote[] = [];
  for (let from = 0; from < fronts.length; from += NOTES_PER_SLICE) {
    const sliceOf = <T>(column: T[]): T[] => column.slice(from, from + NOTES_PER_SLICE);
    const slice = {
      ...file,
      fronts: sliceOf(fronts),
      backs: sliceOf(backs),
      lines: sliceOf(lines),
      extras: sliceOf(extras),
    };
    notes.push(...(await unpackFile(slice)).notes);
    await tx.yieldAndMaybeCommit();
  }
  return { ...file, notes };
}

/** Reads a file in a worker. If the import needs confirming, the result is stored for `confirm` to save. */
export const readJob: JobKind<ReadRequest, Packed> = {
  name: 'read-file',
  // A command sent straight after a file, such as `study` or `confirm`, refers to that file, so it waits for the job.
  keepsOrder: true,
  repeatable: true,
  retryDelayMs: 0,

  async run(request, job) {
    const { workers, limits } = job.services;
    const { file } = request;
    const bytes = request.purpose === 'import' ? request.file.bytes : await stagedBytes(job, request.file);
    const overrides = { ...file.overrides, ...(request.purpose === 'adjust' && request.change) };
    const packed = await workers.run(READ, { name: file.fileName, bytes, overrides, limits });
    if (request.purpose === 'import' && 'fronts' in packed && packed.fronts.length === 0 && !packed.isProse) {
      const canBeFixed = packed.problems.some(({ source }) => source !== undefined);
      if (!canBeFixed) throw noCards(packed.problems);
    }
    return packed;
  },

  async finish(ctx, { input: request, result, keepResult }) {
    const contents = await unpack(ctx.tx, result);
    const prose = !isBackup(contents) && contents.isProse && contents;
    if (request.purpose === 'import') {
      return prose ? draftNewFile(ctx, request.file, prose) : importOrPreview(ctx, request.file, contents, keepResult);
    }
    const earlier = stillStaged(ctx, request.file);
    if (request.purpose === 'adjust' && prose) return draftStagedFile(ctx, earlier, request.change, prose);
    if (request.purpose === 'adjust') return showAdjusted(ctx, earlier, request.change, contents, keepResult);
    return saveStaged(ctx, earlier, contents, request.choices);
  },
};

async function stagedBytes({ services, account, chat }: RunningJob, file: Upload): Promise<Uint8Array> {
  const bytes = await withAccounts(services, [account], async (owner) => owner && loadUpload(owner, chat, file));
  if (!bytes) throw new Refusal(t('import-expired'));
  return bytes;
}
