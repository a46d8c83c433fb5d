import { t } from '../protocol/phrase.ts';
import { FileError } from '../protocol/refusal.ts';
import { mayBeBackup } from './backup/reader.ts';
import type { BackupPart } from './backup/snapshot.ts';
import type { FileInput } from './format.ts';
import { type PackedFile, packFile } from './packed.ts';
import { openSource } from './source.ts';
import { isWebPage } from './web/signatures.ts';

/** Reads whatever a user sent: a backup, or a file of notes. */
export async function readUpload(input: FileInput): Promise<PackedFile | BackupPart> {
  checkFixes(input);
  const tryAsBackup = input.bytes.length <= input.limits.uploadBytes && mayBeBackup(input.bytes);
  const backup = tryAsBackup ? (await import('./backup/read.ts')).readBackup(input) : undefined;
  if (backup) return backup;
  const { readFile } = await import('./read.ts');
  return packFile(await readFile(input));
}

/** A fix for a line that the file does not have would otherwise be dropped in silence. */
function checkFixes(input: FileInput): void {
  const fixed = Object.keys(input.overrides.fixes ?? {}).map(Number);
  if (fixed.length === 0) return;
  const text = openSource({ ...input, overrides: { encoding: input.overrides.encoding } }).text();
  if (text === undefined || isWebPage(text, input.name)) throw new FileError(t('import-fix-not-text'));
  const last = text.trimEnd().split('\n').length;
  const beyond = fixed.find((line) => line > last);
  if (beyond !== undefined) throw new FileError(t('import-fix-no-such-line', { line: String(beyond), last }));
}
