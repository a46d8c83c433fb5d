import { z } from 'zod';
import { command } from '../../core/command.ts';
import { isOverheard } from '../../core/invoke.ts';
import { mapScreen } from '../../core/navigate.ts';
import { Refusal } from '../../core/refusal.ts';
import { toast } from '../../core/screen.ts';
import { paragraphs } from '../../core/text.ts';
import { counted, excerpt, quoted } from '../../core/words.ts';
import { adoptQuestions, missedQuestions } from '../../groups/quiz/missed.ts';
import { findRunning, placeOf, tagOf } from '../../groups/quiz/state.ts';
import { castVote } from '../../groups/quiz/vote.ts';
import { boardOf, playerName } from '../../groups/scores.ts';
import { continueInPrivate } from '../../screens/groups/private-chat.ts';
import { ballotToast, quizGone } from '../../screens/groups/quiz.ts';
import { leaderboardScreen } from '../../screens/groups/standings.ts';
import { quizWithId } from '../../store/queries/quizzes.ts';
import { studyCards } from '../study/start.ts';
import { QUIZ } from './quiz.ts';

export const vote = command({
  name: 'vote',
  usage: 'QUIZ ROUND OPTION',
  help: 'Choose an option in a quiz',
  examples: [],
  chats: 'group',
  hidden: true,
  args: {
    quiz: QUIZ,
    round: { type: z.string().transform(Number), help: 'The question’s number', take: 'word' },
    option: { type: z.string().toUpperCase().length(1, 'An option is one letter.'), help: 'Its letter', take: 'word' },
  },
  async run(ctx, { quiz: id, round, option }) {
    const quiz = await findRunning(ctx.tx, placeOf(ctx.message));
    if (quiz?.id !== id || quiz.round !== round) return ballotToast({ outcome: 'late' });
    return ballotToast(await castVote(ctx, ctx.message.user, quiz, option.charCodeAt(0) - 'A'.charCodeAt(0)));
  },
});

export const missed = command({
  name: 'missed',
  usage: 'QUIZ',
  help: 'Study the questions that you missed in a quiz',
  examples: [],
  chats: 'any',
  hidden: true,
  args: { quiz: QUIZ },
  async run(ctx, args) {
    const [quiz] = await quizWithId(ctx.tx, { quiz: args.quiz });
    if (!quiz) throw quizGone();
    const questions = await missedQuestions(ctx, quiz);
    if (!questions) throw new Refusal('You did not play in that quiz, so you missed nothing. Join the next one!');
    if (questions.length === 0) return toast('You missed nothing in that quiz. Well done!');
    if (isOverheard(ctx)) return continueInPrivate(ctx, `missed_${tagOf(quiz)}`);

    const { cardIds, added, deck } = await adoptQuestions(ctx, quiz, questions);
    ctx.journal.label = `adding what you missed in ${quoted(quiz.title)}`;
    const notice = deck !== undefined && `Added ${counted(added, 'card')} to your deck ${quoted(deck)}.`;
    const session = await studyCards(ctx, { title: `Missed in ${excerpt(quiz.title)}`, cardIds });
    return mapScreen(session, (screen) => ({ ...screen, text: paragraphs(notice, screen.text), delivery: 'fresh' }));
  },
});

export const leaderboard = command({
  name: 'leaderboard',
  help: 'Show this group’s quiz scores, for this week and all time',
  details: 'A week starts on Monday at midnight, UTC. On Discord the scores cover the whole server.',
  examples: ['leaderboard'],
  chats: 'group',
  menus: ['group'],
  async run({ tx, message, now }) {
    const [place, { user }] = [placeOf(message), message];
    const week = await boardOf(tx, place, user.id, 'week', now);
    return leaderboardScreen(week, await boardOf(tx, place, user.id, 'ever', now), playerName(user));
  },
});
