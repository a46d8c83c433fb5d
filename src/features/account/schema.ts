import type { Platform } from '../../protocol/message.ts';
import { type Kit, postgresKit } from '../../store/schema/kit.ts';

export const accountSchema = ({ table, index, text, int }: Kit) => ({
  /** An account's pending link code, the identity that requested it, and when it expires. */
  links: table(
    'links',
    {
      account: int().primaryKey(),
      code: text().notNull(),
      platform: text().$type<Platform>().notNull(),
      userId: text().notNull(),
      name: text().notNull(),
      until: int().notNull(),
    },
    (t) => [index('links_code').on(t.code)],
  ),

  /** A rate limit: how many wrong link codes an account has sent in the window that ends at `until`. */
  guesses: table('guesses', { account: int().primaryKey(), wrong: int().notNull(), until: int().notNull() }),

  /** Erased accounts, already detached from their users, whose rows have yet to be deleted. */
  erasures: table('erasures', { account: int().primaryKey(), at: int().notNull() }),
});

export const { links, guesses, erasures } = accountSchema(postgresKit);
