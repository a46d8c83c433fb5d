import { DAY_MS } from '../lib/notes/progress.ts';
import { MINUTE_MS } from '../lib/time/offset.ts';
import { Unreachable } from '../protocol/api.ts';
import { describeFault } from '../protocol/fault.ts';
import { decodeText, encodeText, type Localizable } from '../protocol/phrase.ts';
import { accountOfUser } from '../store/queries/accounts.ts';
import { deleteOldNotices, takeNotice, waitingNotices } from '../store/queries/notices.ts';
import { upsertRows } from '../store/rows.ts';
import type { Transaction } from '../store/store.ts';
import type { Row } from '../store/tables.ts';
import { periodic } from './periodic.ts';
import { toReply } from './presenter.ts';
import type { Services, Timer } from './services.ts';

export type Identity = Omit<Row<'identities'>, 'language'>;

/** How long a notice waits for a process that serves its platform. */
const KEPT_DAYS = 7;

/** Stores a message for a user's private chat. It replaces any that is still waiting. */
export function queueNotice(tx: Transaction, to: Identity, text: Localizable, now: number): Promise<void> {
  const { account, platform, userId } = to;
  return upsertRows(tx, 'notices', [{ account, platform, userId, text: encodeText(text), at: now }]);
}

/** Sends the notices for the platforms that this process serves, each at most once and in its reader's language. */
export async function deliverNotices({ store, senders, log }: Services): Promise<void> {
  for (const waiting of await waitingNotices(store.unlockedReader, {})) {
    const sender = senders.get(waiting.platform);
    if (!sender) continue;
    const [reader] = await accountOfUser(store.unlockedReader, waiting);
    const [notice] = await store.transaction([], (tx) => takeNotice(tx, waiting));
    if (!notice) continue;
    const reply = toReply({ text: decodeText(notice.text) }, { language: reader?.language });
    await sender.send({ user: waiting.userId }, reply).catch((error: unknown) => {
      if (!(error instanceof Unreachable)) log.warn({ fault: describeFault(error) }, 'A notice could not be sent');
    });
  }
}

/** Sends the notices that another process queued, or that a crash left. */
export function noticeTimer(services: Services): Timer {
  return periodic(services, MINUTE_MS, async (now) => {
    await services.store.transaction([], (tx) => deleteOldNotices(tx, { before: now - KEPT_DAYS * DAY_MS }));
    await deliverNotices(services);
  });
}
