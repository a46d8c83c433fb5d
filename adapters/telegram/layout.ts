import type { ForceReply, InlineKeyboardButton, InlineKeyboardMarkup } from 'grammy/types';
import { DEFAULT_LANGUAGE } from '../../src/protocol/catalogue.ts';
import { localize, localizePlain } from '../../src/protocol/localize.ts';
import { type Localizable, t } from '../../src/protocol/phrase.ts';
import { type Button, fileSize, type Reply, type ReplyFile } from '../../src/protocol/reply.ts';
import { shorten } from '../common/shorten.ts';
import { format, type Formatted } from './entities.ts';
import { CAPTION_LIMIT, COPY_LIMIT, PHOTO_BYTES, PLACEHOLDER_LIMIT } from './limits.ts';

const STYLES = { primary: 'primary', good: 'success', bad: 'danger' } as const;

/** The part of a reply that shows in the chat. */
export type Content = Pick<Reply, 'language' | 'text' | 'buttons' | 'files' | 'prompt' | 'prefill' | 'public'>;

/** A message of text alone, such as progress or an apology. */
export function textOnly(text: Localizable, language = DEFAULT_LANGUAGE): Content {
  return { language, text: localize(text, language), buttons: [], files: [] };
}

/** One Telegram message: text, or a file with the text as its caption. */
export interface Part extends Formatted {
  media?: Media;
  keyboard?: InlineKeyboardMarkup;
  forceReply?: ForceReply;
}

export interface Media {
  type: 'photo' | 'audio' | 'voice' | 'document';
  file: ReplyFile;
}

export interface Layout {
  /** Files that stay in the chat. They carry no buttons, so no press replaces them. */
  documents: Part[];
  /** The messages of the screen above its last one. */
  leading: Part[];
  /** The message with the buttons. */
  last: Part;
}

export function layOut(content: Content, inGroup: boolean): Layout {
  const texts: Part[] = format(content.text, inGroup);
  const documents = content.files.filter((file) => file.kind === 'document').map(filePart);
  const media = content.files.filter((file) => file.kind !== 'document').map(filePart);

  const fitsCaption = texts.length <= 1 && (texts[0]?.text.length ?? 0) <= CAPTION_LIMIT;
  const leading = [...media, ...(media.length > 0 && fitsCaption ? [] : texts)];
  const last: Part = { text: '…', entities: [], ...leading.pop(), ...(fitsCaption && texts[0]) };

  last.keyboard = keyboardFor(content);
  if (content.prompt && !last.keyboard && !inGroup) {
    const hint = shorten(content.prompt.hint, PLACEHOLDER_LIMIT);
    last.forceReply = { force_reply: true, input_field_placeholder: hint || undefined };
  }
  return { documents, leading, last };
}

const filePart = (file: ReplyFile): Part => ({ text: '', entities: [], media: { type: mediaType(file), file } });

function mediaType(file: ReplyFile): Media['type'] {
  const { kind, name } = file;
  // As a photo, a GIF would stop moving and an SVG would be refused.
  if (kind === 'image' && fileSize(file) <= PHOTO_BYTES && !/\.(gif|svg)$/i.test(name)) return 'photo';
  if (kind === 'audio' && 'bytes' in file && isOpus(file.bytes)) return 'voice';
  return kind === 'audio' && /\.(mp3|m4a)$/i.test(name) ? 'audio' : 'document';
}

/** An Ogg file names its codec in its first packet. Telegram plays only Opus, and only as a voice message. */
const isOpus = (bytes: Uint8Array): boolean =>
  /^OggS.{24}OpusHead/s.test(String.fromCharCode(...bytes.subarray(0, 36)));

function keyboardFor({ buttons, prefill, language }: Content): InlineKeyboardMarkup | undefined {
  const rows = buttons.filter((row) => row.length > 0).map((row) => row.map(keyFor));
  if (prefill && prefill.length <= COPY_LIMIT) {
    const text = localizePlain(t('telegram-button-copy-command'), language);
    rows.unshift([{ text, copy_text: { text: prefill.toWellFormed() } }]);
  }
  return rows.length > 0 ? { inline_keyboard: rows } : undefined;
}

function keyFor(button: Button): InlineKeyboardButton {
  const text = button.label.toWellFormed();
  if ('url' in button) return { text, url: button.url };
  return { text, callback_data: button.data, style: button.tone && STYLES[button.tone] };
}
