import type { Api } from 'grammy';
import type { UserFromGetMe } from 'grammy/types';
import type { Core, Logger } from '../../src/protocol/api.ts';
import type { RateLimiter } from './rate-limiter.ts';
import type { Timing } from './timing.ts';

/** What the parts of a running bot share. */
export interface Context {
  api: Api;
  core: Core;
  log: Logger;
  me: UserFromGetMe;
  timing: Timing;
  groupLimiter: RateLimiter;
  /** The result holds the token: never log it. */
  fileUrl(path: string): string;
}
