import { openCollection, repairIdCounter } from '../collection/open.ts';
import type { Message } from '../protocol/message.ts';
import { accountInChat } from '../store/queries/accounts.ts';
import { AccountBusy, AccountLeaseLost, isDuplicateKey } from '../store/store.ts';
import type { AccountIdCache } from './accounts.ts';
import { chatKey, ChatView } from './chat-view.ts';
import type { Registry, Context } from './command.ts';
import { interrupted, type Services, stillSaving, withAccounts } from './services.ts';

export interface Engine {
  services: Services;
  registry: Registry;
  accountIds: AccountIdCache;
  startedAt: number;
}

const MOVED = Symbol('the user is now in another account');

/** Messages that have just waited for their account in vain. Showing the refusal in the view would wait again. */
const gaveUpWaiting = new WeakSet<Message>();

/**
 * One transaction for a message: locks its account, opens its collection and view, and saves both afterwards.
 * A user without an account gets one, unless `forStranger` is given as the result for them.
 */
export async function inChatTransaction<T>(
  engine: Engine,
  message: Message,
  work: (ctx: Context) => Promise<T>,
  forStranger?: T,
): Promise<T> {
  const { services, accountIds } = engine;
  const { user } = message;
  if (gaveUpWaiting.delete(message)) throw stillSaving('your decks');
  for (let attempt = 0; attempt < 5; attempt++) {
    const known = await accountIds.find(user);
    if (known === undefined && forStranger) return forStranger;
    const id = known ?? (await accountIds.create(user, services.clock()));
    try {
      const result = await inAccount(engine, message, id, work);
      if (result !== MOVED) return result;
      accountIds.forget(user);
    } catch (error) {
      if (error instanceof AccountLeaseLost) throw interrupted();
      if (isDuplicateKey(error) && (await repairIds(services, id))) continue;
      if (!(error instanceof AccountBusy)) throw error;
      // The account may be one that the user has left, and that is busy being erased.
      accountIds.forget(user);
      if ((await accountIds.find(user)) !== id) continue;
      gaveUpWaiting.add(message);
      throw stillSaving('your decks');
    }
  }
  throw new Error('The user’s account keeps changing.');
}

function inAccount<T>(
  { services, registry }: Engine,
  message: Message,
  id: number,
  work: (ctx: Context) => Promise<T>,
): Promise<T | typeof MOVED> {
  const { user } = message;
  const chat = chatKey(message);
  return services.store.transaction([id], async (tx) => {
    const [found] = await accountInChat(tx, { platform: user.platform, userId: user.id, chat });
    if (found?.account.id !== id) return MOVED;
    const { collection, close } = await openCollection(tx, found.account, services);
    const view = found.view ? ChatView.of(found.view) : ChatView.fresh(id, chat, collection.now);
    const privateLink = (payload?: string): string | undefined =>
      services.senders.get(user.platform)?.privateLink?.(payload);
    const outcome = await work(Object.assign(collection, { message, view, registry, privateLink }));
    await close();
    await view.save(tx);
    return outcome;
  });
}

const repairIds = (services: Services, account: number): Promise<boolean> =>
  withAccounts(services, [account], async (collection) => collection !== undefined && repairIdCounter(collection));
