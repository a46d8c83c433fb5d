import type { Text } from '../../src/protocol/text.ts';
import { isPlain, type LinkSupport, type Span, type SpanStyle, toSpans } from '../common/spans.ts';
import { splitSpans } from '../common/split.ts';

export const CONTENT_LIMIT = 2000;
const MAX_LINK_LENGTH = 1000;
/** A zero-width space: it separates marks that would run together, where a backslash has no effect. */
const GAP = '\u200b';

/** Marks that work anywhere; the openings of mentions, timestamps and emoji; and the colon of an address. */
const INLINE_MARK = /[\\*_~|`[]|<(?=[@#]|\/[^<>]*:|[^\s<>]*:)|@(?=everyone|here)|:(?=[\w+-]+:|\/\/)/g;
/** Headings, small print, quotes and lists. */
const LINE_MARK = /^([^\S\n]*)([#>]|-(?=[\s#]|$))/gm;
const LIST_NUMBER = /^([^\S\n]*\d+)(\.)(?=\s|$)/gm;
const ADDRESS = /(https?:\/\/[\w./?=&%#+~:@-]*[\w/])/;
/** Discord does not mask a link whose label holds marks or looks like an address. */
const MASKABLE = /^[\p{L}\p{N}][\p{L}\p{M}\p{N} ,'’!?-]*$/u;

/** Discord finds the end of a style without regard to code or an address inside it, where nothing can be escaped. */
const STYLE_MARK = /[\\*_~]/;

const LINKS: LinkSupport = {
  canOpen: (url) => /^https?:\/\/\S+$/.test(url) && encodeAddress(url).length <= MAX_LINK_LENGTH,
  canMask: (label) => label.length === 1 && label.every(({ text }) => MASKABLE.test(text)),
};

/** The contents of as many messages as the text needs, each of which Discord shows literally. */
export function toContents(text: Text): string[] {
  const measure = (span: Span): number => write(span).length + GAP.length;
  return splitSpans(toSpans(text, LINKS), CONTENT_LIMIT - GAP.length, measure)
    .filter((part) => part.some((span) => span.text.trim()))
    .map(writePart);
}

function writePart(part: Span[]): string {
  const written = part.map((span, at) => {
    const previous = part[at - 1];
    const followsStyle = !isPlain(span) && previous !== undefined && !isPlain(previous);
    return followsStyle ? GAP + write(span) : write(span);
  });
  const content = written.join('').replace(/^\n+/, '').trimEnd().toWellFormed();
  // Discord trims a message, which would take the first line's indentation.
  return /^\s/.test(content) ? GAP + content : content;
}

function write(span: Span): string {
  if (!isPlain(span)) return span.text.trim() ? writeStyled(span) : span.text;
  return span.text
    .split(ADDRESS)
    .map((segment, at) => (at % 2 === 1 ? `<${segment}>` : escape(segment).replace(/<$/, '\\<')))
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
  if (STYLE_MARK.test(url ?? (styles.includes('code') ? text : ''))) return written;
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
  if (label === url) return `<${encodeBareAddress(url)}>`;
  const address = `<${encodeAddress(url)}>`;
  // A label that was split between messages may no longer be fit to mask.
  return MASKABLE.test(label) ? `[${label}](${address})` : `${escape(label)}: ${address}`;
}

const encodeBareAddress = (url: string): string => url.replace(/[<>\\]/g, encodeURIComponent);

/** Behind a label, a bracket would end the link. */
const encodeAddress = (url: string): string => encodeBareAddress(url).replaceAll('(', '%28').replaceAll(')', '%29');

function escape(text: string): string {
  return text.replace(INLINE_MARK, '\\$&').replace(LINE_MARK, '$1\\$2').replace(LIST_NUMBER, '$1\\$2');
}
