import { t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import type { Archive } from '../archive.ts';
import type { FileLimits, FileNote, ParsedFile } from '../format.ts';
import { plausibleTime } from '../plausible.ts';
import { asCount, asNumber, asText, type UnknownRecord } from '../unknown-record.ts';
import type { NoteType } from './cards.ts';
import { type Collection, readCollection } from './collection.ts';
import { type Tables, withTables } from './database.ts';
import { Losses } from './losses.ts';
import { packageMedia } from './media.ts';
import { type CardRow, NoteMapper } from './notes.ts';
import { Message } from './protobuf.ts';
import { CARD_COLUMNS, readProgress, REVIEW_COLUMNS } from './schedule.ts';
import { readZstd } from './zstd.ts';

const NEWEST_VERSION = 3;
const FIELD_SEPARATOR = '\x1f';
const PLACEHOLDER = /^(Please update to the latest Anki version|This file requires a newer version of Anki)/;

/* eslint-disable deckhand/no-sentences -- a field name and a template */
/** For a note whose type the package lacks: the first field asks, and the others answer. */
const UNKNOWN_TYPE: NoteType = {
  name: '',
  cloze: false,
  fields: ['Front'],
  templates: [{ name: '', front: '{{Front}}', back: '' }],
};
/* eslint-enable deckhand/no-sentences */

export function readPackage(archive: Archive, database: string, limits: FileLimits): ParsedFile {
  const version = archive.names.includes('meta') ? new Message(archive.read('meta')).number(1) : undefined;
  if (version !== undefined && version > NEWEST_VERSION) throw unreadableVersion();
  const compressed = database.endsWith('b');
  const media = packageMedia(archive, compressed);
  const losses = new Losses();
  const bytes = compressed ? readZstd(archive, database) : archive.read(database);
  const notes = withTables(bytes, (tables) => readNotes(tables, limits, new NoteMapper(limits, media, losses), losses));
  const problems = losses.problems();
  if (notes.length === 1 && PLACEHOLDER.test(notes[0]?.front ?? '')) throw unreadableVersion();
  if (notes.length === 0 && problems.length === 0) {
    throw new FileError(t('read-anki-empty'));
  }
  return { format: 'apkg', notes, media: media.files(), problems, guesses: [] };
}

function unreadableVersion(): FileError {
  return new FileError(t('read-anki-unknown-version'));
}

function readNotes(tables: Tables, limits: FileLimits, mapper: NoteMapper, losses: Losses): FileNote[] {
  const collection = readCollection(tables);
  checkCardCount(tables, limits);
  const cards = cardsByNote(tables, collection);
  const notes: FileNote[] = [];
  // eslint-disable-next-line deckhand/no-sentences -- SQL columns
  for (const row of tables.rows('notes', 'id, guid, mid, mod, tags, flds')) {
    const type = collection.noteTypes.get(asText(row.mid)) ?? UNKNOWN_TYPE;
    const values = asText(row.flds).split(FIELD_SEPARATOR);
    // eslint-disable-next-line deckhand/no-sentences -- stands in for a field name in the file
    const fields = new Map(values.map((html, index) => [type.fields[index] ?? `Field ${index + 1}`, html]));
    const rows = cards.get(row.id)?.sort((a, b) => a.ord - b.ord) ?? [];
    cards.delete(row.id);
    for (const note of mapper.map({ guid: asText(row.guid), type, fields, tags: asText(row.tags) }, rows)) {
      note.modified = plausibleTime((asNumber(row.mod) ?? 0) * 1000);
      notes.push(note);
    }
  }
  for (const orphans of cards.values()) losses.add('orphan', '', orphans.length);
  return notes;
}

/** Comes before the answers are read, which far outnumber the cards. */
function checkCardCount(tables: Tables, { importCards }: FileLimits): void {
  if (!tables.hasMoreRows('cards', importCards)) return;
  throw new FileError(t('read-anki-too-many-cards', { count: importCards }));
}

function cardsByNote(tables: Tables, { decks, calendar }: Collection): Map<unknown, CardRow[]> {
  const reviews = new Map<unknown, UnknownRecord[]>();
  if (tables.has('revlog'))
    for (const review of tables.rows('revlog', REVIEW_COLUMNS)) add(reviews, review.cid, review);
  const cards = new Map<unknown, CardRow[]>();
  for (const card of tables.rows('cards', CARD_COLUMNS)) {
    // A card in a filtered deck belongs to the deck that it was borrowed from.
    const deck = decks.get(asText(asNumber(card.odid) || card.did)) ?? '';
    const progress = readProgress(card, reviews.get(card.id) ?? [], calendar);
    add(cards, card.nid, { ord: asCount(card.ord) ?? Infinity, deck, progress });
  }
  return cards;
}

function add<T>(groups: Map<unknown, T[]>, key: unknown, item: T): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}
