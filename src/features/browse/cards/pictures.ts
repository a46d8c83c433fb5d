import { hash } from 'node:crypto';
import { saveMedia } from '../../../collection/media.ts';
import { slot } from '../../../engine/chat-view.ts';
import { type Context, later, type Outcome } from '../../../engine/command.ts';
import type { MediaRef } from '../../../lib/notes/note.ts';
import type { Attachment } from '../../../protocol/message.ts';
import { quoted, t } from '../../../protocol/phrase.ts';
import { Refusal } from '../../../protocol/refusal.ts';

/** How each kind of file starts, read as Latin-1. */
const SIGNATURES: [RegExp, MediaRef['kind'], string][] = [
  [/^\x89PNG/, 'image', 'png'],
  [/^\xff\xd8\xff/, 'image', 'jpg'],
  [/^GIF8/, 'image', 'gif'],
  [/^RIFF.{4}WEBP/s, 'image', 'webp'],
  [/^RIFF.{4}WAVE/s, 'audio', 'wav'],
  [/^(ID3|\xff[\xe2\xe3\xf2\xf3\xfa\xfb])/, 'audio', 'mp3'],
  [/^OggS/, 'audio', 'ogg'],
  [/^.{4}ftypM4A/s, 'audio', 'm4a'],
];

/** The pictures of a command that is waiting for `confirm`, whose own message has none. */
const held = slot<MediaRef[]>('pictures');

async function fetchMedia(attachment: Attachment, maxBytes: number): Promise<MediaRef & { bytes: Uint8Array }> {
  const bytes = await attachment.download(maxBytes);
  const start = Buffer.from(bytes.subarray(0, 12)).toString('latin1');
  const [, kind, extension] = SIGNATURES.find(([signature]) => signature.test(start)) ?? [];
  if (!kind) throw new Refusal(t('card-unsupported-media', { file: quoted(attachment.name) }));
  const digest = hash('sha256', bytes, 'hex');
  return { hash: digest, name: `${digest.slice(0, 12)}.${extension}`, kind, side: 'front', bytes };
}

/** Stores what is attached to the message, and goes on with it as media for a card's front. */
export function withPictures(
  ctx: Context,
  then: (ctx: Context, media: MediaRef[]) => Promise<Outcome>,
): Outcome | Promise<Outcome> {
  const { attachments = [] } = ctx.message;
  if (attachments.length === 0) {
    if (ctx.confirmed === undefined) held.set(ctx, undefined);
    return then(ctx, held.get(ctx) ?? []);
  }
  return later(async ({ limits }) => {
    const files = await Promise.all(attachments.map((attachment) => fetchMedia(attachment, limits.uploadBytes)));
    return async (ctx) => {
      await saveMedia(ctx, files);
      const media = files.map(({ bytes, ...ref }) => ref);
      held.set(ctx, media);
      return then(ctx, media);
    };
  });
}
