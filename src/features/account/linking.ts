import { createAccount } from '../../collection/accounts.ts';
import type { Collection } from '../../collection/collection.ts';
import { dropUntouchedSample, mergeSnapshot, takeSnapshot } from '../../collection/snapshot/index.ts';
import { isUnused } from '../../collection/snapshot/sample.ts';
import type { AccountLink } from '../../engine/account-hooks.ts';
import type { Context, Registry } from '../../engine/command.ts';
import type { Identity } from '../../engine/notices.ts';
import { extractCode, LINK_CODE_LENGTH, newCode } from '../../lib/codes.ts';
import { MINUTE_MS } from '../../lib/time/offset.ts';
import type { Platform, User } from '../../protocol/message.ts';
import { deleteAllRows, moveAllRows } from '../../store/queries/account-rows.ts';
import { identitiesOfAccount } from '../../store/queries/accounts.ts';
import { cardsInAccount } from '../../store/queries/decks.ts';
import { upsertRows } from '../../store/rows.ts';
import { type Row, tables } from '../../store/tables.ts';
import { playerName } from '../quiz/scores.ts';
import { ownShares } from '../sharing/shares.ts';
import { retireAccount } from './erasing.ts';
import { deleteIdentity, deleteViewsLike, guessesOfAccount, linkWithCode } from './queries.ts';
import { guesses, links } from './schema.ts';

/** A pending link code, with the identity that asked for it. */
export type LinkRequest = Row<typeof links>;

export type ChatPlatform = Exclude<Platform, 'terminal'>;

export const CODE_MINUTES = 10;
const MAX_WRONG_GUESSES = 5;
const GUESS_MINUTES = 15;

export const identitiesOf = ({ tx, account }: Collection): Promise<Row<'identities'>[]> =>
  identitiesOfAccount(tx, { account: account.id });

/** The account's identities other than this user's own. */
export async function linkedIdentities(collection: Collection, user: User): Promise<Row<'identities'>[]> {
  return (await identitiesOf(collection)).filter(
    ({ platform, userId }) => platform !== user.platform || userId !== user.id,
  );
}

/** Creates a code, which replaces any that the account already has. */
export async function createLinkRequest({ tx, account, now }: Collection, user: User): Promise<LinkRequest> {
  const requester = { account: account.id, platform: user.platform, userId: user.id, name: playerName(user) };
  const request = { ...requester, code: newCode(LINK_CODE_LENGTH), until: now + CODE_MINUTES * MINUTE_MS };
  await upsertRows(tx, links, [request]);
  return request;
}

export async function findLinkRequest({ tx, now }: Collection, text: string): Promise<LinkRequest | undefined> {
  return (await linkWithCode(tx, { code: extractCode(text), now }))[0];
}

/** The minutes until the account may try a code again, or 0. */
export async function lockoutMinutesLeft({ tx, account, now }: Collection): Promise<number> {
  const [count] = await guessesOfAccount(tx, { account: account.id, now });
  return count && count.wrong >= MAX_WRONG_GUESSES ? Math.ceil((count.until - now) / MINUTE_MS) : 0;
}

export async function countWrongGuess({ tx, account, now }: Collection): Promise<void> {
  const [count] = await guessesOfAccount(tx, { account: account.id, now });
  const wrong = (count?.wrong ?? 0) + 1;
  await upsertRows(tx, guesses, [{ account: account.id, wrong, until: now + GUESS_MINUTES * MINUTE_MS }]);
}

/** A chat platform that both accounts are on. An account has one identity on each, but many in terminals. */
export async function commonPlatform(collection: Collection, other: number): Promise<ChatPlatform | undefined> {
  const theirs = await identitiesOfAccount(collection.tx, { account: other });
  const platforms = (await identitiesOf(collection)).map(({ platform }) => platform);
  return platforms.filter((own) => own !== 'terminal').find((own) => theirs.some(({ platform }) => platform === own));
}

export async function totalCards({ tx, account }: Collection): Promise<number> {
  return (await cardsInAccount(tx, { account: account.id }))[0]?.total ?? 0;
}

/** Merges the smaller account into the larger, and retires the smaller. The caller locks both, and then erases it. */
export async function mergeAccounts(
  registry: Registry,
  first: Collection,
  second: Collection,
): Promise<{ kept: Collection; retired: number }> {
  const [kept, retired] = (await totalCards(second)) > (await totalCards(first)) ? [second, first] : [first, second];
  // Otherwise linking with a new account would bring back a sample deck that was deleted or changed.
  if (!(await isUnused(kept)) && (await ownShares(retired)).length === 0) await dropUntouchedSample(retired);
  const merged = await mergeSnapshot(kept, await takeSnapshot(retired));
  // Undoing the merge would lose the other account's cards, and no earlier step fits the merged collection.
  kept.journal.irreversible = true;
  // The transfer cannot be undone, so it must be in the merge's last commit. A named lock prevents partial commits.
  await kept.tx.lock(`handover ${retired.account.id}`);
  await transferOwnership(registry, { kept, retired, deckIds: merged.deckIds });
  await retireAccount(kept.tx, registry, retired.account.id, kept.now);
  return { kept, retired: retired.account.id };
}

async function transferOwnership(registry: Registry, link: AccountLink): Promise<void> {
  const { tx } = link.kept;
  const move = { account: link.retired.account.id, to: link.kept.account.id };
  for (const table of [tables.identities, tables.jobs, tables.jobParts]) await moveAllRows(tx, table, move);
  for (const hooks of registry.accountHooks) await hooks.onLink?.(link);
  await deleteAllRows(tx, links, { account: move.to });
}

/** Moves an identity to a new account, with its own scores and reminder. The collection stays behind. */
export async function detachIdentity(
  { tx, now, registry }: Context,
  leaving: Row<'identities'>,
  stays: User,
): Promise<Identity> {
  const { account, ...identity } = leaving;
  await deleteIdentity(tx, identity);
  const to = await createAccount(tx, identity, now);
  for (const hooks of registry.accountHooks) await hooks.onUnlink?.(tx, leaving, to);
  // A pending code of theirs would let them link again.
  await deleteAllRows(tx, links, { account });
  if (leaving.platform !== stays.platform) await deleteViewsLike(tx, { account, pattern: `${leaving.platform}:%` });
  return { ...identity, account: to };
}
