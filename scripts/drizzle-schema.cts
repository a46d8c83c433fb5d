// drizzle-kit reads tables from a module's exports. This gives it the whole schema in the dialect asked for.
import { blob, index, integer, primaryKey, real, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { FEATURES } from '../src/app.ts';
import { wholeSchema } from '../src/engine/feature.ts';
import { type Kit, postgresKit } from '../src/store/schema/kit.ts';

const sqliteKit = { table: sqliteTable, index, primaryKey, text, key: text, int: integer, real, bytes: blob };

module.exports = wholeSchema(FEATURES, process.env.DIALECT === 'sqlite' ? (sqliteKit as unknown as Kit) : postgresKit);
