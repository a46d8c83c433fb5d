import { type Kit, postgresKit } from '../../store/schema/kit.ts';

export const filesSchema = ({ table, primaryKey, text, int, bytes }: Kit) => ({
  /** The file of an import that awaits confirmation, in chunks to keep each write short. One per chat. */
  uploads: table(
    'uploads',
    {
      account: int().notNull(),
      chat: text().notNull(),
      part: int().notNull(),
      at: int().notNull(),
      bytes: bytes().notNull(),
    },
    (t) => [primaryKey({ columns: [t.account, t.chat, t.part] })],
  ),
});

export const { uploads } = filesSchema(postgresKit);
