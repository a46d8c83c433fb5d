import type { Chapter } from '../../drafting/chapters.ts';
import { loadResult } from '../../engine/jobs/stored.ts';
import type { Outline } from '../../formats/outline/outline.ts';
import type { Collection } from '../../collection/collection.ts';
import { DRAFTING_JOB, type DraftOptions } from '../files/drafting.ts';
import type { RankedDrafts } from './draft.ts';

// What the drafting job gives. It is kept for a day, and holds all that is needed to open its preview.

/** How the deck is named if the user gave no name. */
export interface Naming extends DraftOptions {
  /** The name of the file or the title of the notes. */
  title: string;
  /** The sub-deck for one chapter of a book. */
  chapter?: string;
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

export const loadDraftResult = (collection: Collection, job: number): Promise<DraftResult | undefined> =>
  loadResult<DraftResult>(collection, { name: DRAFTING_JOB }, job);
