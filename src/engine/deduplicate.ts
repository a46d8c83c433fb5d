import { t } from '../protocol/phrase.ts';
import type { Context } from './command.ts';
import { wasHandled } from './events.ts';
import { redraw } from './navigate.ts';
import { type Screen, SILENT, toast } from './screen.ts';

// Every message takes effect once. A button carries the number of the screen that it was drawn on, which is its
// idempotency key. For any other message the key is the platform's event id.

const DOUBLE_TAP_MS = 3000;

export const STALE_BUTTON = toast(t('press-stale'), false);

/**
 * - `redelivered`: the platform has sent an event again.
 * - `doubleTap`: a second press, straight after the one that replaced its screen.
 * - `lostEdit`: the same, but later or after a restart. The message must still show the old buttons.
 * - `staleButton`: a press on any older screen.
 */
export type Duplicate = 'redelivered' | 'doubleTap' | 'lostEdit' | 'staleButton';

/** Gives nothing for a message that is new. `pressedScreen` is the number on its button, if it has one. */
export async function findDuplicate(
  ctx: Context,
  pressedScreen: number | undefined,
  processStartedAt: number,
): Promise<Duplicate | undefined> {
  const { view, now } = ctx;
  if (pressedScreen === undefined) return (await wasHandled(ctx)) ? 'redelivered' : undefined;
  if (pressedScreen === view.screen) return undefined;
  if (!view.pressed || pressedScreen !== view.screen - 1) return 'staleButton';
  return now - view.drawnAt < DOUBLE_TAP_MS && view.drawnAt >= processStartedAt ? 'doubleTap' : 'lostEdit';
}

export async function answerDuplicate(ctx: Context, duplicate: Duplicate): Promise<Screen> {
  switch (duplicate) {
    case 'redelivered':
      return SILENT;
    case 'doubleTap':
      return toast(t('press-repeated'), false);
    case 'staleButton':
      return STALE_BUTTON;
    case 'lostEdit': {
      const current = await redraw(ctx);
      return 'later' in current ? STALE_BUTTON : { ...current, ok: false, code: 'press-repeated' };
    }
  }
}
