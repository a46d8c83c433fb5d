import { type Kit, postgresKit } from '../../store/schema/kit.ts';

export const remindersSchema = ({ table, index, text, int }: Kit) => ({
  reminders: table(
    'reminders',
    {
      account: int().primaryKey(),
      platform: text().$type<'discord' | 'telegram' | 'terminal'>().notNull(),
      userId: text().notNull(),
      /** Minutes after midnight on the user's clock. Null when it is off: the row is kept to remember `lastAt`. */
      minute: int(),
      /** Null when it is off, and while the user cannot be reached. */
      nextAt: int(),
      /** The scheduled time of the last reminder that was sent. */
      lastAt: int(),
    },
    (t) => [index('reminders_next').on(t.nextAt)],
  ),
});

export const { reminders } = remindersSchema(postgresKit);
