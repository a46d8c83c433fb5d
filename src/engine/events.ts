import { cleanText } from '../lib/notes/normalize.ts';
import { excerpt } from '../lib/strings.ts';
import { eventByKey } from '../store/queries/accounts.ts';
import { upsertRows } from '../store/rows.ts';
import type { Context } from './command.ts';

const HISTORY_LENGTH = 120;

let lastTimestamp = 0;

const keyOf = ({ message }: Context): string => `${message.user.platform}:${message.eventId}`;

export async function wasHandled(ctx: Context): Promise<boolean> {
  return (await eventByKey(ctx.tx, { account: ctx.account.id, key: keyOf(ctx) })).length > 0;
}

/** Records that the message has had its effect, and its line in `history` if it has one. */
export function recordEvent(ctx: Context, line: string | undefined): Promise<void> {
  const millisecond = ctx.now * 1000;
  lastTimestamp = lastTimestamp >= millisecond && lastTimestamp < millisecond + 999 ? lastTimestamp + 1 : millisecond;
  const command = line ? excerpt(cleanText(line), HISTORY_LENGTH) : null;
  return upsertRows(ctx.tx, 'events', [{ account: ctx.account.id, key: keyOf(ctx), at: lastTimestamp, command }]);
}
