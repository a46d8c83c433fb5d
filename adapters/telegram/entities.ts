import type { MessageEntity } from 'grammy/types';
import type { Text } from '../../src/protocol/text.ts';
import { type Span, spellOutLink, toSpans } from '../common/spans.ts';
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

const MENTION = /((?<![\p{L}\p{N}_])@\w{2,})/u;

/** The text as one or more messages. None is blank, since Telegram refuses those. */
export function format(text: Text, inGroup: boolean): Formatted[] {
  const spans = toSpans(text)
    .map(spellOutOddLink)
    .flatMap((span) => (inGroup ? muteMentions(span) : span));
  const crowded = spans.reduce((count, span) => count + entitiesFor(span, 0).length, 0) > ENTITY_LIMIT;
  return splitSpans(spans, TEXT_LIMIT, crowded ? shareOfMessage : undefined)
    .map(withEntities)
    .filter((part) => part.text.trim() !== '');
}

/** Counts a span as at least the room that its entities may take, so that no part has too many. */
function shareOfMessage(span: Span): number {
  return Math.max(span.text.length, entitiesFor(span, 0).length * Math.ceil(TEXT_LIMIT / ENTITY_LIMIT));
}

/** A malformed address fails the whole message, and a `tg:` one can mention a user. */
function spellOutOddLink(span: Span): Span {
  return span.url === undefined || (/^https?:/i.test(span.url) && URL.canParse(span.url)) ? span : spellOutLink(span);
}

/** Telegram finds @names in any text and notifies their owners, except inside code and links. */
function muteMentions(span: Span): Span[] {
  if (span.url !== undefined || span.styles.includes('code') || span.styles.includes('block')) return [span];
  return span.text
    .split(MENTION)
    .map((text, index): Span => ({ text, styles: index % 2 === 1 ? ['code'] : span.styles }))
    .filter(({ text }) => text !== '');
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
