import { FileError } from '../protocol/refusal.ts';
import { mayBeBackup } from './backup/reader.ts';
import type { BackupPart } from './backup/snapshot.ts';
import type { FileInput } from './format.ts';
import { type PackedReading, packReading } from './packed.ts';
import { readFile } from './read.ts';
import { openSource } from './source.ts';
import { grouped } from './wording.ts';

/** Reads whatever a user sent: a backup, or a file of notes. */
export async function readUpload(input: FileInput): Promise<PackedReading | BackupPart> {
  checkFixes(input);
  const restores = input.bytes.length <= input.limits.uploadBytes && mayBeBackup(input.bytes);
  const backup = restores ? (await import('./backup/read.ts')).readBackup(input) : undefined;
  return backup ?? packReading(await readFile(input));
}

/** A fix for a line that the file does not have would otherwise be dropped in silence. */
function checkFixes(input: FileInput): void {
  const fixed = Object.keys(input.overrides.fixes ?? {}).map(Number);
  if (fixed.length === 0) return;
  const text = openSource({ ...input, overrides: { encoding: input.overrides.encoding } }).text();
  if (text === undefined) {
    throw new FileError(
      'I can only mend the lines of a text file. Import this one and edit the card, or correct the file.',
    );
  }
  const last = text.trimEnd().split('\n').length;
  const beyond = fixed.find((line) => line > last);
  if (beyond !== undefined) throw new FileError(`There is no line ${beyond}: the file ends at line ${grouped(last)}.`);
}
