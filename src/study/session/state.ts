import type { Localizable } from '../../protocol/phrase.ts';
import type { Verdict, ViewName } from '../../protocol/reply.ts';
import type { ReviewKey } from '../answer.ts';
import type { Draw } from '../draw.ts';
import type { ExamDays } from '../exam/rules.ts';

/** A session in progress. Every press reads and writes it as JSON, so it stays small however many cards it has. */
export interface Session {
  id: number;
  mode: string;
  /** The name of its deck or tag, or a phrase. */
  title: Localizable;
  deck?: number;
  tag?: string;
  /** Its cards were picked one by one, as missed cards are. Those that it does not get to stay missed. */
  picked?: boolean;
  /** The view to go back to. */
  from: ViewName;
  startedAt: number;
  /** How many cards it started with. */
  size: number;
  /** For a large deck: where its other cards come from, and how many parts of the queue have been drawn. */
  drawing?: { draw: Draw; parts: number };
  /** The chat takes typed answers through a form. */
  forms?: boolean;
  /** Plain text does not reach the bot here. */
  inGroup?: boolean;
  /** As they stood at this revision of the account. */
  exams: ExamDays;
  revision: number;
  /** The note that was last found to be a leech. */
  leech?: number;
  progress: Progress;
}

/** All that an answer changes in a session, and that taking it back restores. */
export interface Progress {
  /** The card that shows, and the next few. */
  ahead: number[];
  /** How many cards have been taken from the stored queue. */
  taken: number;
  /** Cards finished. */
  done: number;
  /** The right answers still wanted from each missed card. */
  owed: Record<number, number>;
  /** Cards passed over since the last answer, oldest first. */
  skipped?: number[];
  attempts: number;
  correct: number;
  spentMs: number;
  /** When time was last counted. */
  since: number;
  turn: Turn;
  round?: Round;
  /** What `undo` takes back: an answer, or a change to a card. */
  last?: ReviewKey | { step: number };
}

/** Where the card that shows has got to. */
export interface Turn {
  shown?: boolean;
  hints?: number;
  /** In the order shown, with the right one among them, and the version of the note that they were made for. */
  options?: string[];
  optionsFor?: number;
  attempt?: string;
  verdict?: Verdict;
  /** The miss is logged, and the card waits for Next. */
  logged?: ReviewKey;
}

/** A round of pairs. Each list holds card ids in the order shown, and 0 where a pair is made. */
export interface Round {
  questions: number[];
  answers: number[];
  startedAt: number;
  /** The place of the question or the answer that was tapped first. */
  question?: number;
  answer?: number;
}
