import type { MessageEntity } from 'grammy/types';
import type { Text } from '../../src/protocol/text.ts';
import { type LinkSupport, type Span, toSpans } from '../common/spans.ts';
import { splitSpans } from '../common/split.ts';
import { ENTITY_LIMIT, TEXT_LIMIT } from './limits.ts';

/** Literal text with its formatting beside it, so that nothing in it is ever read as markup. */
export interface Formatted {
  text: string;
  entities: MessageEntity[];
}

const TYPES = {
  bold: 'bold',
  italic: 'italic',
  strike: 'strikethrough',
  underline: 'underline',
  code: 'code',
  block: 'pre',
} as const;

const MENTION = /@\w{2,}/g;
const ENDS_IN_WORD = /[\p{L}\p{N}_]$/u;

const LINKS: LinkSupport = {
  // A malformed address fails the whole message, and a `tg:` one can mention a user.
  canOpen: (url) => /^https?:\S+$/i.test(url) && url.isWellFormed() && URL.canParse(url),
  canMask: () => true,
};

/** The text as one or more messages. None is blank, since Telegram refuses those. */
export function format(text: Text, inGroup: boolean): Formatted[] {
  const spans = inGroup ? muteMentions(toSpans(text, LINKS)) : toSpans(text, LINKS);
  const hasTooManyEntities = spans.reduce((count, span) => count + entitiesFor(span, 0).length, 0) > ENTITY_LIMIT;
  return splitSpans(spans, TEXT_LIMIT, hasTooManyEntities ? shareOfMessage : undefined)
    .map(withEntities)
    .filter((part) => part.text.trim() !== '');
}

/** Counts a span as at least the room that its entities may take, so that no part has too many. */
function shareOfMessage(span: Span): number {
  return Math.max(span.text.length, entitiesFor(span, 0).length * Math.ceil(TEXT_LIMIT / ENTITY_LIMIT));
}

/**
 * Telegram finds @names in any text and notifies their owners, except inside code and links. Formatting does not break
 * a name, so they are looked for across spans.
 */
function muteMentions(spans: Span[]): Span[] {
  const whole = spans.map((span) => span.text).join('');
  const mentions = [...whole.matchAll(MENTION)].map(({ index, 0: name }) => ({ from: index, to: index + name.length }));
  let end = 0;
  return spans.flatMap((span) => {
    const start = end;
    end += span.text.length;
    if (span.url !== undefined || span.styles.includes('code') || span.styles.includes('block')) return [span];
    const segments: Span[] = [];
    let at = start;
    for (const { from, to } of mentions.filter((mention) => mention.from >= start && mention.from < end)) {
      // An email address mentions no one. What ends an earlier span does not count, since a message may end there.
      if (ENDS_IN_WORD.test(whole.slice(Math.max(start, from - 2), from))) continue;
      segments.push({ ...span, text: whole.slice(at, from) });
      at = Math.min(to, end);
      segments.push({ text: whole.slice(from, at), styles: ['code'] });
    }
    return [...segments, { ...span, text: whole.slice(at, end) }].filter(({ text }) => text !== '');
  });
}

function withEntities(spans: Span[]): Formatted {
  let text = '';
  const entities: MessageEntity[] = [];
  for (const span of spans) {
    entities.push(...entitiesFor(span, text.length));
    text += span.text.toWellFormed();
  }
  return { text, entities };
}

function entitiesFor({ text, styles, url }: Span, offset: number): MessageEntity[] {
  const range = { offset, length: text.length };
  // Telegram lets code overlap no other formatting.
  const shown = styles.includes('code') ? (url === undefined ? (['code'] as const) : []) : styles;
  const entities = shown.map((style): MessageEntity => ({ type: TYPES[style], ...range }));
  return url === undefined ? entities : [{ type: 'text_link', url, ...range }, ...entities];
}
