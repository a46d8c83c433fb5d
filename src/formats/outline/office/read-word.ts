import { t } from '../../../protocol/phrase.ts';
import type { Archive } from '../../archive.ts';
import type { FileLimits, Problem } from '../../format.ts';
import { child, type Element } from '../../markup.ts';
import { attribute, readPart } from '../../office/package.ts';
import { type Extras, isOn, readRuns } from '../../office/paragraph.ts';
import { within } from '../../office/word.ts';
import { quote } from '../../quote.ts';
import { OutlineBuilder } from '../builder.ts';
import { fromRuns, isAllIn, joinTexts, type Run, textOfRuns } from '../marked-text.ts';
import type { MarkedText, Outline, Paragraph } from '../outline.ts';
import { type Cell, gridOf } from '../table-grid.ts';
import { isShortLine, RANK } from '../text/headings.ts';
import { readEquation } from './equation.ts';
import { valueOf, WordStyles } from './word-styles.ts';

type Role = Paragraph['role'];

/** A longer paragraph in a heading's style is text that was left in it by mistake. */
const MAX_HEADING_LENGTH = 200;
/** In twentieths of a point: an indent by less than this does not nest a list. */
const NESTING_INDENT = 200;

export function readWord(archive: Archive, bodyPart: string, limits: FileLimits): Outline {
  const part = (name: string): Element | undefined => readPart(archive, name, limits);
  const body = new Body(new WordStyles(part('word/styles.xml'), part('word/numbering.xml')));
  body.addBlocks(child(part(bodyPart), 'body'));
  const { pictures, footnotes } = body.extras;
  const problems: Problem[] = [];
  if (body.contents)
    problems.push({ message: t('outline-left-out-contents', { names: quote(body.contents) }), minor: true });
  if (pictures > 0) problems.push({ message: t('read-word-pictures', { count: pictures }), minor: true });
  if (footnotes > 0) problems.push({ message: t('read-word-footnotes', { count: footnotes }), minor: true });
  return { format: 'docx', title: body.title, blocks: body.builder.finish(true), problems };
}

class Body {
  readonly builder = new OutlineBuilder();
  readonly extras: Extras = { pictures: 0, footnotes: 0, equations: 0, boxes: [] };
  title?: string;
  /** The first line of the table of contents that Word made. */
  contents?: string;
  private readonly styles: WordStyles;
  /** The open levels of the list that is being read. */
  private levels: { list: string; level: number; indent: number }[] = [];

  constructor(styles: WordStyles) {
    this.styles = styles;
  }

  addBlocks(parent: Element | undefined, role?: Role): void {
    for (const block of within(parent, 'p', 'tbl')) {
      if (block.name === 'tbl') this.addTable(block);
      else this.addParagraph(block, role);
      for (const box of this.extras.boxes.splice(0)) this.addBlocks(box, 'callout');
    }
  }

  /** `size` is that of its longest run. */
  private read(paragraph: Element, isHeading = false): { runs: Run[]; size: number } {
    const id = valueOf(child(paragraph, 'pPr'), 'pStyle');
    const all = readRuns(paragraph, this.extras, readEquation).filter(({ properties }) => !isOn(properties, 'strike'));
    const longest = all.toSorted((a, b) => b.text.length - a.text.length)[0];
    const size =
      Number(attribute(this.styles.properties(longest?.properties, id)('sz'), 'val')) || this.styles.defaultSize;
    const runs = all.map(({ text, properties }) => ({
      text,
      styles: this.styles.emphasisOf(properties, isHeading ? undefined : id),
    }));
    return { runs, size };
  }

