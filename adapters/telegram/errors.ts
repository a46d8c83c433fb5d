import { GrammyError } from 'grammy';
import { describeFault } from '../../src/protocol/fault.ts';
import { StartError } from '../common/bot.ts';
import { shorten } from '../common/shorten.ts';

const NO_ACCESS =
  /chat not found|user not found|PEER_ID_INVALID|rights|CHAT_WRITE_FORBIDDEN|CHAT_RESTRICTED|CHAT_SEND_\w+_FORBIDDEN|thread not found|TOPIC_(CLOSED|DELETED)|chat was deactivated/i;

export const codeOf = (error: unknown): number | undefined =>
  error instanceof GrammyError ? error.error_code : undefined;

const hasDescription = (error: unknown, words: RegExp): boolean =>
  error instanceof GrammyError && words.test(error.description);

export const isUnchanged = (error: unknown): boolean => hasDescription(error, /message is not modified/i);

export const isUneditable = (error: unknown): boolean =>
  hasDescription(
    error,
    /message to edit not found|message (media )?can't be edited|no text in the message|MESSAGE_ID_INVALID/i,
  );

export const isTooBig = (error: unknown): boolean => hasDescription(error, /file is too big/i);

export const isUnreachable = (error: unknown): boolean => codeOf(error) === 403 || hasDescription(error, NO_ACCESS);

/** The bot stopped while the call was waiting to be tried again. */
export const isAborted = (error: unknown): boolean => error instanceof Error && error.name === 'AbortError';

/** The group's new id, if the call failed because it has become a supergroup. */
export const movedTo = (error: unknown): number | undefined =>
  error instanceof GrammyError ? error.parameters.migrate_to_chat_id : undefined;

/** Log fields for a failed call. The error itself holds the message's text, and may hold the token. */
export function faultFields(error: unknown): object {
  const call = error instanceof GrammyError && {
    method: error.method,
    status: error.error_code,
    description: redactDescription(error.description),
  };
  return { platform: 'telegram', ...call, fault: describeFault(error) };
}

/** Telegram starts with the name of the status. Anything else is from a proxy, and could hold anything. */
const STATUS_PREFIX =
  /^(Bad Request|Unauthorized|Forbidden|Not Found|Conflict|Request Entity Too Large|Too Many Requests|Internal Server Error|Bad Gateway|Gateway Timeout)\b/;
const QUOTED = /(?<!\w)["'].*["']|".*/s;
const PLAIN_WORD = /^(\(?[\w'-]+[).,:;]*|…)$/;
const DESCRIPTION_LENGTH = 300;

/** A description repeats parts of the request only in quotation marks or as an address. Both are left out. */
function redactDescription(description = ''): string | undefined {
  if (!STATUS_PREFIX.test(description)) return undefined;
  const words = description.replace(QUOTED, '…').split(/\s+/);
  return shorten(words.map((word) => (PLAIN_WORD.test(word) ? word : '…')).join(' '), DESCRIPTION_LENGTH);
}

export const wrongToken = (): StartError =>
  new StartError(
    'Telegram refused TELEGRAM_TOKEN. Send /token to @BotFather and copy the whole token, such as 123456:ABC-def, ' +
      'into TELEGRAM_TOKEN.',
  );

/* eslint-disable deckhand/no-sentences -- for the log */
export const SECOND_RECEIVER =
  'Another program is taking the updates for TELEGRAM_TOKEN, by polling or by webhook; trying again. Unless this is ' +
  'a deploy, stop it or give this one a token of its own. To run several processes on one token, set PUBLIC_URL on all.';
/* eslint-enable deckhand/no-sentences */
