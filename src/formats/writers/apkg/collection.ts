import { createHash } from 'node:crypto';
import Database from 'better-sqlite3';
import { ordinals } from '../../../lib/notes/card-sides.ts';
import type { MediaRef } from '../../../lib/notes/note.ts';
import { type Day, DAY_MS } from '../../../lib/notes/progress.ts';
import { joinAnkiTags, laterFields, optionsToField, textToField } from '../../anki/field.ts';
import { DAY_SECONDS } from '../../anki/schedule.ts';
import type { DeckExport, FileNote } from '../../format.ts';
import { hasLaterFields } from '../later-fields.ts';
import { cardState, type ReviewRow, reviewRows, withDistinctIds } from './schedule.ts';
import { INSERT_CARD, INSERT_COLLECTION, INSERT_NOTE, INSERT_REVIEW, SCHEMA } from './schema.ts';
import { NOTE_TYPE_IDS, numberDecks, settings, WIDE_NOTE_TYPE_IDS } from './settings.ts';

const DAY_START_SECONDS = 4 * 3600;

/** The SQLite file of a package. `mediaNames` gives each file's name by its hash. */
export function writeCollection(deck: DeckExport, mediaNames: Map<string, string>): Uint8Array {
  const database = new Database(':memory:');
  try {
    database.exec(SCHEMA);
    database.transaction(() => fill(database, deck, mediaNames))();
    return database.serialize();
  } finally {
    database.close();
  }
}

function fill(database: Database.Database, deck: DeckExport, mediaNames: Map<string, string>): void {
  const { notes, now } = deck;
  const deckOf = (note: FileNote): string => note.deck ?? deck.name;
  const decks = numberDecks([deck.name, ...notes.map(deckOf)], now);
  const firstDay = earliestDay(deck);
  const created = firstDay * DAY_SECONDS + DAY_START_SECONDS;
  database.prepare(INSERT_COLLECTION).run({ created, now, ...settings(decks, notes) });

  const insertNote = database.prepare(INSERT_NOTE);
  const insertCard = database.prepare(INSERT_CARD);
  const reviews: ReviewRow[] = [];
  // Anki reads ids as times of creation, so they count up to now.
  let cardId = now - notes.reduce((cards, note) => cards + ordinals(note).length, 0);
  for (const [index, note] of notes.entries()) {
    const nid = now - notes.length + index;
    const mod = Math.floor((note.modified ?? now) / 1000);
    insertNote.run({ id: nid, mod, guid: note.guid ?? String(nid), ...noteColumns(note, mediaNames) });
    for (const ord of ordinals(note)) {
      const id = cardId++;
      const progress = note.progress?.find((card) => card.ord === ord);
      insertCard.run({ id, nid, did: decks.get(deckOf(note)), ord, mod, ...cardState(progress, index + 1, firstDay) });
      if (progress) for (const review of reviewRows(progress, id)) reviews.push(review);
    }
  }
  const insertReview = database.prepare(INSERT_REVIEW);
  for (const review of withDistinctIds(reviews)) insertReview.run(review);
}

/** Due dates count from the collection's first day, which must have begun and precede them all. */
function earliestDay({ notes, now }: DeckExport): Day {
  const cards = notes.flatMap((note) => note.progress ?? []);
  return cards.reduce((day, card) => Math.min(day, card.due ?? day), Math.floor(now / DAY_MS) - 1);
}

function noteColumns(note: FileNote, mediaNames: Map<string, string>): Record<string, unknown> {
  function side(name: MediaRef['side']): string {
    const tags = note.media.flatMap(({ hash, kind, side }) => {
      const file = mediaNames.get(hash);
      if (side !== name || file === undefined) return [];
      return kind === 'image' ? `<img src="${file}">` : `[sound:${file}]`;
    });
    const text = textToField(note[name], note.kind === 'cloze' && name === 'front');
    return [text, ...tags].filter(Boolean).join('<br>');
  }
  const sfld = note.front.replaceAll('\n', '');
  const later = hasLaterFields(note) ? laterFields(note) : [];
  return {
    mid: (later.length > 0 ? WIDE_NOTE_TYPE_IDS : NOTE_TYPE_IDS)[note.kind],
    tags: note.tags.length > 0 ? ` ${joinAnkiTags(note.tags)} ` : '',
    flds: [side('front'), side('back'), textToField(note.hint), optionsToField(note.options), ...later].join('\x1f'),
    sfld,
    csum: createHash('sha1').update(sfld).digest().readUInt32BE(0),
  };
}
