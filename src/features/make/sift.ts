import { allDecks, type Deck, deckNamed } from '../../collection/decks.ts';
import { notePages } from '../../collection/read-all.ts';
import type { Context } from '../../engine/command.ts';
import { forEachYielding, mapYielding } from '../../store/yielding.ts';
import { cardKeys, draftKeys, noteOf, sentencesOf } from './fingerprints.ts';
import { recall, type Recalled } from './memory.ts';
import { deckFor } from './naming.ts';
import type { Drafted } from './result.ts';

/** Notes that share this much of their sentences with earlier ones have grown from them, and go into the same deck. */
const SAME_NOTES_SHARE = 0.25;
/** Beyond the drafts' own deck, this many notes are searched for cards that exist. The newest decks come first. */
const MAX_NOTES_SEARCHED = 5000;

/** Drafts by what the account has seen of them. Each list holds ranks, the best first. */
export interface Sifted {
  deck: string;
  /** From passages that are new. */
  fresh: number[];
  /** From passages of earlier notes, and never shown. */
  leftover: number[];
  /** Dropped, or imported and since deleted or rewritten. */
  settled: number[];
  /** The account has these as cards. */
  existing: number[];
}

export async function sift(ctx: Context, drafted: Drafted): Promise<Sifted> {
  const prints = await mapYielding(ctx.tx, drafted.drafts, (draft) => ({
    asCard: cardKeys(noteOf(draft)),
    keys: draftKeys(draft),
    sentences: sentencesOf(draft.passage),
  }));
  const wanted = new Set([...drafted.sentences, ...prints.flatMap(({ keys, sentences }) => [...keys, ...sentences])]);
  const earlier = await recall(ctx, wanted);
  const known = new Set(earlier.flatMap(({ hashes }) => hashes));
  const decks = await allDecks(ctx);
  const deck = earlierDeck(drafted, earlier, decks)?.name ?? deckFor(decks, drafted, ctx.language);
  const cards = await keysOfCards(ctx, decks, deckNamed(decks, deck));

  const sifted: Sifted = { deck, fresh: [], leftover: [], settled: [], existing: [] };
  for (const [rank, { asCard, keys, sentences }] of prints.entries()) {
    if (asCard.some((key) => cards.has(key))) sifted.existing.push(rank);
    else if (keys.some((key) => known.has(key))) sifted.settled.push(rank);
    else if (sentences.length > 0 && sentences.every((hash) => known.has(hash))) sifted.leftover.push(rank);
    else sifted.fresh.push(rank);
  }
  return sifted;
}

/** Where the cards of these notes went last time, whatever the file was called then. */
function earlierDeck(drafted: Drafted, earlier: Recalled[], decks: Deck[]): Deck | undefined {
  if (drafted.deckName !== undefined || drafted.book !== undefined) return undefined;
  const sentences = new Set(drafted.sentences);
  const needed = Math.max(1, SAME_NOTES_SHARE * sentences.size);
  return earlier
    .filter(({ hashes }) => hashes.filter((hash) => sentences.has(hash)).length >= needed)
    .map(({ deck }) => decks.find(({ id }) => id === deck))
    .findLast(Boolean);
}

async function keysOfCards(ctx: Context, decks: Deck[], own: Deck | undefined): Promise<Set<string>> {
  const searched = own ? [own] : [];
  let room = MAX_NOTES_SEARCHED;
  for (const deck of decks.toSorted((a, b) => b.id - a.id)) {
    if (deck === own || deck.noteCount === 0 || deck.noteCount > room) continue;
    searched.push(deck);
    room -= deck.noteCount;
  }
  const keys = new Set<string>();
  for (const { id } of searched) {
    for await (const notes of notePages(ctx, id)) {
      await forEachYielding(ctx.tx, notes, (note) => cardKeys(note).forEach((key) => keys.add(key)));
    }
    await ctx.tx.yieldAndMaybeCommit();
  }
  return keys;
}
