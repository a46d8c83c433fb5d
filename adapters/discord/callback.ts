import {
  type APIInteraction,
  InteractionResponseType,
  type RawFile,
  type RESTPostAPIInteractionCallbackWithResponseResult as CallbackResult,
  Routes,
} from 'discord.js';
import type { Api } from './api.ts';
import { isRefusal } from './errors.ts';

/** Discord allows three seconds, some of which go on the way here and back. */
export const PATIENCE_MS = 1800;

export interface FirstResponse {
  type: InteractionResponseType;
  data?: object;
  files?: RawFile[];
  wantsId?: boolean;
  /** Nothing follows it, so nothing depends on when Discord has taken it. */
  final?: boolean;
}

/** Ends the HTTP request that brought an interaction, with the response if it has not gone by a call. */
export type Release = (response?: object) => void;

/** Gives an interaction its one first response. Resolves to undefined if Discord already had one. */
export async function callBack(
  api: Api,
  interaction: Pick<APIInteraction, 'id' | 'token' | 'guild_id'>,
  { type, data, files, wantsId, final }: FirstResponse,
  release?: Release,
): Promise<{ messageId?: string } | undefined> {
  if (release && final && !wantsId && !files?.length && !mayBeBlocked(interaction.guild_id, type, data)) {
    release({ type, data });
    return {};
  }
  try {
    const route = Routes.interactionCallback(interaction.id, interaction.token);
    const query = wantsId ? new URLSearchParams({ with_response: 'true' }) : undefined;
    const result = await api.asInteraction<CallbackResult>('post', route, { body: { type, data }, files, query });
    release?.();
    return { messageId: result.resource?.message?.id ?? result.interaction?.response_message_id };
  } catch (error) {
    if (!isRefusal(error, 'acknowledged')) throw error;
    release?.();
    return undefined;
  }
}

/** Discord reports no refusal of a response in an HTTP body, so one that AutoMod or the link filter may block needs a call. */
function mayBeBlocked(server: string | undefined, type: InteractionResponseType, data: object = {}): boolean {
  const { ChannelMessageWithSource, UpdateMessage } = InteractionResponseType;
  if (type !== ChannelMessageWithSource && type !== UpdateMessage) return false;
  return server !== undefined || /https?/i.test(JSON.stringify(data));
}
