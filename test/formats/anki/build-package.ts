import Database from 'better-sqlite3';
import { strToU8, zipSync } from 'fflate';
import { PbfWriter } from 'pbf';
import { SCHEMA } from '../../../src/formats/writers/apkg/schema.ts';

export interface TestType {
  cloze?: boolean;
  fields: string[];
  templates: [front: string, back: string][];
}

export interface TestNote {
  type?: TestType;
  fields: string[];
  tags?: string;
  /** Columns of the cards table. `reviews` are id, ease, ivl, factor and type. */
  cards?: (Record<string, unknown> & { reviews?: number[][] })[];
}

export interface TestPackage {
  generation?: 1 | 2 | 3;
  notes: TestNote[];
  media?: Record<string, string>;
  created?: number;
  config?: Record<string, number>;
  /** Run on the finished database. */
  sql?: string;
}

const ANSWER = '{{FrontSide}}\n<hr id=answer>\n';
export const BASIC: TestType = { fields: ['Front', 'Back'], templates: [['{{Front}}', `${ANSWER}{{Back}}`]] };
export const REVERSED: TestType = { ...BASIC, templates: [...BASIC.templates, ['{{Back}}', `${ANSWER}{{Front}}`]] };
export const CLOZE: TestType = {
  cloze: true,
  fields: ['Text', 'Extra'],
  templates: [['{{cloze:Text}}', '{{cloze:Text}}<br>{{Extra}}']],
};
const DECKS = { 1: 'Default', 2: 'Spanish::Verbs', 3: 'Cram' };
const NEW_CARD = { did: 2, ord: 0, type: 0, queue: 0, due: 1, ivl: 0, factor: 0, reps: 0, lapses: 0, odue: 0, odid: 0 };

export function buildPackage(spec: TestPackage): Uint8Array {
  const { generation = 2, media = {} } = spec;
  const pack = generation === 3 ? zstd : (bytes: Uint8Array) => bytes;
  const entries: Record<string, Uint8Array> = {};
  if (generation > 1) {
    const notes = [{ fields: ['Please update to the latest Anki version, then import the file again.', ''] }];
    entries['collection.anki2'] = buildDatabase({ notes });
    entries.meta = Uint8Array.of(8, generation);
  }
  entries[`collection.anki2${['', '1', '1b'][generation - 1]}`] = pack(buildDatabase(spec));
  const names = Object.keys(media);
  const list = message(names.map((name) => [1, message([[1, name]])]));
  entries.media = pack(generation === 3 ? list : strToU8(JSON.stringify({ ...names })));
  Object.values(media).forEach((content, index) => (entries[index] = pack(strToU8(content))));
  return zipSync(entries);
}

function buildDatabase({ generation, notes, created = 1704081600, config = { schedVer: 2 }, sql }: TestPackage) {
  const database = new Database(':memory:').exec(SCHEMA);
  const insert = (table: string, ...values: unknown[]) =>
    database.prepare(`INSERT INTO ${table} VALUES (${values.map(() => '?').join()})`).run(values);
  const types = [...new Set(notes.map((note) => note.type ?? BASIC))];
  const models = types.map(({ cloze, fields, templates }) => ({
    type: cloze ? 1 : 0,
    flds: fields.map((name) => ({ name })),
    tmpls: templates.map(([qfmt, afmt]) => ({ qfmt, afmt })),
  }));
  const decks = Object.fromEntries(Object.entries(DECKS).map(([id, name]) => [id, { name }]));
  const json = [config, { ...models }, decks].map((value) => (generation === 3 ? '' : JSON.stringify(value)));
  insert('col', 1, created, 0, 0, generation === 3 ? 18 : 11, 0, 0, 0, ...json, '', '');

  let cardId = 0;
  for (const [id, { type = BASIC, fields, tags = '', cards = [{}] }] of notes.entries()) {
    insert('notes', id, `guid${id}`, types.indexOf(type), 1700000000, 0, tags, fields.join('\x1f'), '', 0, 0, '');
    for (const { reviews = [], data = '', ...columns } of cards) {
      const { did, ord, type, queue, due, ivl, factor, reps, lapses, odue, odid } = { ...NEW_CARD, ...columns };
      insert(
        'cards',
        ++cardId,
        id,
        did,
        ord,
        0,
        0,
        type,
        queue,
        due,
        ivl,
        factor,
        reps,
        lapses,
        0,
        odue,
        odid,
        0,
        data,
      );
      for (const [at, ease, ivl, factor, type] of reviews)
        insert('revlog', at, cardId, 0, ease, ivl, 0, factor, 900, type);
    }
  }
  if (generation === 3) {
    database.exec(`
      CREATE TABLE config (KEY text, val blob);
      CREATE TABLE decks (id integer PRIMARY KEY, name text COLLATE NOCASE);
      CREATE TABLE notetypes (id integer PRIMARY KEY, name text COLLATE NOCASE, config blob);
      CREATE TABLE fields (ntid, ord, name text COLLATE NOCASE, PRIMARY KEY (ntid, ord)) WITHOUT ROWID;
      CREATE TABLE templates (ntid, ord, name text COLLATE NOCASE, config, PRIMARY KEY (ntid, ord)) WITHOUT ROWID;`);
    for (const [key, value] of Object.entries(config)) insert('config', key, Buffer.from(String(value)));
    for (const [id, name] of Object.entries(DECKS)) insert('decks', Number(id), name.replace('::', '\x1f'));
    for (const [id, { cloze, fields, templates }] of types.entries()) {
      insert('notetypes', id, 'Type', Buffer.from(cloze ? [8, 1] : []));
      fields.forEach((name, ord) => insert('fields', id, ord, name));
      templates.forEach(([front, back], ord) =>
        insert(
          'templates',
          id,
          ord,
          'Card',
          message([
            [1, front],
            [2, back],
          ]),
        ),
      );
    }
    database.unsafeMode(true).pragma('writable_schema = ON');
    database.exec(`UPDATE sqlite_master SET sql = replace(sql, 'NOCASE', 'unicase')`);
  }
  if (sql) database.exec(sql);
  const bytes = database.serialize().fill(generation === 3 ? 2 : 1, 18, 20);
  database.close();
  return bytes;
}

function message(fields: [number, string | Uint8Array][]): Buffer {
  const writer = new PbfWriter();
  for (const [field, value] of fields) writer.writeBytesField(field, Buffer.from(value));
  return Buffer.from(writer.finish());
}

/** No declared size, and a window of 128 KB. */
export const ZSTD_HEADER = Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0, 7 << 3]);
export const ZSTD_BLOCK = 128 * 1024;

export function blockHeader(type: 'raw' | 'repeat', size: number, last: boolean): Buffer {
  const header = Buffer.alloc(3);
  header.writeUIntLE((size << 3) | (type === 'repeat' ? 2 : 0) | Number(last), 0, 3);
  return header;
}

/** A valid frame that compresses nothing. */
function zstd(bytes: Uint8Array): Uint8Array {
  const parts: Uint8Array[] = [ZSTD_HEADER];
  for (let at = 0; at === 0 || at < bytes.length; at += ZSTD_BLOCK) {
    const block = bytes.subarray(at, at + ZSTD_BLOCK);
    parts.push(blockHeader('raw', block.length, at + ZSTD_BLOCK >= bytes.length), block);
  }
  return Buffer.concat(parts);
}
