import { randomInt } from 'node:crypto';
import { insertRows } from '../../store/rows.ts';
import type { Transaction } from '../../store/store.ts';
import { pauseAfter } from './pacing.ts';
import { markClosedEarly, postingInGroup, quizzesOfGroup, updateQuiz, votesOfRound } from './queries/quizzes.ts';
import { questions, quizzes } from './schema.ts';
import { awardPoints, moveScores } from './scores.ts';
import { type Channel, currentRound, type GroupKey, lockGroup, type Question, type Quiz } from './state.ts';

// A quiz goes from a question to its result and on to the next question, and ends on the podium. Each phase is first
// committed, then posted, then marked as posted. Every function here expects the group to be locked.

/** How long a process has to post a phase before another may. It renews this while it waits for the platform. */
export const LEASE_MS = 20_000;
/** A quiz ends after this many rounds in a row without a vote. */
export const MAX_UNANSWERED_ROUNDS = 3;
const MAX_ATTEMPTS = 5;

export type NewQuiz = Channel & Pick<Quiz, 'account' | 'host' | 'code' | 'title' | 'source' | 'seconds'>;

async function save(tx: Transaction, quiz: Quiz): Promise<Quiz> {
  await updateQuiz(tx, quiz);
  return quiz;
}

/** The caller posts the first question. */
export async function startQuiz(
  tx: Transaction,
  fields: NewQuiz & Pick<Quiz, 'language'>,
  drawn: Question[],
  now: number,
): Promise<Quiz> {
  const quiz: Quiz = {
    ...fields,
    id: randomInt(1, 2 ** 47),
    rounds: drawn.length,
    startedAt: now,
    round: 1,
    phase: 'question',
    posted: 0,
    attempts: 1,
    nextAt: now + LEASE_MS,
    openedAt: now,
    messageId: null,
    silence: 0,
    ending: null,
  };
  const { id, account } = quiz;
  await insertRows(tx, quizzes, [quiz]);
  await insertRows(
    tx,
    questions,
    drawn.map((question, index) => ({
      quiz: id,
      round: index + 1,
      account,
      content: JSON.stringify(question),
      cut: 0,
    })),
  );
  return quiz;
}

/** Takes a lease on posting a due quiz's next phase, or its current one if that was never posted. */
export async function leaseNextPhase(tx: Transaction, quiz: Quiz, now: number): Promise<Quiz> {
  const next = quiz.posted ? { ...(await nextPhase(tx, quiz, now)), posted: 0, attempts: 0 } : quiz;
  return save(tx, { ...next, attempts: next.attempts + 1, nextAt: now + LEASE_MS });
}

export const isOutOfAttempts = (quiz: Quiz): boolean => quiz.attempts > MAX_ATTEMPTS;

async function nextPhase(tx: Transaction, quiz: Quiz, now: number): Promise<Quiz> {
  if (quiz.phase === 'question') return closeRound(tx, quiz, now);
  if (quiz.ending) return { ...quiz, phase: 'podium' };
  return { ...quiz, phase: 'question', round: quiz.round + 1, messageId: null };
}

/** Points reach the leaderboard only now, so that it cannot reveal the answer to an open question. */
async function closeRound(tx: Transaction, quiz: Quiz, now: number): Promise<Quiz> {
  const votes = await votesOfRound(tx, { quiz: quiz.id, round: quiz.round });
  await awardPoints(tx, quiz, votes, now);
  const hadActivity = votes.length > 0 || (await currentRound(tx, quiz))?.closedEarly;
  const silence = hadActivity ? 0 : quiz.silence + 1;
  let { ending } = quiz;
  if (quiz.round === quiz.rounds) ending ??= 'finished';
  if (silence === MAX_UNANSWERED_ROUNDS) ending ??= 'silence';
  return { ...quiz, phase: 'result', silence, ending };
}

export async function renewLease(tx: Transaction, quiz: Quiz, now: number): Promise<void> {
  if (!quiz.posted) await save(tx, { ...quiz, nextAt: now + LEASE_MS });
}

/** A phase's time runs from when its message is in the chat, however long the platform delayed that. */
export async function markPosted(tx: Transaction, quiz: Quiz, messageId: string | null, now: number): Promise<Quiz> {
  if (quiz.posted) return save(tx, { ...quiz, messageId });
  const openedAt = quiz.phase === 'question' ? now : quiz.openedAt;
  return save(tx, { ...quiz, messageId, posted: 1, openedAt, nextAt: await endOfPhase(tx, quiz, now) });
}

async function endOfPhase(tx: Transaction, quiz: Quiz, now: number): Promise<number | null> {
  if (quiz.phase === 'podium') return null;
  const round = await currentRound(tx, quiz);
  if (!round || quiz.ending === 'stopped') return now;
  if (quiz.phase === 'question') return round.closedEarly ? now : now + quiz.seconds * 1000;
  const inChat = (await postingInGroup(tx, quiz)).filter((other) => other.chat === quiz.chat);
  return now + pauseAfter(round, now - quiz.openedAt, inChat.length);
}

/** Closes the open round at the next tick. Votes already cast still count. */
export async function closeRoundEarly(tx: Transaction, quiz: Quiz, now: number): Promise<void> {
  if (quiz.phase === 'question') await markClosedEarly(tx, { quiz: quiz.id, round: quiz.round });
  await save(tx, { ...quiz, nextAt: quiz.posted ? now : quiz.nextAt });
}

export const stopQuiz = (tx: Transaction, quiz: Quiz, now: number): Promise<void> =>
  closeRoundEarly(tx, { ...quiz, ending: 'stopped' }, now);

/** Ends a quiz that cannot be posted. */
export async function abandon(tx: Transaction, quiz: Quiz): Promise<void> {
  await save(tx, { ...quiz, posted: 1, nextAt: null, ending: 'unreachable' });
}

/**
 * Moves a group's quizzes and scores to its new id, and locks both ids itself. Messages stay in the old chat, so an
 * open question is posted again.
 */
export async function moveGroup(tx: Transaction, from: GroupKey, to: string, now: number): Promise<void> {
  await lockGroup(tx, from);
  await lockGroup(tx, { ...from, groupId: to });
  for (const quiz of await quizzesOfGroup(tx, from)) {
    const open = quiz.phase === 'question' && quiz.posted === 1 && !quiz.ending;
    await save(tx, {
      ...quiz,
      groupId: to,
      chat: to,
      messageId: null,
      ...(open && { posted: 0, attempts: 0, nextAt: now }),
    });
  }
  await moveScores(tx, from, to);
}
