import { isZip, openArchive } from '../archive.ts';
import type { DeclaredFormat } from '../readings/reading.ts';

/** Newest first: newer packages also hold the oldest, with one note that says to update Anki. */
const DATABASES = ['collection.anki21b', 'collection.anki21', 'collection.anki2'];

export const ankiPackageReader: DeclaredFormat = {
  accepts({ bytes, limits }) {
    return isZip(bytes) && openArchive(bytes, limits).names.some((name) => DATABASES.includes(name));
  },

  async read({ bytes, limits }) {
    const archive = openArchive(bytes, limits);
    const { readPackage } = await import('./read-package.ts');
    return readPackage(archive, DATABASES.find((name) => archive.names.includes(name)) ?? '', limits);
  },
};
