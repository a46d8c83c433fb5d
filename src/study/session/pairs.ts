import type { Collection } from '../../collection/collection.ts';
import { caseKey } from '../../lib/notes/fold.ts';
import { Rating } from '../../lib/notes/rating.ts';
import { shuffled } from '../chance.ts';
import { loadAsked, type StudyCard } from './asked.ts';
import { logAnswer } from './grade.ts';
import { cardToShow } from './moves.ts';
import { cardsLeft, refill } from './queue.ts';
import type { Round, Session } from './state.ts';

const PAIRS = 5;

/** A round with its cards. A place is empty once its pair is made. */
export interface Board {
  round: Round;
  questions: (StudyCard | undefined)[];
  answers: (StudyCard | undefined)[];
}

/** A side that is only a picture or a sound cannot go on a button. */
const canBePaired = (asked: StudyCard): boolean => asked.front !== '' && asked.answer !== '';

async function deal(collection: Collection, session: Session): Promise<Round | undefined> {
  const { progress } = session;
  // Six cards make two rounds of three, since a round of one is no game.
  const wanted = cardsLeft(session) === PAIRS + 1 ? 3 : PAIRS;
  const questions: number[] = [];
  while (questions.length < wanted) {
    const asked = await cardToShow(collection, session);
    if (!asked) break;
    if (canBePaired(asked)) questions.push(asked.card.id);
    else await collection.tx.yieldAndMaybeCommit();
    progress.ahead.shift();
    progress.turn = {};
    await refill(collection, session);
  }
  if (questions.length === 0) return undefined;
  const answers = shuffled(questions, collection.random);
  if (answers.every((id, place) => id === questions[place])) answers.reverse();
  return { questions, answers, startedAt: collection.now };
}

/** The round as it stands, without cards that have gone since it was dealt. Nothing if no pair is left in it. */
export async function boardOf(collection: Collection, round: Round | undefined): Promise<Board | undefined> {
  if (!round) return undefined;
  const cards = new Map<number, StudyCard | undefined>();
  for (const id of round.questions.filter(Boolean)) cards.set(id, await loadAsked(collection, id));
  const questions = round.questions.map((id) => cards.get(id));
  return questions.some(Boolean) ? { round, questions, answers: round.answers.map((id) => cards.get(id)) } : undefined;
}

/** This round, or the next once it is done. Nothing means that the session is over. */
export async function boardToShow(collection: Collection, session: Session): Promise<Board | undefined> {
  const { progress } = session;
  const board = await boardOf(collection, progress.round);
  if (board) return board;
  progress.round = await deal(collection, session);
  return boardOf(collection, progress.round);
}

/** Logs a try at a pair, and takes the pair off the board if it is right. */
export async function tryPair(
  collection: Collection,
  session: Session,
  round: Round,
  [question, answer]: [StudyCard, StudyCard],
): Promise<boolean> {
  const sameAnswer = caseKey(question.answer) === caseKey(answer.answer);
  const right = sameAnswer || caseKey(question.front) === caseKey(answer.front);
  // Where only the questions are alike, the card that was known is the one whose answer was picked.
  const [known, other] = right && !sameAnswer ? [answer.card, question.card] : [question.card, answer.card];
  round.question = round.answer = undefined;
  session.progress.turn = {};
  await logAnswer(collection, session, known, { rating: right ? Rating.Good : Rating.Again, typed: answer.answer });
  if (!right) return false;
  // The other card takes over the place that is left, so that the rest of the round can still be paired.
  const without = (ids: number[], tapped: number): number[] =>
    ids.map((id) => (id === tapped ? 0 : id === known.id ? other.id : id));
  round.questions = without(round.questions, question.card.id);
  round.answers = without(round.answers, answer.card.id);
  session.progress.done++;
  return true;
}
