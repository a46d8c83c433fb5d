import { type Kit, postgresKit } from '../../store/schema/kit.ts';

export const makeSchema = ({ table, primaryKey, text, int }: Kit) => ({
  /** The drafts that a chat's preview shows. Those behind More stay in the result of the job that made them. */
  drafts: table(
    'drafts',
    {
      account: int().notNull(),
      chat: text().notNull(),
      /** What the user calls it, from 1. It stays the same when others are dropped or added. */
      number: int().notNull(),
      /** Its index among the job's drafts. */
      rank: int().notNull(),
      at: int().notNull(),
      dropped: int().notNull(),
      /** The note as JSON, with the user's edits. */
      note: text().notNull(),
      page: int(),
    },
    (t) => [primaryKey({ columns: [t.account, t.chat, t.number] })],
  ),
});

export const { drafts } = makeSchema(postgresKit);
