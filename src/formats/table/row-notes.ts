import { choicesOf } from '../../lib/notes/choices.ts';
import { caseKey } from '../../lib/notes/normalize.ts';
import type { NoteKind } from '../../lib/notes/note.ts';
import type { FileNote } from '../format.ts';
import { noteAt } from '../parse-result.ts';
import { splitTags, unguardCell } from '../writers/cells.ts';
import { LATER_FIELDS, setLaterFields } from '../writers/later-fields.ts';
import type { Column, Sides } from './columns.ts';
import { isExplanation } from './explanation.ts';
import { mostly } from './profile.ts';
import { isFilled, type Row } from './table.ts';

const KINDS: NoteKind[] = ['plain', 'reversed', 'cloze'];

export const kindNamed = (name: string): NoteKind | undefined => KINDS.find((kind) => kind === caseKey(name));

/** Turns rows into notes. */
export interface RowReader {
  /** The columns that end up on the cards. */
  used: Set<number>;
  read(row: Row): FileNote;
}

/** Know-It-All's columns, which our own CSV export uses too. Under them each cell is taken exactly as it stands. */
export function isExportHeader(cells: string[]): boolean {
  return cells.slice(0, 4).map(caseKey).join() === 'question,answer,hints,option';
}

export function rowReader(columns: Column[], { front, back, reading }: Sides, isExport: boolean): RowReader {
  const others = columns.filter((column) => column !== front && column !== back);
  const later = others.filter(({ name }) => isExport && LATER_FIELDS.includes(name));
  const spare = others.filter((column) => !later.includes(column));
  const withRole = (role: Column['role']): Column[] => spare.filter((column) => column.role === role);
  const hints = withRole('hint').length === 0 && reading ? [reading] : withRole('hint');
  // Know-It-All takes cells past its header for more options.
  const options = spare.filter(({ role, name }) => role === 'option' || (isExport && name === ''));
  const tagColumns = withRole('tags');
  const lessons = withRole('lesson');
  const [deck] = withRole('deck');
  const type = withRole('type').find((column) => isExport || mostly(column, /^(?:plain|reversed|cloze)$/i));
  const explanation = spare.find((column) => !later.includes(column) && isExplanation(column.name));
  const used = [front, back, ...hints, ...options, ...tagColumns, ...lessons, deck, type, explanation, ...later];
  const spacedTags =
    !isExport && tagColumns.every(({ name, cells }) => /^tags$/i.test(name) && !/[,;]/.test(cells.join('')));
  const pointer = isExport || options.length < 2 ? undefined : pointerKind(back, options);

  const textOf = ({ cells }: Row, { index }: Column): string =>
    isExport ? unguardCell(cells[index] ?? '') : (cells[index] ?? '');
  const kana = withRole('reading').find(({ script }) => script === 'asian');
  const extras = [...used.slice(2), reading, kana].filter((column) => column !== undefined);

  function read(row: Row): FileNote {
    const note = noteAt(row.line, textOf(row, front), textOf(row, back));
    if (row.tags) note.tags = [...row.tags];
    if (extras.some(({ index }) => row.cells[index])) addExtras(note, (column) => textOf(row, column));
    return note;
  }

  function addExtras(note: FileNote, cell: (column: Column) => string): void {
    if (hints.length > 0) note.hint = hints.map(cell).filter(isFilled).join('\n');
    // A word with no kanji is written only in the column of readings.
    if (reading && !isFilled(note.front) && front.script === 'asian')
      note.front = cell(kana ?? reading) || cell(reading);
    if (options.length > 0)
      note.options = isExport ? options.map(cell).filter(isFilled) : wrongOptions(note, options.map(cell), pointer);
    if (!isExport && note.hint.trim() === note.front.trim()) note.hint = '';
    for (const column of tagColumns) {
      const tags = isExport ? splitTags(cell(column)) : cell(column).split(spacedTags ? /\s/ : /[,;]/);
      note.tags = note.tags.concat(tags);
    }
    for (const column of lessons) {
      const lesson = cell(column).trim();
      note.tags.push(/^[\d.]+$/.test(lesson) ? `${column.name} ${lesson}` : lesson);
    }
    if (deck) note.deck = cell(deck);
    if (type) note.kind = kindNamed(cell(type)) ?? note.kind;
    const [remark = [], answers = [], places = []] = LATER_FIELDS.map((field) =>
      later
        .filter(({ name }) => name === field)
        .map(cell)
        .filter(isFilled),
    );
    setLaterFields(note, remark.join('\n'), answers, places.join(' '));
    if (explanation && note.kind !== 'cloze' && isFilled(cell(explanation))) note.remark ??= cell(explanation);
  }
  return { used: new Set(used.flatMap((column) => (column ? [column.index] : []))), read };
}

type Pointer = 'letter' | 'number';

/** In a quiz table the answer is often the letter or number of the right option. */
function pointerKind(back: Column, options: Column[]): Pointer | undefined {
  const all = (pattern: RegExp): boolean => back.cells.every((cell) => pattern.test(cell));
  if (all(/^[A-F]$/i) && !options.every((column) => mostly(column, /^\p{L}$/u))) return 'letter';
  const inRange = back.cells.every((cell) => Number(cell) >= 1 && Number(cell) <= options.length);
  return all(/^\d$/) && inRange && !options.every((column) => mostly(column, /^\d+$/)) ? 'number' : undefined;
}

function wrongOptions(note: FileNote, choices: string[], pointer?: Pointer): string[] {
  const answer = note.back.trim();
  const place = pointer === 'letter' ? 'ABCDEF'.indexOf(answer.toUpperCase() || '?') : Number(answer) - 1;
  const pointed = pointer && choices[place];
  if (isFilled(pointed)) note.back = pointed;
  const { places } = choicesOf(choices, [choices.findIndex((choice) => choice.trim() === note.back.trim())]);
  if (places) note.places = places;
  return choices.filter((choice) => isFilled(choice) && choice.trim() !== note.back.trim());
}