  private addParagraph(paragraph: Element, outerRole: Role): void {
    const own = child(paragraph, 'pPr');
    const id = valueOf(own, 'pStyle');
    const names = this.styles.names(id);
    const isNamed = (pattern: RegExp): boolean => names.some((name) => pattern.test(name));
    const level = this.styles.headingLevel(own, id);
    const isTitle = /^(?:title|titel|titre|t[ií]tulo|название|标题)$/i.test(names[0] ?? '');
    const { runs, size } = this.read(paragraph, level !== undefined || isTitle);
    const text = fromRuns(runs);
    if (text.text === '') return;
    const isHeading = (level !== undefined || isTitle) && text.text.length <= MAX_HEADING_LENGTH;
    if (isNamed(/^(?:toc ?(?:\d|heading)|contents (?:\d|heading)|table of figures)$/i)) this.contents ??= text.text;
    else if (!isHeading && this.addItem(text, own, id)) return;
    else if (isHeading) {
      if (isTitle) this.title ??= text.text;
      this.builder.heading(text, isTitle ? 1 : (level ?? 1));
    } else if (isNamed(/code|preformatted/i)) this.builder.code(textOfRuns(runs));
    else {
      const role = isNamed(/^caption$/i) ? 'caption' : isNamed(/quot/i) ? 'quote' : outerRole;
      this.builder.lines(runs, { role, size });
    }
    this.levels = [];
  }

  /** Whether the paragraph is in a list, and so has been added. */
  private addItem(text: MarkedText, own: Element | undefined, id: string | undefined): boolean {
    const find = this.styles.properties(own, id);
    const named = /^list ?(bullet|number) ?(\d)?$/i.exec(this.styles.names(id)[0] ?? '');
    const list = valueOf(find('numPr'), 'numId') ?? (named || find('numPr') ? '' : '0');
    if (list === '0') return false;
    const level =
      Math.trunc(Math.abs(Number(valueOf(find('numPr'), 'ilvl')))) || Math.max(Number(named?.[2] ?? 1) - 1, 0);
    const ordered = this.styles.isNumbered(list, level) || /number/i.test(named?.[1] ?? '');
    if (ordered && level === 0 && isAllIn('bold', text) && isShortLine(text.text)) {
      this.builder.rankedHeading(text, RANK.numbered);
      this.levels = [];
      return true;
    }
    // People nest a list by starting another one further in, as often as by its level.
    const indent = Number(attribute(child(own, 'ind'), 'left') ?? attribute(child(own, 'ind'), 'start'));
    const isAbove = (open: Body['levels'][number]): boolean => {
      if (open.list !== list && Math.abs(indent - open.indent) >= NESTING_INDENT) return open.indent < indent;
      return open.level < level;
    };
    while (this.levels.length > 0 && !this.levels.slice(-1).every(isAbove)) this.levels.pop();
    this.builder.item(text, this.levels.push({ list, level, indent }) - 1, ordered);
    return true;
  }

  private addTable(table: Element): void {
    const rows = within(table, 'tr').filter((row) => !child(child(row, 'trPr'), 'del'));
    const cells = rows.map((row) => within(row, 'tc'));
    // A table of one column, or around other tables, only places its text on the page.
    if (cells.every((row) => row.length < 2) || cells.flat().some((cell) => within(cell, 'tbl').length > 0)) {
      for (const cell of cells.flat()) this.addBlocks(cell, rows.length > 1 ? undefined : 'callout');
      return;
    }
    const settings = child(table, 'tblPr');
    // Every table has its first row marked, but only some styles show it.
    const styled =
      attribute(child(settings, 'tblLook'), 'firstRow') === '1' &&
      this.styles
        .names(valueOf(settings, 'tblStyle'))
        .some((name) => /^(?:grid|list|plain) table|^(?:light|medium|colorful) |^table$/i.test(name));
    const isShaded = (row: Element[] = []): boolean =>
      row.every((cell) => !/^(?:auto|f{6}|)$/i.test(attribute(child(child(cell, 'tcPr'), 'shd'), 'fill') ?? ''));
    const hasHeader =
      isOn(child(rows[0], 'trPr'), 'tblHeader') || styled || (isShaded(cells[0]) && !isShaded(cells[1]));
    this.builder.table(gridOf(cells.map((row) => row.map((cell) => this.cellOf(cell)))), hasHeader);
    this.levels = [];
  }

  private cellOf(cell: Element): Cell {
    const settings = child(cell, 'tcPr');
    return {
      text: joinTexts(
        within(cell, 'p').map((paragraph) => fromRuns(this.read(paragraph).runs)),
        '\n',
      ),
      columns: Number(valueOf(settings, 'gridSpan')),
      continues: child(settings, 'vMerge') !== undefined && valueOf(settings, 'vMerge') !== 'restart',
    };
  }
}
