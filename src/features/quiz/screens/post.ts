import type { Screen } from '../../../engine/screen.ts';
import { formulaFiles } from '../../../images/formula-files.ts';
import type { Transaction } from '../../../store/store.ts';
import { mediaFiles } from '../../browse/cards/media-files.ts';
import { type Attachments, questionAttachments, resultAttachments } from '../pace.ts';
import { standingsOfQuiz, votesOfRound } from '../queries/quizzes.ts';
import { currentRound, type Quiz } from '../state.ts';
import { podiumScreen, questionScreen, resultScreen } from './quiz.ts';

/** The message for the phase that a quiz is in. Nothing if its questions have been erased. */
export async function phaseScreen(tx: Transaction, quiz: Quiz): Promise<Screen | undefined> {
  const round = await currentRound(tx, quiz);
  if (!round) return undefined;
  const filesOf = async ({ media, formulas = '' }: Attachments): Promise<Screen['files']> => [
    ...(await mediaFiles({ tx, account: { id: quiz.account } }, media)),
    ...formulaFiles(formulas, 'light'),
  ];
  if (quiz.phase === 'question')
    return { ...questionScreen(quiz, round), files: await filesOf(questionAttachments(round)) };
  const players = await standingsOfQuiz(tx, { quiz: quiz.id });
  if (quiz.phase === 'podium') return podiumScreen(quiz, players);
  const votes = await votesOfRound(tx, { quiz: quiz.id, round: quiz.round });
  return { ...resultScreen(quiz, round, votes, players), files: await filesOf(resultAttachments(round)) };
}
