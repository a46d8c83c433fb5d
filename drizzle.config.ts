import { defineConfig } from 'drizzle-kit';

const dialect = process.env.DIALECT === 'sqlite' ? 'sqlite' : 'postgresql';

export default defineConfig({
  dialect,
  schema: './scripts/drizzle-schema.cts',
  out: `./migrations/${dialect}`,
  casing: 'snake_case',
});
