import type { Note } from '../../lib/notes/note.ts';
import type { Message } from '../../protocol/message.ts';
import type { Reader, Store, Transaction } from '../../store/store.ts';
import type { Row } from '../../store/tables.ts';
import { questionOfRound, quizWithId, runningInGroup } from './queries/quizzes.ts';
import type { questions, quizzes, votes } from './schema.ts';

export type Quiz = Row<typeof quizzes>;

export type Vote = Row<typeof votes>;

/** A Discord server or a Telegram group. */
export type GroupKey = Pick<Quiz, 'platform' | 'groupId'>;

/** A channel, thread or topic, which has one quiz at a time. */
export type Channel = GroupKey & Pick<Quiz, 'chat' | 'thread'>;

export interface Question {
  note: Note;
  guid: string;
  ord: number;
  /** Its sub-deck, relative to the quiz's deck: empty, or a suffix such as `::Verbs`. */
  path: string;
  options: string[];
  /** The index of the right option. */
  right: number;
}

/** The bounds and defaults of a quiz's settings. */
export const COUNT = { least: 1, default: 10, most: 50 };
export const SECONDS = { least: 5, default: 15, most: 120 };
export const RETENTION_DAYS = 7;

export function channelOf({ user, chat }: Message): Channel {
  return { platform: user.platform, groupId: chat.group?.id ?? chat.id, chat: chat.id, thread: chat.thread ?? null };
}

/** A quiz's id as buttons and links carry it. */
export const encodeQuizId = (quiz: Pick<Quiz, 'id'>): string => quiz.id.toString(36);

export const decodeQuizId = (encodedId: string): number =>
  /^[0-9a-z]{1,10}$/i.test(encodedId) ? parseInt(encodedId, 36) : 0;

/** Guards the group's quizzes and scores. */
export const lockGroup = (tx: Transaction, { platform, groupId }: GroupKey): Promise<void> =>
  tx.lock(`group ${platform}:${groupId}`);

/** Orders the start of a quiz and the retirement of its deck's owner. Take it after the group's lock, never before. */
export const lockDeckOwner = (tx: Transaction, account: number): Promise<void> => tx.lock(`deck-owner ${account}`);

/** The quiz that runs here. Without the group's lock it is only a hint. */
export async function findRunning(reader: Reader, channel: Channel): Promise<Quiz | undefined> {
  const running = await runningInGroup(reader, channel);
  return running.find(({ chat, thread }) => chat === channel.chat && thread === channel.thread);
}

/** The quiz that runs here, with its group locked. */
export async function lockRunning(tx: Transaction, channel: Channel): Promise<Quiz | undefined> {
  await lockGroup(tx, channel);
  return findRunning(tx, channel);
}

/** Locks a quiz's group and reads the quiz again. If the group's id has changed, it locks the new one too. */
export async function lockQuiz(tx: Transaction, known: Quiz): Promise<Quiz | undefined> {
  await lockGroup(tx, known);
  const [quiz] = await quizWithId(tx, { quiz: known.id });
  return quiz && quiz.groupId !== known.groupId ? lockQuiz(tx, quiz) : quiz;
}

/** Runs `work` in a transaction on a quiz, unless its round or phase has changed since it was read. */
export function inSamePhase(
  store: Store,
  known: Quiz,
  work: (tx: Transaction, quiz: Quiz) => Promise<unknown>,
): Promise<void> {
  return store.transaction([], async (tx) => {
    const quiz = await lockQuiz(tx, known);
    if (quiz?.round === known.round && quiz.phase === known.phase) await work(tx, quiz);
  });
}

export interface Round extends Question {
  /** The host skipped the question, or stopped the quiz during it. */
  closedEarly: boolean;
}

export const roundOf = ({ content, cut }: Row<typeof questions>): Round => ({
  ...(JSON.parse(content) as Question),
  closedEarly: cut === 1,
});

/** Undefined if the deck's owner has been erased. */
export async function currentRound(reader: Reader, { id, round }: Quiz): Promise<Round | undefined> {
  const [row] = await questionOfRound(reader, { quiz: id, round });
  return row && roundOf(row);
}
