import type { Feature } from '../../engine/feature.ts';
import { DAY_MS } from '../../lib/notes/progress.ts';
import { t } from '../../protocol/phrase.ts';
import { adjustCommands } from './adjust.ts';
import { cancelImport, confirmImport, problemsCommand } from './confirm.ts';
import { backupCommand, exportCommand } from './export.ts';
import { importCommand } from './import.ts';
import { draftIfProse } from './paste.ts';
import { deleteOldUploads } from './queries.ts';
import { readJob } from './read-job.ts';
import { filesSchema } from './schema.ts';
import { importView } from './view.ts';

/** Imports with their preview, exports and backups. */
export const files: Feature = {
  commandGroups: [
    {
      heading: t('heading-files'),
      commands: [
        importCommand,
        confirmImport,
        cancelImport,
        ...adjustCommands,
        problemsCommand,
        exportCommand,
        backupCommand,
      ],
    },
  ],
  views: { import: importView },
  jobKinds: [readJob],
  onPaste: draftIfProse,
  schema: filesSchema,
  accountHooks: {
    async prune({ tx, account, now }) {
      await deleteOldUploads(tx, { account: account.id, before: now - DAY_MS });
    },
  },
};
