import { command, later } from '../../engine/command.ts';
import { t } from '../../protocol/phrase.ts';
import { askWithBackup, isConfirmed } from './backup-first.ts';
import { eraseAccount, retireAccount } from './erasing.ts';
import { linkedIdentities, totalCards } from './linking.ts';
import { forgetQuestion, FORGOTTEN } from './screens.ts';

export const forgetme = command({
  name: 'forgetme',
  help: t('account-forgetme-help'),
  details: t('account-forgetme-details'),
  examples: ['forgetme'],
  async run(ctx) {
    if (!isConfirmed(ctx)) {
      return askWithBackup(ctx, forgetQuestion(await totalCards(ctx), await linkedIdentities(ctx, ctx.message.user)));
    }
    const account = ctx.account.id;
    await retireAccount(ctx.tx, ctx.registry, account, ctx.now);
    // It ends with a screen rather than a step, whose transaction would create a new account.
    return later(async ({ store }) => {
      await eraseAccount(store, ctx.registry, account);
      return FORGOTTEN;
    });
  },
});
