import { takeNotice, waitingNotices } from '../features/account/queries.ts';
import { Unreachable } from '../protocol/api.ts';
import { describeFault } from '../protocol/fault.ts';
import { upsertRows } from '../store/rows.ts';
import type { Transaction } from '../store/store.ts';
import type { Row } from '../store/tables.ts';
import { toReply } from './buttons.ts';
import type { Services } from './services.ts';

export type Identity = Row<'identities'>;

/** Leaves news for a user's private chat. It replaces any that is still waiting. */
export function queueNotice(tx: Transaction, to: Identity, text: string, now: number): Promise<void> {
  return upsertRows(tx, 'notices', [{ account: to.account, platform: to.platform, userId: to.userId, text, at: now }]);
}

/** Sends the news for the platforms that this process serves, each at most once. */
export async function deliverNotices({ store, senders, log }: Services): Promise<void> {
  for (const waiting of await waitingNotices(store.unlockedReader, {})) {
    const outlet = senders.get(waiting.platform);
    if (!outlet) continue;
    const [notice] = await store.transaction([], (tx) => takeNotice(tx, waiting));
    if (!notice) continue;
    await outlet.send({ user: waiting.userId }, toReply(notice)).catch((error: unknown) => {
      if (!(error instanceof Unreachable)) log.warn({ fault: describeFault(error) }, 'A notice could not be sent');
    });
  }
}
