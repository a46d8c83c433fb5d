import { collectionTables } from './collection.ts';
import { fileTables } from './files.ts';
import { groupTables } from './groups.ts';
import { inboxTables } from './inbox.ts';
import { jobTables } from './jobs.ts';
import type { Kit } from './kit.ts';
import { peopleTables } from './people.ts';
import { reminderTables } from './reminders.ts';
import { studyTables } from './study.ts';

/** The one schema, for either database. After changing it, run `npm run migrations`. */
export const defineTables = (kit: Kit) => ({
  ...peopleTables(kit),
  ...collectionTables(kit),
  ...studyTables(kit),
  ...reminderTables(kit),
  ...fileTables(kit),
  ...groupTables(kit),
  ...inboxTables(kit),
  ...jobTables(kit),
});
