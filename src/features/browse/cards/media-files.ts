import { loadMedia, type MediaOwner } from '../../../collection/media.ts';
import { safeFileName } from '../../../formats/file-name.ts';
import type { MediaRef } from '../../../lib/notes/note.ts';
import type { ReplyFile } from '../../../protocol/reply.ts';

/** The most files that one Discord message or Telegram album holds. */
const MAX_FILES = 10;

/** Loads a note's pictures and sounds as files to send with a reply. Any that are no longer stored are left out. */
export async function mediaFiles(owner: MediaOwner, refs: readonly MediaRef[]): Promise<ReplyFile[]> {
  const files: ReplyFile[] = [];
  for (const { hash, name, kind } of refs.slice(0, MAX_FILES)) {
    const bytes = await loadMedia(owner, hash);
    const [, stem = name, extension = kind === 'image' ? 'png' : 'mp3'] = /^(.*)\.(\w{1,5})$/s.exec(name) ?? [];
    if (bytes) files.push({ name: safeFileName(stem, extension), kind, bytes });
  }
  return files;
}
