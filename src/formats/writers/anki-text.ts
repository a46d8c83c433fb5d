/* eslint-disable deckhand/no-sentences -- Anki and the importer recognise these headers and note types by their English names */
import type { NoteKind } from '../../lib/notes/note.ts';
import {
  entity,
  HINT_FIELD,
  joinAnkiTags,
  laterFields,
  OPTIONS_FIELD,
  optionsToField,
  textToField,
} from '../anki/field.ts';
import type { FileNote, Writer } from '../format.ts';
import { guardCell, quoteCell } from './cells.ts';
import { droppedFromText, sideText } from './dropped.ts';
import { hasLaterFields, LATER_FIELDS } from './later-fields.ts';

const COLUMNS = ['Front', 'Back', HINT_FIELD, OPTIONS_FIELD, 'Tags', 'Deck', 'Type', 'Id'];
const header = (columns: string[]): string[] => [
  '#separator:tab',
  '#html:true',
  `#columns:${columns.join('\t')}`,
  `#tags column:${COLUMNS.indexOf('Tags') + 1}`,
  `#deck column:${COLUMNS.indexOf('Deck') + 1}`,
  `#notetype column:${COLUMNS.indexOf('Type') + 1}`,
  `#guid column:${COLUMNS.indexOf('Id') + 1}`,
];
const STOCK_TYPES: Record<NoteKind, string> = { plain: 'Basic', reversed: 'Basic (and reversed card)', cloze: 'Cloze' };

export const ankiTextWriter: Writer = {
  extension: 'txt',
  write(deck) {
    const isWide = deck.notes.some(hasLaterFields);
    const rows = deck.notes.map((note) =>
      [...cellsOf(note, deck.name), ...(isWide ? laterFields(note).map(guardField) : [])].map(encode).join('\t'),
    );
    const lines = [...header(isWide ? [...COLUMNS, ...LATER_FIELDS] : COLUMNS), ...rows];
    return { bytes: Buffer.from(`${lines.join('\n')}\n`), dropped: droppedFromText(deck) };
  },
};

function cellsOf(note: FileNote, deck: string): string[] {
  const fields = [
    textToField(sideText(note, 'front'), note.kind === 'cloze'),
    textToField(sideText(note, 'back')),
    textToField(note.hint),
    optionsToField(note.options),
  ];
  const labels = [joinAnkiTags(note.tags), note.deck ?? deck, STOCK_TYPES[note.kind], note.guid ?? ''];
  return [...fields.map(guardField), ...labels.map(guardCell)];
}

/** An entity keeps a field from being a formula without showing in Anki, as an apostrophe would. */
const guardField = (html: string): string => html.replace(/^[=+\-@]/, entity);

function encode(cell: string): string {
  return /["\t\n]|^#/.test(cell) ? quoteCell(cell) : cell;
}
