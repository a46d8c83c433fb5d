import { expect, test } from 'vitest';
import { applyChange } from '../../src/collection/undo/change.ts';
import { bulk, insertRows, upsertRows } from '../../src/store/rows.ts';
import { isDuplicateKey } from '../../src/store/store.ts';
import { run } from '../features/files/support.ts';
import { collectionOf, expectConsistent, pairsIn } from '../support/collection.ts';
import { createWorld } from '../support/world.ts';

test.each(['decks', 'notes', 'cards'] as const)(
  'inserting over one of the %s fails, and changes nothing',
  async (table) => {
    const world = await createWorld();
    await run(world.chat(), 'decks');
    const before = await collectionOf(world);
    const [row] = await world.rows(table);
    const { columns, tupleOf } = bulk(table);
    const rows = [{ ...row!, id: 9999 }, row!];
    const { account } = row!;
    await expect(
      world.store.transaction([account], (tx) =>
        applyChange(tx, { table, action: 'insert', columns, rows: rows.map(tupleOf) }),
      ),
    ).rejects.toSatisfy(isDuplicateKey);
    await expect(world.store.transaction([account], (tx) => insertRows(tx, table, rows))).rejects.toSatisfy(
      isDuplicateKey,
    );
    expect(await collectionOf(world)).toEqual(before);
  },
);

test('an id counter that release 0.1.0 left behind is moved on, and no card is replaced', async () => {
  const world = await createWorld();
  const chat = world.chat();
  await run(chat, 'create D');
  const [behind] = await world.rows('accounts');
  await run(chat, 'add first:1');
  await world.store.transaction([behind!.id], (tx) => upsertRows(tx, 'accounts', [behind!]));
  await run(chat, 'add second:2');
  expect(await pairsIn(world, 'D')).toEqual(['first → 1', 'second → 2']);
  await expectConsistent(world);
});
