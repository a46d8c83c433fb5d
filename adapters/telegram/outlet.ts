import { type Address, type MessageSender, Unreachable } from '../../src/protocol/api.ts';
import type { Reply } from '../../src/protocol/reply.ts';
import type { Context } from './context.ts';
import { isUnreachable } from './errors.ts';
import { BROADCASTS_PER_SECOND } from './limits.ts';
import { Pace } from './pace.ts';
import { placeOf } from './parts.ts';
import type { Old, Screens } from './screens.ts';

export function createOutlet({ me }: Context, screens: Screens): MessageSender {
  const broadcasts = new Pace(BROADCASTS_PER_SECOND, 1000);

  async function show(to: Address, reply: Reply, old?: Old): Promise<string> {
    try {
      // A group has a rate of its own, and its quiz must not queue behind a morning's reminders.
      if ('chat' in to) return String(await screens.show(placeOf(to.chat, to.thread), reply, old));
      return String(await broadcasts.run('users', () => screens.show(placeOf(to.user), reply, old)));
    } catch (error) {
      // eslint-disable-next-line deckhand/no-sentences -- for the log
      throw isUnreachable(error) ? new Unreachable('Telegram does not let the bot post there.') : error;
    }
  }

  return {
    platform: 'telegram',
    send: (to, reply) => show(to, reply),
    edit: (to, messageId, reply) => show(to, reply, { id: Number(messageId) }),
    // A link without a payload cannot answer a press.
    privateLink: (payload) => `https://t.me/${me.username}?start=${payload || 'hello'}`,
  };
}
