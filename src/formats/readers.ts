import type { Reader } from './format.ts';
import { delimitedReader } from './text/reader.ts';

/** The first that accepts a file reads it, so the formats with the plainest signs come first. */
export const readers: Reader[] = [delimitedReader];
