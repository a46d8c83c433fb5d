import { bigint, customType, doublePrecision, index, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';

/**
 * The column builders that the schema is written in. Every value is a number, a string, bytes or null, which both
 * drivers take and give as they are. There are no foreign keys: undo puts rows back table by table, and a table
 * rebuild on SQLite would delete cascading children.
 */
export const postgresKit = {
  table: pgTable,
  index,
  primaryKey,
  text: () => text(),
  int: () => bigint({ mode: 'number' }),
  real: () => doublePrecision(),
  /** Text that sorts by its bytes, as all text does on SQLite. */
  key: () => customType<{ data: string }>({ dataType: () => 'text COLLATE "C"' })(),
  bytes: () => customType<{ data: Uint8Array }>({ dataType: () => 'bytea' })(),
} as const;

export type Kit = typeof postgresKit;
