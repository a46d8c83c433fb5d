import type { Collection } from '../../collection/collection.ts';
import type { Card } from '../../collection/note-rows.ts';
import type { Day } from '../../lib/notes/progress.ts';
import type { Localizable, Phrase } from '../../protocol/phrase.ts';
import type { ExamDays } from '../exam/rules.ts';
import type { LazyQueue } from '../lazy-queue.ts';
import type { SchedulePolicy } from '../preview-intervals.ts';
import type { Scope } from '../scope.ts';
import type { StudyCard } from '../session/study-card.ts';

/** Card ids in the order to ask them or, for a large deck, a lazy source of them. */
export type CardOrder = number[] | LazyQueue;

/** A way to study. Its command, its help and its screens all follow from this. */
export interface Mode {
  name: string;
  aliases?: readonly string[];
  help: Phrase;
  details: Localizable;
  /** It is in the chat's menu of commands. */
  inMenu?: boolean;
  /** It takes a COUNT argument, which limits how many cards are asked. */
  counts?: boolean;
  /** It follows the schedule, so it may have nothing to ask. Without a deck it covers all decks. */
  daily?: boolean;
  /** `queue`: card after card to the end. `loop`: back and forth, without an end. `pairs`: in rounds. */
  flow: 'queue' | 'loop' | 'pairs';
  /**
   * - `self`: the student grades, though a right typed answer grades itself.
   * - `auto`: every answer is marked for them.
   * - `compare`: they grade even what they typed.
   */
  marking: 'self' | 'auto' | 'compare';
  schedules: SchedulePolicy;
  /** The right answers in a row that a missed card needs. Without it a miss does not come back. */
  rightAfterMiss?: number;
  /** The mode in which its missed cards are retried. Without it: the same. */
  retryIn?: string;
  pick(collection: Collection, scope: Scope, exams: ExamDays): Promise<CardOrder>;
  /** Wrong options for a card that has none of its own. */
  wrongOptions?(collection: Collection, studyCard: StudyCard): Promise<string[]>;
  /** Whether a card has been finished in another chat since the session started. */
  wasAnsweredElsewhere?(card: Card, startedAt: number, today: Day): boolean;
}
