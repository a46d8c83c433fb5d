import { t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import { type Archive, checkUnpackedSize, isZip, openArchive } from '../archive.ts';
import { MANIFEST_ENTRY } from '../backup/snapshot.ts';
import { deckNameOf, hasKnownExtension } from '../deck-name.ts';
import type { FileLimits, Problem } from '../format.ts';
import { isPdf } from '../pdf/reader.ts';
import { quote } from '../quote.ts';
import { pathsIn, withoutId } from './names.ts';

/** Notion puts the parts of an export in a second archive. */
const MAX_NESTED = 3;
const MAX_ENTRIES = 20_000;
const MAX_FILES_READ = 3000;
const MAX_FOLDER_DEPTH = 20;
const MAX_PATH_SHOWN = 40;
/** What systems and editors keep for themselves, such as `.obsidian` and `.trash`. */
const HOUSEKEEPING = /^(?:\.[^.]|~\$|__MACOSX$|node_modules$|thumbs\.db$|desktop\.ini$)/i;
const ATTACHMENT = /\.(?:jpe?g|png|gif|webp|svg|bmp|ico|tiff?|hei[cf]|mp[34]|m4a|wav|ogg|webm|mov|css|js|woff2?|ttf)$/i;
const byPath = new Intl.Collator('en', { numeric: true }).compare;

/** One file of an archive, or of an archive inside it. */
export interface Member {
  /** Without its folders. */
  name: string;
  folders: string[];
  /** Throws a `FileError` if it is damaged or locked. */
  read(): Uint8Array;
}

/** What a ZIP of files holds. One allowance of bytes and of pages serves all of them. */
export class Unpacked {
  /** In the order of their paths. */
  readonly members: Member[] = [];
  /** Names all that is left out. */
  readonly problems: Problem[] = [];
  private readonly limits: FileLimits;
  private readonly skipped = new Set<string>();
  private entries = 0;
  private pages = 0;
  private bytes = 0;

  constructor(bytes: Uint8Array, limits: FileLimits) {
    this.limits = limits;
    this.add(openArchive(bytes, limits), [], 0);
  }

  /**
   * Gives each member that can be read with the result of reading it, and names the others. A limit that the members
   * pass together refuses them all.
   */
  async *each<T>(
    members: Member[],
    read: (file: { name: string; bytes: Uint8Array; limits: FileLimits }) => Promise<T>,
  ): AsyncGenerator<[Member, T]> {
    for (const member of members) {
      const bytes = await this.orLeftOut(member, () => member.read());
      if (!bytes) continue;
      const limits = { ...this.limits, unpackedBytes: this.limits.unpackedBytes - this.bytes };
      const measure = async (): Promise<{ size: number; pages: number }> => ({
        size: isZip(bytes) ? openArchive(bytes, { unpackedBytes: Infinity }).size : 0,
        pages: isPdf(bytes) ? await countPages(bytes) : 0,
      });
      const cost = await this.orLeftOut(member, measure);
      if (!cost) continue;
      this.charge(cost.size);
      if ((this.pages += cost.pages) > limits.pdfPages)
        throw new FileError(t('zip-too-many-pages', { limit: limits.pdfPages }));
      const result = await this.orLeftOut(member, () => read({ name: member.name, bytes, limits }));
      if (result) yield [member, result];
    }
  }

  charge(bytes: number): void {
    this.bytes += bytes;
    checkUnpackedSize(this.bytes, this.limits);
  }

  private async orLeftOut<T>(member: Member, work: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof FileError) || /^read-(?:too-many-cards|unpacks-over)/.test(error.message)) throw error;
      this.problems.push({ message: t('zip-file-unreadable', { name: pathOf(member), problem: error.text }) });
      return undefined;
    }
  }

  private add(archive: Archive, around: string[], depth: number): void {
    this.charge(archive.size);
    if (archive.names.includes(MANIFEST_ENTRY)) throw new FileError(t('backup-inside-archive'));
    if ((this.entries += archive.names.length) > MAX_ENTRIES)
      throw new FileError(t('zip-too-many-files', { limit: MAX_ENTRIES }));
    for (const [key, path] of [...pathsIn(archive)].sort((a, b) => byPath(a[1], b[1]))) {
      const parts = path.split('/').filter((part) => !/^\.{0,2}$/.test(part));
      const name = parts.at(-1);
      if (name === undefined || path.endsWith('/')) continue;
      const folders = [...around, ...parts.slice(0, -1)].slice(0, MAX_FOLDER_DEPTH);
      const member = { name, folders, read: () => archive.read(key) };
      const hidden = parts.find((part) => HOUSEKEEPING.test(part));
      if (hidden !== undefined) {
        if (!this.skipped.has(hidden))
          this.problems.push({ message: t('zip-housekeeping', { name: quote(hidden) }), minor: true });
        this.skipped.add(hidden);
      } else if (ATTACHMENT.test(name))
        this.problems.push({ message: t('zip-attachment', { name: pathOf(member) }), minor: true });
      else if (!hasKnownExtension(name))
        this.problems.push({ message: t('zip-file-unknown', { name: pathOf(member) }) });
      else if (/\.zip$/i.test(name)) this.addNested(member, depth + 1);
      else if (this.members.push(member) > MAX_FILES_READ)
        throw new FileError(t('zip-too-many-files', { limit: MAX_FILES_READ }));
    }
  }

  private addNested(member: Member, depth: number): void {
    let archive: Archive;
    try {
      if (depth > MAX_NESTED) throw new FileError(t('zip-too-deep'));
      archive = openArchive(member.read(), { unpackedBytes: Infinity });
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      return void this.problems.push({
        message: t('zip-file-unreadable', { name: pathOf(member), problem: error.text }),
      });
    }
    this.add(archive, [...member.folders, deckNameOf(member.name)], depth);
  }
}

async function countPages(bytes: Uint8Array): Promise<number> {
  const { withPdf } = await import('../pdf/open.ts');
  return withPdf(bytes, (pdf) => Promise.resolve(pdf.numPages));
}

/** Its folders and its name, without ids or extension. */
export const levelsOf = ({ folders, name }: Member): string[] =>
  [...folders, deckNameOf(name)].map(withoutId).filter((level) => level !== '');

/** For a message, which has room for the file and its nearest folder. */
export function pathOf({ folders, name }: Member): ReturnType<typeof quote> {
  const file = name.replace(/ [\da-f]{32}(?=[_.])/, '');
  const path = [withoutId(folders.at(-1) ?? ''), file].filter(Boolean).join('/');
  return quote(path.length > MAX_PATH_SHOWN ? file : path);
}
