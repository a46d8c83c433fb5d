import { clozeNumbers } from '../../notes/cloze.ts';
import type { NoteKind } from '../../notes/note.ts';
import type { FileNote, Guess, Problem, Reader, Reading, Source } from '../format.ts';
import { unguardCell } from '../writers/cells.ts';
import { fieldToOptions, fieldToText, HINT_FIELD, OPTIONS_FIELD, splitAnkiTags } from './field.ts';
import { Losses, mediaPlaceholder } from './losses.ts';
import { type Header, isFormattedAsHtml, readHeader, separatorOf, SEPARATORS } from './text-header.ts';
import { readRows, type Row } from './text-rows.ts';

/** Where each part of a note stands in a row, from 0. A column that the file lacks is -1. */
interface Layout {
  guid: number;
  notetype: number;
  deck: number;
  tags: number;
  hint: number;
  options: number;
  /** The question, the answer and any others. */
  fields: number[];
}

/** Anki's stock note types, in its most used languages. */
const REVERSED = /revers|invers|invert|umgekehrt|обратн|反転|翻转|翻轉|反向|역방향/i;
const OPTIONAL = /option|opcional|opzional|facultati|wahlweise|выбор|任意|可选|選用|선택/i;
const MAX_OFFERED_COLUMNS = 4;

export const ankiTextReader: Reader = {
  accepts(source) {
    const text = source.text();
    if (text === undefined) return false;
    const { settings, length } = readHeader(text);
    const firstRow = firstLine(text.slice(length));
    if (settings.size === 0) return firstRow.includes('\t') && isFormattedAsHtml(text);
    // Notes of other kinds may open with #tags: or #deck: too.
    const onlyLabels = [...settings.keys()].every((name) => name === 'tags' || name === 'deck');
    return !onlyLabels || /[\t|;,]/.test(firstRow);
  },

  read(source) {
    const text = source.text() ?? '';
    const header = readHeader(text);
    const body = text.slice(header.length);
    const reading: Reading = { format: 'anki-text', notes: [], media: [], problems: [], guesses: [] };
    const separator = chooseSeparator(source.overrides.separator ?? header.settings.get('separator'), body, reading);
    const rows = readRows(body, separator, header.lines, reading.problems);
    const layout = findLayout(header, separator, rows, source.overrides.columns);
    const declared = header.settings.get('html');
    const html = declared === undefined ? isFormattedAsHtml(body) : /^\s*true/i.test(declared);
    const notes = new RowReader(header, layout, html, source);
    reading.notes = rows.map((row) => notes.read(row));
    reading.problems.push(...notes.problems());
    if (notes.unused.size > 0) reading.guesses.push(columnsGuess(layout, [...notes.unused.keys()], source));
    return reading;
  },
};

