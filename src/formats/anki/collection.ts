/* eslint-disable deckhand/no-sentences -- the strings are lists of SQL columns */
import { damagedFile } from '../archive.ts';
import { asList, asNumber, asRecord, asText, tryJson, type UnknownRecord } from '../unknown-record.ts';
import type { NoteType } from './cards.ts';
import type { Tables } from './database.ts';
import { Message } from './protobuf.ts';
import type { Calendar } from './schedule.ts';

/** What the notes and cards of a package refer to, whichever schema holds it. Keys are ids. */
export interface Collection {
  noteTypes: Map<string, NoteType>;
  decks: Map<string, string>;
  calendar: Calendar;
}

export function readCollection(tables: Tables): Collection {
  const [col] = tables.rows('col', 'crt, conf, models, decks');
  if (!col) throw damagedFile();
  const modern = tables.has('notetypes');
  const config = modern ? readConfig(tables) : asRecord(tryJson(col.conf));
  return {
    noteTypes: modern ? noteTypesFromTables(tables) : noteTypesFromJson(col.models),
    decks: modern ? decksFromTable(tables) : decksFromJson(col.decks),
    calendar: {
      created: asNumber(col.crt) ?? 0,
      minutesWest: asNumber(config.creationOffset ?? config.localOffset, -1440, 1440),
      threeButtons: (asNumber(config.schedVer) ?? 1) === 1,
    },
  };
}

function readConfig(tables: Tables): UnknownRecord {
  const rows = tables.has('config') ? [...tables.rows('config', 'key AS name, val')] : [];
  return Object.fromEntries(rows.map(({ name, val }) => [asText(name), tryJson(val)]));
}

function entriesOf(json: unknown): [string, UnknownRecord][] {
  return Object.entries(asRecord(tryJson(json))).map(([id, value]) => [id, asRecord(value)]);
}

function noteTypesFromJson(json: unknown): Map<string, NoteType> {
  return new Map(entriesOf(json).map(([id, model]) => [id, noteTypeOf(model)]));
}

export function noteTypeOf(model: UnknownRecord): NoteType {
  return {
    name: asText(model.name),
    cloze: asNumber(model.type) === 1,
    fields: asList(model.flds).map((field) => asText(asRecord(field).name)),
    templates: asList(model.tmpls)
      .map(asRecord)
      .map(({ name, qfmt, afmt }) => ({ name: asText(name), front: asText(qfmt), back: asText(afmt) })),
  };
}

function noteTypesFromTables(tables: Tables): Map<string, NoteType> {
  const types = new Map<string, NoteType>();
  for (const { id, name, config } of tables.rows('notetypes', 'id, name, config')) {
    types.set(asText(id), {
      name: asText(name),
      cloze: new Message(config).number(1) === 1,
      fields: [],
      templates: [],
    });
  }
  for (const { ntid, name } of inOrder(tables.rows('fields', 'ntid, ord, name'))) {
    types.get(asText(ntid))?.fields.push(asText(name));
  }
  for (const { ntid, name, config } of inOrder(tables.rows('templates', 'ntid, ord, name, config'))) {
    const sides = new Message(config);
    types.get(asText(ntid))?.templates.push({ name: asText(name), front: sides.text(1), back: sides.text(2) });
  }
  return types;
}

function inOrder(rows: Iterable<UnknownRecord>): UnknownRecord[] {
  return [...rows].sort((a, b) => (asNumber(a.ord) ?? 0) - (asNumber(b.ord) ?? 0));
}

function decksFromJson(json: unknown): Map<string, string> {
  return new Map(entriesOf(json).map(([id, deck]) => [id, asText(deck.name)]));
}

function decksFromTable(tables: Tables): Map<string, string> {
  const rows = [...tables.rows('decks', 'id, name')];
  return new Map(rows.map(({ id, name }) => [asText(id), asText(name).replaceAll('\x1f', '::')]));
}
