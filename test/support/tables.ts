import { REGISTRY } from '../../src/app.ts';
import { isAccountTable } from '../../src/store/queries/account-rows.ts';

/** Every table: the shared ones, and those of each feature. */
export const TABLES = REGISTRY.tables;

export const TABLE_NAMES = Object.keys(TABLES);

/** Those that hold users' data. */
export const OWNED_TABLES = TABLE_NAMES.filter((name) => isAccountTable(TABLES[name]!));
