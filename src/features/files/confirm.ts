import * as z from 'zod';
import { command, type Context } from '../../engine/command.ts';
import { startJob } from '../../engine/jobs/start.ts';
import { loadResult } from '../../engine/jobs/stored.ts';
import { encodeText, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { showDecks } from '../browse/decks/view.ts';
import { saveStaged } from './apply-upload.ts';
import { announceReading } from './progress.ts';
import { readJob, unpack, withoutPreview } from './read-job.ts';
import { type Staged, staged } from './staging.ts';
import { hasUpload } from './uploads.ts';
import { drawImport, showExpired } from './view.ts';

function stagedUpload(ctx: Context): Staged {
  const upload = staged.get(ctx);
  if (upload) return upload;
  throw new Refusal(t('import-none-waiting'), { redraw: true });
}

const choiceWords = z
  .string()
  .toLowerCase()
  .regex(/^(?:(?:delete|replace)\s*)*$/, encodeText(t('import-confirm-bad-choice')));

export const confirmImport = command({
  name: 'confirm',
  variant: 'import',
  usage: '[delete] [replace]',
  help: t('import-confirm-help'),
  details: t('import-confirm-details'),
  examples: ['confirm', 'confirm delete'],
  views: ['import'],
  args: { choice: { type: choiceWords.default(''), help: t('import-confirm-argument'), take: 'rest' } },
  async run(ctx, { choice }) {
    const upload = stagedUpload(ctx);
    if ('plan' in upload.preview && upload.preview.plan.deckCount === 0) throw new Refusal(t('import-nothing-yet'));
    if (!(await hasUpload(ctx, ctx.view.chat))) return showExpired(ctx);
    const choices = { removeGone: choice.includes('delete'), overwrite: choice.includes('replace') };
    const stored = upload.job === undefined ? undefined : await loadResult(ctx, readJob, upload.job);
    if (stored) return saveStaged(ctx, upload, await unpack(ctx.tx, stored), choices);
    announceReading(ctx.message, upload.size);
    return startJob(ctx, readJob, { purpose: 'confirm', file: withoutPreview(upload), choices });
  },
});

export const cancelImport = command({
  name: 'cancel',
  variant: 'import',
  help: t('import-cancel-help'),
  examples: ['cancel'],
  views: ['import'],
  run: (ctx) => showDecks(ctx, t('import-cancelled')),
});

export const problemsCommand = command({
  name: 'problems',
  usage: '[PAGE]',
  help: t('import-problems-help'),
  examples: ['problems 2'],
  views: ['import'],
  hidden: true,
  args: {
    page: {
      type: z.coerce
        .number(encodeText(t('import-problems-bad-page')))
        .int()
        .default(1),
      help: t('import-problems-argument'),
      take: 'word',
    },
  },
  run(ctx, { page }) {
    stagedUpload(ctx).page = page;
    return drawImport(ctx);
  },
});
