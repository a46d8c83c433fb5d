import type { Api } from 'grammy';
import type { Update, UserFromGetMe } from 'grammy/types';
import { StartError } from '../common/bot.ts';
import type { Context } from './context.ts';
import { codeOf, faultFields, wrongToken } from './errors.ts';

export const UPDATE_KINDS = ['message', 'callback_query', 'my_chat_member'] as const satisfies (keyof Update)[];

const SCOPES = { private: 'all_private_chats', group: 'all_group_chats' } as const;

export async function identify(api: Api): Promise<UserFromGetMe> {
  try {
    return await api.getMe();
  } catch (error) {
    // A token of the wrong shape gets 404.
    throw codeOf(error) === 401 || codeOf(error) === 404 ? wrongToken() : notAnswering();
  }
}

export const notAnswering = (): StartError =>
  new StartError('Telegram is not answering. Check the network, and TELEGRAM_API_URL if you set it, then start again.');

/** The bot works without its menus, so a failure here is only logged. */
export async function setMenus({ api, core, log }: Context): Promise<void> {
  for (const menu of ['private', 'group'] as const) {
    const commands = core.commands
      .filter((command) => command.menus.includes(menu))
      .map((command) => ({ command: command.name, description: command.help }));
    await api
      .setMyCommands(commands, { scope: { type: SCOPES[menu] } })
      .catch((error: unknown) => log.warn(faultFields(error), 'The command menu could not be set'));
  }
}
