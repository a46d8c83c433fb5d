import { type Api, InputFile } from 'grammy';
import { fileBytes } from '../../src/protocol/reply.ts';
import { codeOf, isUnchanged, isUneditable, movedTo } from './errors.ts';
import type { Media, Part } from './layout.ts';

export interface Destination {
  chat: number;
  thread?: number;
}

const NO_PREVIEW = { is_disabled: true };

export const destinationOf = (chat: string, thread?: string): Destination => ({
  chat: Number(chat),
  thread: thread ? Number(thread) : undefined,
});

export const isGroup = (place: Destination): boolean => place.chat < 0;

/** Resolves to the new message's id. */
export async function sendPart(api: Api, { chat, thread }: Destination, part: Part): Promise<number> {
  const { text, entities, media } = part;
  const common = { message_thread_id: thread, reply_markup: part.keyboard ?? part.forceReply };
  if (!media) {
    return (await api.sendMessage(chat, text, { ...common, entities, link_preview_options: NO_PREVIEW })).message_id;
  }
  const options = { ...common, ...captionOf(part) };
  const sent = await orAsDocument(media.type, media.file, (type, file): Promise<{ message_id: number }> => {
    if (type === 'photo') return api.sendPhoto(chat, file, options);
    if (type === 'voice') return api.sendVoice(chat, file, options);
    return type === 'audio' ? api.sendAudio(chat, file, options) : api.sendDocument(chat, file, options);
  });
  return sent.message_id;
}

/** Resolves to false if the message is gone, or cannot become this part. */
export async function editPart(api: Api, { chat }: Destination, id: number, part: Part): Promise<boolean> {
  const { text, entities, media } = part;
  // Telegram cannot edit a message into a voice message.
  if (media?.type === 'voice') return false;
  const markup = { reply_markup: part.keyboard ?? { inline_keyboard: [] } };
  try {
    if (media) {
      await orAsDocument(media.type, media.file, (type, file) =>
        api.editMessageMedia(chat, id, { type, media: file, ...captionOf(part) }, markup),
      );
    } else await api.editMessageText(chat, id, text, { ...markup, entities, link_preview_options: NO_PREVIEW });
    return true;
  } catch (error) {
    if (isUnchanged(error)) return true;
    if (isUneditable(error)) return false;
    throw error;
  }
}

const captionOf = ({ text, entities }: Part): object => (text ? { caption: text, caption_entities: entities } : {});

/**
 * Telegram refuses photos for their size, shape or format, with various error texts. It takes any file as a document.
 */
async function orAsDocument<Type extends Media['type'], T>(
  type: Type,
  file: Media['file'],
  call: (type: Type | 'document', file: InputFile) => Promise<T>,
): Promise<T> {
  // grammY sends the name unquoted, where these characters would end it.
  const name = file.name.replace(/[;"\\]/g, '_');
  try {
    return await call(type, new InputFile(fileBytes(file), name));
  } catch (error) {
    const refused = codeOf(error) === 400 && !isUnchanged(error) && !isUneditable(error) && !movedTo(error);
    if (!refused || type === 'document') throw error;
    return call('document', new InputFile(fileBytes(file), name));
  }
}
