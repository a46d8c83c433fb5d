import { type Kit, postgresKit } from '../../store/schema/kit.ts';

export const sharingSchema = ({ table, index, text, int }: Kit) => ({
  shares: table(
    'shares',
    { code: text().primaryKey(), account: int().notNull(), deck: int().notNull(), source: text().notNull() },
    (t) => [index('shares_account').on(t.account, t.deck)],
  ),
});

export const { shares } = sharingSchema(postgresKit);
