import { z } from 'zod';
import { command, type Context } from '../../engine/command.ts';
import { startJob } from '../../engine/jobs/start.ts';
import { loadResult } from '../../engine/jobs/stored.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { showDecks } from '../browse/decks/view.ts';
import { saveStaged } from './after-reading.ts';
import { announceReading } from './progress.ts';
import { readJob, unpack, withoutPreview } from './read-job.ts';
import { type Staged, staged } from './staging.ts';
import { hasUpload } from './uploads.ts';
import { drawImport, expired } from './view.ts';

function waiting(ctx: Context): Staged {
  const upload = staged.get(ctx);
  if (upload) return upload;
  throw new Refusal('No file is waiting.', { redraw: true });
}

const choiceWords = z
  .string()
  .toLowerCase()
  .regex(/^(?:(?:delete|replace)\s*)*$/, 'After /confirm can come “delete”, “replace”, both or nothing.');

export const confirmImport = command({
  name: 'confirm',
  variant: 'import',
  usage: '[delete] [replace]',
  help: 'Import what is good in the waiting file',
  details:
    '“delete” also deletes the cards that are gone from the file. ' +
    '“replace” takes the file’s version of cards that you have edited since it was made.',
  examples: ['confirm', 'confirm delete'],
  views: ['import'],
  args: { choice: { type: choiceWords.default(''), help: 'delete, replace or both', take: 'rest' } },
  async run(ctx, { choice }) {
    const upload = waiting(ctx);
    if ('plan' in upload.preview && upload.preview.plan.deckCount === 0)
      throw new Refusal('There is nothing to import yet.');
    if (!(await hasUpload(ctx, ctx.view.chat))) return expired(ctx);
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
  help: 'Drop the waiting file',
  examples: ['cancel'],
  views: ['import'],
  run: (ctx) => showDecks(ctx, 'Cancelled. Nothing was imported.'),
});

export const problemsCommand = command({
  name: 'problems',
  usage: '[PAGE]',
  help: 'Turn to a page of the file’s problems',
  examples: ['problems 2'],
  views: ['import'],
  hidden: true,
  args: { page: { type: z.coerce.number('Give a page’s number.').int().default(1), help: 'From 1', take: 'word' } },
  run(ctx, { page }) {
    waiting(ctx).page = page;
    return drawImport(ctx);
  },
});
