import type { Localizable } from '../../protocol/phrase.ts';
import type { Verdict, ViewName } from '../../protocol/reply.ts';
import type { ReviewKey } from '../answer.ts';
import type { ExamDays } from '../exam/rules.ts';
import type { LazyQueue } from '../lazy-queue.ts';

/** A session in progress. Every press reads and writes it as JSON, so it stays small however many cards it has. */
export interface Session {
  id: number;
  mode: string;
  /** The name of its deck or tag, or a phrase. */
  title: Localizable;
  deck?: number;
  tag?: string;
  /** Its cards were listed explicitly, as in a retry. Any that it does not reach count as still missed. */
  picked?: boolean;
  /** The view to go back to. */
  from: ViewName;
  startedAt: number;
  /** How many cards it started with. */
  size: number;
  /** For a large deck: the source of its remaining cards, and how many parts of the queue have been generated. */
  drawing?: { draw: LazyQueue; parts: number };
  /** The chat takes typed answers through a form. */
  forms?: boolean;
  /** The chat is a group, where plain text does not reach the bot. */
  inGroup?: boolean;
  /** Cached, and valid while the account is at `revision`. */
  exams: ExamDays;
  revision: number;
  /** The note that was last found to be a leech. */
  leech?: number;
  progress: Progress;
}

/** Everything that an answer changes in a session, and that undoing it restores. */
export interface Progress {
  /** The buffer: the ids of the current card and the next few. */
  ahead: number[];
  /** How many cards have been taken from the stored queue. */
  taken: number;
  /** Cards finished. */
  done: number;
  /** By card id: how many more right answers each missed card needs. */
  owed: Record<number, number>;
  /** Cards skipped since the last answer, oldest first. */
  skipped?: number[];
  attempts: number;
  correct: number;
  spentMs: number;
  /** When `spentMs` was last updated. */
  since: number;
  turn: CurrentCardState;
  round?: Round;
  /** What `undo` takes back: an answer, or a change to a card. */
  last?: ReviewKey | { step: number };
}

/** The state of the current card. */
export interface CurrentCardState {
  shown?: boolean;
  hints?: number;
  /** The options in the order shown, including the right one. `optionsFor` is the note's `modified` at that time. */
  options?: string[];
  optionsFor?: number;
  /** On a card with several right options: those that are chosen. */
  ticked?: string[];
  attempt?: string;
  verdict?: Verdict;
  /** Set when a miss has been logged and the card is waiting for Next. */
  logged?: ReviewKey;
}

/** A round of pairs. Each list holds card ids in the order shown, and 0 where a pair is made. */
export interface Round {
  questions: number[];
  answers: number[];
  startedAt: number;
  /** The index of the question or the answer that is selected. */
  question?: number;
  answer?: number;
}
