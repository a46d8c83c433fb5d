import type { Fault } from '../protocol/fault.ts';
import type { Localizable } from '../protocol/phrase.ts';
import type { Chunk } from './chunked-messages.ts';
import type { Task } from './task.ts';

/** A task, and then its input. */
export type Request = { task: Task<unknown, unknown> } | Chunk;

/** The task's output, or why there is none. */
export type Response = Chunk | { refusal: Localizable; line?: number } | { fault: Fault };
