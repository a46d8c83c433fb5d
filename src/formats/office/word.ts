import { t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import type { Archive } from '../archive.ts';
import { laysOutOptions } from '../banks/labels.ts';
import { DocumentBuilder, type GridRow } from '../document/builder.ts';
import { readingsOf } from '../document/read-document.ts';
import type { Problem, Source } from '../format.ts';
import { child, children, type Element } from '../markup.ts';
import { type Reading, withProblems } from '../readings/reading.ts';
import { hasStyledHeader } from '../table/table.ts';
import { Numbering } from './numbering.ts';
import { attribute, readPart } from './package.ts';
import { type Extras, readParagraph, readRuns } from './paragraph.ts';

const WIDEST_SPAN = 20;
const ROWS_SAMPLED = 30;

/** A .docx file: its paragraphs are read as lines of text, and its tables as tables. */
export function readWord(archive: Archive, bodyPart: string, source: Source): Reading[] {
  const styles = children(readPart(archive, 'word/styles.xml', source.limits), 'style');
  const styleNames = new Map(
    styles.map((style) => [attribute(style, 'styleId') ?? '', attribute(child(style, 'name'), 'val') ?? '']),
  );
  const numbering = new Numbering(readPart(archive, 'word/numbering.xml', source.limits), styles);
  const body = new Body(new DocumentBuilder(source.overrides), styleNames, numbering);
  body.addBlocks(child(readPart(archive, bodyPart, source.limits), 'body'));

  const { document } = body.builder;
  if (
    body.extras.pictures > 0 &&
    document.tables.length === 0 &&
    document.lines.every(({ text }) => text.trim() === '')
  ) {
    throw new FileError(t('read-word-only-pictures'));
  }
  return readingsOf(document, source, 'docx').map((reading) => withProblems(reading, lostParts(body.extras)));
}

export function lostParts({ pictures, footnotes, equations }: Omit<Extras, 'boxes'>): Problem[] {
  const problems: Problem[] = [];
  if (pictures > 0) problems.push({ message: t('read-word-pictures', { count: pictures }), minor: pictures === 1 });
  if (footnotes > 0) problems.push({ message: t('read-word-footnotes', { count: footnotes }), minor: true });
  if (equations > 0) problems.push({ message: t('read-word-equations', { count: equations }) });
  return problems;
}

/** The children of the given names, looking through wrappers such as content controls and tracked insertions. */
export function within(parent: Element | undefined, ...names: string[]): Element[] {
  return children(parent).flatMap((element) => {
    if (names.includes(element.name)) return [element];
    return ['sdt', 'sdtContent', 'customXml', 'ins'].includes(element.name) ? within(element, ...names) : [];
  });
}

function sampleOf(rows: Element[]): string[][] {
  const unused: Extras = { pictures: 0, footnotes: 0, equations: 0, boxes: [] };
  const lineOf = (paragraph: Element): string =>
    readRuns(paragraph, unused)
      .map(({ text }) => text)
      .join('');
  return rows.slice(0, ROWS_SAMPLED).map((row) => within(row, 'tc').flatMap((cell) => within(cell, 'p').map(lineOf)));
}

class Body {
  readonly builder: DocumentBuilder;
  readonly extras: Extras = { pictures: 0, footnotes: 0, equations: 0, boxes: [] };
  private readonly styleNames: Map<string, string>;
  private readonly numbering: Numbering;

  constructor(builder: DocumentBuilder, styleNames: Map<string, string>, numbering: Numbering) {
    this.numbering = numbering;
    this.builder = builder;
    this.styleNames = styleNames;
  }

  addBlocks(parent: Element | undefined): void {
    for (const block of within(parent, 'p', 'tbl')) {
      if (block.name === 'tbl') this.addTable(block);
      else {
        const { pictures } = this.extras;
        const { text, heading, item, boldLength, styles } = readParagraph(block, this.styleNames, this.extras);
        const [label, hasPicture] = [this.numbering.next(block), this.extras.pictures > pictures];
        this.builder.addText(text, { heading, item, boldLength, styles, label, hasPicture });
      }
      for (const box of this.extras.boxes.splice(0)) this.addBlocks(box);
    }
  }

  private addTable(table: Element): void {
    const rows = within(table, 'tr');
    const cells = rows.flatMap((row) => within(row, 'tc'));
    // A table around other tables, or around a question's options, only places them on the page.
    if (cells.some((cell) => within(cell, 'tbl').length > 0) || laysOutOptions(sampleOf(rows))) {
      for (const cell of cells) this.addBlocks(cell);
      return;
    }
    const grid: GridRow[] = [];
    for (const row of rows) grid.push(this.rowOf(row, grid.at(-1)));
    const repeats = child(child(rows[0], 'trPr'), 'tblHeader') !== undefined;
    this.builder.addTable(grid, repeats || hasStyledHeader(grid) ? 'styled' : undefined);
  }

  private rowOf(row: Element, above?: GridRow): GridRow {
    const cells: string[] = [];
    let bold = true;
    const parts = within(row, 'tc');
    for (const cell of parts) {
      const paragraphs = within(cell, 'p').map((paragraph) => readParagraph(paragraph, this.styleNames, this.extras));
      const filled = paragraphs.filter(({ text }) => text.trim() !== '');
      bold &&= filled.every((paragraph) => paragraph.bold);
      const merge = child(child(cell, 'tcPr'), 'vMerge');
      const mergedUp = merge !== undefined && attribute(merge, 'val') !== 'restart';
      cells.push(mergedUp ? (above?.cells[cells.length] ?? '') : filled.map(({ text }) => text).join('\n'));
      const span = Number(attribute(child(child(cell, 'tcPr'), 'gridSpan'), 'val')) || 1;
      for (let extra = 1; extra < Math.min(span, WIDEST_SPAN); extra++) cells.push('');
    }
    return { cells, bold, heading: parts.length === 1 && cells.length > 1 };
  }
}
