import type { Store, StoreOptions } from './store.ts';

export const isPostgresUrl = (url: string): boolean => /^postgres(ql)?:\/\//i.test(url);

/** Opens a SQLite file or a PostgreSQL database and brings it up to date. Rejects with a `StoreError`. */
export async function openStore(url: string, options: StoreOptions = {}): Promise<Store> {
  if (isPostgresUrl(url)) return (await import('./postgres.ts')).openPostgres(url);
  return (await import('./sqlite.ts')).openSqlite(url, options);
}
