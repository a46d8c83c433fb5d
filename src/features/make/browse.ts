import * as z from 'zod';
import { checkDeckName } from '../../collection/decks.ts';
import { command, type Context, type Outcome } from '../../engine/command.ts';
import { ask } from '../../engine/forms.ts';
import { redraw } from '../../engine/navigate.ts';
import { quoted, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { PAGE_NUMBER } from '../browse/lists.ts';
import { startDrafting } from '../files/drafting.ts';
import { openPreview } from './deliver.ts';
import type { BookPart } from './job.ts';
import { MAX_DRAFTS } from './limits.ts';
import { currentPreview, type DraftsPreview, draftsPreview, IN_PREVIEW, showDrafts, waitingJob } from './preview.ts';
import { isBook, loadDraftResult } from './result.ts';
import { pageOfDraft } from './screens/drafts.ts';
import { showExpired } from './view.ts';

// Commands on the preview as a whole.

const DRAFTS_PER_MORE = 10;

const page = command({
  ...IN_PREVIEW,
  name: 'page',
  usage: 'PAGE',
  help: t('make-page-help'),
  examples: ['page 2'],
  args: { page: PAGE_NUMBER },
  run(ctx, { page }) {
    (currentPreview(ctx) ?? draftsPreview(ctx)).page = page;
    return redraw(ctx);
  },
});

async function showMore(ctx: Context, preview: DraftsPreview): Promise<Outcome> {
  if (preview.reserve.length === 0) throw new Refusal(t('make-no-more'));
  if (preview.size >= MAX_DRAFTS) throw new Refusal(t('make-preview-full', { max: MAX_DRAFTS }));
  const drafted = await loadDraftResult(ctx, preview.job);
  if (!drafted || isBook(drafted)) return showExpired(ctx);
  const ranks = preview.reserve.splice(0, Math.min(DRAFTS_PER_MORE, MAX_DRAFTS - preview.size));
  const first = preview.size + 1;
  await showDrafts(ctx, preview, drafted, ranks);
  preview.page = pageOfDraft(first);
  return redraw(ctx, first > 1 && t('make-added', { count: ranks.length, number: String(first) }));
}

const more = command({
  ...IN_PREVIEW,
  name: 'more',
  help: t('make-more-help'),
  examples: ['more'],
  run: (ctx) => showMore(ctx, draftsPreview(ctx)),
});

const afresh = command({
  name: 'afresh',
  yieldsToText: true,
  help: t('make-afresh-help'),
  examples: ['afresh'],
  views: ['import'],
  when(ctx) {
    const preview = currentPreview(ctx);
    return preview !== undefined && 'settled' in preview && preview.settled.length > 0;
  },
  run(ctx) {
    const preview = draftsPreview(ctx);
    if (preview.settled.length === 0) throw new Refusal(t('make-none-settled'));
    preview.reserve.unshift(...preview.settled.splice(0));
    preview.isRepeat = false;
    return showMore(ctx, preview);
  },
});

const rename = command({
  ...IN_PREVIEW,
  name: 'rename',
  usage: 'NAME',
  help: t('make-rename-help'),
  examples: ['rename Biology'],
  args: { name: { type: z.string().optional(), help: t('make-argument-deck'), take: 'rest', prefixes: ['n/'] } },
  run(ctx, { name }) {
    const preview = draftsPreview(ctx);
    if (!name) {
      const field = { name: 'name', label: t('make-rename-label'), value: preview.deck, required: true };
      return ask(ctx, { title: t('make-rename-title'), fields: [{ ...field, prompt: t('make-rename-prompt') }] });
    }
    preview.deck = checkDeckName(name);
    return redraw(ctx);
  },
});

const chapter = command({
  name: 'chapter',
  yieldsToText: true,
  usage: 'N|all',
  help: t('make-chapter-help'),
  examples: ['chapter 2', 'chapter all'],
  views: ['import'],
  when: (ctx) => 'chapters' in (currentPreview(ctx) ?? {}),
  args: { number: { type: z.string().toLowerCase(), help: t('make-argument-chapter'), take: 'word' } },
  run(ctx, { number }) {
    const preview = currentPreview(ctx);
    if (!preview || !('chapters' in preview)) throw new Refusal(t('make-no-chapters'));
    const index = number === 'all' ? undefined : Number(number) - 1;
    if (index !== undefined && !preview.chapters[index]) {
      throw new Refusal(t('make-no-such-chapter', { text: quoted(number, 30), count: preview.chapters.length }));
    }
    return startDrafting<BookPart>(ctx, { book: preview.job, chapter: index });
  },
});

const drafts = command({
  name: 'drafts',
  usage: '[ID]',
  help: t('make-drafts-help'),
  examples: ['drafts'],
  hidden: true,
  yieldsToText: true,
  args: {
    id: {
      type: z
        .string()
        .regex(/^[\da-z]{1,10}$/)
        .optional(),
      help: t('make-argument-id'),
      take: 'word',
    },
  },
  async run(ctx, { id }) {
    const job = id === undefined ? (waitingJob.get(ctx) ?? currentPreview(ctx)?.job) : parseInt(id, 36);
    if (job === undefined) throw new Refusal(t('make-none-waiting'));
    if (currentPreview(ctx)?.job === job) return redraw(ctx);
    const result = await loadDraftResult(ctx, job);
    if (!result) throw new Refusal(t('make-gone'));
    return redraw(ctx, await openPreview(ctx, job, result));
  },
});

export const previewCommands = [page, more, afresh, rename, chapter, drafts];
