import type { MemoryFile } from '../protocol/reply.ts';
import type { Workers } from '../workers/task.ts';

/** A picture that is drawn after the commit, in the reader's language. One that gives nothing or fails is left out. */
export interface LazyFile extends Omit<MemoryFile, 'bytes'> {
  draw: (workers: Workers, language: string) => Promise<Uint8Array | undefined>;
}
