import { Api } from 'grammy';
import type { WebhookInfo } from 'grammy/types';
import type { CommandInfo } from '../../src/protocol/api.ts';
import type { BotOptions } from '../common/bot.ts';
import { compareCommands, type Finding, hostOf, ok, problem } from '../common/finding.ts';
import { identify, notAnswering } from './setup.ts';

type Options = Pick<BotOptions, 'token' | 'apiUrl' | 'publicUrl'>;

const MENUS = { private: 'all_private_chats', group: 'all_group_chats' } as const;
const WEBHOOK = 'Telegram webhook';
/** As `URL` gives them, so 443 is empty. */
const WEBHOOK_PORTS = ['', '80', '88', '8443'];

/**
 * Only reads, and never calls `getUpdates`, which would interrupt a running bot. Throws a `StartError` if Telegram
 * refuses the token or does not answer.
 */
export async function* examineTelegram(options: Options, commands: readonly CommandInfo[]): AsyncGenerator<Finding> {
  const api = new Api(options.token, { apiRoot: options.apiUrl });
  const unanswered = (): Promise<never> => Promise.reject(notAnswering());
  yield ok('Telegram', `The token belongs to @${(await identify(api)).username}.`);

  const registered: string[] = [];
  for (const [menu, type] of Object.entries(MENUS)) {
    const listed = await api.getMyCommands({ scope: { type } }).catch(unanswered);
    registered.push(...listed.map(({ command }) => `${menu} ${command}`));
  }
  const expected = commands.flatMap(({ name, menus }) => menus.map((menu) => `${menu} ${name}`));
  yield compareCommands('Telegram commands', registered, expected);

  const webhook = await api.getWebhookInfo().catch(unanswered);
  yield options.publicUrl ? checkWebhook(webhook, options.publicUrl) : checkNoWebhook(webhook);
}

function checkNoWebhook({ url }: WebhookInfo): Finding {
  if (!url) return ok(WEBHOOK, 'None is set, as polling needs.');
  return problem(
    WEBHOOK,
    `Updates go to a webhook at ${hostOf(url)}, and PUBLIC_URL is not set.`,
    'If that is this bot, set PUBLIC_URL. Otherwise stop the program there, and start Deckhand, which removes the webhook.',
  );
}

function checkWebhook(webhook: WebhookInfo, publicUrl: string): Finding {
  if (webhook.url !== `${publicUrl}/telegram`) {
    const { protocol, port } = new URL(publicUrl);
    if (protocol !== 'https:' || !WEBHOOK_PORTS.includes(port)) {
      const fix = 'Set PUBLIC_URL to an https:// address on port 443, 80, 88 or 8443, or unset it to use polling.';
      return problem(WEBHOOK, 'Telegram does not accept an address like PUBLIC_URL.', fix);
    }
    const text = webhook.url ? `It is set to another address, at ${hostOf(webhook.url)}.` : 'It is not set yet.';
    return problem(WEBHOOK, text, 'Stop any other program that uses this token, and start Deckhand, which sets it.');
  }
  // Telegram goes on reporting its last error after deliveries have recovered.
  if (webhook.pending_update_count === 0 || !webhook.last_error_message) return ok(WEBHOOK, 'It is set to PUBLIC_URL.');
  return problem(
    WEBHOOK,
    `Updates are waiting (${webhook.pending_update_count}). Telegram's last error was: ${webhook.last_error_message}`,
    'Check that Deckhand runs, that the certificate is valid, and that the proxy forwards PUBLIC_URL to PORT.',
  );
}
