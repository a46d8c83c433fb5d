import { strToU8, type Zippable, zipSync } from 'fflate';
import { t } from '../../../protocol/phrase.ts';
import { safeFileName } from '../../file-name.ts';
import type { DeckExport, MediaFile, Written } from '../../format.ts';
import { writeCollection } from './collection.ts';

/** Protobuf for "version 2": schema 11 in collection.anki21, with a JSON list of media. */
const META = Uint8Array.of(0x08, 0x02);
/** ZIP has no date before 1980, and a fixed one makes equal decks equal files. */
const ENTRY_DATE = new Date(2020, 0, 1);
/** Without ZIP64, which fflate does not write, less our three other entries. */
const MAX_MEDIA_FILES = 65_532;

export function writePackage(deck: DeckExport): Written {
  const media = deck.media.slice(0, MAX_MEDIA_FILES);
  const names = nameMedia(media);
  const entries: Zippable = {
    meta: META,
    'collection.anki21': writeCollection(deck, names),
    media: strToU8(JSON.stringify(Object.fromEntries(media.map((file, index) => [index, names.get(file.hash)])))),
  };
  // Pictures and sounds are compressed already.
  for (const [index, file] of media.entries()) entries[index] = [file.bytes, { level: 0 }];
  const dropped = media.length < deck.media.length ? [t('export-dropped-some-media')] : [];
  const scored = deck.notes.some((note) => note.progress?.some((card) => card.attempts && !card.history?.length));
  return {
    bytes: zipSync(entries, { mtime: ENTRY_DATE }),
    dropped: scored ? [...dropped, t('export-dropped-scores')] : dropped,
  };
}

/** Anki keeps media in one folder, and fields refer to it by name inside HTML and square brackets. */
function nameMedia(files: MediaFile[]): Map<string, string> {
  const names = new Map<string, string>();
  const taken = new Set<string>();
  for (const { hash, name } of files) {
    const [, stem = name, extension = 'bin'] = /^(.*)\.(\w{1,8})$/s.exec(name) ?? [];
    const plain = stem.replace(/[[\]&%#^{}]/g, '_');
    let safe = safeFileName(plain, extension);
    if (taken.has(safe.toLowerCase())) safe = safeFileName(`${hash.slice(0, 12)}-${plain}`, extension);
    taken.add(safe.toLowerCase());
    names.set(hash, safe);
  }
  return names;
}
