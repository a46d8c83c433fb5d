import { type Address, type Logger, type MessageSender, Unreachable } from '../../src/protocol/api.ts';
import type { Reply } from '../../src/protocol/reply.ts';
import type { Channels } from './channels.ts';
import { deliver, toChannel } from './deliver.ts';
import { isApiError } from './errors.ts';
import { render } from './render.ts';

export function createMessageSender(channels: Channels, log: Logger): MessageSender {
  async function send(to: Address, reply: Reply, replaces?: string): Promise<string> {
    try {
      // A thread is a channel of its own on Discord.
      const channel = 'user' in to ? await channels.openDirect(to.user) : to.chat;
      return await deliver(render(reply), toChannel(channels, channel, replaces), log, reply.sent);
    } catch (error) {
      const isPermanent = isApiError(error, 'directClosed') || ('chat' in to && isApiError(error, 'noAccess'));
      // eslint-disable-next-line deckhand/no-sentences -- for the log
      if (isPermanent) throw new Unreachable('Discord refused the message', { cause: error });
      throw error;
    }
  }

  return {
    platform: 'discord',
    send: (to, reply) => send(to, reply),
    edit: (to, messageId, reply) => send(to, reply, messageId),
  };
}
