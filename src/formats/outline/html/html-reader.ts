import { child, children, type Element, textOf } from '../../markup.ts';
import type { OutlineBuilder } from '../builder.ts';
import { fromRuns, raisedOrLowered, type Run, type Style, tidy } from '../marked-text.ts';
import type { MarkedText, Paragraph } from '../outline.ts';
import { type Cell, gridOf } from '../table-grid.ts';
import { formulaOf } from './mathml.ts';
import { stylesOfElement } from './styles.ts';

interface Place {
  styles: readonly Style[];
  role?: Paragraph['role'];
  /** The list that stands around it. */
  list?: { depth: number; ordered: boolean };
  /** All of its text goes into one heading or cell. */
  inline?: boolean;
}

const UNSEEN =
  /^(?:head|script|style|template|noscript|nav|footer|button|select|textarea|svg|iframe|object|audio|video|rp|rt|del|s|strike)$/;
const BLOCK =
  /^(?:address|article|aside|blockquote|body|caption|center|d[dlt]|details|div|fieldset|figcaption|figure|form|h[1-6r]|header|li|main|[ou]l|p|pre|section|summary|table|t[dhr])$/;
/** By `role` or `epub:type`: what surrounds a text and is no part of it. */
const APPARATUS =
  /(?:^|[\s-])(?:navigation|banner|contentinfo|search|toc|landmarks|pagebreak|noteref|(?:foot|end|rear)notes?|cover|titlepage|halftitlepage|copyright-page|colophon|imprint|dedication|index)(?:\s|$)/;
const APPARATUS_CLASS =
  /(?:^|\s)(?:toc|table_of_contents|breadcrumbs?|navbar|navbox|headerlink|mw-editsection|reference|references|footnotes?|footnote-ref|fnanchor|pagenum|pg-boilerplate|properties|sr-only|katex-html|noprint|catlinks)(?:\s|$)/;
const CALLOUT_CLASS = /(?:^|\s)(?:callout|admonition|note|tip|important|warning|definition)(?:\s|$)/;

export const isApparatus = ({ attributes }: Element): boolean =>
  APPARATUS.test(`${attributes.role ?? ''} ${attributes['epub:type'] ?? ''}`);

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
    const place = { styles: [] };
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
      if (typeof node === 'string') this.runs.push({ text: node.replace(/[ \t\n]+/g, ' '), styles: place.styles });
      else this.addElement(node, place);
    }
  }

  private addElement(element: Element, outer: Place): void {
    const { name, attributes } = element;
    const classes = attributes.class ?? '';
    const css = [...classes.split(' ', 10).map((each) => this.classRules.get(each) ?? ''), attributes.style ?? ''].join(
      ';',
    );
    const hidden =
      'hidden' in attributes || attributes['aria-hidden'] === 'true' || /display: ?none/i.test(attributes.style ?? '');
    // Wikipedia hides a formula's MathML behind a picture of it.
    if (
      (hidden && !child(element, 'math')) ||
      UNSEEN.test(name) ||
      isApparatus(element) ||
      APPARATUS_CLASS.test(classes)
    )
      return;

    const place = { ...outer, styles: stylesOfElement(name, css, outer.styles) };
    if (!BLOCK.test(name)) return this.addPhrase(element, place);
    this.flush(outer);
    if (place.inline) this.addContent(element, place);
    else this.addBlock(element, Object.assign(place, { role: roleOf(name, classes) ?? outer.role }));
    this.flush(place);
  }

  private addPhrase(element: Element, place: Place): void {
    const { name, attributes } = element;
    const add = (text: string): void => void this.runs.push({ text, styles: place.styles });
    const words = (): string => tidy(textOf(element)).text.replaceAll('\n', ' ');
    if (name === 'br') add('\n');
    else if (name === 'math' || name === 'm:math') add(formulaOf(element));
    else if (name === 'code' || name === 'kbd') add(/^[^`]+$/.test(words()) ? `\`${words()}\`` : words());
    else if (name === 'sub' || name === 'sup') {
      // A raised link is a footnote's number.
      if (!child(element, 'a')) add(raisedOrLowered(words(), name));
    } else if (
      name !== 'a' ||
      !attributes.href?.includes('#') ||
      !(child(element, 'sup') ?? /^(?:\[\d+\]|[¶#§↩])$/.test(words()))
    ) {
      this.addContent(element, place);
    }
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
    const rows = children(table).flatMap((part) => (part.name === 'tr' ? [part] : children(part, 'tr')));
    const cells = rows.map((row) => children(row).filter(({ name }) => name === 'td' || name === 'th'));
    // A table around headings or other tables only places them on the page.
    const isLayout = cells.every((row) => row.length < 2) || cells.flat().some(holdsStructure);
    if (isLayout) return this.addContent(table, place);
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

const holdsStructure = (element: Element): boolean =>
  children(element).some((part) => /^(?:table|h[1-3])$/.test(part.name) || holdsStructure(part));

function roleOf(name: string, classes: string): Paragraph['role'] {
  if (name === 'aside' || CALLOUT_CLASS.test(classes)) return 'callout';
  if (name === 'figcaption' || name === 'caption' || /caption(?:\s|$)/.test(classes)) return 'caption';
  return name === 'blockquote' ? 'quote' : undefined;
}

const codeOf = (node: Element | string): string =>
  typeof node === 'string' ? node : node.name === 'br' ? '\n' : node.content.map(codeOf).join('');
