import type { Fault } from '../protocol/fault.ts';
import type { Piece } from './chunked-messages.ts';
import type { Task } from './task.ts';

/** A task, and then its input. */
export type Request = { task: Task<unknown, unknown> } | Piece;

/** The task's output, or why there is none. */
export type Response = Piece | { refusal: string; line?: number } | { fault: Fault };
