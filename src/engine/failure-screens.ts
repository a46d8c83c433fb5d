import type { Limits } from '../lib/limits.ts';
import { t } from '../protocol/phrase.ts';
import { StoreUnavailable } from '../store/store.ts';
import type { Screen } from './screen.ts';

// What the core says when it cannot take a message at all.

export const tooFast = ({ commandBurst, commandsPerSecond }: Limits): Screen => ({
  ok: false,
  text: t('too-fast', { burst: commandBurst, rate: commandsPerSecond }),
});

export const ANONYMOUS: Screen = { ok: false, text: t('anonymous-sender') };

export function apology(error: unknown): Screen {
  if (!(error instanceof StoreUnavailable)) return { ok: false, text: t('fault') };
  return { ok: false, text: t(error.maybeSaved ? 'fault-while-saving' : 'fault-no-database') };
}
