import { getTableColumns } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { sharedSchema } from './schema/define.ts';
import { postgresKit } from './schema/kit.ts';

/** The tables that several features or the engine use. Queries are written against these, on either database. */
export const tables = sharedSchema(postgresKit);

export type TableName = keyof typeof tables;

/** A shared table by its name, or a table of a feature's own schema. */
export type TableRef = TableName | PgTable;

export type Row<Ref extends TableRef> = (Ref extends TableName ? (typeof tables)[Ref] : Ref) extends infer Table extends
  PgTable
  ? Table['$inferSelect']
  : never;

export const tableOf = (ref: TableRef): PgTable => (typeof ref === 'string' ? tables[ref] : ref);

/** Whether the table has a binary column, so that one row can be megabytes. */
export const hasBinaryColumn = (table: PgTable): boolean =>
  Object.values<PgColumn>(getTableColumns(table)).some((column) => column.getSQLType() === 'bytea');
