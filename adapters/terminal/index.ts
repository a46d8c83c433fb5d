import type { Readable, Writable } from 'node:stream';
import { ReadStream, WriteStream } from 'node:tty';
import type { Core } from '../../src/protocol/api.ts';
import { createConversation } from './conversation.ts';
import { chatAtKeyboard } from './interactive.ts';
import { chatInJson, chatInText } from './piped.ts';

export interface TerminalOptions {
  core: Core;
  user: string;
  json: boolean;
  /** Without it, the chat is in English. */
  language?: string;
  /** Where paths start from and files are saved. */
  folder: string;
  input: Readable;
  output: Writable;
  stop: AbortSignal;
}

/** Resolves at the end of the input, at `exit`, or when stopped. */
export function runTerminal({
  core,
  user,
  json,
  language,
  folder,
  input,
  output,
  stop,
}: TerminalOptions): Promise<void> {
  const conversation = createConversation(core, user, folder, language);
  if (json) return chatInJson(conversation, { input, output, stop });
  if (input instanceof ReadStream && output instanceof WriteStream) {
    return chatAtKeyboard(core, conversation, { input, output, stop });
  }
  return chatInText(conversation, { input, output, stop });
}
