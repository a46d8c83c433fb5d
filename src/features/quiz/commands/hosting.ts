import { z } from 'zod';
import { type Command, command, type Context, later, type Outcome } from '../../../engine/command.ts';
import { invoke, repliesArePublic } from '../../../engine/invoke.ts';
import { type Screen, SILENT, toast } from '../../../engine/screen.ts';
import { button } from '../../../protocol/actions.ts';
import { encodeText, t } from '../../../protocol/phrase.ts';
import { Refusal } from '../../../protocol/refusal.ts';
import { cutRound, stopQuiz } from '../rounds.ts';
import { idOfTag, placeOf, type Quiz, runningAt, tagOf } from '../state.ts';

// `skip` and `stop` are also commands of a study session, which on Discord can be running in the quiz's own channel.

type Word = 'skip' | 'stop';

/** The quiz, and for `skip` the round, that a press is meant for. */
interface Target {
  quiz: number;
  round?: number;
}

const WORDING = {
  skip: {
    help: t('quiz-skip-help'),
    notAllowed: t('quiz-skip-not-allowed'),
    which: t('quiz-skip-which'),
    done: t('quiz-skipping'),
  },
  stop: {
    help: t('quiz-stop-help'),
    notAllowed: t('quiz-stop-not-allowed'),
    which: t('quiz-stop-which'),
    done: t('quiz-stopping'),
  },
};

function control(word: Word): Command {
  return command({
    name: word,
    help: WORDING[word].help,
    examples: [],
    chats: 'group',
    hidden: true,
    // A session's own buttons send the bare word.
    when: ({ message }, rest) => message.chat.group !== undefined && (message.input.kind !== 'press' || rest !== ''),
    args: {
      quiz: { type: z.string().optional(), help: t('quiz-arg-quiz'), take: 'word' },
      round: { type: z.coerce.number(encodeText(t('quiz-round-not-a-number'))).optional(), help: t('quiz-control-arg-round'), take: 'word' },
    },
    async run(ctx, { quiz: tag, round }) {
      const quiz = await runningAt(ctx.tx, placeOf(ctx.message));
      if (tag === undefined && ctx.view.name === 'study') {
        return quiz?.host === ctx.account.id ? askWhich(word, quiz) : inSession(ctx, word);
      }
      if (!quiz) throw new Refusal(t('quiz-not-running'));
      // A typed command means the running quiz, whatever follows it, as in "/stop please".
      const pressed = ctx.message.input.kind === 'press';
      const target = pressed ? { quiz: idOfTag(tag ?? ''), round } : { quiz: quiz.id, round: quiz.round };
      if (quiz.host === ctx.account.id) return carryOut(ctx, word, target);
      const { group } = ctx.message.chat;
      return later(async () => {
        if (!(await group?.isAdmin())) throw new Refusal(WORDING[word].notAllowed);
        return (next) => carryOut(next, word, target);
      });
    },
  });
}

export const skip = control('skip');
export const stop = control('stop');

function inSession(ctx: Context, word: Word): Outcome | Promise<Outcome> {
  const own = ctx.registry.byWord.get(word)?.find((other) => other.views?.includes('study'));
  return invoke(ctx, { command: own as Command, word, values: {} });
}

function askWhich(word: Word, quiz: Quiz): Screen {
  return {
    text: WORDING[word].which,
    buttons: [[button(t('quiz-button-the-quiz'), `${word} ${tagOf(quiz)} ${quiz.round}`), button(t('quiz-button-my-session'), word)]],
    keepsPreviousButtons: true,
  };
}

async function carryOut(ctx: Context, word: Word, target: Target): Promise<Screen> {
  const { tx, now, message } = ctx;
  const quiz = await runningAt(tx, placeOf(message));
  if (quiz?.id !== target.quiz) return toast(t('quiz-already-over'), false);
  if (word === 'stop') await stopQuiz(tx, quiz, now);
  else if (quiz.phase === 'question' && quiz.round === target.round) await cutRound(tx, quiz, now);
  else return toast(t('quiz-question-already-closed'), false);
  // The quiz's next post confirms it, and a reply would count against the group's rate limit.
  if (repliesArePublic(ctx) && message.input.kind !== 'press') return SILENT;
  return toast(WORDING[word].done);
}
