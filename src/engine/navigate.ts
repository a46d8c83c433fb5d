import { type Localizable, paragraphs } from '../protocol/phrase.ts';
import type { ViewName } from '../protocol/reply.ts';
import type { Context, Outcome } from './command.ts';
import type { Screen } from './screen.ts';

/** Moves this chat to a view, ending the session or import that it leaves. */
export async function goTo(ctx: Context, name: ViewName): Promise<void> {
  if (ctx.view.name !== name) await ctx.registry.views[ctx.view.name].leave?.(ctx);
  ctx.view.name = name;
}

/** The current view, under a line on what just happened. */
export async function redraw(ctx: Context, notice?: Localizable): Promise<Outcome> {
  const outcome = await ctx.registry.views[ctx.view.name].draw(ctx);
  return mapScreen(outcome, (screen) => ({ ...screen, text: paragraphs(notice, screen.text) }));
}

/** Changes the screen that an outcome ends in, now or after its later work. */
export function mapScreen(outcome: Outcome, change: (screen: Screen) => Screen): Outcome {
  if (!('later' in outcome)) return change(outcome);
  return {
    async later(services) {
      const next = await outcome.later(services);
      return typeof next === 'function' ? async (ctx) => mapScreen(await next(ctx), change) : change(next);
    },
  };
}
