import { randomInt } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { Child } from '../child.ts';
import { insertRaw, openRaw } from '../floors/sqlite.ts';
import { type Figure, formatValue, measureAlternately, ratioOf, timed } from '../measure.ts';
import { BIN } from '../product.ts';
import type { Site } from '../site.ts';
import { csvFile } from '../vocabulary.ts';

/** csv-parse, then a note and a card for each line, in one transaction. */
function rawImport(site: Site, file: Buffer): void {
  const db = openRaw(site.url);
  const account = randomInt(2 ** 47);
  const lines = parse(file, { from: 2 }) as [string, string][];
  const notes = lines.map(([front, back], id) => [
    id,
    front,
    back,
    front.toLowerCase(),
    `${front}\n${back}`.toLowerCase(),
  ]);
  const cards = lines.map((_, id) => [id, id]);
  db.transaction(() => {
    insertRaw(
      db,
      'notes (id, front, back, key, search, account, deck, kind, hint, options, tags, media, modified)',
      `(?, ?, ?, ?, ?, ${account}, 1, 'plain', '', '[]', '[]', '[]', ${Date.now()})`,
      notes,
    );
    insertRaw(
      db,
      'cards (id, note, account, ord, deck, suspended, due, reps, lapses, attempts, correct)',
      `(?, ?, ${account}, 0, 1, 0, 0, 0, 0, 0, 0)`,
      cards,
    );
  })();
  db.close();
}

/** The worker starts inside the time, as it does for the first upload in a while. */
async function productImport(site: Site, file: Buffer, count: number): Promise<number> {
  const core = site.startCore();
  const student = site.newcomer(core);
  await student.send('/start');
  const ms = await timed(() => student.upload('words.csv', file)).finally(() => core.close());
  student.expect(`${formatValue(count)} cards`);
  return ms;
}

export async function* importing(site: Site): AsyncGenerator<Figure> {
  const count = site.scaled(50_000);
  const file = csvFile(count);
  const pairs = await measureAlternately(
    5,
    () => productImport(site, file, count),
    () => timed(() => rawImport(site, file)),
  );
  const name = `Importing ${formatValue(count)} cards against a bare parse and raw inserts`;
  yield { name, ...ratioOf(pairs, 'ms'), atMost: 3 };
}

/** In a process of its own. Its memory is what it and its worker hold at their peaks, less what it held before. */
async function importInTerminal(site: Site, count: number): Promise<{ ms: number; mb: number }> {
  const path = join(site.folder, 'words.csv');
  writeFileSync(path, csvFile(count));
  const chat = new Child(site, [BIN, 'chat', '--json', '--user', site.newcomer().id]);
  try {
    await chat.ask('decks');
    const before = chat.megabytes();
    let answer = '';
    const ms = await timed(async () => (answer = await chat.ask(`import ${path}`)));
    if (!answer.includes(`${formatValue(count)} cards`)) throw new Error(`The import failed: ${answer}`);
    return { ms, mb: chat.peakMegabytesWithWorkers() - before };
  } finally {
    await chat.stop();
  }
}

export async function* importGrowth(site: Site): AsyncGenerator<Figure> {
  const [many, few] = [site.scaled(100_000), site.scaled(10_000)];
  const rounds = await measureAlternately(
    3,
    () => importInTerminal(site, many),
    () => importInTerminal(site, few),
  );
  for (const [name, field, unit] of [
    ['Time', 'ms', 'ms'],
    ['Memory', 'mb', 'MB'],
  ] as const) {
    const pairs = rounds.map(([a, b]): [number, number] => [a[field], b[field]]);
    const sizes = `${formatValue(many)} cards against ${formatValue(few)}`;
    yield { name: `${name} to import ${sizes}`, ...ratioOf(pairs, unit), atMost: 12 };
  }
}
