import * as z from 'zod';
import { deckById } from '../../../collection/decks.ts';
import { sampleDeckName } from '../../../collection/sample-deck.ts';
import type { Argument } from '../../../engine/argument.ts';
import { command, type Context, later, type Outcome } from '../../../engine/command.ts';
import { repliesArePublic } from '../../../engine/invoke.ts';
import type { Screen } from '../../../engine/screen.ts';
import { type Services, withAccounts } from '../../../engine/services.ts';
import { t } from '../../../protocol/phrase.ts';
import { Refusal } from '../../../protocol/refusal.ts';
import { identitiesOfAccount } from '../../../store/queries/accounts.ts';
import { DECK, findDeck, namedOrOpenDeck, pickDeck, splitDeck } from '../../browse/deck-argument.ts';
import { unknownShare } from '../../sharing/screens.ts';
import { deckOfShare, deckOfSource, deckSourceOf, findShare } from '../../sharing/shares.ts';
import { drawQuestions } from '../draw.ts';
import { loadPost, type Post } from '../load-post.ts';
import { quizWithId } from '../queries/quizzes.ts';
import { markPosted, type NewQuiz, startQuiz } from '../rounds.ts';
import { postScreen } from '../screens/post.ts';
import { alreadyRunning, cannotHost, howToStart, noSuitableCards } from '../screens/replies.ts';
import {
  channelOf,
  COUNT,
  decodeQuizId,
  findRunning,
  inSamePhase,
  lockDeckOwner,
  lockRunning,
  type Question,
  type Quiz,
  SECONDS,
} from '../state.ts';

/** `5`, `5 20`, `5 20s` or `20s`, at the end of a line. */
const SETTINGS = /(?:^|\s+)(?:(?<count>-?\d+)(?:\s+|$))?(?:(?<seconds>-?\d+) ?(?:s|secs?|seconds)?)?$/i;

export const QUIZ_ID = {
  type: z.string().transform(decodeQuizId),
  help: t('quiz-arg-quiz'),
  take: 'word',
} satisfies Argument;

interface ChosenDeck {
  owner: number;
  deck: number;
  code?: string;
  /** What was typed after the deck. */
  tail?: string;
}

export const quizCommand = command({
  name: 'quiz',
  usage: 'DECK [COUNT] [SECONDS]',
  help: t('quiz-help'),
  details: t('quiz-details', { count: COUNT.default, seconds: SECONDS.default }),
  examples: ['quiz General knowledge', 'quiz 1 5', 'quiz General knowledge 5 20s'],
  chats: 'group',
  menus: ['group'],
  args: {
    deck: { ...DECK, help: t('quiz-arg-deck') },
    count: { type: z.string().optional(), help: t('quiz-arg-count', { max: COUNT.most }), integer: COUNT },
    seconds: {
      type: z.string().optional(),
      help: t('quiz-arg-seconds', { min: SECONDS.least, max: SECONDS.most }),
      prefixes: ['s/'],
      integer: SECONDS,
    },
  },
  async run(ctx, args) {
    requireRightToPost(ctx);
    if (await findRunning(ctx.tx, channelOf(ctx.message))) throw alreadyRunning();
    const chosen = await chooseDeck(ctx, args.deck);
    const typed = SETTINGS.exec(chosen?.tail ?? '')?.groups;
    const count = parseSetting(COUNT, args.count ?? typed?.count, 'quiz-bad-count');
    const seconds = parseSetting(SECONDS, args.seconds?.replace(/s$/, '') ?? typed?.seconds, 'quiz-bad-seconds');
    if (chosen) return drawAndStart(chosen, count, seconds);
    return repliesArePublic(ctx) ? howToStart(sampleDeckName(ctx.language)) : pickDeck(ctx, 'quiz');
  },
});

