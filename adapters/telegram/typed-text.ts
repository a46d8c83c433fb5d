import type { Message, MessageEntity } from 'grammy/types';
import { restoreGap } from './paste.ts';
import { richText } from './rich.ts';

/** The marks that Telegram's apps take out of what a user types. `__init__` arrives as an italic `init`. */
const MARKS: Partial<Record<MessageEntity['type'], string>> = {
  bold: '**',
  italic: '__',
  strikethrough: '~~',
  spoiler: '||',
  code: '`',
};

/** The text or caption as it was before the user's app split it and turned its marks into formatting. */
export function typedText(parts: Message[]): string {
  let text = '';
  let previous: string | undefined;
  const entities: MessageEntity[] = [];
  for (const part of parts) {
    const words = part.rich_message ? richText(part.rich_message) : (part.text ?? part.caption);
    if (words === undefined) continue;
    if (previous !== undefined) text += part.text === undefined ? '\n' : restoreGap(previous, words);
    for (const entity of part.entities ?? part.caption_entities ?? []) {
      if (isCode(entity) || wasTyped(entity, part, words)) add(entities, entity, text);
    }
    text += words;
    previous = words;
  }
  // A command copied from one of the bot's code blocks keeps that formatting, and is not code.
  const isCopied = (entity: MessageEntity): boolean =>
    entity.offset === 0 && (text.startsWith('/') || (isCode(entity) && entity.length === text.length));
  const marked = entities.filter((entity) => !isCopied(entity));
  return withMarks(text, marked, 0, text.length);
}

const isCode = ({ type }: MessageEntity): boolean => type === 'code' || type === 'pre';

/** Formatting in someone else's message, or over several lines, was meant as formatting. */
function wasTyped({ type, offset, length }: MessageEntity, part: Message, words: string): boolean {
  return type in MARKS && !part.forward_origin && !words.slice(offset, offset + length).includes('\n');
}

/** Rejoins code that was cut in two by the split. */
function add(entities: MessageEntity[], entity: MessageEntity, textBefore: string): void {
  const last = entities.at(-1);
  const goesOn = entity.offset === 0 && isCode(entity) && last?.type === entity.type;
  if (goesOn && textBefore.slice(last.offset + last.length).trim() === '') {
    last.length = textBefore.length + entity.length - last.offset;
  } else entities.push({ ...entity, offset: entity.offset + textBefore.length });
}

/** Telegram lists entities in order, each before those inside it. */
function withMarks(text: string, entities: MessageEntity[], from: number, to: number): string {
  let restored = '';
  let at = from;
  for (const [index, entity] of entities.entries()) {
    const end = entity.offset + entity.length;
    if (entity.offset >= to) break;
    if (entity.offset < at || end > to) continue;
    const inner = withMarks(text, entities.slice(index + 1), entity.offset, end);
    const mark = MARKS[entity.type] ?? '';
    restored += text.slice(at, entity.offset);
    restored += entity.type === 'pre' ? fenced(inner, entity.language) : mark + inner + mark;
    at = end;
  }
  return restored + text.slice(at, to);
}

const fenced = (code: string, language = ''): string => `\`\`\`${language}\n${code.replace(/\n$/, '')}\n\`\`\``;
