// Never run: query.test.ts gives this file to the compiler, which reports a line that is wrongly accepted or refused.
import { eq, sql } from 'drizzle-orm';
import { idBatch, inBatch, runInBatches } from '../../src/store/id-batches.ts';
import { int, text } from '../../src/store/params.ts';
import { db, forAccount, query, queryFamily } from '../../src/store/query.ts';
import type { Transaction } from '../../src/store/store.ts';
import { tables } from '../../src/store/tables.ts';

const { accounts, decks, views } = tables;
declare const tx: Transaction;

const named = query({ account: int, name: text }, (p) =>
  db
    .select({ id: decks.id, loud: sql`upper(${decks.name})`.mapWith((name: string) => [name]) })
    .from(decks)
    .where(forAccount(decks, p.account, eq(decks.name, p.name))),
);
(await named(tx, { account: 1, name: 'a' })) satisfies { id: number; loud: string[] }[];
// @ts-expect-error -- the result has its own type, not `any`
(await named(tx, { account: 1, name: 'a' })) satisfies { id: string }[];
// @ts-expect-error -- a parameter is missing
await named(tx, { account: 1 });
// @ts-expect-error -- a parameter is misspelt
await named(tx, { account: 1, nmae: 'a' });
// @ts-expect-error -- a parameter is not declared
await named(tx, { account: 1, name: 'a', deck: 1 });
// @ts-expect-error -- a parameter has the wrong type
await named(tx, { account: '1', name: 'a' });
// @ts-expect-error -- a parameter is null
await named(tx, { account: null, name: 'a' });
// @ts-expect-error -- a parameter is undefined
await named(tx, { account: undefined, name: 'a' });

// @ts-expect-error -- the query uses a parameter that it does not declare
query({ account: int }, (p) => db.delete(decks).where(eq(decks.id, p.deck)));

const byColumns = query({ theme: accounts.theme, writer: accounts.writer }, () => db.select().from(accounts));
await byColumns(tx, { theme: 'dark', writer: null });
// @ts-expect-error -- the column does not take this value
await byColumns(tx, { theme: 'blue', writer: null });
// @ts-expect-error -- the column does not take null
await byColumns(tx, { theme: null, writer: 1 });

const joined = query({}, () =>
  db.select({ view: views }).from(accounts).leftJoin(views, eq(views.account, accounts.id)),
);
(await joined(tx, {})) satisfies { view: { chat: string } | null }[];
// @ts-expect-error -- a left join may be empty
(await joined(tx, {})) satisfies { view: { chat: string } }[];

const family = queryFamily({ account: int }, (p, name: 'decks' | 'views') =>
  db.delete(tables[name]).where(forAccount(tables[name], p.account)),
);
await family(tx, 'decks', { account: 1 });
// @ts-expect-error -- there is no such variant
await family(tx, 'cards', { account: 1 });
// @ts-expect-error -- a parameter is missing
await family(tx, 'decks', {});

const batched = query({ account: int, ids: idBatch }, (p) =>
  db
    .select()
    .from(decks)
    .where(forAccount(decks, p.account, inBatch(decks.id, p.ids))),
);
await runInBatches(tx, batched, [1], { account: 1 });
// @ts-expect-error -- a parameter is missing
await runInBatches(tx, batched, [1], {});
// @ts-expect-error -- a plain list is not a whole batch
await batched(tx, { account: 1, ids: [1] });
// @ts-expect-error -- the query takes no ids
await runInBatches(tx, named, [1], { account: 1, name: 'a' });
