import {
  type APIInteraction,
  InteractionResponseType,
  type RawFile,
  type RESTPostAPIInteractionCallbackWithResponseResult as CallbackResult,
  Routes,
} from 'discord.js';
import type { Api } from './api.ts';
import { isApiError } from './errors.ts';

/** A slower reply is deferred. Discord allows three seconds for the first response, network time included. */
export const DEFER_AFTER_MS = 1800;

export interface FirstResponse {
  type: InteractionResponseType;
  data?: object;
  files?: RawFile[];
  wantsId?: boolean;
  /** Nothing follows it, so nothing depends on when Discord has taken it. */
  final?: boolean;
}

/**
 * Ends the HTTP request that brought an interaction, with the first response as its body unless a REST call has sent
 * that.
 */
export type EndHttpRequest = (response?: object) => void;

/** Gives an interaction its one first response. Resolves to undefined if Discord already had one. */
export async function sendFirstResponse(
  api: Api,
  interaction: Pick<APIInteraction, 'id' | 'token' | 'guild_id'>,
  { type, data, files, wantsId, final }: FirstResponse,
  endRequest?: EndHttpRequest,
): Promise<{ messageId?: string } | undefined> {
  if (endRequest && final && !wantsId && !files?.length && !mayBeBlocked(interaction.guild_id, type, data)) {
    endRequest({ type, data });
    return {};
  }
  try {
    const route = Routes.interactionCallback(interaction.id, interaction.token);
    const query = wantsId ? new URLSearchParams({ with_response: 'true' }) : undefined;
    const result = await api.asInteraction<CallbackResult>('post', route, { body: { type, data }, files, query });
    endRequest?.();
    return { messageId: result.resource?.message?.id ?? result.interaction?.response_message_id };
  } catch (error) {
    if (!isApiError(error, 'acknowledged')) throw error;
    endRequest?.();
    return undefined;
  }
}

/** Discord reports no error for a response in an HTTP body, so one that a filter may block is sent by a REST call. */
function mayBeBlocked(server: string | undefined, type: InteractionResponseType, data: object = {}): boolean {
  const { ChannelMessageWithSource, UpdateMessage } = InteractionResponseType;
  if (type !== ChannelMessageWithSource && type !== UpdateMessage) return false;
  return server !== undefined || /https?/i.test(JSON.stringify(data));
}
