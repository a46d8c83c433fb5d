import type { Collection } from '../../collection/collection.ts';
import { allDecks, type Deck, deckById, totalCards, withSubdecks } from '../../collection/decks.ts';
import { contentOf, exportGuids, localGuids } from '../../collection/identity.ts';
import { applyImport, type ApplyOptions, type ImportPlan, planImport } from '../../collection/import/index.ts';
import { notesOfDeck } from '../../collection/read-notes.ts';
import type { FileNote } from '../../formats/format.ts';
import { extractCode, newCode, SHARE_CODE_LENGTH } from '../../lib/codes.ts';
import { t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { mediaOfAccount } from '../../store/queries/media.ts';
import { insertRows } from '../../store/rows.ts';
import type { Row } from '../../store/tables.ts';
import { forEachYielding, mapYielding } from '../../store/yielding.ts';
import { copyMedia, type DeckSource, titleOf } from './copies.ts';
import { sharesOfAccount, shareWithCode } from './queries.ts';
import { shares } from './schema.ts';

export type Share = Row<typeof shares>;

/** A deck as others receive it: its notes' content, without its owner's progress. */
export interface SharedDeck extends DeckSource {
  owner: number;
  /** Each note's `deck` is relative to the shared deck: empty, or a suffix such as `::Verbs`. */
  notes: FileNote[];
  /** The hashes of the files that its owner had when it was read. */
  media: Set<string>;
}

export const ownShares = ({ tx, account }: Collection): Promise<Share[]> =>
  sharesOfAccount(tx, { account: account.id });

export async function findShare({ tx }: Collection, text: string): Promise<Share | undefined> {
  return (await shareWithCode(tx, { code: extractCode(text) }))[0];
}

export async function deckSourceOf(owner: Collection, deck: Deck): Promise<DeckSource> {
  // Linking accounts can give a deck a new id. Its share keeps the source id that existing copies have.
  const share = (await ownShares(owner)).find((other) => other.deck === deck.id);
  return { title: titleOf(deck), source: share?.source ?? localGuids(owner.account.id)(deck) };
}

export async function deckOfSource(owner: Collection, source: string): Promise<Deck | undefined> {
  const share = (await ownShares(owner)).find((other) => other.source === source);
  const sourceOf = localGuids(owner.account.id);
  return (await allDecks(owner)).find((deck) => deck.id === share?.deck || sourceOf(deck) === source);
}

/** Returns the deck's share, creating it if there is none. */
export async function shareDeck(owner: Collection, deck: Deck): Promise<Share> {
  const existing = (await ownShares(owner)).find((share) => share.deck === deck.id);
  if (existing) return existing;
  const { source } = await deckSourceOf(owner, deck);
  const share = { code: newCode(SHARE_CODE_LENGTH), account: owner.account.id, deck: deck.id, source };
  await insertRows(owner.tx, shares, [share]);
  return share;
}

/** Looks the code up again under the owner's lock, since it may have been revoked meanwhile. */
export async function deckOfShare(owner: Collection, code: string): Promise<Deck | undefined> {
  const share = await findShare(owner, code);
  return share?.account === owner.account.id ? deckById(owner, share.deck) : undefined;
}

export async function countCards(collection: Collection, top: Deck): Promise<number> {
  return totalCards(withSubdecks(await allDecks(collection), top));
}

export async function readShared(owner: Collection, share: Share): Promise<SharedDeck | undefined> {
  const top = await deckOfShare(owner, share.code);
  if (!top) return undefined;
  const limit = owner.limits.importCards;
  if ((await countCards(owner, top)) > limit) {
    throw new Refusal(t('share-too-large', { limit }));
  }
  const guidOf = exportGuids(owner.account.id);
  const notes: FileNote[] = [];
  for (const { id, name } of withSubdecks(await allDecks(owner), top)) {
    const deck = name.slice(top.name.length);
    const stored = await notesOfDeck(owner, id);
    await forEachYielding(owner.tx, stored, (note) => notes.push({ ...contentOf(note), deck, guid: guidOf(note) }));
    await owner.tx.yieldAndMaybeCommit();
  }
  const media = new Set((await mediaOfAccount(owner.tx, { account: owner.account.id })).map(({ hash }) => hash));
  return { title: titleOf(top), source: share.source, owner: owner.account.id, notes, media };
}

/** Plans the update of a copy. An empty copy gets every note, even those that the recipient has in other decks. */
export async function planCopy(recipient: Collection, shared: SharedDeck, copy: Deck): Promise<ImportPlan> {
  const decks = withSubdecks(await allDecks(recipient), copy);
  const notes = await mapYielding(recipient.tx, shared.notes, (note) => ({ ...note, deck: copy.name + note.deck }));
  // With a name, notes are matched only in that deck. Without one, notes moved to other decks are matched too.
  const name = decks.every((deck) => deck.noteCount === 0) ? copy.name : undefined;
  const options = { fallback: copy.name, name, keepOwnEdits: true, decks: decks.map(({ id }) => id) };
  const plan = await planImport(recipient, { notes, emptyDecks: [copy.name], media: [] }, options);
  // A note that the recipient wrote counts as their own edit, even if it matches one of the owner's.
  const own = plan.changed.filter(({ stored }) => stored.origin === null);
  return { ...plan, changed: plan.changed.filter(({ stored }) => stored.origin !== null), held: plan.held.concat(own) };
}

export async function applyCopy(
  recipient: Collection,
  shared: SharedDeck,
  plan: ImportPlan,
  options: ApplyOptions,
): Promise<void> {
  const changes = options.overwrite ? plan.changed.concat(plan.held) : plan.changed;
  const missing = await copyMedia(recipient, shared.owner, plan.added.concat(changes.map(({ note }) => note)));
  // The owner has linked or erased their account since the deck was read.
  if (missing.some((hash) => shared.media.has(hash))) {
    throw new Refusal(t('share-changed-while-copying'));
  }
  await applyImport(recipient, plan, options);
}
