import type { Collection } from '../../collection/collection.ts';
import { Rating } from '../../lib/notes/rating.ts';
import type { User } from '../../protocol/message.ts';
import { insertRows } from '../../store/rows.ts';
import { recordAnswer } from '../../study/answer.ts';
import { choose } from '../../study/modes/choose.ts';
import { ownCard, ownNote } from './own-cards.ts';
import { voteOfPlayer } from './queries/quizzes.ts';
import { upsertPlayer } from './queries/scores.ts';
import { markPosted } from './rounds.ts';
import { votes } from './schema.ts';
import { playerName } from './scores.ts';
import { currentRound, lockQuiz, type Quiz } from './state.ts';

const BASE_POINTS = 500;
const SPEED_POINTS = 500;

export type VoteResult = { outcome: 'counted' | 'repeated'; choice: number } | { outcome: 'late' | 'invalid' };

/** Records a player's first vote in the open round. All voters wait for the group's lock, so reads come before it. */
export async function castVote(player: Collection, user: User, seen: Quiz, choice: number): Promise<VoteResult> {
  const { tx, account, now } = player;
  const round = seen.phase === 'question' ? await currentRound(tx, seen) : undefined;
  if (!round || round.closedEarly) return { outcome: 'late' };
  const typed = round.options[choice];
  if (typed === undefined) return { outcome: 'invalid' };
  const key = { quiz: seen.id, round: seen.round, userId: user.id };
  const [earlier] = await voteOfPlayer(tx, key);
  if (earlier) return { outcome: 'repeated', choice: earlier.choice };
  const note = await ownNote(player, round, seen.source);
  const card = note && (await ownCard(player, note.id, round.ord));

  const locked = await lockQuiz(tx, seen);
  if (locked?.round !== seen.round || locked.phase !== 'question') return { outcome: 'late' };
  // A press can arrive before the platform has confirmed the post. It proves that the question is in the chat.
  const quiz = locked.posted ? locked : await markPosted(tx, locked, locked.messageId, now);
  const ms = Math.max(0, now - quiz.openedAt);
  const timeLeft = 1 - ms / (quiz.seconds * 1000);
  if (timeLeft <= 0) return { outcome: 'late' };

  const right = choice === round.right;
  const points = right ? BASE_POINTS + Math.round(SPEED_POINTS * timeLeft) : 0;
  const voter = { account: account.id, platform: user.platform, name: playerName(user) };
  await insertRows(tx, votes, [{ ...key, ...voter, choice, ms, points }]);
  await upsertPlayer(tx, { ...voter, groupId: quiz.groupId, userId: user.id });
  if (card && !card.suspended) {
    await recordAnswer(player, card, {
      rating: right ? Rating.Good : Rating.Again,
      schedules: choose.schedules,
      durationMs: ms,
      typed,
    });
  }
  return { outcome: 'counted', choice };
}
