import type { Feature } from '../../engine/feature.ts';
import { DAY_MS } from '../../lib/notes/progress.ts';
import { t } from '../../protocol/phrase.ts';
import { previewCommands } from './browse.ts';
import { confirmDrafts } from './confirm.ts';
import { consentCommand } from './consent.ts';
import { draftJob } from './job.ts';
import { makeCommand } from './make.ts';
import { mergeMemories } from './memory.ts';
import { deleteOldDrafts } from './queries.ts';
import { reviewCommands } from './review.ts';
import { makeSchema } from './schema.ts';
import { importViewWithDrafts } from './view.ts';

/** Drafts cards from a student's notes, and previews them. It is listed after `files`, whose view it extends. */
export const make: Feature = {
  commandGroups: [
    {
      heading: t('make-heading'),
      commands: [makeCommand, ...reviewCommands, ...previewCommands, confirmDrafts, consentCommand],
    },
  ],
  views: { import: importViewWithDrafts },
  jobKinds: [draftJob],
  schema: makeSchema,
  accountHooks: {
    onLink: mergeMemories,
    async prune({ tx, account, now }) {
      await deleteOldDrafts(tx, { account: account.id, before: now - DAY_MS });
    },
  },
};
