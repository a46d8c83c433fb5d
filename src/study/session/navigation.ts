import type { Collection } from '../../collection/collection.ts';
import { t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { MAX_ANSWER_MS } from '../answer.ts';
import { modeOf } from '../modes/index.ts';
import { arrangeOptions } from '../option-order.ts';
import { shuffled } from '../random.ts';
import { BUFFER_SIZE, filterActive, firstActive, refill } from './queue.ts';
import type { Progress, Session } from './state.ts';
import { loadStudyCard, type StudyCard } from './study-card.ts';

/** How many cards are asked before a missed card returns: after the miss, and after a later right answer. */
const GAP_AFTER_MISS = 3;
const GAP_AFTER_RIGHT = 7;

/** Adds the time since the last call to the session's total, and returns it. */
export function addElapsedTime(progress: Progress, now: number): number {
  const spent = Math.min(MAX_ANSWER_MS, Math.max(0, now - progress.since));
  progress.spentMs += spent;
  progress.since = now;
  return spent;
}

/** The card being shown, or undefined if it has been deleted or suspended since. */
export async function currentCard(collection: Collection, session: Session): Promise<StudyCard | undefined> {
  const [id] = session.progress.ahead;
  return id === undefined ? undefined : loadStudyCard(collection, id);
}

/** The next card to show, skipping deleted and suspended ones. Undefined means that the session is over. */
export async function cardToShow(collection: Collection, session: Session): Promise<StudyCard | undefined> {
  const { progress } = session;
  const mode = modeOf(session);
  while (progress.ahead.length > 0) {
    const studyCard = await currentCard(collection, session);
    if (studyCard && !mode.wasAnsweredElsewhere?.(studyCard.card, session.startedAt, collection.today)) {
      await prepareOptions(collection, session, studyCard);
      return studyCard;
    }
    progress.turn = {};
    if (mode.flow === 'loop') await stepLoop(collection, session, 1);
    else await dropFromQueue(collection, session);
  }
  return undefined;
}

async function dropFromQueue(collection: Collection, session: Session): Promise<void> {
  const { progress } = session;
  progress.ahead = await filterActive(collection, progress.ahead.slice(1));
  progress.taken = (await firstActive(collection, session, progress.taken, 1))?.index ?? session.size;
  await refill(collection, session);
}

async function prepareOptions(collection: Collection, session: Session, studyCard: StudyCard): Promise<void> {
  const { turn } = session.progress;
  if (turn.optionsFor === studyCard.note.modified) return;
  const { note, answer, answers, options } = studyCard;
  if (options.length > 0 || answers) {
    const choices = { back: answer, options, answers, places: note.places };
    turn.options = answer ? arrangeOptions(choices, collection.random) : undefined;
    turn.optionsFor = note.modified;
    return;
  }
  const drawn = await modeOf(session).wrongOptions?.(collection, studyCard);
  turn.options = drawn?.length && answer ? shuffled([...new Set([answer, ...drawn])], collection.random) : undefined;
  turn.optionsFor = drawn && note.modified;
}

/** In a looping mode: moves to the next or previous card, wrapping around at the ends. */
export async function stepLoop(collection: Collection, session: Session, direction: 1 | -1): Promise<void> {
  const { progress } = session;
  const found =
    (await firstActive(collection, session, progress.taken - 1 + direction, direction)) ??
    (await firstActive(collection, session, direction === 1 ? 0 : session.size - 1, direction));
  progress.ahead = found ? [found.id] : [];
  progress.taken = found ? found.index + 1 : session.size;
  progress.turn = {};
}

/** Moves past an answered card, which is either finished or queued to be asked again. */
export async function advance(collection: Collection, session: Session, right: boolean): Promise<void> {
  const { progress } = session;
  const { flow, rightAfterMiss = 0 } = modeOf(session);
  if (flow === 'loop') return stepLoop(collection, session, 1);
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
export function resetToQuestion(progress: Progress): void {
  const { options, optionsFor } = progress.turn;
  progress.turn = { options, optionsFor };
}

/** Moves the current card to the end of the buffer. */
export function skip({ progress }: Session): void {
  const [id, ...others] = progress.ahead;
  if (id === undefined || others.length === 0) throw new Refusal(t('study-last-card'));
  progress.ahead = [...others, id];
  progress.skipped = [...(progress.skipped ?? []), id].slice(-BUFFER_SIZE);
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
