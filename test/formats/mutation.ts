import fc from 'fast-check';
import { expect } from 'vitest';
import { checkReport } from '../../src/formats/check.ts';
import { FileError } from '../../src/protocol/refusal.ts';
import { read } from './helpers.ts';

const insertion = fc.oneof(
  fc.constantFrom(...'\n\t",;:|-#`*<>[]{}=?\0ÿ'),
  fc.constantFrom('', '```', '{{c1::', '<!--', '99999999999', '</w:p>', '__proto__'),
);
export const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), insertion), { minLength: 1, maxLength: 5 });
export const mutate = (text: string, changes: [number, number, string][]): string =>
  changes.reduce((now, [place, cut, insert]) => {
    const at = place % (now.length + 1);
    return now.slice(0, at) + insert + now.slice(at + cut);
  }, text);

export async function readsOrRefuses(content: string | Uint8Array, name = ''): Promise<void> {
  const outcome = await read(content, { name }).catch((error: unknown) => {
    if (error instanceof FileError) return error;
    throw error;
  });
  if (outcome instanceof FileError) expect(outcome.message).toMatch(/^(?:read|zip)-/);
  else if (outcome.isProse) expect(outcome.notes).toEqual([]);
  else {
    expect(outcome.notes.length + outcome.problems.length).toBeGreaterThan(0);
    expect(checkReport(outcome, name).cards.filter(({ front }) => front === '')).toEqual([]);
  }
}
