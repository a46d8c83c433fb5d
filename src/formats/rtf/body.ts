import { type Element, textOf } from '../markup.ts';
import { checkMarkupSize } from '../outline/limits.ts';
import { element } from '../web/tree.ts';

/** RTF has nine levels of list. */
const DEEPEST_LEVEL = 8;
/** What an element counts for against the limit on size: about what it would take in HTML. */
const ELEMENT_BYTES = 30;

export interface ParagraphFormat {
  inTable?: boolean;
  heading?: number;
  /** From 0. */
  listLevel?: number;
}

/** Puts the paragraphs, cells and rows of an RTF file together as a tree. */
export class Body {
  readonly root = element('body', [], { style: 'white-space:pre' });
  /** The number or bullet that the open paragraph shows. */
  label = '';
  /** For each cell of the row, whether it is merged with the one above. */
  merges: boolean[] = [];
  private runs: Element[] = [];
  private cell: Element[] = [];
  private row: Element[] = [];
  private table?: { element: Element; above: Element[] };
  private size = 0;

  /** `tag` is that of an element around it, such as `sup`. */
  addText(text: string, style: string, tag = 'span'): void {
    const last = this.runs.at(-1);
    if (last?.name === tag && last.attributes.style === style) last.content = [textOf(last) + text];
    else this.runs.push(this.create(tag, [text], { style }));
  }

  addPicture(): void {
    this.runs.push(this.create('img'));
  }

  endParagraph(format: ParagraphFormat): void {
    const block = this.blockOf(format);
    if (format.inTable) return void this.cell.push(block);
    this.endRow();
    this.table = undefined;
    this.root.content.push(block);
  }

  endCell(format: ParagraphFormat): void {
    this.endParagraph({ ...format, heading: undefined, inTable: true });
    this.row.push(this.create('td', this.cell.splice(0)));
  }

  endRow(): void {
    if (this.cell.length > 0) this.row.push(this.create('td', this.cell.splice(0)));
    if (this.row.length === 0) return;
    if (!this.table) this.root.content.push((this.table = { element: this.create('table'), above: [] }).element);
    const { above, element: table } = this.table;
    const cells = this.row.splice(0).filter((cell, at) => {
      const start = this.merges[at] ? above[at] : undefined;
      if (start) start.attributes.rowspan = String(Number(start.attributes.rowspan ?? 1) + 1);
      else above[at] = cell;
      return !start;
    });
    table.content.push(this.create('tr', cells));
  }

  finish(format: ParagraphFormat): Element {
    if (this.runs.length > 0) this.endParagraph(format);
    this.endRow();
    return this.root;
  }

  private blockOf({ heading, listLevel }: ParagraphFormat): Element {
    const runs = this.runs.splice(0);
    const label = this.label.trim();
    this.label = '';
    if (heading) return this.create(`h${heading}`, runs);
    if (label === '' && listLevel === undefined) return this.create('p', runs);
    // Each item is a list of its own, since its label already says which number it has.
    const number = /^\(?(\d+|[a-z])[.)]?$/i.exec(label)?.[1];
    const isNumbered = number !== undefined && label !== 'o';
    const type = /\d/.test(label) ? '1' : /[a-z]/.test(label) ? 'a' : 'A';
    const start = type === '1' ? (number ?? '') : String(parseInt(number ?? '', 36) - 9);
    let list = this.create(isNumbered ? 'ol' : 'ul', [this.create('li', runs)], isNumbered ? { type, start } : {});
    for (let level = Math.min(listLevel ?? 0, DEEPEST_LEVEL); level > 0; level--) list = this.create('ul', [list]);
    return list;
  }

  private create(...parts: Parameters<typeof element>): Element {
    checkMarkupSize((this.size += ELEMENT_BYTES));
    return element(...parts);
  }
}
