import type { Kit } from './kit.ts';

export const groupTables = ({ table, index, text, int }: Kit) => ({
  shares: table(
    'shares',
    { code: text().primaryKey(), account: int().notNull(), deck: int().notNull() },
    (t) => [index('shares_account').on(t.account, t.deck)],
  ),
});
