import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, vi } from 'vitest';
import { buildIfStale } from '../../scripts/project.js';
import { ROOT } from './scratch.ts';

await buildIfStale();

export type Settings = Record<string, string | number>;

export const until = <T>(condition: () => T | Promise<T>) => vi.waitUntil(condition, { timeout: 90_000, interval: 20 });

/** The built command in a real process. It sees no setting but those given, and is killed when the test ends. */
export class Deckhand {
  readonly child: ChildProcessWithoutNullStreams;
  /** The exit status, or null after a kill. */
  readonly exited: Promise<number | null>;
  stdout = '';
  stderr = '';

  constructor(folder: string, args: string[], settings: Settings = {}, installedIn = ROOT) {
    const env = { HOME: folder, LISTEN_ADDRESS: '127.0.0.1', ...settings };
    this.child = spawn(process.execPath, [`${installedIn}/dist/adapters/main.js`, ...args], { cwd: folder, env });
    this.child.stdout.setEncoding('utf8').on('data', (text) => (this.stdout += text));
    this.child.stderr.setEncoding('utf8').on('data', (text) => (this.stderr += text));
    this.child.stdin.on('error', () => undefined);
    this.exited = once(this.child, 'close').then(([status]) => status);
    onTestFinished(async () => void (await this.signal('SIGKILL')));
  }

  signal(signal: NodeJS.Signals): Promise<number | null> {
    this.child.kill(signal);
    return this.exited;
  }

  /** The whole lines of standard output: a bot's log, or the answers of `chat --json`. */
  lines(): any[] {
    const whole = this.stdout.split('\n').slice(0, -1);
    return whole.map((line) => JSON.parse(line));
  }

  async logged(message: string, times = 1): Promise<void> {
    const count = () => this.lines().filter((line) => line.msg === message).length;
    await until(() => count() >= times || this.child.exitCode !== null);
    expect(count(), this.stdout + this.stderr).toBeGreaterThanOrEqual(times);
  }
}

interface RunOptions {
  input?: string;
  settings?: Settings;
  /** A copy of the package to run in place of the checkout. */
  installedIn?: string;
}

/** Runs the command to its end. */
export async function run(folder: string, args: string[], options: RunOptions = {}) {
  const process = new Deckhand(folder, args, options.settings, options.installedIn);
  process.child.stdin.end(options.input ?? '');
  const status = await process.exited;
  return { status, stdout: process.stdout, stderr: process.stderr, lines: () => process.lines() };
}

/** The answers of `chat --json` to these lines. */
export async function chat(folder: string, lines: string[], settings: Settings = {}): Promise<any[]> {
  const result = await run(folder, ['chat', '--json'], { input: `${lines.join('\n')}\n`, settings });
  expect(result).toMatchObject({ status: 0, stderr: '' });
  return result.lines();
}
