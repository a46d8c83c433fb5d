import type { IncomingHttpHeaders } from 'node:http';
import type { Core, Logger } from '../../src/protocol/api.ts';

export interface BotOptions {
  core: Core;
  log: Logger;
  token: string;
  /** Replaces the platform's own address in every call and download. */
  apiUrl?: string;
  /** Set for webhook mode: where the platform reaches this deployment. */
  publicUrl?: string;
}

/** A platform's adapter, connected and serving. */
export interface Bot {
  /** Present in webhook mode. */
  webhook?: Webhook;
  /** Present if the bot starts serving before it is fully set up. Resolves once it is, which may be never. */
  ready?: Promise<void>;
  /**
   * What is wrong with a bot that is still trying, or nothing. `/healthz` shows it to anyone, so it holds no secret.
   */
  health?(): string | undefined;
  /** Resolves if the bot stops for good by itself: a revoked token, a second poller. */
  failed: Promise<StartError>;
  /** Takes no more events, and resolves when those in flight have been answered, or the wait for them has timed out. */
  stop(): Promise<void>;
}

export interface Webhook {
  path: string;
  /** Gets the raw body, already capped in size, and checks the sender before parsing it. */
  receive(headers: IncomingHttpHeaders, body: Buffer): Promise<WebhookResponse>;
}

export interface WebhookResponse {
  status: number;
  json?: unknown;
}

/** Something the operator has to fix. Its message names the setting and the fix, and holds no secret. */
export class StartError extends Error {}
