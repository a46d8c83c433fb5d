import { type Address, type MessageSender, Unreachable } from '../../src/protocol/api.ts';
import type { Reply } from '../../src/protocol/reply.ts';
import type { Context } from './context.ts';
import { isUnreachable } from './errors.ts';
import { BROADCASTS_PER_SECOND } from './limits.ts';
import type { ExistingMessage, MessageWriter } from './message-writer.ts';
import { destinationOf } from './parts.ts';
import { RateLimiter } from './rate-limiter.ts';

export function createMessageSender({ me }: Context, writer: MessageWriter): MessageSender {
  const broadcasts = new RateLimiter(BROADCASTS_PER_SECOND, 1000);

  async function show(to: Address, reply: Reply, old?: ExistingMessage): Promise<string> {
    try {
      // A group has a rate of its own, and its quiz must not queue behind reminders.
      if ('chat' in to) return String(await writer.show(destinationOf(to.chat, to.thread), reply, old));
      return String(await broadcasts.run('users', () => writer.show(destinationOf(to.user), reply, old)));
    } catch (error) {
      // eslint-disable-next-line deckhand/no-sentences -- for the log
      throw isUnreachable(error) ? new Unreachable('Telegram does not let the bot post there.') : error;
    }
  }

  return {
    platform: 'telegram',
    send: (to, reply) => show(to, reply),
    edit: (to, messageId, reply) => show(to, reply, { id: Number(messageId) }),
    // Telegram opens a link in answer to a press only if it has a payload.
    privateLink: (payload) => `https://t.me/${me.username}?start=${payload || 'hello'}`,
  };
}
