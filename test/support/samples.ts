import { existsSync, readFileSync } from 'node:fs';

const SAMPLES = new URL('../../../shared/samples/', import.meta.url);

/** Real files from other apps are not part of the project, so the tests that read them may have to be skipped. */
export const hasSamples = existsSync(SAMPLES);

export const sample = (path: string): Buffer => readFileSync(new URL(path, SAMPLES));
