import { type APIApplication, ApplicationCommandType, RateLimitError, Routes } from 'discord.js';
import type { CommandInfo } from '../../src/protocol/api.ts';
import type { BotOptions } from '../common/bot.ts';
import { compareCommands, type Finding, hostOf, ok, problem } from '../common/finding.ts';
import { Api } from './api.ts';
import { inviteLink, registeredCommands, toSlashCommands } from './commands.ts';
import { asStartError } from './errors.ts';

type Options = Pick<BotOptions, 'token' | 'apiUrl' | 'publicUrl'>;

const ENDPOINT = 'Discord endpoint';
const PORTAL_FIELD = "the Interactions Endpoint URL, under General Information in Discord's developer portal";

/**
 * Only reads, and never logs in to the gateway, which would use one of the day's logins. Throws a `StartError` if
 * Discord refuses the token or does not answer.
 */
export async function* examineDiscord(options: Options, commands: readonly CommandInfo[]): AsyncGenerator<Finding> {
  const api = new Api(options.token, options.apiUrl, () => undefined);
  try {
    const application = await api.asBot<APIApplication>('get', Routes.currentApplication());
    yield ok('Discord', `The token works. Add the bot to a server: ${inviteLink(application.id)}`);
    yield await checkCommands(api, application.id, commands);
    yield checkEndpoint(application.interactions_endpoint_url, options.publicUrl);
  } catch (error) {
    throw asStartError(error);
  } finally {
    api.close();
  }
}

async function checkCommands(api: Api, applicationId: string, commands: readonly CommandInfo[]): Promise<Finding> {
  const check = 'Discord commands';
  try {
    const listed = await registeredCommands(api, applicationId);
    const registered = listed.filter(({ type }) => type === ApplicationCommandType.ChatInput).map(({ name }) => name);
    const expected = toSlashCommands(commands).map(({ name }) => name);
    return compareCommands(check, registered, expected);
  } catch (error) {
    if (!(error instanceof RateLimitError)) throw error;
    const fix = `Try again in ${Math.ceil(error.retryAfter / 60_000)} min.`;
    return problem(check, 'Discord is limiting requests about commands.', fix);
  }
}

function checkEndpoint(endpoint: string | null | undefined, publicUrl: string | undefined): Finding {
  if (publicUrl) {
    const wanted = `${publicUrl}/discord`;
    if (endpoint === wanted) return ok(ENDPOINT, 'It is set to PUBLIC_URL.');
    const text = endpoint ? `It is set to another address, at ${hostOf(endpoint)}.` : 'It is not set yet.';
    return problem(ENDPOINT, text, `While Deckhand runs, enter ${wanted} as ${PORTAL_FIELD}.`);
  }
  if (!endpoint) return ok(ENDPOINT, 'None is set, as the gateway needs.');
  return problem(
    ENDPOINT,
    `Commands go to an endpoint at ${hostOf(endpoint)}, so none reaches the gateway.`,
    `Clear ${PORTAL_FIELD}. If the endpoint is this bot, set PUBLIC_URL instead.`,
  );
}
