import type { Collection } from '../../collection/collection.ts';
import type { User } from '../../core/message.ts';
import { voteOfPlayer } from '../../store/queries/quizzes.ts';
import { putRows } from '../../store/rows.ts';
import { recordAnswer } from '../../study/answer.ts';
import { choose } from '../../study/modes/choose.ts';
import { enrol, playerName } from '../scores.ts';
import { ownCard, ownNote } from './own-cards.ts';
import { markPosted } from './rounds.ts';
import { currentRound, type Quiz } from './state.ts';

const BASE_POINTS = 500;
const SPEED_POINTS = 500;

export type Ballot = { outcome: 'counted' | 'repeated'; choice: number } | { outcome: 'late' | 'invalid' };

/** Takes a player's first press on the open round. The quiz's group is locked. */
export async function castVote(player: Collection, user: User, found: Quiz, choice: number): Promise<Ballot> {
  const { tx, account, now } = player;
  const round = found.phase === 'question' ? await currentRound(tx, found) : undefined;
  if (!round || round.cut) return { outcome: 'late' };
  if (round.options[choice] === undefined) return { outcome: 'invalid' };
  // A press can overtake the news that its question was posted, and proves as much.
  const quiz = found.posted ? found : await markPosted(tx, found, found.messageId, now);
  const ms = Math.max(0, now - quiz.openedAt);
  const left = 1 - ms / (quiz.seconds * 1000);
  if (left <= 0) return { outcome: 'late' };

  const key = { quiz: quiz.id, round: quiz.round, userId: user.id };
  const [earlier] = await voteOfPlayer(tx, key);
  if (earlier) return { outcome: 'repeated', choice: earlier.choice };
  const right = choice === round.right;
  const points = right ? BASE_POINTS + Math.round(SPEED_POINTS * left) : 0;
  const voter = { account: account.id, platform: user.platform, name: playerName(user) };
  await putRows(tx, 'votes', [{ ...key, ...voter, choice, ms, points }]);
  await enrol(tx, { ...voter, groupId: quiz.groupId, userId: user.id });

  // This may breathe, which would unlock the group, so it comes last.
  const note = await ownNote(player, round, quiz.source);
  const card = note && (await ownCard(player, note.id, round.ord));
  if (card && !card.suspended) {
    const typed = round.options[choice];
    await recordAnswer(player, card, { rating: right ? 3 : 1, schedules: choose.schedules, durationMs: ms, typed });
  }
  return { outcome: 'counted', choice };
}
