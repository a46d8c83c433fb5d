import type { ReplyFile } from '../../protocol/reply.ts';
import type { Transaction } from '../../store/store.ts';
import { mediaFiles } from '../browse/cards/media-files.ts';
import { questionAttachments, resultAttachments } from './pacing.ts';
import { standingsOfQuiz, votesOfRound } from './queries/quizzes.ts';
import type { Standing } from './scores.ts';
import { currentRound, type Quiz, type Round, type Vote } from './state.ts';

export interface Player extends Standing {
  /** How many questions they have answered correctly. */
  right: number;
}

/** The data for the message of a quiz's current phase. A list that the phase does not show is empty. */
export interface Post {
  quiz: Quiz;
  round: Round;
  /** Most points first. */
  players: Player[];
  /** The round's votes, fastest first. */
  votes: Vote[];
  media: ReplyFile[];
  /** The text whose formulas are to be drawn, if it has any. */
  formulas?: string;
}

/** Returns undefined if the quiz's questions have been erased. */
export async function loadPost(tx: Transaction, quiz: Quiz): Promise<Post | undefined> {
  const round = await currentRound(tx, quiz);
  if (!round) return undefined;
  const players = quiz.phase === 'question' ? [] : await standingsOfQuiz(tx, { quiz: quiz.id });
  if (quiz.phase === 'podium') return { quiz, round, players, votes: [], media: [] };
  const votes = quiz.phase === 'question' ? [] : await votesOfRound(tx, { quiz: quiz.id, round: quiz.round });
  const { media, formulas } = quiz.phase === 'question' ? questionAttachments(round) : resultAttachments(round);
  const owner = { tx, account: { id: quiz.account } };
  return { quiz, round, players, votes, media: await mediaFiles(owner, media), formulas };
}
