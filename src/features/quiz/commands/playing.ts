import * as z from 'zod';
import { command } from '../../../engine/command.ts';
import { repliesArePublic } from '../../../engine/invoke.ts';
import { mapScreen } from '../../../engine/navigate.ts';
import { continueInPrivate } from '../../../engine/private-chat.ts';
import { toast } from '../../../engine/screen.ts';
import { excerpt } from '../../../lib/strings.ts';
import { encodeText, paragraphs, quoted, t } from '../../../protocol/phrase.ts';
import { Refusal } from '../../../protocol/refusal.ts';
import { studyCards } from '../../study/start.ts';
import { findOrAddCards, missedQuestions } from '../missed.ts';
import { quizWithId } from '../queries/quizzes.ts';
import { loadLeaderboard, playerName } from '../scores.ts';
import { quizGone, voteToast } from '../screens/replies.ts';
import { leaderboardScreen } from '../screens/standings.ts';
import { channelOf, encodeQuizId, findRunning } from '../state.ts';
import { castVote } from '../vote.ts';
import { QUIZ_ID } from './start.ts';

export const vote = command({
  name: 'vote',
  usage: 'QUIZ ROUND OPTION',
  help: t('quiz-vote-help'),
  examples: [],
  chats: 'group',
  hidden: true,
  args: {
    quiz: QUIZ_ID,
    round: { type: z.string().transform(Number), help: t('quiz-vote-arg-round'), take: 'word' },
    option: {
      type: z
        .string()
        .toUpperCase()
        .length(1, encodeText(t('quiz-vote-not-a-letter'))),
      help: t('quiz-vote-arg-option'),
      take: 'word',
    },
  },
  async run(ctx, { quiz: id, round, option }) {
    const quiz = await findRunning(ctx.tx, channelOf(ctx.message));
    if (quiz?.id !== id || quiz.round !== round) return voteToast({ outcome: 'late' });
    return voteToast(await castVote(ctx, ctx.message.user, quiz, option.charCodeAt(0) - 'A'.charCodeAt(0)));
  },
});

export const missed = command({
  name: 'missed',
  usage: 'QUIZ',
  help: t('quiz-missed-help'),
  examples: [],
  chats: 'any',
  hidden: true,
  args: { quiz: QUIZ_ID },
  async run(ctx, args) {
    const [quiz] = await quizWithId(ctx.tx, { quiz: args.quiz });
    if (!quiz) throw quizGone();
    const questions = await missedQuestions(ctx, quiz);
    if (!questions) throw new Refusal(t('quiz-did-not-play'));
    if (questions.length === 0) return toast(t('quiz-missed-nothing'));
    if (repliesArePublic(ctx)) return continueInPrivate(ctx, `missed_${encodeQuizId(quiz)}`);

    const { cardIds, added, deck } = await findOrAddCards(ctx, quiz, questions);
    ctx.journal.label = t('quiz-undo-add-missed', { deck: quoted(quiz.title) });
    const notice = deck !== undefined && t('quiz-missed-added', { count: added, deck: quoted(deck) });
    const session = await studyCards(ctx, { title: t('quiz-missed-title', { deck: excerpt(quiz.title) }), cardIds });
    return mapScreen(session, (screen) => ({ ...screen, text: paragraphs(notice, screen.text), delivery: 'fresh' }));
  },
});

export const leaderboard = command({
  name: 'leaderboard',
  help: t('quiz-leaderboard-help'),
  details: t('quiz-leaderboard-details'),
  examples: ['leaderboard'],
  chats: 'group',
  menus: ['group'],
  async run({ tx, message, now }) {
    const [channel, { user }] = [channelOf(message), message];
    const week = await loadLeaderboard(tx, channel, user.id, 'week', now);
    return leaderboardScreen(week, await loadLeaderboard(tx, channel, user.id, 'ever', now), playerName(user));
  },
});
