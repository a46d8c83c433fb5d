import { accountTables } from './accounts.ts';
import { collectionTables } from './collection.ts';
import { inboxTables } from './inbox.ts';
import { jobTables } from './jobs.ts';
import type { Kit } from './kit.ts';
import { studyTables } from './study.ts';

/** The tables that belong to no one feature. After changing any schema, run `npm run migrations`. */
export const sharedSchema = (kit: Kit) => ({
  ...accountTables(kit),
  ...collectionTables(kit),
  ...studyTables(kit),
  ...inboxTables(kit),
  ...jobTables(kit),
});
