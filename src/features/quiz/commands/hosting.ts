import { z } from 'zod';
import { type Command, command, type Context, later, type Outcome } from '../../../engine/command.ts';
import { invoke, repliesArePublic } from '../../../engine/invoke.ts';
import { type Screen, toast } from '../../../engine/screen.ts';
import { button } from '../../../protocol/actions.ts';
import { Refusal } from '../../../protocol/refusal.ts';
import { cutRound, stopQuiz } from '../rounds.ts';
import { idOfTag, placeOf, type Quiz, runningAt, tagOf } from '../state.ts';

// `skip` and `stop` are also words of a study session, which on Discord can be going on in the quiz's own channel.

type Word = 'skip' | 'stop';

/** The quiz, and for `skip` the round, that a press is meant for. */
interface Target {
  quiz: number;
  round?: number;
}

function control(word: Word, help: string): Command {
  return command({
    name: word,
    help,
    examples: [],
    chats: 'group',
    hidden: true,
    // A session's own buttons send the bare word.
    when: ({ message }, rest) => message.chat.group !== undefined && (message.input.kind !== 'press' || rest !== ''),
    args: {
      quiz: { type: z.string().optional(), help: 'The quiz, as its buttons name it', take: 'word' },
      round: { type: z.coerce.number('A question goes by its number.').optional(), help: 'Its question', take: 'word' },
    },
    async run(ctx, { quiz: tag, round }) {
      const quiz = await runningAt(ctx.tx, placeOf(ctx.message));
      if (tag === undefined && ctx.view.name === 'study') {
        return quiz?.host === ctx.account.id ? askWhich(word, quiz) : inSession(ctx, word);
      }
      if (!quiz) throw new Refusal('No quiz is running here. Start one with /quiz.');
      // Whatever follows a typed word, as in "/stop please", it means the quiz that is on.
      const pressed = ctx.message.input.kind === 'press';
      const target = pressed ? { quiz: idOfTag(tag ?? ''), round } : { quiz: quiz.id, round: quiz.round };
      if (quiz.host === ctx.account.id) return carryOut(ctx, word, target);
      const { group } = ctx.message.chat;
      return later(async () => {
        if (!(await group?.isAdmin())) throw new Refusal(`Only the quiz’s host or an admin can ${word}.`);
        return (next) => carryOut(next, word, target);
      });
    },
  });
}

export const skip = control('skip', 'Close this quiz question now');
export const stop = control('stop', 'End the quiz');

function inSession(ctx: Context, word: Word): Outcome | Promise<Outcome> {
  const own = ctx.registry.byWord.get(word)?.find((other) => other.views?.includes('study'));
  return invoke(ctx, { command: own as Command, word, values: {} });
}

function askWhich(word: Word, quiz: Quiz): Screen {
  return {
    text: `You have both a quiz and a session here. ${word === 'stop' ? 'Stop which?' : 'Skip in which?'}`,
    buttons: [[button('The quiz', `${word} ${tagOf(quiz)} ${quiz.round}`), button('My session', word)]],
    keepsPreviousButtons: true,
  };
}

async function carryOut(ctx: Context, word: Word, target: Target): Promise<Screen> {
  const { tx, now, message } = ctx;
  const quiz = await runningAt(tx, placeOf(message));
  if (quiz?.id !== target.quiz) return toast('That quiz is over.', false);
  if (word === 'stop') await stopQuiz(tx, quiz, now);
  else if (quiz.phase === 'question' && quiz.round === target.round) await cutRound(tx, quiz, now);
  else return toast('That question has closed already.', false);
  // The quiz's own next message says it, and a reply would count against the group's rate.
  if (repliesArePublic(ctx) && message.input.kind !== 'press') return { text: '', delivery: 'silent' };
  return toast(word === 'stop' ? 'Stopping the quiz.' : 'Closing this question.');
}
