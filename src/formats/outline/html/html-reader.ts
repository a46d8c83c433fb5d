import { child, children, type Element } from '../../markup.ts';
import { keepsSpaces } from '../../web/tree.ts';
import type { OutlineBuilder } from '../builder.ts';
import { fromRuns, type Run, type Style } from '../marked-text.ts';
import type { MarkedText, Paragraph } from '../outline.ts';
import { type Cell, gridOf } from '../table-grid.ts';
import { BLOCK, codeOf, cssOf, isUnseen, phraseOf, tableCellsOf } from './elements.ts';
import { stylesOfElement } from './styles.ts';

interface Place {
  styles: readonly Style[];
  role?: Paragraph['role'];
  /** The list that stands around it. */
  list?: { depth: number; ordered: boolean };
  /** All of its text goes into one heading or cell. */
  inline?: boolean;
  keepsSpaces?: boolean;
}

const CALLOUT_CLASS = /(?:^|\s)(?:callout|admonition|note|tip|important|warning|definition)(?:\s|$)/;

/** Reads a tree of HTML elements into a builder. Another format can use it by giving its elements HTML's names. */
export class HtmlReader {
  private readonly builder: OutlineBuilder;
  private readonly classRules: ReadonlyMap<string, string>;
  private runs: Run[] = [];
  /** Nothing of the open `<li>` has been written yet. */
  private startsItem = false;

  constructor(builder: OutlineBuilder, classRules: ReadonlyMap<string, string> = new Map()) {
    this.builder = builder;
    this.classRules = classRules;
  }

  read(root: Element): void {
    const place = { styles: [], keepsSpaces: keepsSpaces(root.attributes.style ?? '') };
    this.addContent(root, place);
    this.flush(place);
  }

  private flush({ role, list, inline }: Place): void {
    if (inline) return void this.runs.push({ text: '\n', styles: [] });
    const runs = this.runs.splice(0);
    if (!list) return this.builder.lines(runs, { role });
    const text = fromRuns(runs);
    if (text.text === '') return;
    this.builder.item(text, list.depth + (this.startsItem ? 0 : 1), this.startsItem && list.ordered);
    this.startsItem = false;
  }

  private addContent(element: Element, place: Place): void {
    for (const node of element.content) {
      if (typeof node !== 'string') this.addElement(node, place);
      else this.runs.push({ text: place.keepsSpaces ? node : node.replace(/[ \t\n]+/g, ' '), styles: place.styles });
    }
  }

  private addElement(element: Element, outer: Place): void {
    const { name, attributes } = element;
    const classes = attributes.class ?? '';
    if (isUnseen(element)) return;
    const css = cssOf(element, this.classRules);
    const place = {
      ...outer,
      styles: stylesOfElement(name, css, outer.styles),
      keepsSpaces: outer.keepsSpaces || keepsSpaces(css),
    };
    if (!BLOCK.test(name)) return this.addPhrase(element, place);
    this.flush(outer);
    if (place.inline) this.addContent(element, place);
    else this.addBlock(element, Object.assign(place, { role: roleOf(name, classes) ?? outer.role }));
    this.flush(place);
  }

  private addPhrase(element: Element, place: Place): void {
    const text = phraseOf(element);
    if (text === undefined) this.addContent(element, place);
    else this.runs.push({ text, styles: place.styles });
  }

  private addBlock(element: Element, place: Place): void {
    const { name } = element;
    if (/^h[1-6]$/.test(name)) this.builder.heading(this.textIn(element, place), Number(name[1]));
    else if (name === 'pre') this.builder.code(codeOf(element));
    else if (name === 'table') this.addTable(element, place);
    else if (name === 'dl') this.addDefinitions(element, place);
    else {
      const depth = (place.list?.depth ?? -1) + 1;
      const isToggle = name === 'details' && !place.list && child(element, 'summary') !== undefined;
      if (name === 'ul' || name === 'ol' || isToggle) place.list = { depth, ordered: name === 'ol' };
      if (name === 'li' || isToggle) this.startsItem = true;
      this.addContent(element, place);
    }
  }

  private textIn(element: Element, place: Place): MarkedText {
    this.addContent(element, { ...place, inline: true });
    return fromRuns(this.runs.splice(0));
  }

  /** Each term and its description become one line, `term: description`, with the term in bold. */
  private addDefinitions(list: Element, place: Place): void {
    for (const part of children(list).flatMap((each) => (each.name === 'div' ? children(each) : [each]))) {
      if (part.name === 'dt') {
        this.flush(place);
        const term = this.textIn(part, place).text.replace(/[:：]$/, '');
        this.runs.push({ text: term, styles: ['bold'] });
      } else {
        const term = this.runs.splice(0);
        const [first, ...rest] = part.content.filter((node) => typeof node !== 'string' || node.trim() !== '');
        // A description's first paragraph runs on from its term.
        const content = typeof first === 'object' && first.name === 'p' ? [...first.content, ...rest] : part.content;
        if (term.length > 0) this.runs.push(...term, { text: ': ', styles: [] });
        this.addContent({ ...part, content }, place);
        this.flush(place);
      }
    }
  }

  private addTable(table: Element, place: Place): void {
    const cells = tableCellsOf(table);
    if (!cells) return this.addContent(table, place);
    const caption = child(table, 'caption');
    if (caption) this.addElement(caption, place);
    const cellOf = (cell: Element): Cell => ({
      text: this.textIn(cell, place),
      columns: Number(cell.attributes.colspan),
      rows: Number(cell.attributes.rowspan),
    });
    const hasHeader = child(table, 'thead') !== undefined || cells[0]?.slice(1).every(({ name }) => name === 'th');
    this.builder.table(gridOf(cells.map((row) => row.map(cellOf))), hasHeader);
  }
}

function roleOf(name: string, classes: string): Paragraph['role'] {
  if (name === 'aside' || CALLOUT_CLASS.test(classes)) return 'callout';
  if (name === 'figcaption' || name === 'caption' || /caption(?:\s|$)/.test(classes)) return 'caption';
  return name === 'blockquote' ? 'quote' : undefined;
}
