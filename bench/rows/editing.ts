import { insertRaw, openRaw } from '../floors/sqlite.ts';
import { type Figure, formatValue, measureAlternately, ratioOf, timed } from '../measure.ts';
import { DECK } from '../seed.ts';
import type { Site } from '../site.ts';
import { vocabulary } from '../vocabulary.ts';

const DELETED = 10_000;

/** The worst case: only the deck's last card matches, so every card is read. */
export async function* search(site: Site): AsyncGenerator<Figure> {
  const { student, account } = await site.large();
  const word = `${site.largeSize - 1}?`;
  const db = openRaw(site.url);
  const scan = db.prepare(
    'SELECT id, front, back FROM notes WHERE account = ? AND deck = ? AND search LIKE ? LIMIT 11',
  );
  await student.send(`/open id:${DECK}`);
  const pairs = await measureAlternately(
    21,
    () => timed(() => student.send(`/find ${word}`)),
    () => timed(() => scan.all(account, DECK, `%${word}%`)),
  );
  db.close();
  student.expect(vocabulary(site.largeSize).at(-1)!.front.slice(0, 15));
  await student.send('/decks');
  yield { name: `A search of ${formatValue(site.largeSize)} cards against a raw scan`, ...ratioOf(pairs, 'ms') };
}

/** The floor deletes the same rows and keeps them in memory, where a restart would lose them. */
export async function* deleting(site: Site): AsyncGenerator<Figure> {
  const { student, account } = await site.large();
  const count = site.scaled(DELETED);
  const db = openRaw(site.url);
  const tables = ['notes', 'cards'].map((table) => {
    const remove = db.prepare(`DELETE FROM ${table} WHERE account = ? AND id < ? RETURNING *`).raw();
    return { table, remove, row: `(${remove.columns().map(() => '?')})`, rows: [] as unknown[][] };
  });
  const rawDelete = db.transaction(() => {
    for (const table of tables) table.rows = table.remove.all(account, 2 + 2 * count) as unknown[][];
  });
  const rawUndo = db.transaction(() => {
    for (const { table, row, rows } of tables) insertRaw(db, table, row, rows);
  });

  async function product(): Promise<number[]> {
    await student.send(`/open id:${DECK}`);
    const deleting = await timed(() => student.send(`/delete 1-${count}`));
    student.expect(`Deleted ${formatValue(count)} cards`);
    return [deleting, await timed(() => student.send('/undo'))];
  }

  const rounds = await measureAlternately(7, product, async () => [await timed(rawDelete), await timed(rawUndo)]);
  db.close();
  await student.send('/decks');
  for (const [step, name] of [`Deleting ${formatValue(count)} cards`, 'Undoing that'].entries()) {
    const pairs = rounds.map(([ours, raw]): [number, number] => [ours[step]!, raw[step]!]);
    yield { name: `${name} against raw SQL`, ...ratioOf(pairs, 'ms') };
  }
}
