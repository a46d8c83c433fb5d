import { localize } from '../protocol/localize.ts';
import type { Message } from '../protocol/message.ts';
import type { Localizable } from '../protocol/phrase.ts';

/** Reports the progress of slow work to the user, if their adapter can show it. */
export function reportProgress(message: Message, text: Localizable): void {
  message.progress?.(localize(text, message.language));
}
