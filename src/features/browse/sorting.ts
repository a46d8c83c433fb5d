import { z } from 'zod';
import type { Argument } from '../../engine/argument.ts';
import type { Context } from '../../engine/command.ts';
import type { Screen } from '../../engine/screen.ts';
import { usage } from '../../engine/usage-errors.ts';
import { chunks } from '../../lib/arrays.ts';
import { button } from '../../protocol/actions.ts';
import { lines } from '../../protocol/phrase.ts';
import { listed } from '../../protocol/words.ts';

/** `orders` maps each word to its button's label. */
export function sortArgument<Order extends string>(
  orders: Record<Order, string>,
): Argument & { type: z.ZodType<Order | undefined> } {
  const words = Object.keys(orders) as Order[];
  const choice = listed(words, 'or');
  const type = z
    .string()
    .toLowerCase()
    .pipe(z.enum(words, `Sort by ${choice}.`))
    .optional();
  return { type, help: choice, take: 'word', completes: words, closed: true };
}

export function sortChoices(ctx: Context, orders: Record<string, string>): Screen {
  const typed = ctx.message.input.kind !== 'press';
  const choices = Object.entries(orders).map(([word, label]) => button(label, `sort ${word}`));
  return {
    ok: !typed,
    text: lines('In which order?', typed && ctx.invocation && usage(ctx.invocation.command)),
    buttons: [...chunks(choices, 2), [button('Back', 'resume')]],
    keepsPreviousButtons: true,
  };
}
