import { archiveMedia } from '../anki/media.ts';
import { type Archive, damagedFile, isZip, openArchive } from '../archive.ts';
import type { ParsedFile, Source } from '../format.ts';
import { declaredReading, type Reader } from '../readings/reading.ts';
import { asText, tryJson } from '../unknown-record.ts';
import { parseXml } from '../xml.ts';
import { toParsedFile } from './app.ts';
import { crowdAnki, readCrowdAnki } from './crowd-anki.ts';
import { checkNesting } from './json-syntax.ts';
import { isVocabulary, readVocabulary } from './kindle.ts';
import { isMnemosyneDatabase, readCardsFile, readMnemosyneDatabase } from './mnemosyne/version-2.ts';
import { mochiJson, readMochi } from './mochi/collection.ts';
import { fromTransit } from './mochi/transit.ts';

/** Mochi's `.mochi`, Mnemosyne's `.cards`, and a CrowdAnki folder with its media. */
export const archiveReader: Reader = {
  async offer(source) {
    const file = isZip(source.bytes) && (await readArchive(openArchive(source.bytes, source.limits), source));
    return file ? [declaredReading(file)] : [];
  },
};

async function readArchive(archive: Archive, { limits }: Source): Promise<ParsedFile | undefined> {
  const named = (pattern: RegExp): string[] => archive.names.filter((name) => pattern.test(name));
  const textOf = (name: string): string => asText(archive.read(name));
  if (named(/^(?:cards\.xml|METADATA)$/).length === 2) {
    const root = parseXml(textOf('cards.xml'), limits);
    return toParsedFile('mnemosyne', readCardsFile(root, archiveMedia(archive), limits));
  }
  const [data, ...others] = named(/^(?:[^/]+\/)?(?:data\.(?:json|edn)|deck\.json)$/);
  if (data === undefined || others.some((name) => name.endsWith('deck.json'))) return undefined;
  const value = data.endsWith('.edn') ? await parseEdn(textOf(data)) : tryJson(textOf(data));
  checkNesting(value, limits.nesting);
  if (crowdAnki.recognises(value))
    return toParsedFile('crowdanki', readCrowdAnki(value, limits, archiveMedia(archive)));
  const collection = mochiJson.recognises(value) || data.includes('data.') ? fromTransit(value) : undefined;
  const contents = readMochi(collection, limits, archiveMedia(archive));
  return contents.notes.length + contents.problems.length > 0 ? toParsedFile('mochi', contents) : undefined;
}

async function parseEdn(text: string): Promise<unknown> {
  const { parseEDNString } = await import('edn-data');
  try {
    return parseEDNString(text, { mapAs: 'object', keywordAs: 'string', setAs: 'array', listAs: 'array' });
  } catch {
    throw damagedFile();
  }
}

/** Kindle's `vocab.db` and Mnemosyne's `default.db`. */
export const databaseReader: Reader = {
  async offer({ bytes, limits }) {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    if (
      buffer.toString('latin1', 0, 6) !== 'SQLite' ||
      !['LOOKUPS', 'data_for_fact'].some((name) => buffer.includes(name))
    )
      return [];
    const { withTables } = await import('../anki/database.ts');
    return withTables(Buffer.from(buffer), (tables) => {
      if (isVocabulary(tables)) return [declaredReading(toParsedFile('kindle', readVocabulary(tables, limits)))];
      if (!isMnemosyneDatabase(tables)) return [];
      return [declaredReading(toParsedFile('mnemosyne', readMnemosyneDatabase(tables, limits)))];
    });
  },
};
