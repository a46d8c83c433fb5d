import type { MessageEntity } from 'grammy/types';
import { code, flatten, plain, type Span, type Styled, type Text, textOf } from '../../src/protocol/text.ts';
import { splitText } from '../common/split.ts';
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
  const spans = flatten(text.map(spellOutOddLink).map((span) => (inGroup ? muteMentions(span) : span)));
  const crowded = spans.filter((span) => typeof span !== 'string').length > ENTITY_LIMIT;
  return splitText(spans, TEXT_LIMIT, crowded ? shareOfMessage : undefined)
    .map(withEntities)
    .filter((part) => part.text.trim() !== '');
}

/** Counts a styled span as at least the room that one entity may take, so that no part has too many. */
function shareOfMessage(span: Span): number {
  return typeof span === 'string' ? span.length : Math.max(span.text.length, Math.ceil(TEXT_LIMIT / ENTITY_LIMIT));
}

/** A malformed address fails the whole message, and a `tg:` one can mention a user. */
function spellOutOddLink(span: Span): Span {
  if (typeof span === 'string' || span.style !== 'link') return span;
  return /^https?:/i.test(span.url) && URL.canParse(span.url) ? span : plain([span]);
}

/** Telegram finds @names in any text and notifies their owners, except inside code and links. */
function muteMentions(span: Span): Text {
  if (typeof span !== 'string' && ['code', 'block', 'link'].includes(span.style)) return [span];
  return textOf(span)
    .split(MENTION)
    .map((text, index) => {
      if (index % 2 === 1) return code(text);
      return typeof span === 'string' ? text : { ...span, text };
    });
}

function withEntities(spans: Text): Formatted {
  let text = '';
  const entities: MessageEntity[] = [];
  for (const span of spans) {
    if (typeof span !== 'string') entities.push(entityFor(span, text.length));
    text += textOf(span).toWellFormed();
  }
  return { text, entities };
}

function entityFor(span: Styled, offset: number): MessageEntity {
  const range = { offset, length: span.text.length };
  return span.style === 'link' ? { type: 'text_link', url: span.url, ...range } : { type: TYPES[span.style], ...range };
}
