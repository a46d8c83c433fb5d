import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { ROOT, scratchFolder } from '../../support/scratch.ts';

/** A copy of the built package that a test may damage. Its libraries are links, but for those in `without`. */
export function copyPackage(without: string[] = []): string {
  const copy = scratchFolder();
  const { files } = JSON.parse(readFileSync(`${ROOT}/package.json`, 'utf8'));
  for (const name of [...files, 'package.json'].filter((name) => existsSync(`${ROOT}/${name}`))) {
    cpSync(`${ROOT}/${name}`, `${copy}/${name}`, { recursive: true });
  }
  mkdirSync(`${copy}/node_modules`);
  for (const name of readdirSync(`${ROOT}/node_modules`).filter((name) => !without.includes(name))) {
    symlinkSync(`${ROOT}/node_modules/${name}`, `${copy}/node_modules/${name}`);
  }
  return copy;
}

/** Makes a copy of the package a later version, with one more migration of SQLite. */
export function addMigration(copy: string): void {
  const journalFile = `${copy}/migrations/sqlite/meta/_journal.json`;
  const journal = JSON.parse(readFileSync(journalFile, 'utf8'));
  journal.entries.push({ ...journal.entries.at(-1), tag: 'added' });
  writeFileSync(journalFile, JSON.stringify(journal));
  writeFileSync(`${copy}/migrations/sqlite/added.sql`, 'CREATE TABLE added (id integer);');
}
