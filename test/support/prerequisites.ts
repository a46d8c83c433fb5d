// Runs once before the tests, and says which of them will be skipped on this machine, and why.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { POSTGRES } from './database.ts';
import { hasSamples } from './samples.ts';

export const hasPrlimit = spawnSync('prlimit', ['--version']).status === 0;

export function setup(): void {
  const missing = [
    !hasSamples &&
      'real sample files and review logs, and checks against the platforms’ specifications: ../shared is missing',
    !existsSync('/usr/lib/postgresql') &&
      'tests that start their own PostgreSQL server: it is not installed (.ci/postgres install)',
    !POSTGRES && 'tests of the PostgreSQL driver: TEST_DATABASE_URL is not set',
    !hasPrlimit && 'the test of a full disk: prlimit is not installed',
  ];
  for (const reason of missing) if (reason) console.warn(`Skipping ${reason}.`);
}
