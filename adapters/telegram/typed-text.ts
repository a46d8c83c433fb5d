import type { Message, MessageEntity } from 'grammy/types';
import { lostGap } from './paste.ts';

/** The text or caption as it was before the user's app split it and turned its backticks into formatting. */
export function typedText(parts: Message[]): string {
  let text = '';
  let previous: string | undefined;
  const entities: MessageEntity[] = [];
  for (const part of parts) {
    const words = part.text ?? part.caption;
    if (words === undefined) continue;
    if (previous !== undefined) text += part.text === undefined ? '\n' : lostGap(previous, words);
    for (const entity of part.entities ?? part.caption_entities ?? []) {
      if (entity.type === 'code' || entity.type === 'pre') addCode(entities, entity, text.length, text);
    }
    text += words;
    previous = words;
  }
  return restoreCode(text, entities);
}

/** Code that was cut in two by the split becomes one piece again. */
function addCode(entities: MessageEntity[], entity: MessageEntity, shift: number, textBefore: string): void {
  const last = entities.at(-1);
  const goesOn = entity.offset === 0 && last?.type === entity.type;
  if (goesOn && textBefore.slice(last.offset + last.length).trim() === '') {
    last.length = shift + entity.length - last.offset;
  } else entities.push({ ...entity, offset: entity.offset + shift });
}

function restoreCode(text: string, entities: MessageEntity[]): string {
  let restored = '';
  let at = 0;
  for (const entity of entities) {
    const { offset, length } = entity;
    // A command copied from one of the bot's code blocks keeps that formatting, and is not code.
    const copied = offset === 0 && (length === text.length || text.startsWith('/'));
    if (copied || offset < at) continue;
    const code = text.slice(offset, offset + length);
    restored += text.slice(at, offset);
    restored += entity.type === 'pre' ? fenced(code, entity.language) : `\`${code}\``;
    at = offset + length;
  }
  return restored + text.slice(at);
}

const fenced = (code: string, language = ''): string => `\`\`\`${language}\n${code.replace(/\n$/, '')}\n\`\`\``;
