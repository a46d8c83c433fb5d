import type { Collection } from '../../collection/collection.ts';
import { allDecks, type Deck, deckNamed, ensureDeck, LEVEL_SEPARATOR, MAX_DECK_NAME } from '../../collection/decks.ts';
import { saveMedia } from '../../collection/media.ts';
import { MB } from '../../lib/limits.ts';
import type { Note } from '../../lib/notes/note.ts';
import { mediaBytes } from '../../store/queries/media.ts';
import { forEachYielding } from '../../store/yielding.ts';

// A user's copy of someone else's deck, whether it came by a share code or card by card from quizzes.

const BATCH_BYTES = 16 * MB;
/** Room for a suffix such as ` (2)`. */
const NUMBER_SUFFIX_LENGTH = 10;

/** How other accounts identify a deck. */
export interface DeckSource {
  title: string;
  /** An id that survives renaming and sharing again, and reveals neither the account nor the share code. */
  source: string;
}

/** The last level of a deck's name. Its parent decks are not shared, so their names stay private. */
export const titleOf = (deck: Deck): string => deck.name.split(LEVEL_SEPARATOR).at(-1) || deck.name;

export async function findCopy(collection: Collection, source: string): Promise<Deck | undefined> {
  return (await allDecks(collection)).find((deck) => deck.origin === source);
}

/** Creates an empty copy, with a number after its name if the user already has a deck of that name. */
export async function createCopy(collection: Collection, { title, source }: DeckSource): Promise<Deck> {
  const decks = await allDecks(collection);
  const stem = title.slice(0, MAX_DECK_NAME - NUMBER_SUFFIX_LENGTH).toWellFormed();
  let name = title;
  for (let number = 2; deckNamed(decks, name); number++) name = `${stem} (${number})`;
  const deck = await ensureDeck(collection, name);
  await collection.journal.update('decks', [[deck, { origin: source }]]);
  return { ...deck, origin: source };
}

/**
 * Copies the notes' files in batches, and returns the hashes of those that the owner lacks. The owner need not be
 * locked: the content for a hash never changes, although the file can be deleted.
 */
export async function copyMedia(collection: Collection, owner: number, notes: readonly Note[]): Promise<string[]> {
  const { tx } = collection;
  const hashes = new Set<string>();
  await forEachYielding(tx, notes, (note) => note.media.forEach(({ hash }) => hashes.add(hash)));
  const batch: { hash: string; bytes: Uint8Array }[] = [];
  const missing: string[] = [];
  let size = 0;
  for (const hash of hashes) {
    const [file] = await mediaBytes(tx, { account: owner, hash });
    if (file) batch.push({ hash, bytes: file.bytes });
    else missing.push(hash);
    size += file?.bytes.length ?? 0;
    if (size > BATCH_BYTES) {
      await saveMedia(collection, batch.splice(0));
      size = 0;
    }
    await tx.yieldAndMaybeCommit();
  }
  await saveMedia(collection, batch);
  return missing;
}
