import { allDecks, deckNamed } from '../../collection/decks.ts';
import type { Context, Outcome } from '../../engine/command.ts';
import { goTo, redraw } from '../../engine/navigate.ts';
import { excerpt } from '../../lib/strings.ts';
import { type Localizable, lines, t } from '../../protocol/phrase.ts';
import { ignoredFilesNotice } from '../files/apply-upload.ts';
import type { NotesUpload, StartedOn } from '../files/drafting.ts';
import { stage, staged } from '../files/staging.ts';
import { keepUpload } from '../files/uploads.ts';
import { MAX_DRAFTS } from './limits.ts';
import { deckFor } from './naming.ts';
import { isOccupied, keepQuestionOpen } from './occupied.ts';
import {
  type BookPreview,
  currentPreview,
  type DraftsPreview,
  previewSlot,
  showDrafts,
  waitingJob,
} from './preview.ts';
import { type Book, type Drafted, type DraftResult, isBook } from './result.ts';
import { readyScreen } from './screens/drafts.ts';
import { problemLines } from './screens/problems.ts';
import { sift, type Sifted } from './sift.ts';
import { importViewWithDrafts } from './view.ts';

/** However little the notes have grown, this many of the new drafts are shown. */
const MIN_SHOWN = 5;
const CHAPTER_TITLE_LENGTH = 60;

/** Opens a job's preview. If the user has gone on to something that it would end, it waits behind a button. */
export async function deliver(
  ctx: Context,
  request: Partial<NotesUpload> & StartedOn,
  result: DraftResult,
  keepResult: () => Promise<number>,
): Promise<Outcome> {
  const job = await keepResult();
  if (isOccupied(ctx) && (request.isUnasked || ctx.view.screen !== request.screen)) {
    waitingJob.set(ctx, job);
    keepQuestionOpen(ctx);
    return readyScreen(job, deckFor(await allDecks(ctx), result, ctx.language), ctx.view.name);
  }
  const { asCards, uploadedAt, files: [file] = [], leftOut = [] } = request;
  const ended = await openPreview(ctx, job, result, uploadedAt);
  if (asCards && file) {
    await keepUpload(ctx, ctx.view.chat, asCards.at, file.bytes);
    await stage(ctx, { ...asCards, isDrafted: true });
  }
  return redraw(ctx, lines(ended, ignoredFilesNotice(leftOut)));
}

/** Shows a job's result in the import view. Gives a line on the session or the other preview that this has ended. */
export async function openPreview(
  ctx: Context,
  job: number,
  result: DraftResult,
  uploadedAt?: number,
): Promise<Localizable> {
  const ended = endedNotice(ctx, result, uploadedAt);
  if (waitingJob.get(ctx) === job) waitingJob.set(ctx, undefined);
  // A session ends first, so that its answers are saved. An upload that was just imported is staged in other views too.
  await goTo(ctx, 'import');
  await importViewWithDrafts.leave?.(ctx);
  previewSlot.set(ctx, await (isBook(result) ? previewBook(ctx, job, result) : previewDrafts(ctx, job, result)));
  return ended;
}

function endedNotice(ctx: Context, result: DraftResult, uploadedAt?: number): Localizable {
  if (ctx.view.name === 'study') return t('make-ended-session');
  if (ctx.view.name !== 'import') return undefined;
  const before = currentPreview(ctx);
  if (before && 'chapters' in before && !isBook(result) && result.book === before.job) return undefined;
  if (before && 'size' in before && before.size === 0) return undefined;
  const isSameFile = uploadedAt !== undefined && staged.get(ctx)?.at === uploadedAt && !before;
  return !isSameFile && t('make-replaced-preview');
}

async function previewBook(ctx: Context, job: number, book: Book): Promise<BookPreview> {
  const decks = await allDecks(ctx);
  const chapters = book.chapters.map(({ title }) => ({
    title: excerpt(title, CHAPTER_TITLE_LENGTH),
    isImported: deckNamed(decks, deckFor(decks, { ...book, chapter: title }, ctx.language)) !== undefined,
  }));
  const remarks = problemLines(book.outline.problems);
  return { job, deck: deckFor(decks, book, ctx.language), page: 1, remarks, chapters };
}

async function previewDrafts(ctx: Context, job: number, drafted: Drafted): Promise<DraftsPreview> {
  const sifted = await sift(ctx, drafted);
  const { deck, fresh, leftover, settled } = sifted;
  const count = Math.min(drafted.count ?? defaultCount(drafted, sifted), MAX_DRAFTS);
  const preview: DraftsPreview = {
    job,
    deck,
    page: 1,
    remarks: lines(drafted.notice, problemLines(drafted.problems)),
    pageUnit: drafted.pageUnit,
    size: 0,
    reserve: [...fresh.slice(count), ...leftover],
    settled,
    isRepeat: fresh.length < drafted.drafts.length,
    drops: [],
    book: drafted.book,
  };
  await showDrafts(ctx, preview, drafted, fresh.slice(0, count));
  return preview;
}

/** The new passages' share of what the whole notes deserve. */
function defaultCount({ suggested, drafts }: Drafted, { fresh }: Sifted): number {
  const amongBest = fresh.filter((rank) => rank < suggested).length;
  const share = Math.ceil((suggested * fresh.length) / drafts.length);
  return Math.max(amongBest, share, Math.min(MIN_SHOWN, suggested), 1);
}
