import { FileError } from '../../protocol/refusal.ts';

export function damagedBackup(place: string): FileError {
  return new FileError(
    `This backup is damaged${place && ` (at ${place})`}. Make a new one with /backup, and send that.`,
  );
}
