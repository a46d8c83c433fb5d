import { existsSync, readFileSync } from 'node:fs';
import type { FileLimits, Overrides, ParsedFile } from '../../../src/formats/format.ts';
import { readFile } from '../../../src/formats/read.ts';
import { DEFAULT_LIMITS } from '../../../src/lib/limits.ts';

const SAMPLES = new URL('../../../../shared/samples/', import.meta.url);
export const noSamples = !existsSync(SAMPLES);

interface Options {
  name?: string;
  overrides?: Overrides;
  limits?: Partial<FileLimits>;
}

export function read(content: string | Uint8Array, { name = 'upload', overrides = {}, limits }: Options = {}) {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  return readFile({ name, bytes, overrides, limits: { ...DEFAULT_LIMITS, ...limits } });
}

export const readSample = (name: string) => read(readFileSync(new URL(name, SAMPLES)), { name });

export const pairs = ({ notes }: ParsedFile) => notes.map((note) => [note.front, note.back]);
