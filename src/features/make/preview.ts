import { slot } from '../../engine/chat-view.ts';
import type { Context } from '../../engine/command.ts';
import { discardResult } from '../../engine/jobs/stored.ts';
import type { Outline } from '../../formats/outline/outline.ts';
import type { Note } from '../../lib/notes/note.ts';
import { type Localizable, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { insertRows, upsertRows } from '../../store/rows.ts';
import { staged } from '../files/staging.ts';
import { noteOf, sentencesOf } from './fingerprints.ts';
import { deleteDrafts, draftsOfChat } from './queries.ts';
import type { Drafted } from './result.ts';
import { drafts } from './schema.ts';

// The state of the import view while it shows drafts, or a book's chapters.

interface Opened {
  /** The job whose stored result it shows. */
  job: number;
  deck: string;
  page: number;
  /** Lines on what could not be read, and on how the drafts were made. */
  remarks: Localizable;
}

export interface DraftsPreview extends Opened, Pick<Outline, 'pageUnit'> {
  /** How many rows it has in `drafts`. */
  size: number;
  /** The ranks of the drafts behind More, in the order in which they come. */
  reserve: number[];
  /** The ranks of those that were dropped or deleted after an earlier import. */
  settled: number[];
  /** Whether some drafts were left out since the account has seen them. */
  isRepeat: boolean;
  /** The numbers that each `drop` took, for `undo`. */
  drops: number[][];
  book?: number;
}

export interface BookPreview extends Opened {
  chapters: { title: string; isImported: boolean }[];
}

/** A draft in the preview. */
export interface Shown {
  number: number;
  rank: number;
  dropped: boolean;
  note: Note;
  page?: number;
}

export const previewSlot = slot<DraftsPreview | BookPreview>('drafts', 'lists');

/** The job whose result came last while the user was in the middle of something else, until it is opened. */
export const waitingJob = slot<number>('waitingDrafts', 'lists');

/** A file of cards that is staged later takes the view over. */
export function currentPreview(ctx: Context): DraftsPreview | BookPreview | undefined {
  if (ctx.view.name !== 'import') return undefined;
  const file = staged.get(ctx);
  return !file || file.isDrafted ? previewSlot.get(ctx) : undefined;
}

/** For a command on drafts. Help lists it only while they show. */
export const ONLY_IN_PREVIEW = {
  views: ['import'],
  when: (ctx: Context) => currentPreview(ctx) !== undefined,
} as const;

/** The same for one that shares its word with a command on cards or decks. */
export const IN_PREVIEW = { ...ONLY_IN_PREVIEW, variant: 'draft' } as const;

export function draftsPreview(ctx: Context): DraftsPreview {
  const preview = currentPreview(ctx);
  if (!preview) throw new Refusal(t('make-none-waiting'), { redraw: true });
  if ('chapters' in preview) throw new Refusal(t('make-choose-chapter-first'), { redraw: true });
  return preview;
}

const chatOf = ({ account, view }: Context) => ({ account: account.id, chat: view.chat });

/** In the order of their numbers. Once they have been pruned, there are fewer than the preview's `size`. */
export async function shownDrafts(ctx: Context): Promise<Shown[]> {
  return (await draftsOfChat(ctx.tx, chatOf(ctx))).map(({ number, rank, dropped, note, page }) => ({
    number,
    rank,
    dropped: dropped === 1,
    note: JSON.parse(note) as Note,
    page: page ?? undefined,
  }));
}

const rowOf = (ctx: Context, { number, rank, dropped, note, page }: Shown) => ({
  ...chatOf(ctx),
  number,
  rank,
  at: ctx.now,
  dropped: Number(dropped),
  note: JSON.stringify(note),
  page: page ?? null,
});

export const saveDrafts = (ctx: Context, changed: readonly Shown[]): Promise<void> =>
  upsertRows(
    ctx.tx,
    drafts,
    changed.map((draft) => rowOf(ctx, draft)),
  );

/** Compares two ranks by where their drafts stand in the notes. */
export function byPlaceInNotes({ drafts, sentences }: Drafted): (a: number, b: number) => number {
  const places = new Map(sentences.map((hash, place) => [hash, place]));
  const sentenceOf = (rank: number): number => places.get(sentencesOf(drafts[rank]?.passage ?? '')[0] ?? '') ?? 0;
  return (a, b) => (drafts[a]?.block ?? 0) - (drafts[b]?.block ?? 0) || sentenceOf(a) - sentenceOf(b) || a - b;
}

/** Adds drafts to the end of the preview. */
export async function showDrafts(
  ctx: Context,
  preview: DraftsPreview,
  drafted: Drafted,
  ranks: number[],
): Promise<void> {
  const rows = ranks.toSorted(byPlaceInNotes(drafted)).flatMap((rank) => {
    const draft = drafted.drafts[rank];
    if (!draft) return [];
    return rowOf(ctx, { number: ++preview.size, rank, dropped: false, note: noteOf(draft), page: draft.page });
  });
  await insertRows(ctx.tx, drafts, rows);
}

/** A book stays until it is pruned, so that its other chapters can be drafted. */
export async function closePreview(ctx: Context): Promise<void> {
  const preview = previewSlot.get(ctx);
  if (!preview) return;
  previewSlot.set(ctx, undefined);
  if ('chapters' in preview) return;
  await deleteDrafts(ctx.tx, chatOf(ctx));
  await discardResult(ctx, preview.job);
}
