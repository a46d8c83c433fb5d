import type { Logger } from '../../src/protocol/api.ts';
import { describeFault } from '../../src/protocol/fault.ts';
import { isRefusal } from './errors.ts';
import { type Outgoing, textOnly } from './render.ts';

const LONGEST_CONTENT = 2000;

const NOTICES = {
  autoMod:
    'This server’s AutoMod blocked my message. Any change you made is saved. ' +
    'Use me in a direct message, where it does not apply, or send /decks to carry on here.',
  harmfulLink:
    'Discord blocked my message because of a link in it. Any change you made is saved. ' +
    'Take the link out of the card with /edit, or send /decks to carry on.',
  uploadsLimited: 'Discord has limited uploads in this server, so I left a file out. Ask for it in a direct message.',
  fileTooLarge:
    'Discord refused a file as too large, so I left it out. Ask for it in a direct message, or for fewer decks at once.',
};

/** Sends one message, and resolves to its id where Discord gave one. */
export type Send<Id> = (message: Outgoing) => Promise<Id>;

/** What to tell the user, if this error means that a filter or an upload limit kept a message out. */
export function noticeFor(error: unknown): string | undefined {
  const kind = (Object.keys(NOTICES) as (keyof typeof NOTICES)[]).find((candidate) => isRefusal(error, candidate));
  return kind && NOTICES[kind];
}

/** Sends a message. If Discord blocks a part of it, the rest goes in its place, with a notice of what is missing. */
export async function sendWhatPasses<Id>(message: Outgoing, send: Send<Id>, next: Send<Id>, log: Logger): Promise<Id> {
  try {
    return await send(message);
  } catch (error) {
    const notice = noticeFor(error);
    if (!notice) throw error;
    log.warn({ fault: describeFault(error) }, 'Discord blocked a message, so a notice takes its place.');
    if (message.files.length === 0 || !isRefusal(error, 'uploadsLimited', 'fileTooLarge')) {
      return send({ ...message, content: notice, files: [] }).catch((again: unknown) => {
        // A button's label or link can be what is blocked.
        if (!noticeFor(again)) throw again;
        return send(textOnly(notice));
      });
    }
    const joined = `${message.content}\n\n${notice}`.trimStart();
    const fits = joined.length <= LONGEST_CONTENT;
    const id = await sendWhatPasses(
      { ...message, content: fits ? joined : message.content, files: [] },
      send,
      next,
      log,
    );
    if (!fits) await next(textOnly(notice));
    return id;
  }
}
