import { plain, type Span, type Styled, type Text, textOf } from '../../src/protocol/text.ts';
import { splitText } from '../common/split.ts';

const CONTENT_LIMIT = 2000;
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
  return splitText(simplify(text), CONTENT_LIMIT - GAP.length, measure)
    .filter((part) => part.some((span) => textOf(span).trim()))
    .map(writePart);
}

/** Joins neighbouring plain spans, since a mark could be spread over two of them. */
function simplify(text: Text): Text {
  const spans: Text = [];
  for (const original of text) {
    const span = isUnfitLink(original) ? plain([original]) : original;
    const last = spans.at(-1);
    if (typeof span === 'string' && typeof last === 'string') spans[spans.length - 1] = last + span;
    else if (textOf(span)) spans.push(span);
  }
  return spans;
}

function isUnfitLink(span: Span): boolean {
  if (typeof span === 'string' || span.style !== 'link') return false;
  return !/^https?:\/\//.test(span.url) || encodeAddress(span.url).length > LONGEST_LINK;
}

function writePart(part: Text): string {
  const written = part.map((span, at) => {
    const followsStyle = typeof span !== 'string' && typeof part[at - 1] === 'object';
    return followsStyle ? GAP + write(span) : write(span);
  });
  const content = written.join('').replace(/^\n+/, '').trimEnd();
  // Discord trims a message, which would take the first line's indentation.
  return /^\s/.test(content) ? GAP + content : content;
}

function write(span: Span): string {
  if (typeof span !== 'string') return span.text.trim() ? writeStyled(span) : span.text;
  return span
    .split(ADDRESS)
    .map((piece, at) => (at % 2 === 1 ? `<${piece}>` : escape(piece).replace(/<$/, '\\<')))
    .join('');
}

function writeStyled(span: Styled): string {
  switch (span.style) {
    case 'bold':
      return `**${escape(span.text)}**`;
    case 'underline':
      return `__${escape(span.text)}__`;
    case 'italic':
      // Italics cannot begin or end with a space.
      return escape(span.text).replace(/\S(.*\S)?/s, '*$&*');
    case 'strike':
      return `~~${escape(span.text).replace(/~$/, `~${GAP}`)}~~`;
    case 'code':
      return writeCode(span.text);
    case 'block':
      return `\`\`\`\n${span.text.replace(/`(?=``)/g, `\`${GAP}`)}\n\`\`\``;
    case 'link':
      return writeLink(span.text, span.url);
  }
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
