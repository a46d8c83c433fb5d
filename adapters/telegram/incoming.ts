import type * as telegram from 'grammy/types';
import type { Chat, Input, Message } from '../../src/protocol/message.ts';
import { attachmentsOf } from './attachments.ts';
import type { Context } from './context.ts';
import { faultFields } from './errors.ts';
import { DOCUMENT_BYTES } from './limits.ts';
import type { MultipartMessage } from './multipart.ts';
import { typedText } from './typed-text.ts';

const COMMAND = /^\/(\w+)(?:@(\w+))?/;

/** Things a user can send that hold nothing to read. Unlike service messages, they get an answer. */
const UNREADABLE_KINDS = [
  'sticker',
  'video',
  'video_note',
  'location',
  'contact',
  'poll',
  'dice',
  'story',
  'game',
] as const;

/** The core's message for what a user sent, unless it was not meant for this bot. */
export function fromMultipart(context: Context, { updateId, parts }: MultipartMessage): Message | undefined {
  const [first] = parts;
  const { from, chat, sender_chat: senderChat } = first;
  if (!from || (from.is_bot && !senderChat) || first.is_automatic_forward) return undefined;

  const attachments = parts.flatMap((part) => attachmentsOf(context, part));
  // The words under a forwarded video are worth reading, though the video cannot be.
  const words = first.text ?? first.rich_message ?? (first.forward_origin && first.caption);
  const readable = words !== undefined || attachments.length > 0;
  if (!readable && !UNREADABLE_KINDS.some((kind) => kind in first)) return undefined;
  const text = addressedText(context, readable ? typedText(parts) : '', chat.type !== 'private');
  if (text === undefined) return undefined;

  // Update ids start afresh after an idle week, so one alone is not unique.
  const eventId = `${updateId}:${chat.id}:${first.message_id}`;
  const message = assemble(eventId, from, chatOf(context, first, from, senderChat), { kind: 'text', text });
  return attachments.length > 0 ? { ...message, attachments } : message;
}

export function fromPress(context: Context, updateId: number, query: telegram.CallbackQuery): Message | undefined {
  const { id, from, message, data } = query;
  if (!message || data === undefined) return undefined;
  return assemble(`${updateId}:${id}`, from, chatOf(context, message, from), { kind: 'press', data });
}

function assemble(eventId: string, from: telegram.User, chat: Chat, input: Input): Message {
  const name = [from.first_name, from.last_name].filter(Boolean).join(' ');
  const user = { platform: 'telegram', id: String(from.id), name } as const;
  return { eventId, user, chat, input, language: from.language_code, asks: 'prompt', maxFileBytes: DOCUMENT_BYTES };
}

/** The text without `@bot`. Nothing for another bot's command, or for ordinary talk in a group. */
function addressedText({ me, core }: Context, text: string, inGroup: boolean): string | undefined {
  const [whole, word, addressee] = COMMAND.exec(text) ?? [];
  if (whole === undefined || word === undefined) return inGroup ? undefined : text;
  if (addressee) {
    return addressee.toLowerCase() === me.username.toLowerCase() ? `/${word}${text.slice(whole.length)}` : undefined;
  }
  if (!inGroup) return text;
  const name = word.toLowerCase();
  return core.commands.some((command) => command.name === name || command.aliases.includes(name)) ? text : undefined;
}

function chatOf(
  context: Context,
  message: Pick<telegram.Message, 'chat' | 'is_topic_message' | 'message_thread_id'>,
  from: telegram.User,
  senderChat?: telegram.Chat,
): Chat {
  const chat: Chat = { id: String(message.chat.id) };
  // Outside forums a reply chain has a thread id too, but nothing can be sent to it.
  if (message.is_topic_message && message.message_thread_id) chat.thread = String(message.message_thread_id);
  if (message.chat.type === 'private') return chat;
  chat.group = {
    id: chat.id,
    supportsEphemeral: false,
    anonymous: senderChat !== undefined,
    // Only an admin can speak as the group itself; any member may speak as a channel of their own.
    isAdmin: async () => (senderChat ? senderChat.id === message.chat.id : isAdmin(context, message.chat.id, from.id)),
  };
  return chat;
}

async function isAdmin({ api, log }: Context, chat: number, user: number): Promise<boolean> {
  try {
    const { status } = await api.getChatMember(chat, user);
    return status === 'creator' || status === 'administrator';
  } catch (error) {
    log.warn(faultFields(error), "A member's rights could not be read");
    return false;
  }
}
