import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { modulePath } from '../../src/lib/package.ts';
import { HOUR_MS } from '../../src/lib/time/offset.ts';
import type { Logger } from '../../src/protocol/api.ts';
import { isPostgresUrl } from '../../src/store/open.ts';
import { StoreError } from '../../src/store/store.ts';
import type { Settings } from './settings.ts';

const FIRST_CHECK_MS = 5000;
const CHECK_MS = 600_000;

type BackupSettings = Pick<Settings, 'DATABASE_URL' | 'BACKUP_DIR' | 'BACKUP_HOURS' | 'BACKUP_KEEP'>;

/** The backups of one database that were made for one reason. Each series rotates by itself. */
export class BackupSeries {
  readonly folder: string;
  readonly #prefix: string;
  readonly #keep: number;

  constructor(settings: BackupSettings, reason: 'timed' | 'before-upgrade') {
    const { dir, name } = path.parse(settings.DATABASE_URL);
    this.folder = settings.BACKUP_DIR ?? path.join(dir, 'backups');
    this.#prefix = path.join(this.folder, `${name}-${reason}-`);
    this.#keep = settings.BACKUP_KEEP;
  }

  /** Old backups go only once the new one is whole. */
  async add(now: Date, write: (file: string) => Promise<unknown>): Promise<string> {
    mkdirSync(this.folder, { recursive: true });
    for (const unfinished of this.#files('.partial')) rmSync(unfinished);
    const file = `${this.#prefix}${now.toISOString().replace(/[-:]|\.\d+/g, '')}.db`;
    await write(file);
    const others = this.#files('.db').filter((other) => other !== file);
    for (const old of others.reverse().slice(this.#keep - 1)) rmSync(old);
    return file;
  }

  /** It goes by the files, so a restart neither skips a backup nor adds one. */
  isDue(now: Date, hours: number): boolean {
    return this.#files('.db').every((file) => Math.abs(now.getTime() - statSync(file).mtimeMs) >= hours * HOUR_MS);
  }

  /** Oldest first. */
  #files(ending: string): string[] {
    const all = existsSync(this.folder) ? readdirSync(this.folder).map((name) => path.join(this.folder, name)) : [];
    const ours = (file: string): boolean =>
      file.startsWith(this.#prefix) && /^\d{8}T\d{6}Z\.db/.test(file.slice(this.#prefix.length));
    return all.filter((file) => ours(file) && file.endsWith(ending)).sort();
  }
}

/** Without this backup the migration does not run. */
export async function backUpBeforeUpgrade(
  settings: BackupSettings,
  snapshot: (file: string) => Promise<void>,
): Promise<string> {
  const series = new BackupSeries(settings, 'before-upgrade');
  try {
    return await series.add(new Date(), async (file) => {
      await snapshot(`${file}.partial`);
      renameSync(`${file}.partial`, file);
    });
  } catch {
    throw new StoreError(
      `The database needs upgrading, and no backup of it could be written in ${series.folder}. It is as it was. ` +
        'Make room there, or set BACKUP_DIR to a folder that can be written to.',
    );
  }
}

/** Returns the function that stops them. */
export function startTimedBackups(settings: BackupSettings, log: Logger): () => Promise<void> {
  if (isPostgresUrl(settings.DATABASE_URL) || settings.BACKUP_HOURS === 0) return () => Promise.resolve();
  const series = new BackupSeries(settings, 'timed');
  const stopping = new AbortController();
  let checking: Promise<void> | undefined;
  const checkIn = (ms: number): NodeJS.Timeout => setTimeout(() => void (checking = check()), ms);
  let timer = checkIn(FIRST_CHECK_MS);

  async function check(): Promise<void> {
    try {
      if (series.isDue(new Date(), settings.BACKUP_HOURS)) {
        const file = await series.add(new Date(), (file) => runBackupCommand(file, stopping.signal));
        log.info({ file }, 'Backed up');
      }
    } catch (error) {
      const { stderr, code } = error as { stderr?: string; code?: string };
      const cause = stderr?.trim() || code;
      if (!stopping.signal.aborted) log.error({ cause }, `No backup could be written in ${series.folder}`);
    }
    timer = checkIn(CHECK_MS);
  }

  return async () => {
    stopping.abort();
    await checking;
    clearTimeout(timer);
  };
}

/** In a process of its own, so that no student waits for it. */
async function runBackupCommand(file: string, signal: AbortSignal): Promise<void> {
  const main = modulePath('adapters/main');
  const loaders = process.execArgv.filter((flag) => !flag.startsWith('--inspect'));
  await promisify(execFile)(process.execPath, [...loaders, main, 'backup', path.resolve(file)], { signal });
}
