import { createHash } from 'node:crypto';
import type { MediaRef } from '../../lib/notes/note.ts';
import { t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import type { FileNote, MediaFile, Problem } from '../format.ts';
import { plausibleProgress, plausibleTime } from '../plausible.ts';
import { quote } from '../quote.ts';
import { asList, asNumber, asRecord, asText, type UnknownRecord } from '../unknown-record.ts';
import { JSON_FORMAT, JSON_VERSION } from '../writers/json.ts';
import { setLaterFields } from '../writers/later-fields.ts';
import type { JsonApp } from './app.ts';

/** Our own export of a deck. It may have been edited, so it is trusted no more than any other file. */
export const deckhand: JsonApp = {
  format: 'json',
  recognises: (value) => asRecord(value).format === JSON_FORMAT,
  read(value) {
    const file = asRecord(value);
    if ((asNumber(file.version) ?? JSON_VERSION) > JSON_VERSION) {
      throw new FileError(t('read-deckhand-newer'));
    }
    const name = asText(file.name);
    const media = new Map(
      asList(file.media)
        .map(asRecord)
        .map(readMedia)
        .map((item) => [item.hash, item]),
    );
    const problems: Problem[] = [];
    const notes = asList(file.cards).map((card) => readCard(asRecord(card), name));
    for (const note of notes) {
      for (const ref of note.media.filter(({ hash }) => !media.has(hash))) {
        problems.push({ message: t('read-deckhand-media-missing', { name: quote(ref.name) }), minor: true });
      }
      note.media = note.media.filter(({ hash }) => media.has(hash));
    }
    return { notes, media: [...media.values()], problems, emptyDecks: notes.length === 0 && name ? [name] : [] };
  },
};

function readMedia({ name, base64 }: UnknownRecord): MediaFile {
  const bytes = Buffer.from(asText(base64), 'base64');
  return { hash: createHash('sha256').update(bytes).digest('hex'), name: asText(name), bytes };
}

function readCard(card: UnknownRecord, deck: string): FileNote {
  const progress = asList(card.progress).map(asRecord).map(plausibleProgress);
  const note: FileNote = {
    kind: card.kind === 'reversed' || card.kind === 'cloze' ? card.kind : 'plain',
    front: asText(card.front),
    back: asText(card.back),
    hint: asText(card.hint),
    options: asList(card.options).map(asText),
    tags: asList(card.tags).map(asText),
    media: asList(card.media).map(asRecord).map(readReference),
    remark: asText(card.remark) || undefined,
    places: Array.isArray(card.places) ? asList(card.places).map(Number) : undefined,
    passage: asText(card.passage) || undefined,
    deck: asText(card.deck) || deck || undefined,
    guid: asText(card.guid) || undefined,
    modified: plausibleTime(card.modified),
    progress: progress.length > 0 ? progress : undefined,
  };
  setLaterFields(note, '', asList(card.answers).map(asText), '');
  return note;
}

function readReference({ hash, name, kind, side }: UnknownRecord): MediaRef {
  return {
    hash: asText(hash),
    name: asText(name),
    kind: kind === 'audio' ? 'audio' : 'image',
    side: side === 'back' ? 'back' : 'front',
  };
}