export const playAgain = command({
  name: 'rematch',
  usage: 'QUIZ',
  help: t('quiz-rematch-help'),
  examples: [],
  chats: 'group',
  hidden: true,
  args: { quiz: QUIZ_ID },
  async run(ctx, args) {
    requireRightToPost(ctx);
    const [old] = await quizWithId(ctx.tx, { quiz: args.quiz });
    if (old?.host !== ctx.account.id) throw new Refusal(t('quiz-rematch-not-host'));
    const chosen = await deckForRematch(ctx, old);
    if (!chosen) throw new Refusal(t('quiz-rematch-deck-gone'));
    return drawAndStart(chosen, old.rounds, old.seconds);
  },
});

/** Only the first question is a reply. The bot needs the right to post the rest unprompted. */
function requireRightToPost({ message }: Context): void {
  const cause = message.chat.group?.cannotPost;
  if (cause) throw cannotHost(cause);
}

async function deckForRematch(ctx: Context, { code, source }: Quiz): Promise<ChosenDeck | undefined> {
  if (code !== null) {
    const share = await findShare(ctx, code);
    return share && { owner: share.account, deck: share.deck, code };
  }
  const deck = await deckOfSource(ctx, source);
  return deck && { owner: ctx.account.id, deck: deck.id };
}

function parseSetting(
  { least, default: fallback, most }: typeof COUNT,
  text: string | undefined,
  refusal: 'quiz-bad-count' | 'quiz-bad-seconds',
): number {
  const value = text === undefined ? fallback : Number(text);
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new Refusal(t(refusal, { min: least, max: most }));
}

async function chooseDeck(ctx: Context, text?: string): Promise<ChosenDeck | undefined> {
  const owner = ctx.account.id;
  if (!text) {
    const open = repliesArePublic(ctx) ? undefined : await namedOrOpenDeck(ctx);
    return open && { owner, deck: open.id };
  }
  const { deck, tail } = await splitDeck(ctx, text);
  if (deck && SETTINGS.exec(tail)?.index === 0) return { owner, deck: deck.id, tail };
  const name = text.slice(0, SETTINGS.exec(text)?.index || undefined);
  const rest = text.slice(name.length).trim();
  const share = await findShare(ctx, name);
  if (share) return { owner: share.account, deck: share.deck, code: share.code, tail: rest };
  if (/^[A-Z0-9]{12,}$/.test(name)) throw unknownShare();
  return { owner, deck: (await findDeck(ctx, name)).id, tail: rest };
}

const deckGone = (code?: string | null): Refusal => (code ? unknownShare() : new Refusal(t('quiz-deck-gone')));

/** The questions are drawn under the lock of the deck's owner, who need not be the host. */
function drawAndStart(chosen: ChosenDeck, count: number, seconds: number): Outcome {
  return later(async (services) => {
    const { questions, ...original } = await withAccounts(services, [chosen.owner], async (owner) => {
      const deck = owner && (await (chosen.code ? deckOfShare(owner, chosen.code) : deckById(owner, chosen.deck)));
      if (!deck) throw deckGone(chosen.code);
      return { ...(await deckSourceOf(owner, deck)), questions: await drawQuestions(owner, deck, count) };
    });
    if (questions.length === 0) throw noSuitableCards(original.title);
    return (ctx) => {
      const fields = { ...channelOf(ctx.message), ...original, account: chosen.owner, host: ctx.account.id, seconds };
      return startAndReply(ctx, services, { ...fields, code: chosen.code ?? null }, questions);
    };
  });
}

/** The reply is the first question. If it never arrives, the timer posts it. */
async function startAndReply(
  ctx: Context,
  { store, clock }: Services,
  fields: NewQuiz,
  questions: Question[],
): Promise<Screen> {
  if (await lockRunning(ctx.tx, fields)) throw alreadyRunning();
  // The owner may have been retired since the draw, and their erasure would miss a quiz that is stored after that.
  await lockDeckOwner(ctx.tx, fields.account);
  if ((await identitiesOfAccount(ctx.tx, { account: fields.account })).length === 0) throw deckGone(fields.code);
  const started = await startQuiz(ctx.tx, { ...fields, language: ctx.language }, questions, ctx.now);
  return {
    ...postScreen((await loadPost(ctx.tx, started)) as Post),
    delivery: 'fresh',
    sent: (messageId) => inSamePhase(store, started, (tx, current) => markPosted(tx, current, messageId, clock())),
  };
}
