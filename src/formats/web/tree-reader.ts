import { laysOutOptions } from '../banks/labels.ts';
import type { DocumentBuilder, GridRow } from '../document/builder.ts';
import { BOLD_LINE } from '../document/document.ts';
import { child, children, type Element, textOf } from '../markup.ts';
import { codeOf, cssOf, isUnseen, phraseOf, BLOCK, tableCellsOf } from '../outline/html/elements.ts';
import { descendants } from '../outline/html/read-html.ts';
import { unmarked } from '../outline/outline.ts';
import { gridOf } from '../outline/table-grid.ts';
import { hasStyledHeader } from '../table/table.ts';
import { type Look, lookOf } from './look.ts';
import { isAllBold, type Piece, styledLines, textOfPieces } from './pieces.ts';
import { keepsSpaces, type Tree } from './tree.ts';

interface Place extends Look {
  keepsSpaces?: boolean;
  /** Of the list around it, from 0. */
  depth?: number;
  /** All of its text goes into one heading, term or cell. */
  inline?: boolean;
}

const ROWS_SAMPLED = 30;
const BULLET = '•';
const LOWEST_HEADING = 6;
const LETTERS = 26;

/** Reads a tree into the lines and tables of a document, as a Word file's would be. */
export class TreeReader {
  pictures = 0;
  private readonly builder: DocumentBuilder;
  private readonly tree: Tree;
  private pieces: Piece[] = [];
  /** The number or bullet of the next line. */
  private label?: string;
  /** How many pictures there were when the last line was added. */
  private picturesPlaced = 0;
  private hasText = false;

  constructor(builder: DocumentBuilder, tree: Tree) {
    this.builder = builder;
    this.tree = tree;
  }

  read(): void {
    const place = { styles: [], keepsSpaces: keepsSpaces(this.tree.root.attributes.style ?? '') };
    this.addContent(this.tree.root, place);
    this.flush(place);
  }

  private add(text: string, { styles, colour, shade, keepsSpaces }: Place): void {
    const before = this.pieces.at(-1)?.text.at(-1) ?? '\n';
    const collapsed = keepsSpaces ? text : text.replace(/[ \t\n]+/g, ' ');
    const kept = !keepsSpaces && /[ \n]/.test(before) ? collapsed.replace(/^ /, '') : collapsed;
    if (kept !== '') this.pieces.push({ text: kept, styles, colour, shade });
  }

  private flush({ inline, depth }: Place, heading?: number): void {
    if (inline) return void (this.pieces.length > 0 && this.pieces.push({ text: '\n', styles: [] }));
    const pieces = this.pieces.splice(0);
    const hasPicture = this.pictures > this.picturesPlaced;
    this.picturesPlaced = this.pictures;
    if (textOfPieces(pieces).trim() === '') {
      if (hasPicture) this.builder.addText('', { hasPicture });
      return;
    }
    for (const [at, { text, isBold, ...style }] of styledLines(pieces).entries()) {
      const rank = heading ?? (isBold && !text.includes('\t') ? BOLD_LINE : undefined);
      const opening = at === 0 ? { item: depth, label: this.label, hasPicture } : {};
      this.builder.addText(text, { ...style, ...opening, heading: rank });
    }
    this.label = undefined;
    this.hasText ||= heading === undefined;
  }

  private addContent(parent: Element, place: Place): void {
    for (const node of parent.content) {
      if (typeof node === 'string') this.add(node, place);
      else this.addElement(node, place);
    }
  }

  private addElement(element: Element, outer: Place): void {
    if (isUnseen(element)) return;
    const { name } = element;
    const css = cssOf(element, this.tree.classRules);
    const place: Place = {
      ...outer,
      ...lookOf(element, css, outer),
      keepsSpaces: outer.keepsSpaces || keepsSpaces(css),
    };
    if (name === 'img') this.pictures++;
    if (!BLOCK.test(name)) {
      const phrase = phraseOf(element);
      return phrase === undefined ? this.addContent(element, place) : this.add(phrase, { ...place, keepsSpaces: true });
    }
    this.flush(outer);
    if (place.inline) this.addContent(element, place);
    else this.addBlock(element, place);
    this.flush(place);
  }

  private addBlock(element: Element, place: Place): void {
    const { builder } = this;
    const { name } = element;
    if (/^h[1-6]$/.test(name)) {
      this.pieces = this.piecesIn(element, place).map((piece) => ({
        ...piece,
        text: piece.text.replaceAll('\n', ' '),
      }));
      this.flush({ styles: [] }, Number(name[1]));
    } else if (name === 'pre') this.addPreformatted(codeOf(element));
    else if (name === 'hr') builder.addText('---');
    else if (name === 'table') this.addTable(element, place);
    else if (name === 'ul' || name === 'ol') this.addList(element, place);
    // Markdown's ways to write these two are what the patterns look for.
    else if (name === 'dd') this.addDescription(element, place);
    else if (name === 'details') this.addFolded(element, place);
    else {
      const before = builder.document.lines.length;
      this.addContent(element, place);
      this.flush(place);
      if (name === 'p' && builder.document.lines.length === before) builder.addText('');
    }
  }

