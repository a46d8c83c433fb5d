import { z } from 'zod';
import { loadUpload } from '../../collection/import/uploads.ts';
import { command, type Context, later } from '../../core/command.ts';
import { redraw } from '../../core/navigate.ts';
import { Refusal } from '../../core/refusal.ts';
import { showDecks } from '../decks/view.ts';
import { weigh } from './intake.ts';
import { announceReading } from './progress.ts';
import { parse, type Staged, staged, stillStaged } from './staging.ts';
import { drawImport, expired } from './view.ts';

function waiting(ctx: Context): Staged {
  const upload = staged.get(ctx);
  if (upload) return upload;
  throw new Refusal('No file is waiting.', { redraw: true });
}

const choices = z
  .string()
  .toLowerCase()
  .regex(/^(?:(?:delete|replace)\s*)*$/, 'After /confirm can come “delete”, “replace”, both or nothing.');

export const confirmImport = command({
  name: 'confirm',
  usage: '[delete] [replace]',
  help: 'Import what is good in the waiting file',
  details:
    '“delete” also deletes the cards that are gone from the file. ' +
    '“replace” takes the file’s version of cards that you have edited since it was made.',
  examples: ['confirm', 'confirm delete'],
  views: ['import'],
  args: { choice: { type: choices.default(''), help: 'delete, replace or both', take: 'rest' } },
  async run(ctx, { choice }) {
    const upload = waiting(ctx);
    if ('plan' in upload.preview && upload.preview.plan.deckCount === 0)
      throw new Refusal('There is nothing to import yet.');
    const bytes = await loadUpload(ctx, ctx.view.chat, upload);
    if (!bytes) return expired(ctx);
    const { message } = ctx;
    return later(async (services) => {
      announceReading(message, upload.size);
      const contents = await parse(services, upload, bytes);
      return async (ctx) => {
        stillStaged(ctx, upload);
        const intake = await weigh(ctx, upload, contents);
        if (effectOf(intake.preview) === effectOf(upload.preview)) {
          return intake.carryOut({ removeGone: choice.includes('delete'), overwrite: choice.includes('replace') });
        }
        staged.set(ctx, { ...upload, preview: intake.preview });
        return redraw(ctx, 'Your decks have changed since I showed you this, so please look again.');
      };
    });
  },
});

/** What it would do to cards that are there already. The user must have seen that. */
function effectOf(preview: Staged['preview']): string {
  const { changed, held } = 'plan' in preview ? preview.plan : preview.merge;
  return JSON.stringify([changed, held, 'plan' in preview && preview.plan.gone]);
}

export const cancelImport = command({
  name: 'cancel',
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
