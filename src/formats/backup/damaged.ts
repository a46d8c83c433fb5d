import { t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';

/** `path` names the bad field, such as `settings.zone`. It is empty when the whole file is at fault. */
export function damagedBackup(path: string): FileError {
  return new FileError(path ? t('backup-damaged-field', { path }) : t('backup-damaged'));
}