  private piecesIn(element: Element, place: Place): Piece[] {
    this.addContent(element, { ...place, inline: true });
    return this.pieces.splice(0);
  }

  /** It is code, unless it is how the page starts: then it is a text file in a wrapper. */
  private addPreformatted(text: string): void {
    const { lines } = this.builder.document;
    const start = lines.length;
    const isCode = this.hasText;
    const body = text.replace(/^\n/, '').trimEnd();
    this.builder.addText(isCode ? `\`\`\`\n${body}\n\`\`\`` : body);
    if (isCode)
      for (const line of lines.slice(start)) Object.assign(line, { code: true, masked: ' '.repeat(line.text.length) });
  }

  private addList(list: Element, outer: Place): void {
    const place = { ...outer, depth: (outer.depth ?? -1) + 1 };
    const { start, type = '1', style = '' } = list.attributes;
    const isLettered = /^a$/i.test(type) || /-(?:alpha|latin)/.test(style);
    let number = (Math.trunc(Number(start)) || 1) - 1;
    for (const node of list.content) {
      if (typeof node === 'string') {
        this.add(node, place);
        continue;
      }
      if (node.name === 'li' && list.name === 'ul') this.label = BULLET;
      else if (node.name === 'li') {
        number = Math.trunc(Number(node.attributes.value)) || number + 1;
        const letter = String.fromCharCode((type === 'A' ? 'A' : 'a').charCodeAt(0) + number - 1);
        this.label = isLettered && number >= 1 && number <= LETTERS ? `${letter})` : `${number}.`;
      }
      this.addElement(node, place);
      this.label = undefined;
    }
  }

  private addDescription(description: Element, place: Place): void {
    const text = textOfPieces(this.piecesIn(description, place)).trim();
    if (text !== '') this.builder.addText(`: ${text.replace(/ ?\n+/g, '\n  ')}`);
  }

  private addFolded(details: Element, outer: Place): void {
    const place = { ...outer, depth: undefined };
    const summary = child(details, 'summary');
    const title = summary ? textOfPieces(this.piecesIn(summary, place)).replace(/\s+/g, ' ').trim() : '';
    this.label = undefined;
    // One that holds others is a section. A tag that the summary speaks of is set as code, and so is not taken for one.
    const isSection = descendants(details, 'details').length > 0;
    if (isSection) this.builder.addText(title, { heading: LOWEST_HEADING });
    else this.builder.addText(`<details><summary>${title.replace(/(?<!`)<\/?[a-z][^<>`]*>/gi, '`$&`')}</summary>`);
    this.addContent({ ...details, content: details.content.filter((node) => node !== summary) }, place);
    this.flush(place);
    if (!isSection) this.builder.addText('</details>');
  }

  private addTable(table: Element, place: Place): void {
    const cells = tableCellsOf(table);
    const sample = cells?.slice(0, ROWS_SAMPLED).map((row) => row.flatMap(linesIn));
    if (!cells || laysOutOptions(sample ?? [])) return this.addContent(table, place);
    for (const caption of children(table, 'caption')) this.addElement(caption, place);
    const contents = cells.map((row) =>
      row.map((cell) => {
        const look = lookOf(cell, cssOf(cell, this.tree.classRules), place);
        return { ...cell, pieces: this.piecesIn(cell, { ...place, ...look }) };
      }),
    );
    const grid = gridOf(
      contents.map((row) =>
        row.map(({ pieces, attributes }) => ({
          text: unmarked(textOfPieces(pieces).replaceAll('\u00a0', ' ').replace(/ ?\n+/g, '\n').trim()),
          columns: Number(attributes.colspan),
          rows: Number(attributes.rowspan),
        })),
      ),
    );
    const rows = grid.map((row, at): GridRow => ({
      cells: row.map(({ text }) => text),
      bold: isAllBold(contents[at]?.flatMap(({ pieces }) => pieces) ?? []),
      heading: contents[at]?.length === 1 && Number(contents[at][0]?.attributes.colspan) > 1,
    }));
    this.builder.addTable(rows, child(table, 'thead') || hasStyledHeader(rows) ? 'styled' : undefined);
  }
}

function linesIn(cell: Element): string[] {
  const paragraphs = children(cell, 'p');
  return (paragraphs.length > 0 ? paragraphs : [cell]).map((each) => textOf(each).trim());
}
