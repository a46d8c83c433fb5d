import { type ChildProcessByStdio, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import type { Site } from './site.ts';

/** Plain Node on the site's database. It sees no token and no `.env` but what it is given. Its memory is read on Linux. */
export class Child {
  readonly #process: ChildProcessByStdio<Writable, Readable, null>;
  readonly #lines: AsyncIterator<string>;
  readonly #closed: Promise<unknown>;

  constructor(site: Site, args: string[], settings: Record<string, string> = {}) {
    const env = { HOME: site.folder, DATABASE_URL: site.url, BACKUP_HOURS: '0', ...settings };
    this.#process = spawn(process.execPath, args, { cwd: site.folder, env, stdio: ['pipe', 'pipe', 'inherit'] });
    this.#lines = createInterface(this.#process.stdout)[Symbol.asyncIterator]();
    const kill = (): void => void this.#process.kill('SIGKILL');
    process.once('exit', kill);
    this.#closed = once(this.#process, 'close').finally(() => process.off('exit', kill));
  }

  /** The next line of its output that holds the words. */
  async line(words = ''): Promise<string> {
    for (;;) {
      const { done, value } = await this.#lines.next();
      if (done) throw new Error('The process ended early.');
      if (value.includes(words)) return value;
    }
  }

  ask(text: string): Promise<string> {
    this.#process.stdin.write(`${text}\n`);
    return this.line();
  }

  megabytes(): number {
    return memoryOf(this.#process.pid!, 'VmRSS');
  }

  peakMegabytes(): number {
    return memoryOf(this.#process.pid!, 'VmHWM');
  }

  peakMegabytesWithWorkers(): number {
    const pid = this.#process.pid!;
    return [pid, ...childrenOf(pid)].reduce((sum, each) => sum + memoryOf(each, 'VmHWM'), 0);
  }

  async stop(): Promise<void> {
    this.#process.kill();
    await this.#closed;
  }
}

export function childrenOf(pid: number): number[] {
  return (readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? []).map(Number);
}

export function memoryOf(pid: number, field: string): number {
  const status = readFileSync(`/proc/${pid}/status`, 'utf8');
  return Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)![1]) / 1024;
}
