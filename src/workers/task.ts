import { pathToFileURL } from 'node:url';
import { modulePath } from '../lib/package.ts';

/** An exported function of one plain value that runs in a worker. */
export interface Task<Input, Output> {
  /** Its file under `src`, without the extension. */
  module: string;
  name: string;
  /** These kinds have workers of their own, so that a formula never waits for an import, nor an import for OCR. */
  pool?: 'quick' | 'ocr';
  /** Carries the types. */
  signature?: (input: Input) => Output;
}

/** Names a task. Import the function as a type only, so that its libraries stay out of the bot's own process. */
export function task<Run extends (input: never) => unknown>(
  module: string,
  name: string,
  options: Pick<Task<never, unknown>, 'pool'> = {},
): Task<Parameters<Run>[0], Awaited<ReturnType<Run>>> {
  return { module, name, ...options };
}

export interface Workers {
  /** Rejects with a `FileError` for the task's own, and for a task that passes its time or memory. */
  run<Input, Output>(task: Task<Input, Output>, input: Input): Promise<Output>;
  close(): Promise<void>;
}

/** Runs a task in this process. */
export async function perform<Input, Output>({ module, name }: Task<Input, Output>, input: Input): Promise<Output> {
  const url = pathToFileURL(modulePath(`src/${module}`)).href;
  const run = ((await import(url)) as Record<string, ((input: Input) => Output) | undefined>)[name];
  if (!run) throw new Error(`${module} does not export ${name}.`);
  return run(input);
}
