import type { Limits } from '../lib/limits.ts';
import { StoreUnavailable } from '../store/store.ts';
import type { Screen } from './screen.ts';

// What the core says when it cannot take a message at all.

export const tooFast = ({ commandBurst, commandsPerSecond }: Limits): Screen => ({
  ok: false,
  text:
    `That is too fast for me: the limit is ${commandBurst} commands at once, then ${commandsPerSecond} a second. ` +
    'I skipped the extra ones. Wait a moment and send them again.',
});

export const ANONYMOUS: Screen = {
  ok: false,
  text: 'You are writing as the group, so I cannot tell whose decks to use. Turn off “Remain anonymous” and try again.',
};

export function apology(error: unknown): Screen {
  if (!(error instanceof StoreUnavailable)) {
    return { ok: false, text: 'Sorry, something went wrong on my side, and nothing was changed. Please try again.' };
  }
  const text = error.maybeSaved
    ? 'Sorry, I lost my database just as I was saving, so that may not have been saved. Send /resume in a moment to see.'
    : 'Sorry, my database is not available just now, so nothing was saved. Please try again in a moment.';
  return { ok: false, text };
}
