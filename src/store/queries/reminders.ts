import { and, asc, eq, lte, sql } from 'drizzle-orm';
import { db, mine, param, query } from '../query.ts';
import { tables } from '../tables.ts';

const { reminders } = tables;

export const reminderOfAccount = query(() => db.select().from(reminders).where(mine(reminders)));

export const remindersDue = query(() =>
  db
    .select({ account: reminders.account })
    .from(reminders)
    .where(and(lte(reminders.nextAt, param('now')), eq(reminders.platform, param('platform'))))
    .orderBy(asc(reminders.nextAt))
    .limit(sql.placeholder('limit')),
);

export const deleteReminder = query(() => db.delete(reminders).where(mine(reminders)));
