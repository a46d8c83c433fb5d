import type { Collection } from '../../collection/collection.ts';
import { allDecks, type Deck, deckNamed, ensureDeck, LEVEL, MAX_DECK_NAME } from '../../collection/decks.ts';
import { saveMedia } from '../../collection/media.ts';
import { MB } from '../../lib/limits.ts';
import type { Note } from '../../lib/notes/note.ts';
import { mediaBytes } from '../../store/queries/media.ts';
import { forEachYielding } from '../../store/yielding.ts';

// A user's copy of someone else's deck, whether it came by a share code or card by card from quizzes.

const BATCH_BYTES = 16 * MB;

/** What others know a deck by. */
export interface Original {
  title: string;
  /** It stays the same through renaming and sharing again, and gives away neither the account nor the code. */
  source: string;
}

/** The decks above a sub-deck were not chosen, so their names stay private. */
export const titleOf = (deck: Deck): string => deck.name.split(LEVEL).at(-1) || deck.name;

export async function copyOf(collection: Collection, source: string): Promise<Deck | undefined> {
  return (await allDecks(collection)).find((deck) => deck.origin === source);
}

/** An empty copy. It never mixes with a deck of the user's own that has the same name. */
export async function startCopy(collection: Collection, { title, source }: Original): Promise<Deck> {
  const decks = await allDecks(collection);
  const stem = title.slice(0, MAX_DECK_NAME - 10).toWellFormed();
  let name = title;
  for (let number = 2; deckNamed(decks, name); number++) name = `${stem} (${number})`;
  const deck = await ensureDeck(collection, name);
  await collection.journal.update('decks', [[deck, { origin: source }]]);
  return { ...deck, origin: source };
}

/**
 * Copies the notes' files, a few at a time, and gives the hashes of those that the owner lacks. The owner is not
 * locked: a file never changes under its hash, though it can go.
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
