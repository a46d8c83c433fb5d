import { eq, max } from 'drizzle-orm';
import { int } from '../params.ts';
import { db, forAccount, query, queryFamily } from '../query.ts';
import { tables } from '../tables.ts';

const { changes } = tables;

export const deleteChangesOfStep = query({ account: int, step: int }, (p) =>
  db.delete(changes).where(forAccount(changes, p.account, eq(changes.step, p.step))),
);

/** The tables whose ids come from the account's counter. */
export const NUMBERED_TABLES = ['decks', 'notes', 'cards', 'sessions'] as const;

export const highestId = queryFamily({ account: int }, (p, name: (typeof NUMBERED_TABLES)[number]) =>
  db
    .select({ id: max(tables[name].id) })
    .from(tables[name])
    .where(forAccount(tables[name], p.account)),
);
