import { existsSync } from 'node:fs';
import { REGISTRY } from '../../src/app.ts';
import { copyStore } from '../../src/store/copy.ts';
import { isPostgresUrl } from '../../src/store/open.ts';
import { type Store, StoreError, StoreUnavailable } from '../../src/store/store.ts';
import { UsageError } from './arguments.ts';
import { createLog, STDERR } from './log.ts';
import { openDatabase } from './open-database.ts';
import { databaseUrl, type Settings } from './settings.ts';

export async function copy(settings: Settings, fromUrl: string, toUrl: string): Promise<number> {
  for (const [name, url] of Object.entries({ FROM_URL: fromUrl, TO_URL: toUrl })) {
    const fix = databaseUrl.safeParse(url).error?.issues[0]?.message;
    if (fix) throw new UsageError(`${name} is not right. ${fix}`);
  }
  if (!isPostgresUrl(fromUrl) && !existsSync(fromUrl)) throw new StoreError(`There is no database at ${fromUrl}.`);

  const log = createLog(settings.LOG_LEVEL ?? 'warn', STDERR);
  const opened: Store[] = [];
  async function open(name: string, url: string): Promise<Store> {
    const store = await openDatabase({ ...settings, DATABASE_URL: url }, log).catch((error: unknown) => {
      throw error instanceof StoreError ? new StoreError(error.message.replaceAll('DATABASE_URL', name)) : error;
    });
    opened.push(store);
    return store;
  }

  try {
    const counts = await copyStore(await open('FROM_URL', fromUrl), await open('TO_URL', toUrl), REGISTRY.tables);
    for (const [table, rows] of counts) console.log(`${String(rows).padStart(10)}  ${table}`);
    console.log('Copied, read back and found the same. Set DATABASE_URL to the new database.');
    return 0;
  } catch (error) {
    if (!(error instanceof StoreUnavailable)) throw error;
    throw new StoreError('One of the databases is full, locked or out of reach. The source is as it was: copy again.');
  } finally {
    await Promise.all(opened.map((store) => store.close()));
  }
}
