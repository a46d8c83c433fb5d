import { createAccount } from '../../collection/accounts.ts';
import type { Collection } from '../../collection/collection.ts';
import { dropUntouchedSample, mergeSnapshot, takeSnapshot } from '../../collection/snapshot/index.ts';
import { isUnused } from '../../collection/snapshot/sample.ts';
import type { AccountLink } from '../../engine/account-hooks.ts';
import type { Context, Registry } from '../../engine/command.ts';
import type { Identity } from '../../engine/notices.ts';
import { LINK_CODE_LENGTH, newCode, readCode } from '../../lib/codes.ts';
import { MINUTE_MS } from '../../lib/time/offset.ts';
import type { User } from '../../protocol/message.ts';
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

export type Offer = Row<typeof links>;

export const CODE_MINUTES = 10;
const MAX_WRONG_GUESSES = 5;
const GUESS_MINUTES = 15;

export const identitiesOf = ({ tx, account }: Collection): Promise<Row<'identities'>[]> =>
  identitiesOfAccount(tx, { account: account.id });

/** The user's other selves. */
export async function linkedWith(collection: Collection, user: User): Promise<Row<'identities'>[]> {
  return (await identitiesOf(collection)).filter(
    ({ platform, userId }) => platform !== user.platform || userId !== user.id,
  );
}

/** A new code, which ends any that the account asked for before. */
export async function offerLink({ tx, account, now }: Collection, user: User): Promise<Offer> {
  const asker = { account: account.id, platform: user.platform, userId: user.id, name: playerName(user) };
  const offer = { ...asker, code: newCode(LINK_CODE_LENGTH), until: now + CODE_MINUTES * MINUTE_MS };
  await upsertRows(tx, links, [offer]);
  return offer;
}

export async function findOffer({ tx, now }: Collection, text: string): Promise<Offer | undefined> {
  return (await linkWithCode(tx, { code: readCode(text), now }))[0];
}

/** The minutes until the account may try a code again, or 0. */
export async function lockedOutFor({ tx, account, now }: Collection): Promise<number> {
  const [count] = await guessesOfAccount(tx, { account: account.id, now });
  return count && count.wrong >= MAX_WRONG_GUESSES ? Math.ceil((count.until - now) / MINUTE_MS) : 0;
}

export async function countWrongGuess({ tx, account, now }: Collection): Promise<void> {
  const [count] = await guessesOfAccount(tx, { account: account.id, now });
  const wrong = (count?.wrong ?? 0) + 1;
  await upsertRows(tx, guesses, [{ account: account.id, wrong, until: now + GUESS_MINUTES * MINUTE_MS }]);
}

/** A chat platform that both accounts are on. An account has one identity on each, but any number in terminals. */
export async function commonPlatform(collection: Collection, other: number): Promise<Identity['platform'] | undefined> {
  const theirs = await identitiesOfAccount(collection.tx, { account: other });
  const platforms = (await identitiesOf(collection)).map(({ platform }) => platform);
  return platforms.find((own) => own !== 'terminal' && theirs.some(({ platform }) => platform === own));
}

export async function totalCards({ tx, account }: Collection): Promise<number> {
  return (await cardsInAccount(tx, { account: account.id }))[0]?.total ?? 0;
}

/** Merges the smaller account into the larger, and retires it. The caller holds both, and then erases the one. */
export async function joinAccounts(
  registry: Registry,
  first: Collection,
  second: Collection,
): Promise<{ kept: Collection; retired: number }> {
  const [kept, going] = (await totalCards(second)) > (await totalCards(first)) ? [second, first] : [first, second];
  // Otherwise linking with a new account would bring back a sample deck that was deleted or changed.
  if (!(await isUnused(kept)) && (await ownShares(going)).length === 0) await dropUntouchedSample(going);
  const merged = await mergeSnapshot(kept, await takeSnapshot(going));
  // Undoing the merge would lose the other account's cards, and no earlier step fits the merged collection.
  kept.journal.final = true;
  // The handover cannot be taken back, so it must share the merge's last commit. A named lock rules out any pause.
  await kept.tx.lock(`handover ${going.account.id}`);
  await handOver(registry, { kept, retired: going, deckIds: merged.deckIds });
  await retireAccount(kept.tx, registry, going.account.id, kept.now);
  return { kept, retired: going.account.id };
}

async function handOver(registry: Registry, link: AccountLink): Promise<void> {
  const { tx } = link.kept;
  const move = { account: link.retired.account.id, to: link.kept.account.id };
  for (const table of [tables.identities, tables.jobs, tables.jobParts]) await moveAllRows(tx, table, move);
  for (const hooks of registry.accountHooks) await hooks.onLink?.(link);
  await deleteAllRows(tx, links, { account: move.to });
}

/** Gives an identity a new account, to which its own scores and reminder go. The collection stays. */
export async function splitOff(
  { tx, now, registry }: Context,
  leaving: Row<'identities'>,
  stays: User,
): Promise<Identity> {
  const { account, ...identity } = leaving;
  await deleteIdentity(tx, identity);
  const to = await createAccount(tx, identity, now);
  for (const hooks of registry.accountHooks) await hooks.onUnlink?.(tx, leaving, to);
  // A code that they asked for would let them back in.
  await deleteAllRows(tx, links, { account });
  if (leaving.platform !== stays.platform) await deleteViewsLike(tx, { account, pattern: `${leaving.platform}:%` });
  return { ...identity, account: to };
}
