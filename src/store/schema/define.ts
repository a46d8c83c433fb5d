import { fileTables } from '../../features/files/schema.ts';
import { groupTables } from '../../features/quiz/schema.ts';
import { reminderTables } from '../../features/reminders/schema.ts';
import { accountTables } from './accounts.ts';
import { collectionTables } from './collection.ts';
import { inboxTables } from './inbox.ts';
import { jobTables } from './jobs.ts';
import type { Kit } from './kit.ts';
import { studyTables } from './study.ts';

/** The one schema, for either database. After changing it, run `npm run migrations`. */
export const defineTables = (kit: Kit) => ({
  ...accountTables(kit),
  ...collectionTables(kit),
  ...studyTables(kit),
  ...reminderTables(kit),
  ...fileTables(kit),
  ...groupTables(kit),
  ...inboxTables(kit),
  ...jobTables(kit),
});
