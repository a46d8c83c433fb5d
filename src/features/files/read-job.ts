import type { JobKind, RunningJob } from '../../engine/jobs/kind.ts';
import { withAccounts } from '../../engine/services.ts';
import type { BackupPart } from '../../formats/backup/snapshot.ts';
import type { FileNote, Overrides, ParsedFile } from '../../formats/format.ts';
import { unpackReading } from '../../formats/packed.ts';
import { noCards } from '../../formats/unreadable.ts';
import type { readUpload } from '../../formats/upload.ts';
import { Refusal } from '../../protocol/refusal.ts';
import type { Transaction } from '../../store/store.ts';
import { task } from '../../workers/task.ts';
import { type Choices, type NewFile, saveStaged, showAdjusted, takeIn } from './after-reading.ts';
import { type Staged, type StagedVersion, stillStaged, type Upload } from './staging.ts';
import { loadUpload } from './uploads.ts';
import { FILE_EXPIRED } from './view.ts';

const READ = task<typeof readUpload>('formats/upload', 'readUpload');

/** A file's contents as a worker gives them, and as they are stored. */
type Packed = Awaited<ReturnType<typeof readUpload>>;

type StagedFile = Upload & StagedVersion;

/** Which file to read, and why. A staged file is in `uploads`, and a new one travels with its job. */
type ReadRequest =
  | { purpose: 'import'; file: NewFile }
  | { purpose: 'adjust'; file: StagedFile; change: Overrides }
  | { purpose: 'confirm'; file: StagedFile; choices: Choices };

export const withoutPreview = ({ preview, page, job, ...file }: Staged): StagedFile => file;

const NOTES_PER_SLICE = 1000;

/** Unpacks a slice at a time, so that other users get their turn. */
export async function unpack(tx: Transaction, packed: Packed): Promise<ParsedFile | BackupPart> {
  if (!('fronts' in packed)) return packed;
  const { fronts, backs, lines, extras, ...reading } = packed;
  const notes: FileNote[] = [];
  for (let from = 0; from < fronts.length; from += NOTES_PER_SLICE) {
    const cut = <T>(column: T[]): T[] => column.slice(from, from + NOTES_PER_SLICE);
    const slice = { ...reading, fronts: cut(fronts), backs: cut(backs), lines: cut(lines), extras: cut(extras) };
    notes.push(...(await unpackReading(slice)).notes);
    await tx.yieldAndMaybeCommit();
  }
  return { ...reading, notes };
}

/** Reads a file. Where the import then waits for the user, the result is kept, and is what `confirm` saves. */
export const readJob: JobKind<ReadRequest, Packed> = {
  name: 'read-file',
  // `study` or `confirm`, sent straight after a file, means that file's cards.
  keepsOrder: true,
  repeatable: true,
  retryDelayMs: 0,

  async run(request, job) {
    const { workers, limits } = job.services;
    const { file } = request;
    const bytes = request.purpose === 'import' ? request.file.bytes : await stagedBytes(job, request.file);
    const overrides = { ...file.overrides, ...(request.purpose === 'adjust' && request.change) };
    const packed = await workers.run(READ, { name: file.fileName, bytes, overrides, limits });
    if (request.purpose === 'import' && 'fronts' in packed && packed.fronts.length === 0) {
      const canBeFixed = packed.problems.some(({ source }) => source !== undefined);
      if (!canBeFixed) throw noCards(packed.problems);
    }
    return packed;
  },

  async finish(ctx, { input: request, result, keepResult }) {
    const contents = await unpack(ctx.tx, result);
    if (request.purpose === 'import') return takeIn(ctx, request.file, contents, keepResult);
    const earlier = stillStaged(ctx, request.file);
    if (request.purpose === 'adjust') return showAdjusted(ctx, earlier, request.change, contents, keepResult);
    return saveStaged(ctx, earlier, contents, request.choices);
  },
};

async function stagedBytes({ services, account, chat }: RunningJob, file: Upload): Promise<Uint8Array> {
  const bytes = await withAccounts(services, [account], async (owner) => owner && loadUpload(owner, chat, file));
  if (!bytes) throw new Refusal(FILE_EXPIRED);
  return bytes;
}
