import type { Chapter } from '../../drafting/chapters.ts';
import { loadResult } from '../../engine/jobs/stored.ts';
import type { Outline } from '../../formats/outline/outline.ts';
import type { Collection } from '../../collection/collection.ts';
import type { Recipient } from '../../models/settings.ts';
import type { Localizable } from '../../protocol/phrase.ts';
import { DRAFTING_JOB, type DraftOptions } from '../files/drafting.ts';
import type { RankedDrafts } from './draft.ts';

// What the drafting job gives. It is kept for a day, and holds all that is needed to open its preview.

/** How the deck is named if the user gave no name. */
export interface Naming extends DraftOptions {
  /** The name of the file or the title of the notes. */
  title: string;
  /** The sub-deck for one chapter of a book. */
  chapter?: string;
  /** A line on the pages that a model read. */
  readBy?: Localizable;
}

export interface Drafted extends RankedDrafts, Naming, Pick<Outline, 'problems' | 'pageUnit'> {
  /** The hashes of the notes' sentences. */
  sentences: string[];
  /** For a chapter: the job whose result is its book. */
  book?: number;
}

/** Notes that are too long to draft at once. */
export interface Book extends Naming {
  outline: Outline;
  chapters: Chapter[];
}

export type DraftResult = Drafted | Book;

export const isBook = (result: DraftResult): result is Book => 'chapters' in result;

/** The job stopped before its first call to a model, and starts again with `request` once its user has answered. */
export interface AwaitingConsent {
  recipient: Recipient;
  request: object;
}

export const awaitsConsent = (result: DraftResult | AwaitingConsent): result is AwaitingConsent =>
  'recipient' in result;

export async function loadDraftResult(collection: Collection, job: number): Promise<DraftResult | undefined> {
  const result = await loadResult<DraftResult | AwaitingConsent>(collection, { name: DRAFTING_JOB }, job);
  return result && !awaitsConsent(result) ? result : undefined;
}
