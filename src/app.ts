import { type CoreOptions, startCore } from './engine/core.ts';
import type { Feature } from './engine/feature.ts';
import { createRegistry } from './engine/registry.ts';
import { account } from './features/account/index.ts';
import { browse } from './features/browse/index.ts';
import { files } from './features/files/index.ts';
import { help } from './features/help/index.ts';
import { insights } from './features/insights/index.ts';
import { make } from './features/make/index.ts';
import { model } from './features/model/index.ts';
import { quiz } from './features/quiz/index.ts';
import { reminders } from './features/reminders/index.ts';
import { settings } from './features/settings/index.ts';
import { sharing } from './features/sharing/index.ts';
import { study } from './features/study/index.ts';
import type { Core } from './protocol/api.ts';

/** Help lists commands in this order. Where two commands with one word fit equally well, the earlier one runs. */
export const FEATURES: readonly Feature[] = [
  study,
  browse,
  files,
  make,
  insights,
  reminders,
  settings,
  model,
  quiz,
  sharing,
  account,
  help,
];

export const REGISTRY = createRegistry(FEATURES);

/** Assembles the bot. Tests pass `features` to add one of their own. */
export function createCore(options: CoreOptions, features: readonly Feature[] = FEATURES): Core {
  return startCore(features, options);
}
