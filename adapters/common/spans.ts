import { plain, type Text, type TextNode } from '../../src/protocol/text.ts';

/** A stretch of text with one formatting. Chat platforms and terminals can show a list of these, and not a tree. */
export interface Span {
  text: string;
  /** Outermost first. `block` is preformatted text on lines of its own, and comes alone. */
  styles: readonly SpanStyle[];
  url?: string;
}

export type SpanStyle = 'bold' | 'italic' | 'underline' | 'strike' | 'code' | 'block';

type Formatting = Omit<Span, 'text'>;

const SCRIPTS = {
  subscript: { plain: '0123456789+-−=()aehiklmnopstx', small: '₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₐₑₕᵢₖₗₘₙₒₚₛₜₓ', sign: '_' },
  superscript: { plain: '0123456789+-−=()in', small: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ⁱⁿ', sign: '^' },
};

export const plainSpan = (text: string): Span => ({ text, styles: [] });

export const isPlain = (span: Span): boolean => span.styles.length === 0 && span.url === undefined;

/** Flattens the tree. What no platform can format, such as a reading or a table, is laid out in plain characters. */
export function toSpans(text: Text): Span[] {
  return mergeSpans(flatten(text, { styles: [] }));
}

/** Joins neighbours that have the same formatting, and drops empty spans. */
export function mergeSpans(spans: readonly Span[]): Span[] {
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

/** The span without its link, and with the address after the label. */
export function spellOutLink({ text, styles, url }: Span): Span {
  return { text: url === undefined || url === text ? text : `${text}: ${url}`, styles };
}

/** The text as it reads where there is no formatting at all. */
export function unformatted(text: Text): string {
  return toSpans(text)
    .map((span) => spellOutLink(span).text)
    .join('');
}

const flatten = (text: Text, outer: Formatting): Span[] => text.flatMap((node) => flattenNode(node, outer));

function flattenNode(node: TextNode, outer: Formatting): Span[] {
  const literal = (text: string): Span => ({ ...outer, text });
  const adding = (...styles: SpanStyle[]): Formatting => ({
    ...outer,
    styles: [...new Set([...outer.styles, ...styles])],
  });
  if (typeof node === 'string') return [literal(node)];
  switch (node.type) {
    case 'highlight':
      return flatten(node.content, adding('bold', 'underline'));
    case 'subscript':
    case 'superscript':
      return [literal(inScript(plain(node.content), SCRIPTS[node.type]))];
    case 'link':
      return flatten(node.content, { ...outer, url: node.url });
    case 'ruby':
      return [...flatten(node.content, outer), literal(`(${node.reading})`)];
    case 'list':
      return node.items.flatMap((item, index) => [
        literal(`${index > 0 ? '\n' : ''}${node.ordered ? `${index + 1}.` : '•'} `),
        ...flatten(item, outer),
      ]);
    case 'table':
      return [
        {
          text: inColumns(
            node.rows.map((row) => row.map(unformatted)),
            node.hasHeader,
          ),
          styles: ['block'],
        },
      ];
    case 'codeBlock':
      return [{ text: node.text, styles: ['block'] }];
    case 'formula':
      return [{ ...adding('code'), text: node.tex }];
    case 'picture':
    case 'blank':
    case 'command':
      return [literal(plain([node]))];
    default:
      return flatten(node.content, adding(node.type));
  }
}

/** In Unicode's small characters where it has them all, and otherwise as `x^(a+b)`. */
function inScript(text: string, script: (typeof SCRIPTS)['subscript']): string {
  const places = [...text].map((character) => script.plain.indexOf(character));
  return places.includes(-1) ? `${script.sign}(${text})` : places.map((at) => script.small.charAt(at)).join('');
}

function inColumns(rows: string[][], hasHeader: boolean): string {
  const cells = rows.map((row) => row.map((cell) => cell.replace(/\s+/g, ' ')));
  const widths: number[] = [];
  for (const row of cells) row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  if (hasHeader)
    cells.splice(
      1,
      0,
      widths.map((width) => '─'.repeat(width)),
    );
  const line = (row: string[]): string => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ');
  return cells.map((row) => line(row).trimEnd()).join('\n');
}
