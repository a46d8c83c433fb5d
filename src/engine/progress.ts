import { localize } from '../protocol/localize.ts';
import type { Message } from '../protocol/message.ts';
import type { Localizable } from '../protocol/phrase.ts';

/** Tells the user how long work is going, where their adapter can show that. */
export function reportProgress(message: Message, text: Localizable): void {
  message.progress?.(localize(text, message.language));
}
