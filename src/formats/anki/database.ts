import Database from 'better-sqlite3';
import { t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import { damagedFile } from '../archive.ts';
import { asText, type UnknownRecord } from '../unknown-record.ts';

/** An untrusted SQLite file. Only stored columns of ordinary tables are read, so none of its own SQL runs. */
export interface Tables {
  has(table: string): boolean;
  rows(table: string, columns: string): Iterable<UnknownRecord>;
  /** Reads no further than the row that settles it. */
  hasMoreRows(table: string, than: number): boolean;
}

/** No real row is smaller, so more rows than this allows mean pages that point at each other. */
const MIN_ROW_BYTES = 8;

/** Opens the database in memory for the length of `work`. It modifies `bytes`. */
export function withTables<T>(bytes: Uint8Array, work: (tables: Tables) => T): T {
  if (!asText(bytes.subarray(0, 16)).startsWith('SQLite format 3')) throw damagedFile();
  // A database marked as using a write-ahead log does not open from memory.
  bytes.fill(1, 18, 20);
  let database: Database.Database | undefined;
  try {
    database = new Database(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    keepOnlyTables(database);
    return work(tablesOf(database, bytes.length / MIN_ROW_BYTES));
  } catch (error) {
    throw error instanceof Database.SqliteError ? damagedFile() : error;
  } finally {
    database?.close();
  }
}

/** Also swaps Anki's own collation, without which SQLite refuses to read some tables. */
function keepOnlyTables(database: Database.Database): void {
  database.unsafeMode(true);
  database.exec(`
    PRAGMA trusted_schema = OFF;
    PRAGMA cell_size_check = ON;
    PRAGMA writable_schema = ON;
    DELETE FROM sqlite_master WHERE type <> 'table';
    UPDATE sqlite_master SET sql = replace(sql, 'COLLATE unicase', 'COLLATE NOCASE');
    PRAGMA writable_schema = RESET;
  `);
  database.unsafeMode(false);
}

function tablesOf(database: Database.Database, maxRows: number): Tables {
  const describe = (pragma: string): UnknownRecord[] => database.pragma(pragma) as UnknownRecord[];
  const has = (table: string): boolean =>
    describe(`table_list(${table})`).some(({ type }) => type === 'table') &&
    describe(`table_xinfo(${table})`).every(({ hidden }) => hidden === 0);

  function* rows(table: string, columns: string): Iterable<UnknownRecord> {
    if (!has(table)) {
      throw new FileError(t('read-anki-table-missing', { table }));
    }
    let count = 0;
    for (const row of database.prepare<[], UnknownRecord>(`SELECT ${columns} FROM ${table}`).iterate()) {
      if (++count > maxRows) throw damagedFile();
      yield row;
    }
  }

  function hasMoreRows(table: string, than: number): boolean {
    if (than >= maxRows || !has(table)) return false;
    // A text key still implies its index, which is gone.
    return database.prepare(`SELECT 1 FROM ${table} NOT INDEXED LIMIT 1 OFFSET ?`).get(than) !== undefined;
  }

  return { has, rows, hasMoreRows };
}
