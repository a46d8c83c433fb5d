import type { Collection } from '../collection/collection.ts';
import { DAY_MS } from '../lib/notes/progress.ts';
import { clearUndoData, deleteQueue, queuedSessions, studyViewStates } from '../store/queries/study.ts';
import type { Session } from './session/state.ts';

/** Makes answers older than a day final, and drops the queues of sessions that no chat is in. */
export async function pruneStudy(
  { tx, account, now }: Pick<Collection, 'tx' | 'now'> & { account: { id: number } },
  since = 0,
): Promise<void> {
  const params = { account: account.id };
  await clearUndoData(tx, { ...params, since, until: now - DAY_MS });
  const states = await studyViewStates(tx, params);
  const held = new Set(states.map(({ state }) => (JSON.parse(state) as { session?: Session }).session?.id));
  for (const { session } of await queuedSessions(tx, params)) {
    if (!held.has(session)) await deleteQueue(tx, { ...params, session });
  }
}
