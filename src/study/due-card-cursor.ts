import type { Collection } from '../collection/collection.ts';
import type { Card } from '../collection/note-rows.ts';
import { caseKey } from '../lib/notes/fold.ts';
import type { Day } from '../lib/notes/progress.ts';
import { dueInDeck, dueWithTag } from '../store/queries/study-cards.ts';
import type { Scope } from './scope.ts';

export type Candidate = Pick<Card, 'id' | 'note' | 'deck' | 'due'>;

/** Gives the next cards, and fewer than were wanted only when it has run out. It reads little more than it gives. */
export type DueCardCursor = (wanted: number) => Promise<Candidate[]>;

export interface Wanted {
  /** The first and the last day on which they may be due. New cards are due on day 0. */
  from: Day;
  until: Day;
  /** Asked once for each card, just before it is given. */
  accept?: (card: Candidate) => boolean;
}

const MAX_PAGE = 500;

function supply(collection: Collection, where: { deck: number } | { tag: string }, wanted: Wanted): DueCardCursor {
  const { tx, account } = collection;
  const { until, accept = () => true } = wanted;
  let after = { due: wanted.from, id: 0 };
  let spent = false;
  return async (count) => {
    const given: Candidate[] = [];
    for (let page = count; !spent && given.length < count; page *= 2) {
      if (page > count) await tx.yieldAndMaybeCommit();
      const limit = Math.min(MAX_PAGE, page);
      const params = { account: account.id, due: after.due, id: after.id, until, limit };
      const cards = await ('deck' in where
        ? dueInDeck(tx, { ...params, ...where })
        : dueWithTag(tx, { ...params, ...where }));
      for (const card of cards) {
        if (given.length === count) return given;
        after = card;
        if (accept(card)) given.push(card);
      }
      spent = cards.length < limit;
    }
    return given;
  };
}

/** One supply for each deck, or one for the tag. Each gives the longest overdue first, then the oldest. */
export function supplies(collection: Collection, { decks, tag }: Scope, wanted: Wanted): DueCardCursor[] {
  if (tag === undefined) {
    return decks.filter((deck) => deck.cardCount > 0).map((deck) => supply(collection, { deck: deck.id }, wanted));
  }
  const deckIds = new Set(decks.map((deck) => deck.id));
  const accept = (card: Candidate): boolean => deckIds.has(card.deck) && (wanted.accept?.(card) ?? true);
  return [supply(collection, { tag: caseKey(tag) }, { ...wanted, accept })];
}

/** Empties each before it starts on the next. */
export const inTurn =
  (sources: readonly DueCardCursor[]): DueCardCursor =>
  async (count) => {
    const given: Candidate[] = [];
    for (const source of sources) {
      if (given.length >= count) break;
      for (const card of await source(count - given.length)) given.push(card);
    }
    return given;
  };

/** Takes as evenly from each as it can, so that one large backlog does not crowd out the rest. */
export const evenly =
  (sources: readonly DueCardCursor[]): DueCardCursor =>
  async (count) => {
    const given: Candidate[] = [];
    const open = new Set(sources);
    while (open.size > 0 && given.length < count) {
      const share = Math.ceil((count - given.length) / open.size);
      for (const source of open) {
        const wanted = Math.min(share, count - given.length);
        const cards = await source(wanted);
        if (cards.length < wanted) open.delete(source);
        for (const card of cards) given.push(card);
      }
    }
    return given;
  };
