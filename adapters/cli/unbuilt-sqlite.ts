export const SQLITE_UNBUILT =
  'SQLite has not been built for this version of Node. Run `npm rebuild better-sqlite3` where Deckhand is installed.';

/** better-sqlite3 gives no code for a binary that is missing, so this goes by its message and by Node's. */
export function isSqliteUnbuilt(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return /bindings file|NODE_MODULE_VERSION/.test(error.message) || isSqliteUnbuilt(error.cause);
}
