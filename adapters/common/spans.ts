import { type Link, type List, plain, type Text, type TextNode } from '../../src/protocol/text.ts';
import { inColumns } from './columns.ts';

/** A stretch of text with one formatting. Chat platforms and terminals can show a list of these, and not a tree. */
export interface Span {
  text: string;
  /** Outermost first. `block` is preformatted text on lines of its own, and comes alone. */
  styles: readonly SpanStyle[];
  url?: string;
}

export type SpanStyle = 'bold' | 'italic' | 'underline' | 'strike' | 'code' | 'block';

/** What a platform can do with a link. One that it cannot hide behind its label is written as `label: address`. */
export interface LinkSupport {
  canOpen(url: string): boolean;
  canMask(label: readonly Span[]): boolean;
}

const NO_LINKS: LinkSupport = { canOpen: () => false, canMask: () => false };

const SCRIPTS = {
  subscript: { plain: '0123456789+-−=()aehiklmnopstx', small: '₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₐₑₕᵢₖₗₘₙₒₚₛₜₓ', sign: '_' },
  superscript: { plain: '0123456789+-−=()in', small: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ⁱⁿ', sign: '^' },
};

export const isPlain = (span: Span): boolean => span.styles.length === 0 && span.url === undefined;

const textOf = (spans: readonly Span[]): string => spans.map((span) => span.text).join('');

/** Flattens the tree. What no platform can format, such as a reading or a table, is laid out in plain characters. */
export function toSpans(text: Text, links = NO_LINKS): Span[] {
  return mergeSpans(flatten(text, [], links));
}

/** The text as it reads where there is no formatting at all. */
export const unformatted = (text: Text): string => textOf(toSpans(text));

/** Joins neighbours that have the same formatting, and drops empty spans. */
function mergeSpans(spans: readonly Span[]): Span[] {
  const merged: Span[] = [];
  for (const span of spans) {
    const last = merged.at(-1);
    if (last && continues(last, span)) merged[merged.length - 1] = { ...last, text: last.text + span.text };
    else if (span.text) merged.push(span);
  }
  return merged;
}

const continues = (last: Span, next: Span): boolean =>
  last.url === next.url && last.styles.join() === next.styles.join() && !next.styles.includes('block');

const flatten = (text: Text, styles: Span['styles'], links: LinkSupport): Span[] =>
  text.flatMap((node) => flattenNode(node, styles, links));

function flattenNode(node: TextNode, styles: Span['styles'], links: LinkSupport): Span[] {
  const adding = (...added: SpanStyle[]): SpanStyle[] => [...new Set([...styles, ...added])];
  if (typeof node === 'string') return [{ text: node, styles }];
  switch (node.type) {
    case 'highlight':
      return flatten(node.content, adding('bold', 'underline'), links);
    case 'subscript':
    case 'superscript':
      return [{ text: inScript(unformatted(node.content), SCRIPTS[node.type]), styles }];
    case 'link':
      return flattenLink(node, styles, links);
    case 'ruby':
      return [...flatten(node.content, styles, links), { text: node.reading && `(${node.reading})`, styles }];
    case 'list':
      return flattenList(node, styles, links);
    case 'table': {
      const rows = node.rows.map((row) => row.map(unformatted));
      return [{ text: inColumns(rows, node.hasHeader), styles: ['block'] }];
    }
    case 'codeBlock':
      return [{ text: node.text, styles: ['block'] }];
    case 'formula':
      return [{ text: node.tex, styles: adding('code') }];
    case 'picture':
    case 'blank':
    case 'command':
      return [{ text: plain([node]), styles }];
    default:
      return flatten(node.content, adding(node.type), links);
  }
}

function flattenLink({ content, url }: Link<Text>, styles: Span['styles'], links: LinkSupport): Span[] {
  const label = mergeSpans(flatten(content, styles, links));
  if (!url) return label;
  const opens = links.canOpen(url);
  const address: Span = opens ? { text: url, styles: [], url } : { text: url, styles: [] };
  const words = textOf(label);
  if (words === url || !words.trim()) return [address];
  // Neither a code block nor another link can be a part of a label.
  const isInline = label.every((span) => span.url === undefined && !span.styles.includes('block'));
  if (opens && isInline && links.canMask(label)) return label.map((span) => ({ ...span, url }));
  return [...label, { text: ': ', styles }, address];
}

/** An item's later lines are indented, which also sets off a list inside it. */
function flattenList({ items, ordered }: List<Text>, styles: Span['styles'], links: LinkSupport): Span[] {
  return items.flatMap((item, index) => {
    const marker = ordered ? `${index + 1}. ` : '• ';
    const indent = (span: Span): Span =>
      span.styles.includes('block')
        ? span
        : { ...span, text: span.text.replaceAll('\n', `\n${' '.repeat(marker.length)}`) };
    return [{ text: index > 0 ? `\n${marker}` : marker, styles }, ...flatten(item, styles, links).map(indent)];
  });
}

/** In Unicode's small characters where it has them all, and otherwise as `x^(a+b)`. */
function inScript(text: string, script: (typeof SCRIPTS)['subscript']): string {
  const places = [...text].map((character) => script.plain.indexOf(character));
  return places.includes(-1) ? `${script.sign}(${text})` : places.map((at) => script.small.charAt(at)).join('');
}
