import { child, children, type Element, textOf } from '../../markup.ts';
import { raisedOrLowered, tidy } from '../marked-text.ts';
import { formulaOf } from './mathml.ts';

// What HTML's elements mean, for the readers of both cards and outlines.

const UNSEEN =
  /^(?:head|title|script|style|template|noscript|nav|footer|button|select|textarea|svg|iframe|object|audio|video|rp|rt|del|s|strike)$/;
export const BLOCK =
  /^(?:address|article|aside|blockquote|body|caption|center|d[dlt]|details|div|fieldset|figcaption|figure|form|h[1-6r]|header|li|main|[ou]l|p|pre|section|summary|table|t[dhr])$/;
/** By `role` or `epub:type`: what surrounds a text and is no part of it. */
const APPARATUS =
  /(?:^|[\s-])(?:navigation|banner|contentinfo|search|toc|landmarks|pagebreak|noteref|(?:foot|end|rear)notes?|cover|titlepage|halftitlepage|copyright-page|colophon|imprint|dedication|index)(?:\s|$)/;
const APPARATUS_CLASS =
  /(?:^|\s)(?:toc|table_of_contents|breadcrumbs?|navbar|navbox|headerlink|mw-editsection|reference|references|footnotes?|footnote-ref|fnanchor|pagenum|pg-boilerplate|properties|sr-only|katex-html|noprint|catlinks)(?:\s|$)/;
const MAX_CLASSES = 10;

export const isApparatus = ({ attributes }: Element): boolean =>
  APPARATUS.test(`${attributes.role ?? ''} ${attributes['epub:type'] ?? ''}`);

export function isUnseen(element: Element): boolean {
  const { name, attributes } = element;
  const hidden =
    'hidden' in attributes || attributes['aria-hidden'] === 'true' || /display: ?none/i.test(attributes.style ?? '');
  // Wikipedia hides a formula's MathML behind a picture of it.
  if (hidden && !child(element, 'math')) return true;
  return UNSEEN.test(name) || isApparatus(element) || APPARATUS_CLASS.test(attributes.class ?? '');
}

/** The declarations of its classes, then its own. */
export function cssOf({ attributes }: Element, classRules?: ReadonlyMap<string, string>): string {
  const classes = (attributes.class ?? '').split(' ', MAX_CLASSES);
  return [...classes.map((name) => classRules?.get(name) ?? ''), attributes.style ?? ''].join(';');
}

/** The text of an element within a line that is not simply its content, such as a formula. */
export function phraseOf(element: Element): string | undefined {
  const { name, attributes } = element;
  const words = (): string => tidy(textOf(element)).text.replaceAll('\n', ' ');
  if (name === 'br') return '\n';
  if (name === 'math' || name === 'm:math') return formulaOf(element);
  if (name === 'code' || name === 'kbd') return /^[^`]+$/.test(words()) ? `\`${words()}\`` : words();
  // A raised link is a footnote's number.
  if (name === 'sub' || name === 'sup') return child(element, 'a') ? '' : raisedOrLowered(words(), name);
  if (name !== 'a' || !attributes.href?.includes('#')) return undefined;
  return (child(element, 'sup') ?? /^(?:\[\d+\]|[¶#§↩])$/.test(words())) ? '' : undefined;
}

const holdsStructure = (element: Element): boolean =>
  children(element).some((part) => /^(?:table|h[1-3])$/.test(part.name) || holdsStructure(part));

/** A table's cells, row by row. Nothing for one of a single column, or around headings or tables: it only places them. */
export function tableCellsOf(table: Element): Element[][] | undefined {
  const rows = children(table).flatMap((part) => (part.name === 'tr' ? [part] : children(part, 'tr')));
  const cells = rows.map((row) => children(row).filter(({ name }) => name === 'td' || name === 'th'));
  return cells.every((row) => row.length < 2) || cells.flat().some(holdsStructure) ? undefined : cells;
}

export const codeOf = (node: Element | string): string =>
  typeof node === 'string' ? node : node.name === 'br' ? '\n' : node.content.map(codeOf).join('');
