import { t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import { isZip } from '../archive.ts';
import type { DeclaredFormat } from '../readings/reading.ts';
import { MANIFEST_ENTRY } from './snapshot.ts';

export function mayBeBackup(bytes: Uint8Array): boolean {
  return isZip(bytes) && Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).includes(MANIFEST_ENTRY);
}

/** Reads only the notes of a backup, for `deckhand check`. An upload uses `readBackup`, which reads everything. */
export const backupReader: DeclaredFormat = {
  accepts: ({ bytes }) => mayBeBackup(bytes),
  async read(source) {
    const backup = (await import('./read.ts')).readBackup(source);
    if (!backup) throw new FileError(t('backup-inside-archive'));
    const names = new Map(backup.decks.map(({ id, name }) => [id, name]));
    const notes = backup.notes.map(({ id, cards, origin, repeated, ...note }) => ({
      ...note,
      deck: names.get(note.deck),
    }));
    return { format: 'backup', notes, media: backup.media, problems: [], guesses: [] };
  },
};
