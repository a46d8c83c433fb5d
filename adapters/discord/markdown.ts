import type { Text } from '../../src/protocol/text.ts';
import { isPlain, mergeSpans, type Span, type SpanStyle, spellOutLink, toSpans } from '../common/spans.ts';
import { splitSpans } from '../common/split.ts';

export const CONTENT_LIMIT = 2000;
const LONGEST_LINK = 1000;
/** A zero-width space: it parts marks that would run together, where a backslash has no effect. */
const GAP = '\u200b';

/** Marks that work anywhere; the openings of mentions, timestamps and emoji; and the colon of an address. */
const INLINE_MARK = /[\\*_~|`[]|<(?=[@#]|\/[^<>]*:|[^\s<>]*:)|@(?=everyone|here)|:(?=[\w+-]+:|\/\/)/g;
/** Headings, small print, quotes and lists. */
const LINE_MARK = /^([^\S\n]*)([#>]|-(?=[\s#]|$))/gm;
const LIST_NUMBER = /^([^\S\n]*\d+)(\.)(?=\s|$)/gm;
const ADDRESS = /(https?:\/\/[\w./?=&%#+~:@-]*[\w/])/;
/** Discord does not mask a link whose label holds marks or looks like an address. */
const MASKABLE = /^[\p{L}\p{N}][\p{L}\p{M}\p{N} ,'’!?-]*$/u;

/** The contents of as many messages as the text needs, each of which Discord shows literally. */
export function toContents(text: Text): string[] {
  const measure = (span: Span): number => write(span).length + GAP.length;
  // Plain neighbours are merged, since a mark could be spread over two of them.
  const spans = mergeSpans(toSpans(text).map((span) => (isUnfitLink(span) ? spellOutLink(span) : span)));
  return splitSpans(spans, CONTENT_LIMIT - GAP.length, measure)
    .filter((part) => part.some((span) => span.text.trim()))
    .map(writePart);
}

function isUnfitLink(span: Span): boolean {
  if (span.url === undefined) return false;
  return !/^https?:\/\//.test(span.url) || encodeAddress(span.url).length > LONGEST_LINK;
}

function writePart(part: Span[]): string {
  const written = part.map((span, at) => {
    const previous = part[at - 1];
    const followsStyle = !isPlain(span) && previous !== undefined && !isPlain(previous);
    return followsStyle ? GAP + write(span) : write(span);
  });
  const content = written.join('').replace(/^\n+/, '').trimEnd();
  // Discord trims a message, which would take the first line's indentation.
  return /^\s/.test(content) ? GAP + content : content;
}

function write(span: Span): string {
  if (!isPlain(span)) return span.text.trim() ? writeStyled(span) : span.text;
  return span.text
    .split(ADDRESS)
    .map((piece, at) => (at % 2 === 1 ? `<${piece}>` : escape(piece).replace(/<$/, '\\<')))
    .join('');
}

/** From the inside out. Italics go first, since they cannot begin or end with a space. */
const WRAPPERS: [SpanStyle, (inner: string) => string][] = [
  ['italic', (inner) => inner.replace(/\S(.*\S)?/s, '*$&*')],
  ['underline', (inner) => `__${inner}__`],
  ['strike', (inner) => `~~${inner.replace(/~$/, `~${GAP}`)}~~`],
  ['bold', (inner) => `**${inner}**`],
];

function writeStyled({ text, styles, url }: Span): string {
  if (styles.includes('block')) return `\`\`\`\n${text.replace(/`(?=``)/g, `\`${GAP}`)}\n\`\`\``;
  let written = url !== undefined ? writeLink(text, url) : styles.includes('code') ? writeCode(text) : escape(text);
  for (const [style, wrap] of WRAPPERS) if (styles.includes(style)) written = wrap(written);
  return written;
}

function writeCode(text: string): string {
  if (!text.includes('`')) return `\`${text}\``;
  // Discord drops one space between the fence and a backtick.
  const inner = text
    .replace(/`(?=`)/g, `\`${GAP}`)
    .replace(/^ *`/, ' $&')
    .replace(/` *$/, '$& ');
  return `\`\`${inner}\`\``;
}

function writeLink(label: string, url: string): string {
  const address = `<${encodeAddress(url)}>`;
  if (label === url) return address;
  return MASKABLE.test(label) ? `[${label}](${address})` : `${escape(label)}: ${address}`;
}

function encodeAddress(url: string): string {
  return url
    .replace(/[\s<>\\]/g, encodeURIComponent)
    .replaceAll('(', '%28')
    .replaceAll(')', '%29');
}

function escape(text: string): string {
  return text.replace(INLINE_MARK, '\\$&').replace(LINE_MARK, '$1\\$2').replace(LIST_NUMBER, '$1\\$2');
}
