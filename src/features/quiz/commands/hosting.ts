import * as z from 'zod';
import { type Command, command, type Context, later, type Outcome } from '../../../engine/command.ts';
import { invoke, repliesArePublic } from '../../../engine/invoke.ts';
import { type Screen, SILENT, toast } from '../../../engine/screen.ts';
import { button } from '../../../protocol/actions.ts';
import { encodeText, t } from '../../../protocol/phrase.ts';
import { Refusal } from '../../../protocol/refusal.ts';
import { closeRoundEarly, stopQuiz } from '../rounds.ts';
import { channelOf, decodeQuizId, encodeQuizId, lockRunning, type Quiz } from '../state.ts';

// `skip` and `stop` are also commands of a study session, which on Discord can be running in the quiz's own channel.

type ControlWord = 'skip' | 'stop';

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

function controlCommand(word: ControlWord): Command {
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
      round: {
        type: z.coerce.number(encodeText(t('quiz-round-not-a-number'))).optional(),
        help: t('quiz-control-arg-round'),
        take: 'word',
      },
    },
    async run(ctx, { quiz: encodedId, round }) {
      const quiz = await lockRunning(ctx.tx, channelOf(ctx.message));
      if (encodedId === undefined && ctx.view.name === 'study') {
        return quiz?.host === ctx.account.id ? askWhich(word, quiz) : runInSession(ctx, word);
      }
      if (!quiz) throw new Refusal(t('quiz-not-running'));
      // A typed command means the running quiz, whatever follows it, as in "/stop please".
      const pressed = ctx.message.input.kind === 'press';
      const target = pressed ? { quiz: decodeQuizId(encodedId ?? ''), round } : { quiz: quiz.id, round: quiz.round };
      if (quiz.host === ctx.account.id) return applyControl(ctx, word, target);
      const { group } = ctx.message.chat;
      return later(async () => {
        if (!(await group?.isAdmin())) throw new Refusal(WORDING[word].notAllowed);
        return (next) => applyControl(next, word, target);
      });
    },
  });
}

export const skip = controlCommand('skip');
export const stop = controlCommand('stop');

function runInSession(ctx: Context, word: ControlWord): Outcome | Promise<Outcome> {
  const own = ctx.registry.byWord.get(word)?.find((other) => other.views?.includes('study'));
  return invoke(ctx, { command: own as Command, word, values: {} });
}

function askWhich(word: ControlWord, quiz: Quiz): Screen {
  return {
    text: WORDING[word].which,
    buttons: [
      [
        button(t('quiz-button-the-quiz'), `${word} ${encodeQuizId(quiz)} ${quiz.round}`),
        button(t('quiz-button-my-session'), word),
      ],
    ],
    keepsPreviousButtons: true,
  };
}

async function applyControl(ctx: Context, word: ControlWord, target: Target): Promise<Screen> {
  const { tx, now, message } = ctx;
  const quiz = await lockRunning(tx, channelOf(message));
  if (quiz?.id !== target.quiz) return toast(t('quiz-already-over'), false);
  if (word === 'stop') await stopQuiz(tx, quiz, now);
  else if (quiz.phase === 'question' && quiz.round === target.round) await closeRoundEarly(tx, quiz, now);
  else return toast(t('quiz-question-already-closed'), false);
  // The quiz's next post confirms it, and a reply would count against the group's rate limit.
  if (repliesArePublic(ctx) && message.input.kind !== 'press') return SILENT;
  return toast(WORDING[word].done);
}
