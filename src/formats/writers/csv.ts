/* eslint-disable deckhand/no-sentences -- the importer recognises the columns by their English titles */
import type { DeckExport, FileNote, Writer } from '../format.ts';
import { guardCell, joinTags, quoteCell } from './cells.ts';
import { droppedFromText, sideText } from './dropped.ts';
import { ANSWERS_FIELD, PLACES_FIELD, placesToText, REMARK_FIELD } from './later-fields.ts';

type Column = [title: string, cell: (note: FileNote) => string];

/** The CSV layout of the Know-It-All flashcard app, which this follows, has three option columns. */
const MIN_OPTIONS = 3;
/** Without it, Excel reads the file in the local code page. */
const BYTE_ORDER_MARK = '\ufeff';

export const csvWriter: Writer = {
  extension: 'csv',
  write(deck) {
    const columns = columnsFor(deck);
    const header = columns.map(([title]) => title).join(',');
    const rows = deck.notes.map((note) => columns.map(([, cell]) => encode(cell(note))).join(','));
    const text = `${BYTE_ORDER_MARK}${[header, ...rows].join('\r\n')}\r\n`;
    return { bytes: Buffer.from(text), dropped: droppedFromText(deck) };
  },
};

function columnsFor({ name, notes }: DeckExport): Column[] {
  const options = notes.reduce((most, note) => Math.max(most, note.options.length), MIN_OPTIONS);
  const columns: Column[] = [
    ['Question', (note) => sideText(note, 'front')],
    ['Answer', (note) => sideText(note, 'back')],
    ['Hints', (note) => note.hint],
    ...Array.from({ length: options }, (_, index): Column => ['Option', (note) => note.options[index] ?? '']),
  ];
  if (notes.some((note) => note.tags.length > 0)) columns.push(['Tags', (note) => joinTags(note.tags)]);
  if (notes.some((note) => (note.deck ?? name) !== name)) columns.push(['Deck', (note) => note.deck ?? name]);
  // A plain card whose text looks like a cloze deletion needs its type spelt out too.
  if (notes.some((note) => note.kind !== 'plain' || note.front.includes('{{c'))) {
    columns.push(['Type', (note) => note.kind]);
  }
  if (notes.some((note) => note.remark)) columns.push([REMARK_FIELD, (note) => note.remark ?? '']);
  const answers = notes.reduce((most, note) => Math.max(most, note.answers?.length ?? 0), 0);
  for (let index = 0; index < answers; index++) columns.push([ANSWERS_FIELD, (note) => note.answers?.[index] ?? '']);
  if (notes.some((note) => note.places)) columns.push([PLACES_FIELD, placesToText]);
  return columns;
}

function encode(text: string): string {
  const cell = guardCell(text);
  return /[",;|\t\r\n]|^#/.test(cell) ? quoteCell(cell) : cell;
}
