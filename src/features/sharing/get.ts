import { hash } from 'node:crypto';
import * as z from 'zod';
import type { Deck } from '../../collection/decks.ts';
import { summarisePlan } from '../../collection/import/index.ts';
import { slot } from '../../engine/chat-view.ts';
import { command, type Context, later } from '../../engine/command.ts';
import { askToConfirm } from '../../engine/forms.ts';
import { repliesArePublic } from '../../engine/invoke.ts';
import { continueInPrivate } from '../../engine/private-chat.ts';
import type { Screen } from '../../engine/screen.ts';
import { withAccounts } from '../../engine/services.ts';
import { isEmpty, quoted, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { describeOutcome } from '../files/screens/plan.ts';
import { createCopy, findCopy } from './copies.ts';
import { copiedScreen, isUpToDate, unknownShare, updateQuestion, upToDateScreen } from './screens.ts';
import { applyCopy, findShare, planCopy, readShared, type SharedDeck } from './shares.ts';

/** A digest of the update that was previewed, since the owner can change the deck before it is confirmed. */
const previewed = slot<string>('previewed');

export const get = command({
  name: 'get',
  usage: 'CODE',
  help: t('share-get-help'),
  details: t('share-get-details'),
  examples: ['get 7KQ2M9XWD4HTR6BN'],
  views: ['decks', 'cards', 'tags'],
  chats: 'any',
  args: { code: { type: z.string(), help: t('share-get-arg-code'), take: 'rest', ask: t('share-get-ask-code') } },
  async run(ctx, { code }) {
    const share = await findShare(ctx, code);
    if (!share) throw unknownShare();
    if (share.account === ctx.account.id) throw new Refusal(t('share-own-deck'));
    if (repliesArePublic(ctx)) return continueInPrivate(ctx, `get_${share.code}`);
    return later(async (services) => {
      const shared = await withAccounts(services, [share.account], async (owner) => owner && readShared(owner, share));
      if (!shared) throw unknownShare();
      return async (next) => {
        const copy = await findCopy(next, shared.source);
        return copy ? update(next, shared, copy) : takeCopy(next, shared);
      };
    });
  },
});

async function takeCopy(ctx: Context, shared: SharedDeck): Promise<Screen> {
  if (shared.notes.length === 0) throw new Refusal(t('share-get-empty', { deck: quoted(shared.title) }));
  const copy = await createCopy(ctx, shared);
  const plan = await planCopy(ctx, shared, copy);
  const summary = await summarisePlan(ctx, plan);
  await applyCopy(ctx, shared, plan, {});
  ctx.journal.label = t('share-undo-get', { deck: quoted(copy.name) });
  return copiedScreen(copy, summary);
}

async function update(ctx: Context, shared: SharedDeck, copy: Deck): Promise<Screen> {
  const plan = await planCopy(ctx, shared, copy);
  const summary = await summarisePlan(ctx, plan);
  const deck = quoted(copy.name);
  if (isUpToDate(summary)) return upToDateScreen(copy, t('share-up-to-date', { deck }), false);
  const digest = hash('sha1', JSON.stringify(summary), 'base64url');
  const choice = previewed.get(ctx) === digest ? ctx.confirmed : undefined;
  previewed.set(ctx, choice === undefined ? digest : undefined);
  if (choice === undefined) return askToConfirm(ctx, updateQuestion(copy, summary));

  const options = { removeGone: choice === 'delete', overwrite: choice === 'replace' };
  await applyCopy(ctx, shared, plan, options);
  ctx.journal.label = t('share-undo-update', { deck });
  const changes = describeOutcome(summary, options);
  const notice = isEmpty(changes) ? t('share-unchanged', { deck }) : t('share-updated', { deck, changes });
  return upToDateScreen(copy, notice, ctx.journal.changed);
}
