import { createPublicKey, verify } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { type APIApplication, type APIInteraction, InteractionResponseType, InteractionType } from 'discord.js';
import type { Webhook, WebhookResponse } from '../common/bot.ts';
import type { Dispatcher } from './dispatcher.ts';

/** Discord's HTTP interactions. Typed messages and uploads in a private chat come only by the gateway. */
export function createWebhook(application: Pick<APIApplication, 'id' | 'verify_key'>, dispatcher: Dispatcher): Webhook {
  const x = Buffer.from(application.verify_key, 'hex').toString('base64url');
  const key = createPublicKey({ format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', x } });

  function isSigned(headers: IncomingHttpHeaders, body: Buffer): boolean {
    const signature = headers['x-signature-ed25519'];
    const timestamp = headers['x-signature-timestamp'];
    if (typeof signature !== 'string' || typeof timestamp !== 'string') return false;
    if (!/^[0-9a-f]{128}$/i.test(signature)) return false;
    return verify(null, Buffer.concat([Buffer.from(timestamp), body]), key, Buffer.from(signature, 'hex'));
  }

  async function receive(headers: IncomingHttpHeaders, body: Buffer): Promise<WebhookResponse> {
    if (!isSigned(headers, body)) return { status: 401 };
    const interaction = parse(body);
    if (!interaction) return { status: 400 };
    if (interaction.type === InteractionType.Ping) return { status: 200, json: { type: InteractionResponseType.Pong } };
    if (dispatcher.closed) return { status: 503 };
    return new Promise((resolve) => {
      dispatcher.interaction(application.id, interaction, (json) =>
        resolve(json ? { status: 200, json } : { status: 202 }),
      );
    });
  }

  return { path: '/discord', receive };
}

function parse(body: Buffer): APIInteraction | undefined {
  try {
    const interaction = JSON.parse(body.toString()) as APIInteraction;
    return typeof interaction.type === 'number' ? interaction : undefined;
  } catch {
    return undefined;
  }
}
