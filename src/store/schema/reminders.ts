import type { Kit } from './kit.ts';

export const reminderTables = ({ table, index, text, int }: Kit) => ({
  reminders: table(
    'reminders',
    {
      account: int().primaryKey(),
      platform: text().$type<'discord' | 'telegram' | 'terminal'>().notNull(),
      userId: text().notNull(),
      /** Minutes after midnight on the user's clock. */
      minute: int().notNull(),
      /** Null while the user cannot be reached. */
      nextAt: int(),
      lastAt: int(),
    },
    (t) => [index('reminders_next').on(t.nextAt)],
  ),
});
