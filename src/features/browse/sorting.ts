import * as z from 'zod';
import type { Argument } from '../../engine/argument.ts';
import type { Context } from '../../engine/command.ts';
import type { Screen } from '../../engine/screen.ts';
import { usage } from '../../engine/usage-errors.ts';
import { chunks } from '../../lib/arrays.ts';
import { button } from '../../protocol/actions.ts';
import { encodeText, lines, listed, type Localizable, t } from '../../protocol/phrase.ts';

/** The argument of a `sort` command. `orders` maps each word that it accepts to that order's button label. */
export function sortArgument<Order extends string>(
  orders: Record<Order, Localizable>,
): Argument & { type: z.ZodType<Order | undefined> } {
  const words = Object.keys(orders) as Order[];
  const choices = listed(words, 'or');
  const type = z
    .string()
    .toLowerCase()
    .pipe(z.enum(words, encodeText(t('browse-sort-unknown', { orders: choices }))))
    .optional();
  return { type, help: choices, take: 'word', completes: words, closed: true };
}

/** Offers the orders as buttons, for a `sort` that names none. */
export function sortChoices(ctx: Context, orders: Record<string, Localizable>): Screen {
  const typed = ctx.message.input.kind !== 'press';
  const choices = Object.entries(orders).map(([word, label]) => button(label, `sort ${word}`));
  return {
    ok: !typed,
    text: lines(t('browse-sort-which'), typed && ctx.invocation && usage(ctx.invocation.command)),
    buttons: [...chunks(choices, 2), [button(t('button-back'), 'resume')]],
    keepsPreviousButtons: true,
  };
}