function firstLine(text: string): string {
  return /^[^#\n].*/m.exec(text)?.[0] ?? '';
}

function chooseSeparator(given: string | undefined, body: string, reading: Reading): string {
  if (given) return separatorOf(given);
  const line = firstLine(body);
  const [best, ...others] = [...SEPARATORS].filter(([name, mark]) => name !== 'space' && line.includes(mark));
  if (!best || best[0] === 'tab') return '\t';
  reading.guesses.push({
    about: 'separator',
    message: `I split each line at the ${best[0]}.`,
    doubtful: others.length > 0,
    alternatives: others.map(([name]) => ({ label: `Split at the ${name}`, value: name })),
  });
  return best[1];
}

function findLayout({ settings }: Header, separator: string, rows: Row[], chosen?: [number, number]): Layout {
  const names = (settings.get('columns') ?? '').split(separator).map((name) => name.trim().toLowerCase());
  const named = (name: string): number => names.indexOf(name.toLowerCase(), 2);
  const numbered = (name: string): number => (Number.parseInt(settings.get(`${name} column`) ?? '') || 0) - 1;
  const width = rows.reduce((widest, row) => Math.max(widest, row.cells.length), 0);
  const special = {
    guid: numbered('guid'),
    notetype: numbered('notetype'),
    deck: numbered('deck'),
    tags: settings.has('tags column') ? numbered('tags') : named('Tags'),
    hint: named(HINT_FIELD),
    options: named(OPTIONS_FIELD),
  };
  if (settings.size === 0 && !chosen?.includes(width) && endsInTags(rows, width)) special.tags = width - 1;
  const sides = chosen?.map((column) => column - 1) ?? [];
  const taken = [...Object.values(special), ...sides];
  const others = Array.from({ length: width }, (_, column) => column).filter((column) => !taken.includes(column));
  return { ...special, fields: [...sides, ...others] };
}

/** Older exports put tags last without saying so. Unlike a field, they are plain and repeat. */
function endsInTags(rows: Row[], width: number): boolean {
  const cells = rows.map((row) => row.cells[width - 1] ?? '').filter(Boolean);
  return width > 2 && !cells.some((cell) => /[<&[.,]/.test(cell)) && new Set(cells).size <= cells.length / 2;
}

function columnsGuess({ fields: [front = 0, back = 1] }: Layout, unused: number[], { overrides }: Source): Guess {
  return {
    about: 'columns',
    message: `I took column ${front + 1} as the question and column ${back + 1} as the answer.`,
    doubtful: !overrides.columns,
    alternatives: unused.slice(0, MAX_OFFERED_COLUMNS).map((column) => ({
      label: `Columns ${front + 1} and ${column + 1}`,
      value: `${front + 1} ${column + 1}`,
    })),
  };
}

class RowReader {
  /** Columns that hold text which no card shows, each with the first row that has some. */
  readonly unused = new Map<number, Row>();
  private readonly losses = new Losses();
  private readonly settings: Header['settings'];
  private readonly layout: Layout;
  private readonly html: boolean;
  private readonly source: Source;

  constructor(header: Header, layout: Layout, html: boolean, source: Source) {
    this.settings = header.settings;
    this.layout = layout;
    this.html = html;
    this.source = source;
  }

  read(row: Row): FileNote {
    const { layout, settings } = this;
    const cell = (column: number): string => row.cells[column] ?? '';
    // Only our own exports, which have an options column, guard cells against spreadsheets.
    const label = (column: number): string => (layout.options < 0 ? cell(column) : unguardCell(cell(column))).trim();
    const [question = -1, ...others] = layout.fields.slice(0, Math.max(2, row.cells.length));
    const filled = others.filter((column) => cell(column).trim());
    const type = label(layout.notetype) || (settings.get('notetype') ?? '');
    const flagged = OPTIONAL.test(type) && REVERSED.test(type);
    const kind = kindOf(cell(question), REVERSED.test(type) && (!flagged || filled.length > 1));
    const answers = kind === 'cloze' ? filled : filled.slice(0, 1);
    for (const column of filled.slice(flagged ? 2 : answers.length)) {
      if (!this.unused.has(column)) this.unused.set(column, row);
    }
    return {
      kind,
      front: this.text(cell(question)),
      back: answers.map((column) => this.text(cell(column))).join('\n'),
      hint: this.text(cell(layout.hint)),
      options: fieldToOptions(cell(layout.options), this.source.limits),
      tags: splitAnkiTags(`${settings.get('tags') ?? ''} ${label(layout.tags)}`),
      media: [],
      deck: label(layout.deck) || settings.get('deck')?.trim() || undefined,
      guid: label(layout.guid) || undefined,
      line: row.line,
    };
  }

  problems(): Problem[] {
    const columns = [...this.unused].slice(0, 50).map(([column, { line, cells }]) => {
      const example = (cells[column] ?? '').slice(0, 60).toWellFormed();
      return { line, message: `Column ${column + 1} was left out, with text such as “${example}”.`, minor: true };
    });
    return [...columns, ...this.losses.problems()];
  }

  private text(cell: string): string {
    if (!this.html && !cell.includes('[sound:')) return cell.trim();
    const html = this.html ? cell : cell.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('\n', '<br>');
    const { text, media } = fieldToText(html, this.source.limits);
    for (const link of media) this.losses.addMedia(link);
    return text || mediaPlaceholder(media);
  }
}

function kindOf(question: string, reversed: boolean): NoteKind {
  if (clozeNumbers(question).length > 0) return 'cloze';
  return reversed ? 'reversed' : 'plain';
}
