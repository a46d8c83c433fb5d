import type { AccountHooks } from '../../engine/account-hooks.ts';
import { deleteAllRows } from '../../store/queries/account-rows.ts';
import { upsertRows } from '../../store/rows.ts';
import { allowanceDay, tokensUsed } from './allowance.ts';
import { refuseConsent } from './consent.ts';
import { consentOfAccount, lastUsageOfAccount } from './queries.ts';
import { modelConsents, modelUsage } from './schema.ts';

// A "no" spreads to every identity that it may have come from, and a "yes" to none that may not have given it. Backups
// hold neither, since a backup can be restored by another person or on another bot.

export const accountHooks: AccountHooks = {
  async onRetire(tx, account) {
    await deleteAllRows(tx, modelConsents, { account });
  },

  async onLink({ kept, retired }) {
    const { tx } = kept;
    const account = kept.account.id;
    const [own] = await consentOfAccount(tx, { account });
    const [other] = await consentOfAccount(tx, { account: retired.account.id });
    if (own?.recipient === null || other?.recipient === null) await refuseConsent(kept);
    else if (own?.recipient !== other?.recipient) await deleteAllRows(tx, modelConsents, { account });

    const day = allowanceDay(kept.now);
    const tokens = (await tokensUsed(tx, account, day)) + (await tokensUsed(tx, retired.account.id, day));
    if (tokens > 0) await upsertRows(tx, modelUsage, [{ account, day, tokens }]);
  },

  async onUnlink(tx, { account }, to) {
    const [consent] = await consentOfAccount(tx, { account });
    if (consent?.recipient === null) await upsertRows(tx, modelConsents, [{ account: to, recipient: null }]);
    else await deleteAllRows(tx, modelConsents, { account });

    // Otherwise unlinking would give a new allowance.
    const [usage] = await lastUsageOfAccount(tx, { account });
    if (usage) await upsertRows(tx, modelUsage, [{ ...usage, account: to }]);
  },
};
