import type { Logger } from '../../src/protocol/api.ts';
import { describeFault } from '../../src/protocol/fault.ts';
import { localize } from '../../src/protocol/localize.ts';
import { type Phrase, t } from '../../src/protocol/phrase.ts';
import { isApiError } from './errors.ts';
import { CONTENT_LIMIT, toContents } from './markdown.ts';
import { type OutgoingMessage, textOnly } from './render.ts';

const NOTICES = {
  autoMod: t('discord-blocked-automod'),
  harmfulLink: t('discord-blocked-link'),
  uploadsLimited: t('discord-blocked-uploads'),
  fileTooLarge: t('discord-blocked-large-file'),
};

/** Sends one message, and resolves to its id where Discord gave one. */
export type Send<Id> = (message: OutgoingMessage) => Promise<Id>;

interface FallbackOptions {
  /** Sends the notice as a message of its own, when it does not fit into the one that it is about. */
  next: Send<unknown>;
  language: string;
  log: Logger;
}

/** What to tell the user, if this error means that a filter or an upload limit kept a message out. */
export function noticeFor(error: unknown): Phrase | undefined {
  const kind = (Object.keys(NOTICES) as (keyof typeof NOTICES)[]).find((candidate) => isApiError(error, candidate));
  return kind && NOTICES[kind];
}

/** Sends a message. If Discord blocks a part of it, the rest goes in its place, with a notice of what is missing. */
export async function sendWithFallback<Id>(
  message: OutgoingMessage,
  send: Send<Id>,
  options: FallbackOptions,
): Promise<Id> {
  try {
    return await send(message);
  } catch (error) {
    const phrase = noticeFor(error);
    if (!phrase) throw error;
    options.log.warn({ fault: describeFault(error) }, 'Discord blocked a message, so a notice takes its place.');
    const [notice = ''] = toContents(localize(phrase, options.language));
    if (message.files.length === 0 || !isApiError(error, 'uploadsLimited', 'fileTooLarge')) {
      return send({ ...message, content: notice, files: [] }).catch((again: unknown) => {
        // A button's label or link can be what is blocked.
        if (!noticeFor(again)) throw again;
        return send(textOnly(notice));
      });
    }
    const joined = `${message.content}\n\n${notice}`.trimStart();
    const fits = joined.length <= CONTENT_LIMIT;
    const id = await sendWithFallback(
      { ...message, content: fits ? joined : message.content, files: [] },
      send,
      options,
    );
    if (!fits) await options.next(textOnly(notice));
    return id;
  }
}
