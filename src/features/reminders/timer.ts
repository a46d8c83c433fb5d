import { ownerTag } from '../../engine/buttons.ts';
import { toReply } from '../../engine/presenter.ts';
import { type Services, type Timer, withAccounts } from '../../engine/services.ts';
import { type MessageSender, Unreachable } from '../../protocol/api.ts';
import { describeFault } from '../../protocol/fault.ts';
import { accountOfUser } from '../../store/queries/accounts.ts';
import { deleteReminder, remindersDue } from './queries.ts';
import { claimReminder, isStopped, type Recipient, reminderOf, retryReminder, stopReminder } from './reminders.ts';
import { reminderMessage } from './screens.ts';

/** Per platform. At one tick a second it is a third of what Telegram allows, which leaves room for replies. */
const MAX_SENDS_PER_TICK = 10;

export function reminderTimer(services: Services): Timer {
  const { store, log, clock, senders } = services;

  async function stopFor(user: Recipient, cause?: Unreachable): Promise<void> {
    const [account] = await accountOfUser(store.unlockedReader, { platform: user.platform, userId: user.id });
    if (!account) return;
    const stopped = await withAccounts(services, [account.id], async (collection) => {
      if (!collection || isStopped(await reminderOf(collection))) return false;
      await stopReminder(collection, user);
      return isStopped(await reminderOf(collection));
    });
    if (!stopped) return;
    const fields = { platform: user.platform, account: account.id, fault: cause && describeFault(cause) };
    log.info(fields, 'A reminder was stopped, since its user takes no messages from the bot');
  }

  async function sendReminder(sender: MessageSender, account: number): Promise<void> {
    const claim = await withAccounts(services, [account], async (collection) =>
      collection ? claimReminder(collection, sender.platform) : ('erased' as const),
    );
    if (claim === 'erased') await store.transaction([account], (tx) => deleteReminder(tx, { account }));
    if (!claim || claim === 'erased') return;
    const { to, cards, language } = claim;
    try {
      await sender.send({ user: to.id }, toReply(reminderMessage(cards), { language, owner: ownerTag(to) }));
    } catch (error) {
      if (error instanceof Unreachable) return stopFor(to, error);
      await withAccounts(services, [account], async (collection) => collection && retryReminder(collection, claim));
      throw error;
    }
  }

  async function sendDueReminders(sender: MessageSender): Promise<void> {
    const { platform } = sender;
    const due = await remindersDue(store.unlockedReader, { platform, now: clock(), limit: MAX_SENDS_PER_TICK });
    const warn = (error: unknown): void =>
      log.warn({ platform, fault: describeFault(error) }, 'A reminder was not sent');
    await Promise.all(due.map(({ account }) => sendReminder(sender, account).catch(warn)));
  }

  return {
    async tick() {
      await Promise.all([...senders.values()].map(sendDueReminders));
    },
    async notify(event) {
      if (event.kind === 'blocked') await stopFor({ platform: event.platform, id: event.user });
    },
  };
}
