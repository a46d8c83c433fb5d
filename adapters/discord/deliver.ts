import type { Logger } from '../../src/protocol/api.ts';
import type { Reply } from '../../src/protocol/reply.ts';
import { type Send, sendWithFallback } from './blocked.ts';
import type { Channels } from './channels.ts';
import type { Rendered } from './render.ts';

/** Sends a reply's messages in order, and resolves to the id of the one that holds the buttons. */
export async function deliver<Id extends string | undefined>(
  { screen: [head, ...tail], extras, language }: Rendered,
  send: { first: Send<Id>; next: Send<Id> },
  log: Logger,
  sent?: Reply['sent'],
): Promise<Id> {
  const options = { next: send.next, language, log };
  const next: Send<Id> = (message) => sendWithFallback(message, send.next, options);
  let id = await sendWithFallback(head, send.first, options);
  for (const message of tail) id = await next(message);
  const sendExtras = async (): Promise<void> => {
    for (const message of extras) await next(message);
  };
  await Promise.all([id && sent?.(id), sendExtras()]);
  return id;
}

/** Ordinary messages in a channel, the first of which may take the place of an earlier one. */
export function toChannel(
  channels: Channels,
  channel: string,
  replaces?: string,
): { first: Send<string>; next: Send<string> } {
  const next: Send<string> = (message) => channels.post(channel, message);
  return { first: replaces ? (message) => channels.replace(channel, replaces, message) : next, next };
}
