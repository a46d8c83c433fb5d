import type { Collection } from '../../collection/collection.ts';
import { caseKey } from '../../lib/notes/normalize.ts';
import { pointerOf } from '../../lib/notes/pointers.ts';
import { Rating } from '../../lib/notes/rating.ts';
import { shuffled } from '../random.ts';
import { logAnswer } from './grade.ts';
import { cardToShow } from './navigation.ts';
import { cardsLeft, refill } from './queue.ts';
import type { Round, Session } from './state.ts';
import { loadStudyCard, type StudyCard } from './study-card.ts';

const PAIRS_PER_ROUND = 5;

/** A round with its cards loaded. An entry is undefined once its pair has been matched. */
export interface Board {
  round: Round;
  questions: (StudyCard | undefined)[];
  answers: (StudyCard | undefined)[];
}

/** A side that is only a picture or a sound cannot go on a button, and "All of the above" needs its options. */
const canBePaired = ({ front, answer, options }: StudyCard): boolean =>
  front !== '' && answer !== '' && !(options.length > 0 && pointerOf(answer, options.length + 1));

async function dealRound(collection: Collection, session: Session): Promise<Round | undefined> {
  const { progress } = session;
  // Six cards are split into two rounds of three, to avoid a last round of one pair.
  const wanted = cardsLeft(session) === PAIRS_PER_ROUND + 1 ? (PAIRS_PER_ROUND + 1) / 2 : PAIRS_PER_ROUND;
  const questions: number[] = [];
  while (questions.length < wanted) {
    const studyCard = await cardToShow(collection, session);
    if (!studyCard) break;
    if (canBePaired(studyCard)) questions.push(studyCard.card.id);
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

/** Loads a round, leaving out deleted and suspended cards. Returns undefined if no pair is left. */
export async function loadBoard(collection: Collection, round: Round | undefined): Promise<Board | undefined> {
  if (!round) return undefined;
  const cards = new Map<number, StudyCard | undefined>();
  for (const id of round.questions.filter(Boolean)) cards.set(id, await loadStudyCard(collection, id));
  const questions = round.questions.map((id) => cards.get(id));
  return questions.some(Boolean) ? { round, questions, answers: round.answers.map((id) => cards.get(id)) } : undefined;
}

/** The current round, or a new one if it is finished. Undefined means that the session is over. */
export async function boardToShow(collection: Collection, session: Session): Promise<Board | undefined> {
  const { progress } = session;
  const board = await loadBoard(collection, progress.round);
  if (board) return board;
  progress.round = await dealRound(collection, session);
  return loadBoard(collection, progress.round);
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
  // If two cards share a question, the one whose answer was picked gets the credit.
  const [known, other] = right && !sameAnswer ? [answer.card, question.card] : [question.card, answer.card];
  round.question = round.answer = undefined;
  session.progress.turn = {};
  await logAnswer(collection, session, known, { rating: right ? Rating.Good : Rating.Again, typed: answer.answer });
  if (!right) return false;
  // The other card takes the credited card's remaining position, so the rest of the round can still be paired.
  const without = (ids: number[], tapped: number): number[] =>
    ids.map((id) => (id === tapped ? 0 : id === known.id ? other.id : id));
  round.questions = without(round.questions, question.card.id);
  round.answers = without(round.answers, answer.card.id);
  session.progress.done++;
  return true;
}
