import { command, later } from '../../engine/command.ts';
import { askWithBackup, isConfirmed } from './backup-first.ts';
import { eraseAccount, retireAccount } from './erasing.ts';
import { linkedWith, totalCards } from './linking.ts';
import { forgetQuestion, FORGOTTEN } from './screens.ts';

export const forgetme = command({
  name: 'forgetme',
  help: 'Erase your account and everything in it, for good',
  details: 'It asks first, and offers a backup. Copies that others took of your shared decks stay theirs.',
  examples: ['forgetme'],
  async run(ctx) {
    if (!isConfirmed(ctx)) {
      return askWithBackup(ctx, forgetQuestion(await totalCards(ctx), await linkedWith(ctx, ctx.message.user)));
    }
    const account = ctx.account.id;
    await retireAccount(ctx.tx, ctx.registry, account, ctx.now);
    // A further step would make a new account to run in.
    return later(async ({ store }) => {
      await eraseAccount(store, ctx.registry, account);
      return FORGOTTEN;
    });
  },
});
