import { chaptersOf } from '../../drafting/chapters.ts';
import { readNotes } from '../../drafting/read-notes.ts';
import type { JobKind, RunningJob } from '../../engine/jobs/kind.ts';
import { withAccounts } from '../../engine/services.ts';
import type { Outline } from '../../formats/outline/outline.ts';
import { lines, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { DRAFTING_JOB, type NotesUpload, type StartedOn } from '../files/drafting.ts';
import { askForConsent } from './consent.ts';
import { deliver } from './deliver.ts';
import { draft, type DraftScope } from './draft.ts';
import { sentencesOfNotes } from './fingerprints.ts';
import { titleOf } from './naming.ts';
import {
  type AwaitingConsent,
  awaitsConsent,
  type Drafted,
  type DraftResult,
  isBook,
  loadDraftResult,
  type Naming,
} from './result.ts';
import { noDrafts } from './screens/problems.ts';
import { draftTopic, type TopicRequest } from './topic.ts';
import { askingFor, ConsentNeeded, loadModelDrafting } from './with-model.ts';

/** One chapter of a book that an earlier job has read, by its index, or all of the book. */
export interface BookPart {
  book: number;
  chapter?: number;
}

type DraftRequest = (NotesUpload | BookPart | TopicRequest) & StartedOn;

/** Reads notes and drafts cards from them. The user's other messages do not wait for it. */
export const draftJob: JobKind<DraftRequest, DraftResult | AwaitingConsent> = {
  name: DRAFTING_JOB,
  retryDelayMs: 0,
  async run(request, job) {
    try {
      if ('topic' in request) return await draftTopic(request, job);
      return await ('book' in request ? draftBookPart(request, job) : draftUpload(request, job));
    } catch (error) {
      if (error instanceof ConsentNeeded) return { recipient: error.recipient, request };
      throw error;
    }
  },
  finish: async (ctx, { input, result, keepResult }) =>
    awaitsConsent(result) ? askForConsent(ctx, await keepResult(), result) : deliver(ctx, input, result, keepResult),
};

async function draftUpload(upload: NotesUpload, job: RunningJob): Promise<DraftResult> {
  const { workers, limits } = job.services;
  const { files, count, deckName } = upload;
  const onProgress = (done: number, total: number): void =>
    job.progress(done < total ? t('make-progress-page', { page: done + 1, total }) : t('make-progress-drafting'));
  const options = { workers, limits, signal: job.signal, onProgress };
  const asking = await askingFor(job);
  const { outline, notice } = asking
    ? await (await loadModelDrafting()).readNotesWithModel(files, options, asking.model)
    : { outline: await readNotes(files, options) };
  const naming = { count, deckName, title: titleOf(upload, outline, job.language), readBy: notice };
  const chapters = count === undefined ? chaptersOf(outline) : [];
  return chapters.length > 1 ? { ...naming, outline, chapters } : draftOutline(outline, naming, undefined, job);
}

async function draftBookPart({ book: id, chapter: index }: BookPart, job: RunningJob): Promise<Drafted> {
  const book = await withAccounts(job.services, [job.account], async (owner) => owner && loadDraftResult(owner, id));
  if (!book || !isBook(book)) throw new Refusal(t('make-expired'));
  const { outline, chapters, ...naming } = book;
  const chapter = index === undefined ? undefined : chapters[index];
  return { ...(await draftOutline(outline, { ...naming, chapter: chapter?.title }, chapter?.blocks, job)), book: id };
}

async function draftOutline(
  outline: Outline,
  naming: Naming,
  blocks: DraftScope['blocks'],
  job: RunningJob,
): Promise<Drafted> {
  const { pageUnit } = outline;
  // The list of chapters has said what was left out of the book.
  const problems = outline.problems.filter(({ minor }) => !minor || !blocks);
  const ranked = await draft(outline, { count: naming.count, blocks }, job);
  if (ranked.drafts.length === 0)
    throw noDrafts(ranked.notice ? [{ message: ranked.notice }, ...problems] : problems, naming.chapter);
  const sentences = await sentencesOfNotes(outline.blocks.slice(...(blocks ?? [])));
  return { ...naming, ...ranked, notice: lines(naming.readBy, ranked.notice), problems, pageUnit, sentences };
}
