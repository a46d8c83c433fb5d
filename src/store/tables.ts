import { defineTables } from './schema/define.ts';
import { postgresKit } from './schema/kit.ts';

/** The tables that queries are written against, whichever database runs them. */
export const tables = defineTables(postgresKit);

export type TableName = keyof typeof tables;

export type Row<Name extends TableName> = (typeof tables)[Name]['$inferSelect'];

export const TABLE_NAMES = Object.keys(tables) as TableName[];
