import { type ChildProcess, fork } from 'node:child_process';
import { availableParallelism, constants, setPriority } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { type Limits, MB } from '../lib/limits.ts';
import { modulePath, RUNS_FROM_SOURCE } from '../lib/package.ts';
import { t } from '../protocol/phrase.ts';
import { FileError } from '../protocol/refusal.ts';
import { chunkAssembler, sendInChunks } from './chunked-messages.ts';
import type { Request, Response } from './messages.ts';
import type { Task, Workers } from './task.ts';

type Caps = Pick<Limits, 'workerSeconds' | 'workerBytes'>;

const IDLE_MS = 60_000;
const QUICK_SECONDS = 20;
/** V8 keeps up to three spaces of this size for new objects. Its default is 16. */
const SEMI_SPACE_MB = 4;
/** Left to itself, glibc raises this threshold after one large file, and then keeps the blocks that are freed. */
const RETURN_FREED_MEMORY = { MALLOC_MMAP_THRESHOLD_: String(128 * 1024) };
/** A process is replaced after this many tasks, since libraries keep a little of each: MathJax, 45 KB for a picture. */
export const TASKS_PER_PROCESS = 250;

/**
 * Heavy work runs in child processes, started on first use and stopped when idle. Unlike a thread, a process can be
 * killed inside native code, and cannot take the bot down when it runs out of memory.
 */
export function createWorkers(caps: Caps): Workers {
  const cores = availableParallelism();
  const pools = {
    heavy: new Pool(Math.min(4, Math.max(2, cores - 1)), caps),
    quick: new Pool(1, { ...caps, workerSeconds: Math.min(caps.workerSeconds, QUICK_SECONDS) }),
    ocr: new Pool(cores > 4 ? 2 : 1, caps),
  };
  return {
    run: (task, input) => pools[task.pool ?? 'heavy'].run(task, input),
    close: async () => void (await Promise.all(Object.values(pools).map((pool) => pool.close()))),
  };
}

class Pool {
  readonly #free: Worker[];
  readonly #all: Worker[];
  readonly #waiting: ((worker: Worker) => void)[] = [];

  constructor(size: number, caps: Caps) {
    this.#all = Array.from({ length: size }, () => new Worker(caps));
    this.#free = [...this.#all];
  }

  async run<Input, Output>(task: Task<Input, Output>, input: Input): Promise<Output> {
    const worker = this.#free.pop() ?? (await new Promise<Worker>((resolve) => this.#waiting.push(resolve)));
    try {
      return (await worker.run(task as Task<unknown, unknown>, input)) as Output;
    } finally {
      const next = this.#waiting.shift();
      if (next) next(worker);
      else this.#free.push(worker);
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.#all.map((worker) => worker.stop()));
  }
}

class Worker {
  readonly #caps: Caps;
  #child: ChildProcess | undefined;
  #timer: NodeJS.Timeout | undefined;
  #tasksRun = 0;

  constructor(caps: Caps) {
    this.#caps = caps;
  }

  async run(task: Task<unknown, unknown>, input: unknown): Promise<unknown> {
    clearTimeout(this.#timer);
    if (this.#tasksRun >= TASKS_PER_PROCESS) await this.stop();
    const child = this.#child?.connected ? this.#child : (this.#child = this.#start());
    this.#tasksRun++;
    try {
      return await new Promise((resolve, reject) => {
        this.#listen(child, resolve, reject);
        const send = async (request: Request): Promise<void> => {
          await new Promise((sent) => child.send(request, sent));
          await setImmediate();
        };
        send({ task })
          .then(() => sendInChunks(input, send))
          .catch(reject);
      });
    } finally {
      child.removeAllListeners('message').removeAllListeners('close');
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => void this.stop(), IDLE_MS).unref();
    }
  }

  async stop(): Promise<void> {
    const child = this.#child;
    this.#child = undefined;
    if (child?.kill('SIGKILL')) await new Promise((resolve) => child.once('exit', resolve));
  }

  #listen(child: ChildProcess, resolve: (output: unknown) => void, reject: (error: Error) => void): void {
    const { workerSeconds, workerBytes } = this.#caps;
    const takeOutput = chunkAssembler(resolve);
    child.on('message', (response: Response) => {
      if ('refusal' in response) reject(new FileError(response.refusal, response.line));
      else if ('fault' in response) {
        const { type, stack } = response.fault;
        reject(Object.assign(new Error(), { code: type, stack: stack.map((line) => `\n    ${line}`).join('') }));
      } else takeOutput(response);
    });
    child.once('close', (code, signal) => {
      const outOfMemory = signal !== null || code === 134;
      const tooLarge = new FileError(t('worker-out-of-memory', { megabytes: String(Math.round(workerBytes / MB)) }));
      reject(outOfMemory ? tooLarge : new Error('A worker stopped.'));
    });
    this.#timer = setTimeout(() => {
      reject(new FileError(t('worker-out-of-time', { seconds: workerSeconds })));
      void this.stop();
    }, workerSeconds * 1000);
  }

  #start(): ChildProcess {
    this.#tasksRun = 0;
    const loader = RUNS_FROM_SOURCE ? ['--import', import.meta.resolve('tsx')] : [];
    const child = fork(modulePath('src/workers/worker'), {
      execArgv: [
        ...loader,
        '--expose-gc',
        `--max-semi-space-size=${SEMI_SPACE_MB}`,
        `--max-old-space-size=${Math.round(this.#caps.workerBytes / MB)}`,
      ],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      // It reads untrusted files, so it gets no tokens.
      env: { TMPDIR: process.env.TMPDIR, TEMP: process.env.TEMP, ...RETURN_FREED_MEMORY },
    });
    // A failure to start also closes it, which is where it is reported.
    child.on('error', () => undefined);
    try {
      if (child.pid) setPriority(child.pid, constants.priority.PRIORITY_BELOW_NORMAL);
    } catch {
      // Presses are then only as quick as the system's scheduler makes them.
    }
    return child;
  }
}
