import type { Collection } from '../../collection/collection.ts';
import { t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { MAX_ANSWER_MS } from '../answer.ts';
import { shuffled } from '../chance.ts';
import { modeOf } from '../modes/index.ts';
import { loadAsked, type StudyCard } from './asked.ts';
import { firstActive, refill, stillActive, WINDOW } from './queue.ts';
import type { Progress, Session } from './state.ts';

/** How many other cards come before a missed card does, and before one that has been right once since. */
const GAP_AFTER_MISS = 3;
const GAP_AFTER_RIGHT = 7;

/** Adds the time since it was last counted to the session's, and gives it. */
export function countTime(progress: Progress, now: number): number {
  const spent = Math.min(MAX_ANSWER_MS, Math.max(0, now - progress.since));
  progress.spentMs += spent;
  progress.since = now;
  return spent;
}

/** The card in front of the student, or nothing if it has been deleted or suspended since it was drawn. */
export async function showingCard(collection: Collection, session: Session): Promise<StudyCard | undefined> {
  const [id] = session.progress.ahead;
  return id === undefined ? undefined : loadAsked(collection, id);
}

/** The card to show, passing over any that have gone. Nothing means that the session is over. */
export async function cardToShow(collection: Collection, session: Session): Promise<StudyCard | undefined> {
  const { progress } = session;
  const mode = modeOf(session);
  while (progress.ahead.length > 0) {
    const asked = await showingCard(collection, session);
    if (asked && !mode.isSettled?.(asked.card, session.startedAt, collection.today)) {
      await prepareOptions(collection, session, asked);
      return asked;
    }
    progress.turn = {};
    if (mode.flow === 'loop') await leaf(collection, session, 1);
    else await dropFromQueue(collection, session);
  }
  return undefined;
}

async function dropFromQueue(collection: Collection, session: Session): Promise<void> {
  const { progress } = session;
  progress.ahead = await stillActive(collection, progress.ahead.slice(1));
  progress.taken = (await firstActive(collection, session, progress.taken, 1))?.index ?? session.size;
  await refill(collection, session);
}

async function prepareOptions(collection: Collection, session: Session, asked: StudyCard): Promise<void> {
  const { turn } = session.progress;
  if (turn.optionsFor === asked.note.modified) return;
  const drawn = asked.options.length > 0 ? asked.options : await modeOf(session).wrongOptions?.(collection, asked);
  const offered = drawn?.length && asked.answer;
  turn.options = offered ? shuffled([...new Set([asked.answer, ...drawn])], collection.random) : undefined;
  turn.optionsFor = drawn && asked.note.modified;
}

/** In a loop: goes to the next card either way, and round at the ends. */
export async function leaf(collection: Collection, session: Session, direction: 1 | -1): Promise<void> {
  const { progress } = session;
  const found =
    (await firstActive(collection, session, progress.taken - 1 + direction, direction)) ??
    (await firstActive(collection, session, direction === 1 ? 0 : session.size - 1, direction));
  progress.ahead = found ? [found.id] : [];
  progress.taken = found ? found.index + 1 : session.size;
  progress.turn = {};
}

/** Moves on from a card that has been answered, which is then finished or comes back. */
export async function moveOn(collection: Collection, session: Session, right: boolean): Promise<void> {
  const { progress } = session;
  const { flow, rightAfterMiss = 0 } = modeOf(session);
  if (flow === 'loop') return leaf(collection, session, 1);
  const id = progress.ahead.shift() ?? 0;
  const { [id]: before = 0, ...others } = progress.owed;
  const owed = right ? before - 1 : rightAfterMiss;
  await refill(collection, session);
  if (owed > 0) progress.ahead.splice(right ? GAP_AFTER_RIGHT : GAP_AFTER_MISS, 0, id);
  else progress.done++;
  progress.owed = owed > 0 ? { ...others, [id]: owed } : others;
  progress.skipped = undefined;
  progress.turn = {};
}

/** Goes back to the question, with the same options. */
export function askAgain(progress: Progress): void {
  const { options, optionsFor } = progress.turn;
  progress.turn = { options, optionsFor };
}

/** Puts the card behind the others in hand. */
export function skip({ progress }: Session): void {
  const [id, ...others] = progress.ahead;
  if (id === undefined || others.length === 0) throw new Refusal(t('study-last-card'));
  progress.ahead = [...others, id];
  progress.skipped = [...(progress.skipped ?? []), id].slice(-WINDOW);
  progress.turn = {};
}

/** Brings back the card that was last skipped. */
export function unskip({ progress }: Session): void {
  const id = progress.skipped?.pop();
  if (id === undefined) {
    throw new Refusal(progress.last ? t('study-go-back-with-undo') : t('study-first-card'));
  }
  progress.ahead = [id, ...progress.ahead.filter((other) => other !== id)];
  progress.turn = {};
}
