import { and, asc, eq, lte } from 'drizzle-orm';
import { int } from '../../store/params.ts';
import { db, forAccount, query } from '../../store/query.ts';
import { reminders } from './schema.ts';

export const reminderOfAccount = query({ account: int }, (p) =>
  db.select().from(reminders).where(forAccount(reminders, p.account)),
);

export const remindersDue = query({ now: int, platform: reminders.platform, limit: int }, (p) =>
  db
    .select({ account: reminders.account })
    .from(reminders)
    .where(and(lte(reminders.nextAt, p.now), eq(reminders.platform, p.platform)))
    .orderBy(asc(reminders.nextAt))
    .limit(p.limit),
);

export const deleteReminder = query({ account: int }, (p) =>
  db.delete(reminders).where(forAccount(reminders, p.account)),
);
