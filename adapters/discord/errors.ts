import { DiscordAPIError, HTTPError } from 'discord.js';
import { StartError } from '../common/bot.ts';

const CODES = {
  /** The three seconds are over, and nothing more can be sent for this interaction. */
  late: [10062],
  acknowledged: [40060],
  messageGone: [10008],
  /** The interaction's token has expired, or has had all its follow-ups. */
  tokenSpent: [50027, 10015, 40094],
  /** Direct messages are closed; or the user, channel or thread is gone, locked or forbidden. */
  unreachable: [50007, 50278, 50001, 50013, 10003, 10013, 50083, 160005],
  openingTooFast: [40003],
  malformed: [50035, 50006, 40005],
};

export function isRefusal(error: unknown, kind: keyof typeof CODES): boolean {
  return error instanceof DiscordAPIError && CODES[kind].includes(Number(error.code));
}

/** A 5xx answer, a timeout or a broken connection. */
export function isPassing(error: unknown): boolean {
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
