import { atOnce, type Figure, formatValue } from '../measure.ts';
import { runSql } from '../seed.ts';
import type { Site } from '../site.ts';
import { csvFile } from '../vocabulary.ts';

const CARDS_EACH = 200;
/** A day's new cards. */
const ANSWERS_EACH = 20;

/** Tables and their indexes, as they lie on disk. */
async function bytesIn({ store }: Site, tables: string[]): Promise<number> {
  const names = tables.map((table) => `'${table}'`).join();
  const sql =
    store.kind === 'sqlite'
      ? `SELECT sum(pgsize) FROM sqlite_master m CROSS JOIN dbstat s ON s.name = m.name AND s.aggregate = 1 WHERE tbl_name IN (${names})`
      : `SELECT sum(pg_total_relation_size(name::regclass)) FROM unnest(ARRAY[${names}]) name`;
  return (await runSql(store, sql))[0]![0] as number;
}

/** How much the tables grow as new users upload a deck and study it. */
export async function* storage(site: Site): AsyncGenerator<Figure> {
  const students = Array.from({ length: site.scaled(200) }, () => site.newcomer());
  const file = csvFile(CARDS_EACH);
  for (const student of students) await student.send('/start');

  async function growth(name: string, tables: string[], count: number, work: () => Promise<void>): Promise<Figure> {
    const before = await bytesIn(site, tables);
    await work();
    const value = ((await bytesIn(site, tables)) - before) / count;
    return { name, value, detail: `${tables.join(', ')}; over ${formatValue(count)}` };
  }

  yield await growth('Bytes for a card', ['notes', 'cards', 'steps', 'changes'], students.length * CARDS_EACH, () =>
    atOnce(2, students, (student) => student.upload('words.csv', file)),
  );
  yield await growth('Bytes for an answer that can still be undone', ['reviews'], students.length * ANSWERS_EACH, () =>
    atOnce(64, students, async (student) => {
      await student.press('Study');
      for (let answered = 0; answered < ANSWERS_EACH; answered++) {
        await student.showAnswer();
        await student.grade();
      }
    }),
  );
  const answers = site.scaled(60_000);
  yield await growth('Bytes for an older answer', ['reviews'], answers, async () => {
    await site.studentWith(answers / 3, 3);
  });
}
