import type { Chat, Group, Message } from '../../protocol/message.ts';
import type { Context } from '../command.ts';
import type { Job } from './parts.ts';

/** What `jobs.origin` holds: enough of a message to answer it. */
interface Origin extends Pick<Message, 'eventId' | 'user' | 'asks' | 'maxFileBytes'> {
  chat: Omit<Chat, 'group'>;
  group?: Pick<Group, 'id' | 'supportsEphemeral'>;
  /** The command's word, for `history`. */
  word: string;
}

export function originToJson({ message, invocation }: Context): string {
  const { eventId, user, asks, maxFileBytes } = message;
  const { group, ...chat } = message.chat;
  const origin: Origin = {
    eventId,
    user,
    asks,
    maxFileBytes,
    chat,
    group: group && { id: group.id, supportsEphemeral: group.supportsEphemeral },
    word: invocation?.word ?? '',
  };
  return JSON.stringify(origin);
}

/** Stands in for the message that started the job. The platform cannot be asked, so its sender counts as no admin. */
export function originalMessage(job: Job): Message {
  const { chat, group, word, ...message } = JSON.parse(job.origin) as Origin;
  return {
    ...message,
    language: job.language,
    chat: { ...chat, group: group && { ...group, isAdmin: () => Promise.resolve(false) } },
    input: { kind: 'text', text: `/${word}` },
  };
}
