import type { Collection } from '../../collection/collection.ts';
import { chunks } from '../../lib/arrays.ts';
import { runInBatches } from '../../store/id-batches.ts';
import { deleteQueue, queuePart } from '../../store/queries/study.ts';
import { cardStatesWithIds } from '../../store/queries/study-cards.ts';
import { upsertRows } from '../../store/rows.ts';
import { takeFromLazyQueue } from '../lazy-queue.ts';
import { loadScope } from '../scope.ts';
import type { Session } from './state.ts';

// A session's queue is stored in immutable parts, and the session itself buffers only the next few cards. For a large
// deck, each part is generated when it is first needed.

const PART_SIZE = 100;
export const BUFFER_SIZE = 20;
/** The buffer keeps at least this many cards, so that a missed card can be inserted among them. */
const REFILL_BELOW = 10;

function storePart({ tx, account }: Collection, session: Session, part: number, ids: number[]): Promise<void> {
  return upsertRows(tx, 'queues', [{ account: account.id, session: session.id, part, cards: JSON.stringify(ids) }]);
}

export async function storeQueue(collection: Collection, session: Session, ids: readonly number[]): Promise<void> {
  for (const [part, cards] of [...chunks(ids, PART_SIZE)].entries()) {
    if (part > 0) await collection.tx.yieldAndMaybeCommit();
    await storePart(collection, session, part, cards);
  }
}

/** Generates and stores further parts until `isEnough` is true. Returns their cards. */
export async function generateParts(
  collection: Collection,
  session: Session,
  isEnough: (part: number, ids: number[]) => boolean,
): Promise<number[]> {
  const { drawing, size } = session;
  const scope = await loadScope(collection, session);
  const drawn: number[] = [];
  while (drawing && drawing.parts * PART_SIZE < size) {
    const part = drawing.parts++;
    const ids = await takeFromLazyQueue(collection, scope, drawing.draw, Math.min(PART_SIZE, size - part * PART_SIZE));
    await storePart(collection, session, part, ids);
    drawn.push(...ids);
    if (isEnough(part, ids)) break;
    await collection.tx.yieldAndMaybeCommit();
  }
  return drawn;
}

export async function dropQueue({ tx, account }: Collection, session: Session): Promise<void> {
  await deleteQueue(tx, { account: account.id, session: session.id });
}

/** Empty if the queue has been pruned. */
async function partContaining(collection: Collection, session: Session, index: number): Promise<number[]> {
  const part = Math.floor(index / PART_SIZE);
  if (session.drawing && part >= session.drawing.parts)
    await generateParts(collection, session, (drawn) => drawn === part);
  const [row] = await queuePart(collection.tx, { account: collection.account.id, session: session.id, part });
  return row ? (JSON.parse(row.cards) as number[]) : [];
}

export const cardsLeft = ({ size, progress }: Session): number => progress.ahead.length + size - progress.taken;

/** Refills the buffer from the stored queue when it runs low. */
export async function refill(collection: Collection, session: Session): Promise<void> {
  const { progress } = session;
  while (progress.ahead.length < REFILL_BELOW && progress.taken < session.size) {
    const from = progress.taken % PART_SIZE;
    const part = await partContaining(collection, session, progress.taken);
    const more = part.slice(from, from + BUFFER_SIZE - progress.ahead.length);
    progress.ahead.push(...more);
    progress.taken = more.length > 0 ? progress.taken + more.length : session.size;
  }
}

/** Those of the cards that are neither deleted nor suspended, in the same order. */
export async function filterActive({ tx, account }: Collection, ids: readonly number[]): Promise<number[]> {
  const cards = await runInBatches(tx, cardStatesWithIds, ids, { account: account.id });
  const active = new Set(cards.filter((card) => !card.suspended).map((card) => card.id));
  return ids.filter((id) => active.has(id));
}

/** The first active card from an index, in either direction. It checks a whole part per query, as many may be gone. */
export async function firstActive(
  collection: Collection,
  session: Session,
  from: number,
  direction: 1 | -1,
): Promise<{ index: number; id: number } | undefined> {
  for (let index = from; index >= 0 && index < session.size;) {
    const start = index - (index % PART_SIZE);
    const part = await partContaining(collection, session, index);
    const candidates = direction === 1 ? part.slice(index - start) : part.slice(0, index - start + 1).reverse();
    const [id] = await filterActive(collection, candidates);
    if (id !== undefined) return { index: start + part.indexOf(id), id };
    index = direction === 1 ? start + PART_SIZE : start - 1;
    await collection.tx.yieldAndMaybeCommit();
  }
  return undefined;
}

/** Every card that is still to come. */
export async function remainingCards(collection: Collection, session: Session): Promise<number[]> {
  const { ahead, taken } = session.progress;
  const ids = [...ahead];
  for (let index = taken; index < session.size; index += PART_SIZE - (index % PART_SIZE)) {
    ids.push(...(await partContaining(collection, session, index)).slice(index % PART_SIZE));
  }
  return ids;
}
