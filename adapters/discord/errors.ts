import { DiscordAPIError, HTTPError } from 'discord.js';
import { addDetails } from '../../src/protocol/fault.ts';
import { StartError } from '../common/bot.ts';

const MAX_FIELDS_LOGGED = 20;

const CODES = {
  /** The three seconds are over, and nothing more can be sent for this interaction. */
  late: [10062],
  acknowledged: [40060],
  messageGone: [10008],
  /** The interaction's token has expired, or has had all its follow-ups. */
  tokenExpired: [50027, 10015, 40094],
  /** The user has closed their direct messages, or shares no server with the bot. */
  directClosed: [50007, 50278],
  /** The user, channel or thread is gone, locked or forbidden. In a private chat this can be temporary. */
  noAccess: [50001, 50013, 10003, 10013, 50083, 160005],
  openingTooFast: [40003],
  malformed: [50035, 50006, 40005],
  autoMod: [200000, 200001],
  harmfulLink: [240000],
  fileTooLarge: [50045],
  uploadsLimited: [400001],
};

/** Whether Discord answered with an error code of one of these kinds. */
export function isApiError(error: unknown, ...kinds: (keyof typeof CODES)[]): boolean {
  return error instanceof DiscordAPIError && kinds.some((kind) => CODES[kind].includes(Number(error.code)));
}

/** Lets the log say which fields Discord refused, and by which rule. Its messages are left out: they quote values. */
export function recordRefusedFields(error: unknown): void {
  if (!(error instanceof DiscordAPIError) || typeof error.rawError !== 'object') return;
  if ('errors' in error.rawError)
    addDetails(error, refusedFields(error.rawError.errors, []).slice(0, MAX_FIELDS_LOGGED));
}

/** Discord's tree has the shape of the request, with a list `_errors` at each field that it refused. */
function refusedFields(tree: unknown, path: string[]): string[] {
  if (typeof tree !== 'object' || tree === null) return [];
  return Object.entries(tree).flatMap(([key, branch]) =>
    key === '_errors' && Array.isArray(branch)
      ? branch.map(({ code }: { code: string }) => `${path.join('.') || 'body'}: ${code}`)
      : refusedFields(branch, [...path, key]),
  );
}

/** A 5xx answer, a timeout or a broken connection. */
export function isTransient(error: unknown): boolean {
  if (error instanceof DiscordAPIError || !(error instanceof Error)) return false;
  return error instanceof HTTPError || error.name === 'AbortError' || 'code' in error;
}

export function isUnauthorised(error: unknown): boolean {
  return error instanceof DiscordAPIError && error.status === 401;
}

export function wrongToken(): StartError {
  return new StartError(
    'Discord refused DISCORD_TOKEN. Open https://discord.com/developers/applications, choose your application, ' +
      'then Bot, then Reset Token, and set DISCORD_TOKEN to the new token.',
  );
}

export function asStartError(error: unknown): StartError {
  if (error instanceof StartError) return error;
  if (isUnauthorised(error)) return wrongToken();
  const answer = error instanceof DiscordAPIError || error instanceof HTTPError ? ` (HTTP ${error.status})` : '';
  return new StartError(
    `Could not reach Discord${answer}. Check the network, and DISCORD_API_URL if it is set, then start again.`,
  );
}
