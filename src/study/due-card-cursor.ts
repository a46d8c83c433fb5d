import type { Collection } from '../collection/collection.ts';
import type { Card } from '../collection/note-rows.ts';
import { caseKey } from '../lib/notes/normalize.ts';
import type { Day } from '../lib/notes/progress.ts';
import { dueInDeck, dueWithTag } from '../store/queries/study-cards.ts';
import type { Scope } from './scope.ts';

export type Candidate = Pick<Card, 'id' | 'note' | 'deck' | 'due'>;

/** Returns the next cards, and fewer than `wanted` only at the end. It reads few more rows than it returns. */
export type DueCardCursor = (wanted: number) => Promise<Candidate[]>;

export interface CursorOptions {
  /** The first and the last day on which they may be due. New cards are due on day 0. */
  from: Day;
  until: Day;
  /** A filter, called once for each card just before it would be returned. */
  accept?: (card: Candidate) => boolean;
}

const MAX_PAGE = 500;

function createCursor(
  collection: Collection,
  where: { deck: number } | { tag: string },
  options: CursorOptions,
): DueCardCursor {
  const { tx, account } = collection;
  const { until, accept = () => true } = options;
  let after = { due: options.from, id: 0 };
  let exhausted = false;
  return async (count) => {
    const found: Candidate[] = [];
    for (let page = count; !exhausted && found.length < count; page *= 2) {
      if (page > count) await tx.yieldAndMaybeCommit();
      const limit = Math.min(MAX_PAGE, page);
      const params = { account: account.id, due: after.due, id: after.id, until, limit };
      const cards = await ('deck' in where
        ? dueInDeck(tx, { ...params, ...where })
        : dueWithTag(tx, { ...params, ...where }));
      for (const card of cards) {
        if (found.length === count) return found;
        after = card;
        if (accept(card)) found.push(card);
      }
      exhausted = cards.length < limit;
    }
    return found;
  };
}

/** One cursor for each deck, or one for the tag. Each returns the most overdue cards first, then the oldest. */
export function cursorsFor(collection: Collection, { decks, tag }: Scope, options: CursorOptions): DueCardCursor[] {
  if (tag === undefined) {
    return decks
      .filter((deck) => deck.cardCount > 0)
      .map((deck) => createCursor(collection, { deck: deck.id }, options));
  }
  const deckIds = new Set(decks.map((deck) => deck.id));
  const accept = (card: Candidate): boolean => deckIds.has(card.deck) && (options.accept?.(card) ?? true);
  return [createCursor(collection, { tag: caseKey(tag) }, { ...options, accept })];
}

/** Exhausts each cursor before starting on the next. */
export const concatCursors =
  (cursors: readonly DueCardCursor[]): DueCardCursor =>
  async (count) => {
    const found: Candidate[] = [];
    for (const cursor of cursors) {
      if (found.length >= count) break;
      for (const card of await cursor(count - found.length)) found.push(card);
    }
    return found;
  };

/** Takes as evenly from each as it can, so that one large backlog does not crowd out the rest. */
export const interleaveCursors =
  (cursors: readonly DueCardCursor[]): DueCardCursor =>
  async (count) => {
    const found: Candidate[] = [];
    const open = new Set(cursors);
    while (open.size > 0 && found.length < count) {
      const share = Math.ceil((count - found.length) / open.size);
      for (const cursor of open) {
        const wanted = Math.min(share, count - found.length);
        const cards = await cursor(wanted);
        if (cards.length < wanted) open.delete(cursor);
        for (const card of cards) found.push(card);
      }
    }
    return found;
  };
