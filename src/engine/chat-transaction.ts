import { openCollection, repairIdCounter } from '../collection/open.ts';
import { DEFAULT_LANGUAGE } from '../protocol/catalogue.ts';
import type { Message } from '../protocol/message.ts';
import { t } from '../protocol/phrase.ts';
import { Refusal } from '../protocol/refusal.ts';
import { accountInChat, setLanguage } from '../store/queries/accounts.ts';
import { AccountBusy, AccountLeaseLost, isDuplicateKey } from '../store/store.ts';
import type { AccountIdCache } from './accounts.ts';
import { chatKey, ChatView } from './chat-view.ts';
import type { Context, Registry } from './command.ts';
import { type Services, withAccounts } from './services.ts';

export interface Engine {
  services: Services;
  registry: Registry;
  accountIds: AccountIdCache;
  startedAt: number;
}

const ACCOUNT_CHANGED = Symbol('the user is now in another account');

/**
 * Messages that have just timed out on their account's lock. Showing the refusal takes another transaction, which must
 * fail at once and not wait a second time.
 */
const timedOutOnLock = new WeakSet<Message>();

/**
 * One transaction for a message: locks its account, opens its collection and view, and saves both afterwards.
 * A user without an account gets one, unless `withoutAccount` is there to give the result for them.
 */
export async function inChatTransaction<T>(
  engine: Engine,
  message: Message,
  work: (ctx: Context) => Promise<T>,
  withoutAccount?: () => T,
): Promise<T> {
  const { services, accountIds } = engine;
  const { user } = message;
  if (timedOutOnLock.delete(message)) throw new Refusal(t('account-busy'));
  for (let attempt = 0; attempt < 5; attempt++) {
    const known = await accountIds.find(user);
    if (known === undefined && withoutAccount) return withoutAccount();
    const id = known ?? (await accountIds.create(user, services.clock(), message.language));
    try {
      const result = await inAccount(engine, message, id, work);
      if (result !== ACCOUNT_CHANGED) return result;
      accountIds.forget(user);
    } catch (error) {
      if (error instanceof AccountLeaseLost) throw new Refusal(t('interrupted'));
      if (isDuplicateKey(error) && (await repairIds(services, id))) continue;
      if (!(error instanceof AccountBusy)) throw error;
      // The account may be one that the user has left, and that is busy being erased.
      accountIds.forget(user);
      if ((await accountIds.find(user)) !== id) continue;
      timedOutOnLock.add(message);
      throw new Refusal(t('account-busy'));
    }
  }
  throw new Error('The user’s account keeps changing.');
}

function inAccount<T>(
  { services, registry }: Engine,
  message: Message,
  id: number,
  work: (ctx: Context) => Promise<T>,
): Promise<T | typeof ACCOUNT_CHANGED> {
  const { user } = message;
  const chat = chatKey(message);
  return services.store.transaction([id], async (tx) => {
    const [found] = await accountInChat(tx, { platform: user.platform, userId: user.id, chat });
    if (found?.account.id !== id) return ACCOUNT_CHANGED;
    const { collection, close } = await openCollection(tx, found.account, services);
    const view = found.view ? ChatView.of(found.view) : ChatView.fresh(id, chat, collection.now);
    const privateLink = (payload?: string): string | undefined =>
      services.senders.get(user.platform)?.privateLink?.(payload);
    const language = message.language ?? found.language ?? DEFAULT_LANGUAGE;
    if (message.language !== undefined && message.language !== found.language) {
      await setLanguage(tx, { platform: user.platform, userId: user.id, language });
    }
    const inChat = { message: { ...message, language }, language, view, registry, privateLink, model: services.model };
    const outcome = await work(Object.assign(collection, inChat));
    await close();
    await view.save(tx);
    return outcome;
  });
}

const repairIds = (services: Services, account: number): Promise<boolean> =>
  withAccounts(services, [account], async (collection) => collection !== undefined && repairIdCounter(collection));
