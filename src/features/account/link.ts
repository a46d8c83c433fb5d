import { z } from 'zod';
import type { Collection } from '../../collection/collection.ts';
import { command, later, type Registry } from '../../engine/command.ts';
import { askToConfirm } from '../../engine/forms.ts';
import { repliesArePublic } from '../../engine/invoke.ts';
import { goTo, redraw } from '../../engine/navigate.ts';
import { deliverNotices, queueNotice } from '../../engine/notices.ts';
import type { Screen } from '../../engine/screen.ts';
import { type Services, withAccounts } from '../../engine/services.ts';
import { needsPrivateChat } from '../../engine/usage-errors.ts';
import { readCode } from '../../lib/codes.ts';
import type { User } from '../../protocol/message.ts';
import { paragraphs, t } from '../../protocol/phrase.ts';
import { playerName } from '../quiz/scores.ts';
import { askWithBackup, isConfirmed } from './backup-first.ts';
import { eraseAccount } from './erasing.ts';
import {
  CODE_MINUTES,
  commonPlatform,
  countWrongGuess,
  findOffer,
  identitiesOf,
  joinAccounts,
  linkedWith,
  lockedOutFor,
  type Offer,
  offerLink,
  splitOff,
  totalCards,
} from './linking.ts';
import { deleteLinkWithCode } from './queries.ts';
import * as say from './screens.ts';

export const link = command({
  name: 'link',
  usage: '[CODE]',
  help: t('account-link-help'),
  details: t('account-link-details', { minutes: CODE_MINUTES }),
  examples: ['link'],
  chats: 'private',
  args: { code: { type: z.string().optional(), help: t('account-link-arg-code'), take: 'rest' } },
  async run(ctx, { code }) {
    const { user } = ctx.message;
    if (code === undefined) return say.offerScreen(await offerLink(ctx, user), await linkedWith(ctx, user));
    const minutes = await lockedOutFor(ctx);
    if (minutes > 0) throw say.tooManyGuesses(minutes);
    const offer = await findOffer(ctx, code);
    if (!offer) {
      await countWrongGuess(ctx);
      return say.WRONG_CODE;
    }
    if (offer.account === ctx.account.id) throw say.ownCode(user.platform);
    await checkPlatforms(ctx, offer);
    if (ctx.confirmed === undefined) return askToConfirm(ctx, say.linkQuestion(offer));
    await goTo(ctx, 'decks');
    const account = ctx.account.id;
    return later((services) => accept(services, ctx.registry, offer, account, user));
  },
});

/** Whoever read it in the group could use it first. */
export const overheardLink = command({
  name: 'link',
  variant: 'public',
  help: t('account-public-link-help'),
  examples: [],
  chats: 'any',
  hidden: true,
  when: (ctx, rest) => repliesArePublic(ctx) && rest !== '',
  args: { code: { type: z.string(), help: t('account-public-link-arg-code'), take: 'rest' } },
  async run(ctx, { code }) {
    await deleteLinkWithCode(ctx.tx, { code: readCode(code) });
    const refusal = needsPrivateChat(ctx, 'link');
    return { ...refusal, text: paragraphs(refusal.text, t('account-code-exposed')) };
  },
});

async function checkPlatforms(collection: Collection, offer: Offer): Promise<void> {
  const platform = await commonPlatform(collection, offer.account);
  if (platform) throw say.samePlatform(platform);
}

async function accept(
  services: Services,
  registry: Registry,
  offer: Offer,
  account: number,
  user: User,
): Promise<Screen> {
  const joined = await withAccounts(services, [offer.account, account], async (first, second) => {
    // Either side may have used the code, linked, unlinked or been erased since it was checked.
    if (!first || !second || (await findOffer(first, offer.code))?.account !== offer.account) return undefined;
    const identities = await identitiesOf(second);
    if (!identities.some(({ platform, userId }) => platform === user.platform && userId === user.id)) return undefined;
    await checkPlatforms(second, offer);
    const { kept, retired } = await joinAccounts(registry, first, second);
    const notice = say.linkedNotice(playerName(user), user.platform);
    await queueNotice(kept.tx, { ...offer, account: kept.account.id }, notice, kept.now);
    return { retired, cards: await totalCards(kept) };
  });
  if (!joined) return say.WRONG_CODE;
  await deliverNotices(services);
  await eraseAccount(services.store, registry, joined.retired);
  return say.linkedScreen(offer, joined.cards);
}

export const unlink = command({
  name: 'unlink',
  help: t('account-unlink-help'),
  examples: ['unlink'],
  chats: 'private',
  async run(ctx) {
    const { user } = ctx.message;
    const leaving = await linkedWith(ctx, user);
    if (leaving.length === 0) throw say.notLinked();
    if (!isConfirmed(ctx)) return askWithBackup(ctx, say.unlinkQuestion(user.platform, leaving));
    for (const identity of leaving) {
      await queueNotice(ctx.tx, await splitOff(ctx, identity, user), say.unlinkedNotice(user.platform), ctx.now);
    }
    return later(async (services) => {
      await deliverNotices(services);
      return (next) => redraw(next, say.unlinked(leaving));
    });
  },
});
