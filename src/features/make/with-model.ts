import { setImmediate } from 'node:timers/promises';
import type { Asking } from '../../drafting/model/index.ts';
import type { RunningJob } from '../../engine/jobs/kind.ts';
import { withAccounts } from '../../engine/services.ts';
import type { Block } from '../../formats/outline/outline.ts';
import type { Recipient } from '../../models/settings.ts';
import { consentOf } from '../model/consent.ts';
import { modelForJob } from '../model/user-model.ts';
import { sentencesOfNotes } from './fingerprints.ts';
import { recall } from './memory.ts';

const BLOCKS_PER_YIELD = 200;
/** No more sentences than this are remembered of any notes. */
const MAX_COMPARED = 10_000;

export const loadModelDrafting = (): Promise<typeof import('../../drafting/model/index.ts')> =>
  import('../../drafting/model/index.ts');

/** Ends a job at the first call that it would make for a user who has not been asked. */
export class ConsentNeeded extends Error {
  readonly recipient: Recipient;

  constructor(recipient: Recipient) {
    super();
    this.recipient = recipient;
  }
}

/** How a job asks the model. Nothing if there is none, or its user has said no. */
export async function askingFor(job: RunningJob): Promise<Asking | undefined> {
  const { model: client, store } = job.services;
  if (!client) return undefined;
  const { recipient, timeoutMs } = client;
  const consent = await consentOf(store.unlockedReader, job.account, recipient);
  if (consent === 'off') return undefined;
  const model =
    consent === 'on' ? modelForJob(job, client) : { ask: () => Promise.reject(new ConsentNeeded(recipient)) };
  return { model, timeoutMs };
}

/** The indexes of the blocks whose every sentence was in notes that the user has imported from. */
export async function knownBlocks(
  job: RunningJob,
  blocks: readonly Block[],
  [from, to]: [number, number] = [0, blocks.length],
): Promise<number[]> {
  const hashes: string[][] = [];
  const wanted = new Set<string>();
  for (const block of blocks.slice(from, to)) {
    if (wanted.size >= MAX_COMPARED) break;
    const own = await sentencesOfNotes([block]);
    for (const hash of own) wanted.add(hash);
    if (hashes.push(own) % BLOCKS_PER_YIELD === 0) await setImmediate();
  }
  const earlier = await withAccounts(job.services, [job.account], async (owner) =>
    owner ? recall(owner, wanted) : [],
  );
  const known = new Set(earlier.flatMap((drafting) => drafting.hashes));
  return hashes.flatMap((own, at) => (own.every((hash) => known.has(hash)) ? from + at : []));
}
