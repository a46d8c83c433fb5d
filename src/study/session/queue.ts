import type { Collection } from '../../collection/collection.ts';
import { chunks } from '../../lib/arrays.ts';
import { runInBatches } from '../../store/id-batches.ts';
import { deleteQueue, queuePart } from '../../store/queries/study.ts';
import { statesAmong } from '../../store/queries/study-cards.ts';
import { upsertRows } from '../../store/rows.ts';
import { drawCards } from '../draw.ts';
import { scopeOf } from '../scope.ts';
import type { Session } from './state.ts';

// A session's cards are stored in parts, which never change. The session holds only the next few cards. The parts of a
// large deck are drawn when they are first needed.

const PART = 100;
export const WINDOW = 20;
/** Enough in hand for a missed card to be put back among them. */
const LOW = 10;

function storePart({ tx, account }: Collection, session: Session, part: number, ids: number[]): Promise<void> {
  return upsertRows(tx, 'queues', [{ account: account.id, session: session.id, part, cards: JSON.stringify(ids) }]);
}

export async function storeQueue(collection: Collection, session: Session, ids: readonly number[]): Promise<void> {
  for (const [part, cards] of [...chunks(ids, PART)].entries()) {
    if (part > 0) await collection.tx.yieldAndMaybeCommit();
    await storePart(collection, session, part, cards);
  }
}

/** Draws and stores more parts until one is the last that is needed. Gives their cards. */
export async function drawParts(
  collection: Collection,
  session: Session,
  isEnough: (part: number, ids: number[]) => boolean,
): Promise<number[]> {
  const { drawing, size } = session;
  const scope = await scopeOf(collection, session);
  const drawn: number[] = [];
  while (drawing && drawing.parts * PART < size) {
    const part = drawing.parts++;
    const ids = await drawCards(collection, scope, drawing.draw, Math.min(PART, size - part * PART));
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
async function partAround(collection: Collection, session: Session, index: number): Promise<number[]> {
  const part = Math.floor(index / PART);
  if (session.drawing && part >= session.drawing.parts) await drawParts(collection, session, (drawn) => drawn === part);
  const [row] = await queuePart(collection.tx, { account: collection.account.id, session: session.id, part });
  return row ? (JSON.parse(row.cards) as number[]) : [];
}

export const cardsLeft = ({ size, progress }: Session): number => progress.ahead.length + size - progress.taken;

/** Tops up the cards in hand when they run low. */
export async function refill(collection: Collection, session: Session): Promise<void> {
  const { progress } = session;
  while (progress.ahead.length < LOW && progress.taken < session.size) {
    const from = progress.taken % PART;
    const part = await partAround(collection, session, progress.taken);
    const more = part.slice(from, from + WINDOW - progress.ahead.length);
    progress.ahead.push(...more);
    progress.taken = more.length > 0 ? progress.taken + more.length : session.size;
  }
}

/** Those of the cards that are neither deleted nor suspended, in the same order. */
export async function stillActive({ tx, account }: Collection, ids: readonly number[]): Promise<number[]> {
  const cards = await runInBatches(tx, statesAmong, ids, { account: account.id });
  const active = new Set(cards.filter((card) => !card.suspended).map((card) => card.id));
  return ids.filter((id) => active.has(id));
}

/** The first active card from a place in the queue, either way, a part at a time since a whole deck may have gone. */
export async function firstActive(
  collection: Collection,
  session: Session,
  from: number,
  direction: 1 | -1,
): Promise<{ index: number; id: number } | undefined> {
  for (let index = from; index >= 0 && index < session.size;) {
    const start = index - (index % PART);
    const part = await partAround(collection, session, index);
    const stretch = direction === 1 ? part.slice(index - start) : part.slice(0, index - start + 1).reverse();
    const [id] = await stillActive(collection, stretch);
    if (id !== undefined) return { index: start + part.indexOf(id), id };
    index = direction === 1 ? start + PART : start - 1;
    await collection.tx.yieldAndMaybeCommit();
  }
  return undefined;
}

/** Every card that is still to come. */
export async function remainingCards(collection: Collection, session: Session): Promise<number[]> {
  const { ahead, taken } = session.progress;
  const ids = [...ahead];
  for (let index = taken; index < session.size; index += PART - (index % PART)) {
    ids.push(...(await partAround(collection, session, index)).slice(index % PART));
  }
  return ids;
}
