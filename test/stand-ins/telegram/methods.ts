import { isDeepStrictEqual } from 'node:util';
import type { Request } from './request.ts';
import { badRequest, checkFile, checkMarkup, checkText, demand, isDeepLink, Refusal, within } from './rules.ts';
import { BOT, type Chat, type Params, type Post, postJson, type World } from './world.ts';

type Method = (world: World, request: Request) => unknown;

type Content = Pick<Post, 'kind' | 'text' | 'entities' | 'file'>;

/** The Bot API's methods, but for those that deliver updates. */
export const METHODS: Record<string, Method> = {
  getMe: () => ({ ...BOT, can_join_groups: true, can_read_all_group_messages: false, supports_inline_queries: false }),
  setMyCommands,
  getMyCommands: (world, { params }) => world.menus.get(params.scope?.type ?? 'default') ?? [],
  sendMessage: (world, { params }) => send(world, params, textIn(params)),
  sendPhoto: sendFile('photo'),
  sendAudio: sendFile('audio'),
  sendVoice: sendFile('voice'),
  sendDocument: sendFile('document'),
  sendChatAction(world, { params }) {
    world.note(chatFor(world, params), { kind: 'typing' });
    return true;
  },
  editMessageText: (world, { params }) => edit(world, params, textIn(params)),
  editMessageMedia: (world, { params, files }) =>
    edit(world, params, fileIn(params.media.type, files.get(params.media.media), params.media)),
  editMessageReplyMarkup: (world, { params }) => edit(world, params),
  deleteMessage,
  answerCallbackQuery,
  getFile(world, { params: { file_id: id } }) {
    const upload = world.uploads.get(id);
    demand(upload, 'invalid file_id');
    if (upload.size > 20 * 1024 * 1024) throw badRequest('file is too big');
    return { file_id: id, file_unique_id: id, file_size: upload.size, file_path: `documents/${id}` };
  },
  getChatMember: (world, { params }) => ({
    status: world.chats.get(params.chat_id)?.admins.has(params.user_id) ? 'administrator' : 'member',
    user: { id: params.user_id, is_bot: false, first_name: 'Student' },
  }),
};

function setMyCommands(world: World, { params: { commands, scope } }: Request): true {
  demand(commands.length <= 100, 'BOT_COMMANDS_TOO_MUCH');
  for (const { command, description } of commands) {
    demand(/^[a-z0-9_]{1,32}$/.test(command), 'BOT_COMMAND_INVALID');
    demand(within(description, 1, 256), 'BOT_COMMAND_DESCRIPTION_INVALID');
  }
  world.menus.set(scope?.type ?? 'default', commands);
  return true;
}

function chatFor(world: World, params: Params): Chat {
  const chat = world.chats.get(Number(params.chat_id));
  if (!chat) throw badRequest('chat not found');
  if (chat.movedTo) {
    throw badRequest('group chat was upgraded to a supergroup chat', { migrate_to_chat_id: chat.movedTo.id });
  }
  if (!chat.started) throw new Refusal(403, "Forbidden: bot can't initiate conversation with a user");
  if (chat.forbidden) {
    world.note(chat, { kind: 'forbidden' });
    if (chat.type === 'private') throw new Refusal(403, 'Forbidden: bot was blocked by the user');
    throw badRequest('not enough rights to send text messages to the chat');
  }
  demand(!params.message_thread_id || chat.topics.has(params.message_thread_id), 'message thread not found');
  return chat;
}

function textIn({ text = '', entities = [], parse_mode: mode }: Params): Content {
  demand(!mode, 'the stand-in renders no markup: pass entities');
  checkText(text, entities, 'text');
  return { kind: 'text', text, entities, file: undefined };
}

function fileIn(kind: Post['kind'], file: Post['file'], params: Params): Content {
  const { caption: text = '', caption_entities: entities = [] } = params;
  checkText(text, entities, 'caption');
  checkFile(kind, file);
  return { kind, text, entities, file };
}

function sendFile(kind: Post['kind']): Method {
  return (world, { params, files }) => send(world, params, fileIn(kind, files.get(params[kind]), params));
}

function send(world: World, params: Params, content: Content): Params {
  const chat = chatFor(world, params);
  checkMarkup(params.reply_markup);
  const post = { id: ++chat.lastMessageId, thread: params.message_thread_id, markup: params.reply_markup, ...content };
  chat.posts.push(post);
  chat.spokeLast = true;
  world.note(chat, { kind: 'shown', post });
  return postJson(chat, post);
}

const postFor = (chat: Chat, params: Params): Post | undefined =>
  chat.posts.findLast((post) => post.id === params.message_id && !post.deleted);

function edit(world: World, params: Params, content?: Content): Params {
  const chat = chatFor(world, params);
  demand(!params.reply_markup || params.reply_markup.inline_keyboard, 'inline keyboard expected');
  checkMarkup(params.reply_markup);
  const post = postFor(chat, params);
  if (!post) throw badRequest('message to edit not found');
  if (post.markup?.force_reply) throw badRequest("message can't be edited");
  if (content?.kind === 'text' && post.kind !== 'text') throw badRequest('there is no text in the message to edit');
  demand(content?.kind !== 'voice', `can't parse InputMedia: type "voice" is unsupported`);
  if (content && post.kind === 'voice') throw badRequest("message media can't be edited");

  const markup = params.reply_markup?.inline_keyboard.length > 0 ? params.reply_markup : undefined;
  if (!content?.file && isDeepStrictEqual({ ...post, ...content, markup }, post)) {
    throw badRequest('message is not modified: specified new message content and reply markup are exactly the same');
  }
  Object.assign(post, content, { markup });
  world.note(chat, { kind: 'shown', post });
  return postJson(chat, post);
}

function deleteMessage(world: World, { params }: Request): true {
  const chat = chatFor(world, params);
  const post = postFor(chat, params);
  if (!post) throw badRequest('message to delete not found');
  if (post.aged) throw badRequest("message can't be deleted for everyone");
  post.deleted = true;
  world.note(chat, { kind: 'deleted' });
  return true;
}

function answerCallbackQuery(world: World, { params }: Request): true {
  const tooOld = 'query is too old and response timeout expired or query ID is invalid';
  const query = world.queries.get(params.callback_query_id);
  demand(query && !query.answer, tooOld);
  demand(within(params.text, 0, 200), 'MESSAGE_TOO_LONG');
  demand(!params.url || (isDeepLink(params.url) && params.url.includes(`/${BOT.username}?start=`)), 'URL_INVALID');
  query.answer = query.expired ? {} : params;
  world.emit(params.callback_query_id);
  if (query.expired) throw badRequest(tooOld);
  return true;
}
