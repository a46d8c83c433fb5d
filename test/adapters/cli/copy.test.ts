import { existsSync } from 'node:fs';
import { getTableColumns } from 'drizzle-orm';
import { describe, expect, it } from 'vitest';
import { copyStore } from '../../../src/store/copy.ts';
import { bulk } from '../../../src/store/rows.ts';
import type { Store, Value } from '../../../src/store/store.ts';
import { chat, run } from '../../support/program.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { TABLE_NAMES, TABLES } from '../../support/tables.ts';
import { createWorld, type World } from '../../support/world.ts';
import { ownPostgres, postgresIsInstalled } from './postgres.ts';

function awkwardValue(type: string, row: number): Value {
  if (type === 'bigint') return 2 ** 52 - row;
  if (type === 'double precision') return row / 3 + 1e-9;
  if (type === 'bytea') return Buffer.from([0, 255, row % 256]);
  return `${['a', 'B', 'é', '字', '😀', "'\\"][row % 6]} ${row}`;
}

/** More than a page of rows in every table, whatever tables there are. */
async function filled(url?: string): Promise<World> {
  const world = await createWorld({ url });
  await world.store.transaction([], async (tx) => {
    for (const name of TABLE_NAMES) {
      const columns: any[] = Object.values(getTableColumns(TABLES[name]!));
      const rowOf = (_: unknown, row: number) =>
        columns.map((column) => (!column.notNull && row % 2 ? null : awkwardValue(column.getSQLType(), row)));
      await bulk(TABLES[name]!).insert(tx, Array.from({ length: 250 }, rowOf));
    }
  });
  return world;
}

async function contents(world: World): Promise<string[]> {
  const all: string[] = [];
  for (const name of TABLE_NAMES) for (const row of await world.rows(name)) all.push(name + JSON.stringify(row));
  return all.sort();
}

describe('copying a database', () => {
  it.skipIf(!postgresIsInstalled)('takes every row of every table to PostgreSQL and back', async () => {
    const folder = scratchFolder();
    const source = await filled(`${folder}/first.db`);
    const { url } = await ownPostgres();

    expect(await run(folder, ['copy', 'first.db', url])).toMatchObject({ status: 0, stderr: '' });
    const back = await run(folder, ['copy', url, 'back.db']);

    expect(back.stdout).toMatch(/250 +cards/);
    const copied = await contents(await createWorld({ url: `${folder}/back.db` }));
    expect(copied).toHaveLength(250 * TABLE_NAMES.length);
    expect(copied).toEqual(await contents(source));
  });

  it('carries a session in progress and its undo steps, and then refuses the target', async () => {
    const folder = scratchFolder();
    const target = { DATABASE_URL: (await createWorld()).url };
    await chat(folder, ['create Birds', 'add wren:small', 'study']);
    const copy = () => run(folder, ['copy', 'data/deckhand.db', target.DATABASE_URL]);
    expect((await copy()).status).toBe(0);

    const [flipped, , undone] = await chat(folder, ['flip', 'stop', 'undo'], target);
    expect(flipped.card).toEqual({ front: 'wren', back: 'small' });
    expect(undone.ok).toBe(true);
    expect(await copy()).toMatchObject({ status: 1, stderr: expect.stringContaining('already holds data') });
  });

  it('refuses a source that does not exist, and creates neither file', async () => {
    const folder = scratchFolder();
    expect((await run(folder, ['copy', 'typo.db', 'new.db'])).stderr).toContain('no database at typo.db');
    expect(existsSync(`${folder}/typo.db`) || existsSync(`${folder}/new.db`)).toBe(false);
  });

  it('keeps nothing if a value is altered on the way', async () => {
    const [source, target] = [await filled(), await createWorld()];
    const lossy: Store = {
      ...target.store,
      transaction: (accounts, work) =>
        target.store.transaction(accounts, (tx) => {
          const lose = (value: Value) => (value === '字 249' ? '? 249' : value);
          const execute = tx.execute.bind(tx);
          tx.execute = (statement, values) => execute(statement, values.map(lose));
          return work(tx);
        }),
    };
    await expect(copyStore(source.store, lossy, TABLES)).rejects.toThrow('did not read back the same');
    expect(await contents(target)).toEqual([]);
  });

  it('keeps nothing if the source is still in use', async () => {
    const [source, target] = [await createWorld(), await createWorld()];
    const student = source.chat();
    await student.send('create Birds');
    let added = 0;
    const busy: Store['unlockedReader'] = {
      async execute(statement, values) {
        const rows = await source.store.unlockedReader.execute(statement, values);
        if (rows.length === 0) await student.send(`add bird ${added++}:small`);
        return rows;
      },
    };
    await expect(copyStore({ ...source.store, unlockedReader: busy }, target.store, TABLES)).rejects.toThrow(
      'source changed',
    );
    expect(await contents(target)).toEqual([]);
  });
});
