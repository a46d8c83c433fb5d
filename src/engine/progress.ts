import { localize } from '../protocol/localize.ts';
import type { Message } from '../protocol/message.ts';
import type { Localizable } from '../protocol/phrase.ts';
import type { CommandButton } from '../protocol/reply.ts';

/** Reports the progress of slow work to the user, if their adapter can show it. */
export function reportProgress(message: Message, text: Localizable, buttons?: CommandButton[]): void {
  message.progress?.(localize(text, message.language), buttons);
}
