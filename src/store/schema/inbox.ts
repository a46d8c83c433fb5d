import type { Kit } from './kit.ts';

export const inboxTables = ({ table, primaryKey, text, int }: Kit) => ({
  /**
   * Events that a platform has handed over and that have not been handled yet. A row is written before its account is
   * known, and normally lives for about a second.
   */
  inbox: table(
    'inbox',
    {
      /** The platform and the bot that received it. */
      source: text().notNull(),
      key: text().notNull(),
      sender: text().notNull(),
      /** Null once the event has been given up on. The row stays, so that a redelivery is recognised. */
      payload: text(),
      receivedAt: int().notNull(),
      /** Orders the events of one millisecond. */
      position: int().notNull(),
      /** How often handling it has begun. */
      attempts: int().notNull(),
      /** The process that is handling it, and until when that process is taken to be alive. */
      owner: text().notNull(),
      leaseUntil: int().notNull(),
    },
    (t) => [primaryKey({ columns: [t.source, t.key] })],
  ),
});
