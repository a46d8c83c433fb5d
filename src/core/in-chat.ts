import { openCollection } from '../collection/open.ts';
import { accountInChat } from '../store/queries/people.ts';
import type { AccountHints } from './accounts.ts';
import { chatKey, ChatView } from './chat-view.ts';
import type { Catalogue, Context } from './command.ts';
import type { Message } from './message.ts';
import type { Services } from './services.ts';

export interface Engine {
  services: Services;
  catalogue: Catalogue;
  hints: AccountHints;
  startedAt: number;
}

const MOVED = Symbol('the user is now in another account');

/**
 * One transaction for a message: locks its account, opens its collection and view, and saves both afterwards.
 * A user without an account gets one, unless `forStranger` is given as the result for them.
 */
export async function inChat<T>(
  engine: Engine,
  message: Message,
  work: (ctx: Context) => Promise<T>,
  forStranger?: T,
): Promise<T> {
  const { services, catalogue, hints } = engine;
  const { user } = message;
  const chat = chatKey(message);
  for (let attempt = 0; attempt < 5; attempt++) {
    const known = await hints.find(user);
    if (known === undefined && forStranger) return forStranger;
    const id = known ?? (await hints.create(user, services.clock()));
    const result = await services.store.transaction([id], async (tx) => {
      const [found] = await accountInChat(tx, { platform: user.platform, userId: user.id, chat });
      if (found?.account.id !== id) return MOVED;
      const { collection, close } = await openCollection(tx, found.account, services);
      const view = found.view ? ChatView.of(found.view) : ChatView.fresh(id, chat, collection.now);
      const privateLink = (payload?: string): string | undefined =>
        services.outlets.get(user.platform)?.privateLink?.(payload);
      const outcome = await work(Object.assign(collection, { message, view, catalogue, privateLink }));
      await close();
      await view.save(tx);
      return outcome;
    });
    if (result !== MOVED) return result;
    hints.forget(user);
  }
  throw new Error('The user’s account keeps changing.');
}
