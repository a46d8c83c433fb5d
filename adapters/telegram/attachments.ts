import type { Message } from 'grammy/types';
import { MB } from '../../src/lib/limits.ts';
import type { Attachment } from '../../src/protocol/message.ts';
import { t } from '../../src/protocol/phrase.ts';
import { AttachmentError } from '../../src/protocol/refusal.ts';
import { download, tooLarge } from '../common/download.ts';
import type { Context } from './context.ts';
import { faultFields, isTooBig } from './errors.ts';
import { DOWNLOAD_BYTES } from './limits.ts';
import { type Files, richFiles } from './rich.ts';

interface Upload {
  file_id: string;
  file_name?: string;
  mime_type?: string;
  file_size?: number;
}

export function attachmentsOf(context: Context, message: Message): Attachment[] {
  const holders = message.rich_message ? richFiles(message.rich_message) : [message];
  return holders
    .flatMap((holder) => uploadIn(holder) ?? [])
    .map((upload) => ({
      name: upload.file_name ?? 'file',
      mime: upload.mime_type,
      size: upload.file_size,
      download: (maxBytes) => fetchUpload(context, upload, maxBytes),
    }));
}

function uploadIn({ document, photo, audio, voice }: Files): Upload | undefined {
  const largest = photo?.toSorted((a, b) => b.width * b.height - a.width * a.height)[0];
  if (largest) return { ...largest, file_name: 'photo.jpg', mime_type: 'image/jpeg' };
  if (audio) return { file_name: 'audio.mp3', ...audio };
  if (voice) return { file_name: 'voice.ogg', ...voice };
  return document;
}

async function fetchUpload(context: Context, upload: Upload, maxBytes: number): Promise<Uint8Array> {
  const size = upload.file_size ?? 0;
  if (size > maxBytes && maxBytes < DOWNLOAD_BYTES) throw tooLarge(maxBytes);
  if (size > DOWNLOAD_BYTES) throw overTelegramLimit();
  const file = await context.api.getFile(upload.file_id).catch((error: unknown) => {
    if (isTooBig(error)) throw overTelegramLimit();
    context.log.warn(faultFields(error), 'An upload could not be located');
  });
  if (!file?.file_path) throw new AttachmentError(t('telegram-upload-unavailable'));
  return download(context.fileUrl(file.file_path), maxBytes);
}

const overTelegramLimit = (): AttachmentError =>
  new AttachmentError(t('telegram-upload-too-large', { megabytes: DOWNLOAD_BYTES / MB }));
