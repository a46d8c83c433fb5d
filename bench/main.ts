import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, loadavg } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { postgresDatabase, type TestDatabase } from '../test/support/database.ts';
import { type Figure, formatValue, interruption } from './measure.ts';
import { ROOT } from './product.ts';
import { Report } from './report.ts';
import { backup } from './rows/backup.ts';
import { deckGrowth } from './rows/decks.ts';
import { drafting } from './rows/drafting.ts';
import { deleting, search } from './rows/editing.ts';
import { importGrowth, importing } from './rows/importing.ts';
import { memory, soak } from './rows/memory.ts';
import { neighbours } from './rows/neighbours.ts';
import { oversized } from './rows/oversized.ts';
import { pictures } from './rows/pictures.ts';
import { presses } from './rows/presses.ts';
import { calls, start } from './rows/running.ts';
import { pages, sessions } from './rows/sizes.ts';
import { storage } from './rows/storage.ts';
import { Site } from './site.ts';

type Rows = Record<string, (site: Site) => AsyncGenerator<Figure>>;

const ON_BOTH: Rows = { presses, sessions, pages, storage, neighbours, decks: deckGrowth };
const ON_SQLITE: Rows = {
  ...ON_BOTH,
  backup,
  search,
  deleting,
  importing,
  growth: importGrowth,
  oversized,
  drafting,
  pictures,
  start,
  calls,
  memory,
  soak,
};
const NAMES = [...Object.keys(ON_SQLITE), 'simulation'];
const USUAL = NAMES.filter((name) => name !== 'soak' && name !== 'backup');
const USAGE = `Usage: npm run bench -- [--record] [--scale 0.1] [--only sqlite|postgres] [NAME…]
Names: ${NAMES.join(', ')}
Without a name, all but soak and backup run. --record writes the run into docs/performance.md.
Set BENCH_DATABASE_URL to measure PostgreSQL too, in a schema that is dropped afterwards.`;

function readArguments(): { names: string[]; scale: number; only?: string; record: boolean } {
  try {
    const options = {
      scale: { type: 'string', default: '1' },
      only: { type: 'string' },
      record: { type: 'boolean', default: false },
    } as const;
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const { only, record } = values;
    const scale = Number(values.scale);
    const unknown = positionals.find((name) => !NAMES.includes(name));
    if (unknown) throw new Error(`There is no row called ${unknown}.`);
    if (!(scale >= 0.1 && scale <= 1)) throw new Error('The scale goes from 0.1 to 1.');
    if (only && only !== 'sqlite' && only !== 'postgres') throw new Error(`There is no database called ${only}.`);
    if (only === 'postgres' && !process.env.BENCH_DATABASE_URL) throw new Error('BENCH_DATABASE_URL is not set.');
    return { names: positionals.length > 0 ? positionals : USUAL, scale, only, record };
  } catch (error) {
    console.error(`${(error as Error).message}\n${USAGE}`);
    process.exit(2);
  }
}

const { names, scale, only, record } = readArguments();
const report = new Report();

/** A row that fails does not cost the rest of the run. */
async function runRow(name: string, figures: AsyncGenerator<Figure>): Promise<void> {
  try {
    for await (const figure of figures) report.add(figure);
  } catch (error) {
    interruption.signal.throwIfAborted();
    report.say(`  ${name} FAILED: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}

async function measure(title: string, rows: Rows, create: () => Promise<TestDatabase>): Promise<void> {
  const chosen = Object.entries(rows).filter(([name]) => names.includes(name));
  if (chosen.length === 0) return;
  const database = await create();
  try {
    const site = await Site.open(database.url, folder, scale);
    report.say(`\n${title}, among ${formatValue(site.users)} users. Load average ${loadavg()[0]!.toFixed(2)}`);
    try {
      for (const [name, row] of chosen) await runRow(name, row(site));
      report.say(`  Load average at the end ${loadavg()[0]!.toFixed(2)}`);
    } finally {
      await site.close();
    }
  } finally {
    await database.drop();
  }
}

// In the project, because the system's temporary folder may be in memory, where a flush to disk costs nothing.
const folder = mkdtempSync(join(ROOT, '.bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => interruption.abort('Interrupted.'));

report.say(`Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0]?.model}`);
if (scale < 1) report.say(`At ${scale} of the size that the targets are set for.`);
const server = process.env.BENCH_DATABASE_URL;
if (only !== 'postgres') {
  const url = join(folder, 'bench.db');
  await measure('SQLite', ON_SQLITE, async () => ({ url, drop: async () => rmSync(url, { force: true }) }));
}
if (server && only !== 'sqlite') await measure('PostgreSQL', ON_BOTH, () => postgresDatabase(server));
if (names.includes('simulation')) {
  const { runSimulation } = await import('./simulation.ts');
  report.say(`\n${(await runSimulation()).join('\n')}`);
}
report.sumUp();
if (record) report.record();
// A row that failed may have left a stand-in listening.
if (process.exitCode) process.exit();
