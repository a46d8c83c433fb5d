import pg from 'pg';
import { statementOf } from './query.ts';
import { type Statement, StoreUnavailable, type Value } from './store.ts';

export interface Call {
  statement: Statement;
  values: Value[];
}

export const BEGIN: Call = { statement: statementOf('BEGIN'), values: [] };
export const COMMIT: Call = { statement: statementOf('COMMIT'), values: [] };

/** Connection faults, deadlocks, exhausted resources, shutdowns, I/O errors and a read-only standby. */
const UNAVAILABLE = /^(08|40|53|57|58|55P03|25006)/;

/**
 * Runs prepared statements in order on a client in pipeline mode, which sends each without waiting for the answer to
 * the one before. Resolves to the rows of the last, or rejects with the first error. In a transaction the server
 * refuses every statement that follows a failed one, and treats COMMIT as ROLLBACK.
 */
export async function runPipelined(client: pg.Client, calls: Call[]): Promise<Value[][]> {
  // If BEGIN itself failed, each write behind it would commit on its own. So only reads are sent along with it.
  if (calls[0] === BEGIN && !calls.slice(1).every(isRead)) {
    await runPipelined(client, [BEGIN]);
    return runPipelined(client, calls.slice(1));
  }
  // One write to the socket for all the statements, rather than a system call for each.
  const { stream } = client.connection;
  stream.cork();
  const sent = calls.map((call) => send(client, call));
  stream.uncork();
  const results = await Promise.allSettled(sent);
  let rows: Value[][] = [];
  for (const [index, result] of results.entries()) {
    if (result.status === 'rejected') throw storeErrorOf(result.reason, calls.slice(index));
    rows = result.value.rows;
  }
  return rows;
}

/** pg prepares a named statement once on each connection. */
const send = async (client: pg.Client, { statement, values }: Call): Promise<pg.QueryArrayResult<Value[]>> =>
  client.query<Value[]>({ name: `q${statement.id}`, text: statement.sql, values, rowMode: 'array' });

const isRead = ({ statement }: Call): boolean => /^select\b/i.test(statement.sql);

/** `unfinished` is the call that failed and those that were sent after it. */
function storeErrorOf(error: unknown, unfinished: Call[]): unknown {
  // A lost connection does not tell how far the server got, so any call that was sent may have run.
  if (!(error instanceof pg.DatabaseError)) return new StoreUnavailable(error, unfinished.includes(COMMIT));
  return UNAVAILABLE.test(error.code ?? '') ? new StoreUnavailable(error, unfinished[0] === COMMIT) : error;
}
