import { hash } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import { insertRows } from '../../store/rows.ts';
import type { Transaction } from '../../store/store.ts';
import type { Row } from '../../store/tables.ts';
import { type Chunk, chunkAssembler, sendInChunks } from '../../workers/chunked-messages.ts';
import { deleteJobPart, jobPart, partsOfJob } from './queries.ts';

// A value is split as it is for a worker, so that no step of serialising it is long. Each chunk is stored in V8's
// format, which holds bytes and which later versions of Node read.

export type Job = Row<'jobs'>;

/** The input is stored under this attempt number, and a result under that of the attempt that made it. */
export const INPUT = 0;

/** A checkpoint is stored under a negative attempt number, which is made from its key. */
export const checkpointNumber = (key: string): number => -1 - hash('sha256', key, 'buffer').readUIntBE(0, 6);

const PART_BYTES = 512 * 1024;

export async function storeValue(tx: Transaction, job: Job, attempt: number, value: unknown): Promise<void> {
  let part = 0;
  await sendInChunks(value, async (chunk) => {
    const all = serialize(chunk);
    for (let from = 0; from < all.length; from += PART_BYTES) {
      const bytes = all.subarray(from, from + PART_BYTES);
      const endsPiece = Number(from + PART_BYTES >= all.length);
      await insertRows(tx, 'jobParts', [
        { account: job.account, job: job.id, attempt, part: part++, endsPiece, bytes },
      ]);
      await tx.yieldAndMaybeCommit();
    }
  });
}

/** Gives nothing if a part is missing. */
export async function loadValue(tx: Transaction, job: Job, attempt: number): Promise<{ value: unknown } | undefined> {
  const whole: unknown[] = [];
  const addChunk = chunkAssembler((value) => whole.push(value));
  const buffered: Uint8Array[] = [];
  for (let part = 0; whole.length === 0; part++) {
    const [row] = await jobPart(tx, { account: job.account, job: job.id, attempt, part });
    if (!row) return undefined;
    buffered.push(row.bytes);
    if (row.endsPiece) {
      addChunk(deserialize(buffered.length === 1 ? row.bytes : Buffer.concat(buffered)) as Chunk);
      buffered.length = 0;
    }
    await tx.yieldAndMaybeCommit();
  }
  return { value: whole[0] };
}

/** Stores a value in place of any parts that a crash left under its number. */
export async function replaceValue(tx: Transaction, job: Job, attempt: number, value: unknown): Promise<void> {
  const key = { account: job.account, job: job.id, attempt };
  for (const stored of await partsOfJob(tx, key)) {
    if (stored.attempt === attempt) await deleteJobPart(tx, { ...key, part: stored.part });
  }
  await storeValue(tx, job, attempt, value);
}

/** Deletes a job's parts, except those of the attempt `keep`. */
export async function deleteParts(tx: Transaction, job: Job, keep: number | null = null): Promise<void> {
  const key = { account: job.account, job: job.id };
  for (const { attempt, part } of await partsOfJob(tx, key)) {
    if (attempt === keep) continue;
    await deleteJobPart(tx, { ...key, attempt, part });
    await tx.yieldAndMaybeCommit();
  }
}
