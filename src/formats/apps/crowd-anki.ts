import { clozeNumbers } from '../../lib/notes/cloze.ts';
import { t } from '../../protocol/phrase.ts';
import { type AnkiNote, CardRenderer, isEmpty, type NoteType } from '../anki/cards.ts';
import { noteTypeOf } from '../anki/collection.ts';
import { joinAnkiTags } from '../anki/field.ts';
import type { MediaStore } from '../anki/media.ts';
import { NoteMapper } from '../anki/notes.ts';
import { isBlank } from '../anki/template.ts';
import { tooManyCards } from '../finish.ts';
import type { FileLimits } from '../format.ts';
import { quote } from '../quote.ts';
import { asList, asRecord, asText, type UnknownRecord } from '../unknown-record.ts';
import type { Contents, JsonApp } from './app.ts';
import { Collector } from './collector.ts';
import { withoutLatexMarkup } from './latex/text.ts';

/** Anki's own limit is far lower, and each template is tried on each note. */
const MAX_TEMPLATES = 100;

/** The `deck.json` of the CrowdAnki add-on. It has Anki's notes and note types, but does not list their cards. */
export const crowdAnki: JsonApp = {
  format: 'crowdanki',
  recognises(value) {
    const { __type__: type, notes, note_models: models } = asRecord(value);
    return Array.isArray(notes) && (type === 'Deck' || Array.isArray(models));
  },
  read: (value, { limits }) => readCrowdAnki(value, limits),
};

export function readCrowdAnki(value: unknown, limits: FileLimits, media?: MediaStore): Contents {
  const collector = new Collector(media);
  const mapper = new NoteMapper(limits, collector.media, collector.losses);
  const renderer = new CardRenderer(limits);
  const decks = decksOf(asRecord(value));
  const models = decks.flatMap(({ deck }) => asList(deck.note_models).map(asRecord));
  const types = new Map(models.map((model) => [model.crowdanki_uuid, noteTypeOf(model)]));
  for (const { deck, name } of decks) {
    for (const record of asList(deck.notes).map(asRecord)) {
      const type = types.get(record.note_model_uuid);
      if (!type) {
        const text = quote(asText(asList(record.fields)[0]));
        collector.problems.push({ message: t('read-crowdanki-no-type', { text }) });
        continue;
      }
      const note = noteOf(record, type, limits);
      const rows = ordinalsOf(note, renderer).map((ord) => ({ ord, deck: name }));
      for (const made of mapper.map(note, rows)) collector.notes.push(made);
      if (collector.notes.length > limits.importCards) throw tooManyCards(collector.notes.length, limits, true);
    }
  }
  return collector.contents();
}

function decksOf(deck: UnknownRecord, parent = ''): { deck: UnknownRecord; name: string }[] {
  const own = asText(deck.name);
  const name = parent === '' || own.startsWith(`${parent}::`) ? own : `${parent}::${own}`;
  return [{ deck, name }, ...asList(deck.children).flatMap((child) => decksOf(asRecord(child), name))];
}

function noteOf(record: UnknownRecord, type: NoteType, limits: FileLimits): AnkiNote {
  const values = asList(record.fields).map((html) => withoutLatexMarkup(asText(html), limits));
  const fields = new Map(values.map((html, at) => [type.fields[at] ?? String(at + 1), html]));
  return { guid: asText(record.guid), type, fields, tags: joinAnkiTags(asList(record.tags).map(asText)) };
}

/** Anki makes a card for each blank, or for each template whose question shows a field that is filled. */
function ordinalsOf(note: AnkiNote, renderer: CardRenderer): number[] {
  if (note.type.cloze) {
    const numbers = clozeNumbers([...note.fields.values()].join('\n'));
    return numbers.length > 0 ? numbers.map((number) => number - 1) : [0];
  }
  const unfilled = { ...note, fields: new Map([...note.fields.keys()].map((name) => [name, ''])) };
  const isFilled = [...note.fields.values()].some((html) => !isBlank(html));
  return [...note.type.templates.slice(0, MAX_TEMPLATES).keys()].filter((ord) => {
    const { front } = renderer.card(note, ord, '');
    const bare = renderer.card(unfilled, ord, '').front;
    return isFilled && !isEmpty(front) && (front.text !== bare.text || front.media.length !== bare.media.length);
  });
}
