import type { AccountHooks } from '../../engine/account-hooks.ts';
import { deleteAllRows } from '../../store/queries/account-rows.ts';
import { upsertRows } from '../../store/rows.ts';
import { shares } from './schema.ts';
import { ownShares } from './shares.ts';

export const accountHooks: AccountHooks = {
  async onRetire(tx, account) {
    await deleteAllRows(tx, shares, { account });
  },
  async onLink({ kept, retired, deckIds }) {
    for (const share of await ownShares(retired)) {
      const deck = deckIds.get(share.deck);
      if (deck !== undefined) await upsertRows(kept.tx, shares, [{ ...share, account: kept.account.id, deck }]);
    }
  },
};
