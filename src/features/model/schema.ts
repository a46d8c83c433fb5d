import { type Kit, postgresKit } from '../../store/schema/kit.ts';

export const modelSchema = ({ table, text, int }: Kit) => ({
  /** An account that has no row has not been asked. */
  modelConsents: table('model_consents', {
    account: int().primaryKey(),
    /** The key of the recipient that the user agreed to. Null if they said no, which holds for every recipient. */
    recipient: text(),
  }),

  /** The tokens that an account has used or reserved, on the last day of UTC that it used any. */
  modelUsage: table('model_usage', {
    account: int().primaryKey(),
    day: int().notNull(),
    tokens: int().notNull(),
  }),

  /** The same for everyone together. It belongs to no account, so erasing one gives nothing back. */
  modelTotals: table('model_totals', {
    day: int().primaryKey(),
    tokens: int().notNull(),
  }),
});

export const { modelConsents, modelUsage, modelTotals } = modelSchema(postgresKit);
