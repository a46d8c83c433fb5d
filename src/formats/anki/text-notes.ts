import { clozeNumbers } from '../../lib/notes/cloze.ts';
import type { NoteKind } from '../../lib/notes/note.ts';
import { t } from '../../protocol/phrase.ts';
import type { FileNote, Problem, Source } from '../format.ts';
import { quote } from '../quote.ts';
import { unguardCell } from '../writers/cells.ts';
import { fieldToOptions, fieldToText, readLaterFields, splitAnkiTags } from './field.ts';
import { Losses, mediaPlaceholder } from './losses.ts';
import type { Header } from './text-header.ts';
import type { Row } from './text-rows.ts';

/** Where each part of a note stands in a row, from 0. A column that the file lacks is -1. */
export interface Layout {
  guid: number;
  notetype: number;
  deck: number;
  tags: number;
  hint: number;
  options: number;
  /** The columns that `LATER_FIELDS` names, or none. */
  later: number[];
  /** The question, the answer and any others. */
  fields: number[];
}

/** Anki's stock note types, in its most used languages. */
const REVERSED = /revers|invers|invert|umgekehrt|обратн|反転|翻转|翻轉|反向|역방향/i;
const OPTIONAL = /option|opcional|opzional|facultati|wahlweise|выбор|任意|可选|選用|선택/i;
const ONLY_MEDIA = /^(?:\s*(?:\[sound:[^\]]*\]|<img [^>]*>)){1,9}\s*$/;

/** Turns rows into notes, and keeps count of what they lose. */
export class RowReader {
  /** Columns that hold text which no card shows, each with the first row that has some. */
  readonly unused = new Map<number, Row>();
  /** The column that answered the first row. */
  answerColumn?: number;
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
    // A text file holds no media, so a field of words makes a better answer than one that only names a sound.
    const worded = filled.filter((column) => !ONLY_MEDIA.test(cell(column)));
    const candidates = flagged || this.source.overrides.columns ? others : [...worded, ...filled];
    const answers = kind === 'cloze' ? filled : candidates.slice(0, 1);
    const unused = kind === 'cloze' ? [] : filled.filter((column) => column !== answers[0]);
    for (const column of unused.slice(flagged ? 1 : 0)) if (!this.unused.has(column)) this.unused.set(column, row);
    this.answerColumn ??= answers[0];
    const note: FileNote = {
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
    readLaterFields(note, layout.later.map(cell), this.source.limits);
    return note;
  }

  problems(): Problem[] {
    const columns = [...this.unused].slice(0, 50).map(([column, { line, cells }]) => {
      const example = quote(cells[column] ?? '');
      return { line, message: t('read-anki-column-unused', { number: String(column + 1), example }), minor: true };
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
