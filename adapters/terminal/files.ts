import { createReadStream } from 'node:fs';
import { rm, stat, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import path from 'node:path';
import type { Attachment } from '../../src/protocol/message.ts';
import { t } from '../../src/protocol/phrase.ts';
import { AttachmentError } from '../../src/protocol/refusal.ts';
import { fileBytes, type ReplyFile } from '../../src/protocol/reply.ts';
import { tooLarge } from '../common/download.ts';

/** Takes a path as people type it or drop it on a terminal: in quotes, from `~`, or with escaped spaces. */
export async function openPath(typed: string, folder: string): Promise<Attachment> {
  const unquoted = typed.trim().replace(/^(["'])(.*)\1$/s, '$2');
  const spellings = [typed, unquoted, unquoted.replace(/\\(.)/g, '$1')];
  for (const spelling of spellings) {
    const file = path.resolve(folder, /^~([/\\]|$)/.test(spelling) ? homedir() + spelling.slice(1) : spelling);
    const found = await stat(file).catch(() => undefined);
    if (!found) continue;
    if (found.isDirectory()) throw new AttachmentError(t('terminal-path-is-folder', { path: unquoted }));
    return { name: path.basename(file), size: found.size, download: (maxBytes) => readCapped(file, maxBytes) };
  }
  throw new AttachmentError(t('terminal-no-such-file', { path: unquoted }));
}

/** A pipe or a device has no size to check beforehand, so the reading itself stops at the cap. */
async function readCapped(file: string, maxBytes: number): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  try {
    for await (const chunk of createReadStream(file, { end: maxBytes })) chunks.push(chunk as Buffer);
  } catch {
    throw new AttachmentError(t('terminal-file-unreadable', { name: path.basename(file) }));
  }
  const bytes = Buffer.concat(chunks);
  if (bytes.length > maxBytes) throw tooLarge(maxBytes);
  return bytes;
}

/** Saves under the file's own name, or `name (2).csv` and so on, and resolves to the path. */
export async function saveFile(file: ReplyFile, folder: string): Promise<string> {
  const { name, ext } = path.parse(file.name);
  const bytes = fileBytes(file);
  for (let copy = 1; ; copy++) {
    const target = path.resolve(folder, copy === 1 ? name + ext : `${name} (${copy})${ext}`);
    try {
      await writeFile(target, bytes, { flag: 'wx' });
      return target;
    } catch (error) {
      const { code, syscall } = error as NodeJS.ErrnoException;
      if (code === 'EEXIST') continue;
      if (syscall === 'write') await rm(target, { force: true });
      throw error;
    }
  }
}
