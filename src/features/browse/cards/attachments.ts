import { hash } from 'node:crypto';
import { saveMedia } from '../../../collection/media.ts';
import { slot } from '../../../engine/chat-view.ts';
import { type Context, later, type Outcome } from '../../../engine/command.ts';
import type { MediaRef } from '../../../lib/notes/note.ts';
import type { Attachment } from '../../../protocol/message.ts';
import { quoted, t } from '../../../protocol/phrase.ts';
import { Refusal } from '../../../protocol/refusal.ts';

/** The magic bytes of each supported format, read as Latin-1. */
const SIGNATURES: [signature: RegExp, kind: MediaRef['kind'], extension: string][] = [
  [/^\x89PNG/, 'image', 'png'],
  [/^\xff\xd8\xff/, 'image', 'jpg'],
  [/^GIF8/, 'image', 'gif'],
  [/^RIFF.{4}WEBP/s, 'image', 'webp'],
  [/^RIFF.{4}WAVE/s, 'audio', 'wav'],
  [/^(ID3|\xff[\xe2\xe3\xf2\xf3\xfa\xfb])/, 'audio', 'mp3'],
  [/^OggS/, 'audio', 'ogg'],
  [/^.{4}ftypM4A/s, 'audio', 'm4a'],
];

const SIGNATURE_BYTES = 12;
/** How many digits of its hash name a file. */
const NAME_LENGTH = 12;

/** The attachments of a command that waits for `confirm`, since the confirming message will not have them. */
const pendingMedia = slot<MediaRef[]>('pictures');

async function fetchMedia(attachment: Attachment, maxBytes: number): Promise<MediaRef & { bytes: Uint8Array }> {
  const bytes = await attachment.download(maxBytes);
  const header = Buffer.from(bytes.subarray(0, SIGNATURE_BYTES)).toString('latin1');
  const [, kind, extension] = SIGNATURES.find(([signature]) => signature.test(header)) ?? [];
  if (!kind) throw new Refusal(t('card-unsupported-media', { file: quoted(attachment.name) }));
  const digest = hash('sha256', bytes, 'hex');
  return { hash: digest, name: `${digest.slice(0, NAME_LENGTH)}.${extension}`, kind, side: 'front', bytes };
}

/** Downloads and stores the message's attachments, then passes them to `proceed` as media for a note's front. */
export function withAttachedMedia(
  ctx: Context,
  proceed: (ctx: Context, media: MediaRef[]) => Promise<Outcome>,
): Outcome | Promise<Outcome> {
  const { attachments = [] } = ctx.message;
  if (attachments.length === 0) {
    if (ctx.confirmed === undefined) pendingMedia.set(ctx, undefined);
    return proceed(ctx, pendingMedia.get(ctx) ?? []);
  }
  return later(async ({ limits }) => {
    const files = await Promise.all(attachments.map((attachment) => fetchMedia(attachment, limits.uploadBytes)));
    return async (ctx) => {
      await saveMedia(ctx, files);
      const media = files.map(({ bytes, ...ref }) => ref);
      pendingMedia.set(ctx, media);
      return proceed(ctx, media);
    };
  });
}
