import type { Logger } from '../../src/protocol/api.ts';
import { openStore } from '../../src/store/open.ts';
import type { Store } from '../../src/store/store.ts';
import { backUpBeforeUpgrade } from './auto-backup.ts';
import type { Settings } from './settings.ts';

/** Opens `DATABASE_URL`, and backs up a SQLite file before it is migrated. */
export function openDatabase(settings: Settings, log: Logger): Promise<Store> {
  return openStore(settings.DATABASE_URL, {
    async beforeMigrate(snapshot) {
      log.warn({ file: await backUpBeforeUpgrade(settings, snapshot) }, 'Backed up the database before upgrading it');
    },
  });
}
