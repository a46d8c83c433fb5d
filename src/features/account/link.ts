import * as z from 'zod';
import type { Collection } from '../../collection/collection.ts';
import { command, later, type Registry } from '../../engine/command.ts';
import { askToConfirm } from '../../engine/forms.ts';
import { repliesArePublic } from '../../engine/invoke.ts';
import { goTo, redraw } from '../../engine/navigate.ts';
import { deliverNotices, queueNotice } from '../../engine/notices.ts';
import type { Screen } from '../../engine/screen.ts';
import { type Services, withAccounts } from '../../engine/services.ts';
import { needsPrivateChat } from '../../engine/usage-errors.ts';
import { extractCode } from '../../lib/codes.ts';
import type { User } from '../../protocol/message.ts';
import { paragraphs, t } from '../../protocol/phrase.ts';
import { playerName } from '../quiz/scores.ts';
import { askWithBackup, isConfirmed } from './backup-first.ts';
import { eraseAccount } from './erasing.ts';
import {
  CODE_MINUTES,
  commonPlatform,
  countWrongGuess,
  createLinkRequest,
  detachIdentity,
  findLinkRequest,
  identitiesOf,
  linkedIdentities,
  type LinkRequest,
  lockoutMinutesLeft,
  mergeAccounts,
  totalCards,
} from './linking.ts';
import { deleteLinkWithCode } from './queries.ts';
import * as screens from './screens.ts';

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
    if (code === undefined)
      return screens.linkCodeScreen(await createLinkRequest(ctx, user), await linkedIdentities(ctx, user));
    const minutes = await lockoutMinutesLeft(ctx);
    if (minutes > 0) throw screens.tooManyGuesses(minutes);
    const request = await findLinkRequest(ctx, code);
    if (!request) {
      await countWrongGuess(ctx);
      return screens.WRONG_CODE;
    }
    if (request.account === ctx.account.id) throw screens.ownCode(user.platform);
    await checkPlatforms(ctx, request);
    if (ctx.confirmed === undefined) return askToConfirm(ctx, screens.linkQuestion(request));
    await goTo(ctx, 'decks');
    const account = ctx.account.id;
    return later((services) => completeLink(services, ctx.registry, request, account, user));
  },
});

/** Revokes a code that was sent where a group can read it, since any member could use it. */
export const revokePublicCode = command({
  name: 'link',
  variant: 'public',
  help: t('account-public-link-help'),
  examples: [],
  chats: 'any',
  hidden: true,
  when: (ctx, rest) => repliesArePublic(ctx) && rest !== '',
  args: { code: { type: z.string(), help: t('account-public-link-arg-code'), take: 'rest' } },
  async run(ctx, { code }) {
    await deleteLinkWithCode(ctx.tx, { code: extractCode(code) });
    const refusal = needsPrivateChat(ctx, 'link');
    return { ...refusal, text: paragraphs(refusal.text, t('account-code-exposed')) };
  },
});

async function checkPlatforms(collection: Collection, request: LinkRequest): Promise<void> {
  const platform = await commonPlatform(collection, request.account);
  if (platform) throw screens.samePlatform(platform);
}

async function completeLink(
  services: Services,
  registry: Registry,
  request: LinkRequest,
  account: number,
  user: User,
): Promise<Screen> {
  const merged = await withAccounts(services, [request.account, account], async (first, second) => {
    // Either side may have used the code, linked, unlinked or been erased since it was checked.
    if (!first || !second || (await findLinkRequest(first, request.code))?.account !== request.account)
      return undefined;
    const identities = await identitiesOf(second);
    if (!identities.some(({ platform, userId }) => platform === user.platform && userId === user.id)) return undefined;
    await checkPlatforms(second, request);
    const { kept, retired } = await mergeAccounts(registry, first, second);
    const notice = screens.linkedNotice(playerName(user), user.platform);
    await queueNotice(kept.tx, { ...request, account: kept.account.id }, notice, kept.now);
    return { retired, cards: await totalCards(kept) };
  });
  if (!merged) return screens.WRONG_CODE;
  await deliverNotices(services);
  await eraseAccount(services.store, registry, merged.retired);
  return screens.linkedScreen(request, merged.cards);
}

export const unlink = command({
  name: 'unlink',
  help: t('account-unlink-help'),
  examples: ['unlink'],
  chats: 'private',
  async run(ctx) {
    const { user } = ctx.message;
    const leaving = await linkedIdentities(ctx, user);
    if (leaving.length === 0) throw screens.notLinked();
    if (!isConfirmed(ctx)) return askWithBackup(ctx, screens.unlinkQuestion(user.platform, leaving));
    for (const identity of leaving) {
      await queueNotice(
        ctx.tx,
        await detachIdentity(ctx, identity, user),
        screens.unlinkedNotice(user.platform),
        ctx.now,
      );
    }
    return later(async (services) => {
      await deliverNotices(services);
      return (next) => redraw(next, screens.unlinked(leaving));
    });
  },
});
