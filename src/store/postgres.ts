import { setImmediate } from 'node:timers/promises';
import pg from 'pg';
import { KeyedMutex } from '../lib/keyed-mutex.ts';
import { MIGRATIONS_TABLE, pendingMigrations } from './migrations.ts';
import { BEGIN, type Call, COMMIT, runPipelined } from './postgres-pipeline.ts';
import { statementOf } from './query.ts';
import {
  SLICE_MS,
  type Statement,
  type Store,
  StoreError,
  StoreUnavailable,
  type Transaction,
  type Value,
} from './store.ts';

const POOL_SIZE = 16;
/** Accounts are locked by one 64-bit number. Everything else uses the separate space of two 32-bit numbers. */
const MIGRATION_LOCK = 'SELECT pg_advisory_xact_lock(1, 0)';
const NAMED_LOCK = statementOf('SELECT pg_advisory_xact_lock(2, hashtext($1))');
const ACCOUNT_LOCK = statementOf('SELECT pg_advisory_xact_lock($1)');
const PING: Call = { statement: statementOf('SELECT 1'), values: [] };
/** Every query has an index. Scans are discouraged because a plan cached for a small table outlives its growth. */
const SESSION_SETTINGS = 'SET enable_seqscan = off; SET jit = off; SET plan_cache_mode = force_generic_plan';
/** How many statements are queued before they are sent without waiting for a read or the commit. */
const MAX_QUEUED = 8;

export async function openPostgres(url: string): Promise<Store> {
  const pool = createPool(url);
  await migrate(pool);
  const locks = new KeyedMutex<number>();
  const configured = new WeakSet<pg.PoolClient>();

  /** Takes a connection and runs the calls on it. If the server closed it while it was idle, tries another. */
  async function checkOut(calls: Call[]): Promise<{ client: pg.PoolClient; rows: Value[][] }> {
    for (let attempt = 0; ; attempt++) {
      const client = await pool.connect().catch(unavailable);
      try {
        if (!configured.has(client)) await client.query(SESSION_SETTINGS).catch(unavailable);
        configured.add(client);
        return { client, rows: await runPipelined(client, calls) };
      } catch (error) {
        client.release(true);
        if (!wasDisconnected(error) || attempt === POOL_SIZE) throw error;
      }
    }
  }

  async function runAlone(call: Call): Promise<Value[][]> {
    const { client, rows } = await checkOut([call]);
    client.release();
    return rows;
  }

  /** To save round trips, a statement that returns no rows is queued, and sent with the next read or the commit. */
  async function transact<T>(accounts: number[], work: (tx: Transaction) => Promise<T>): Promise<T> {
    const queued = [BEGIN, ...accounts.map((id): Call => ({ statement: ACCOUNT_LOCK, values: [id] }))];
    let client: pg.PoolClient | undefined;
    let sent: Promise<Value[][]> = Promise.resolve([]);
    let open = true;
    let broken = false;
    let since = performance.now();

    /** Sends the queue once the batch before it has succeeded, so nothing is sent after a failure. */
    function send(): Promise<Value[][]> {
      const calls = queued.splice(0);
      return (sent = sent.then(async () => {
        if (client) return runPipelined(client, calls);
        const first = await checkOut(calls);
        client = first.client;
        return first.rows;
      }));
    }

    function execute(statement: Statement, values: Value[]): Promise<Value[][]> {
      if (!open) return Promise.reject(new Error('The transaction is over.'));
      const count = queued.push({ statement, values });
      return statement.onlyWrites && count < MAX_QUEUED ? Promise.resolve([]) : send();
    }

    try {
      const result = await work({
        execute,
        lock: async (name) => void (await execute(NAMED_LOCK, [name])),
        // Other accounts have connections of their own, so only the event loop needs sharing.
        async yieldAndMaybeCommit() {
          if (performance.now() - since < SLICE_MS) return;
          await setImmediate();
          since = performance.now();
        },
      });
      open = false;
      // `checkOut` may retry the first batch, so the commit must not be part of it.
      if (!client) await send();
      queued.push(COMMIT);
      await send();
      return result;
    } catch (error) {
      open = false;
      await sent.catch(() => undefined);
      await client?.query('ROLLBACK').catch(() => (broken = true));
      throw error;
    } finally {
      client?.release(broken);
    }
  }

  return {
    kind: 'postgres',
    unlockedReader: { execute: (statement, values) => runAlone({ statement, values }) },
    transaction(accounts, work) {
      const ordered = accounts.toSorted((a, b) => a - b);
      // Waiting here rather than on the server keeps one busy account from holding several connections.
      return locks.runAll(ordered, () => transact(ordered, work));
    },
    ping: async () => void (await runAlone(PING)),
    async close() {
      await locks.idle();
      await pool.end();
    },
  };
}

const unavailable = (error: unknown): Promise<never> => Promise.reject(new StoreUnavailable(error));

function wasDisconnected(error: unknown): boolean {
  if (!(error instanceof StoreUnavailable)) return false;
  return !(error.cause instanceof pg.DatabaseError) || /^(08|57P)/.test(error.cause.code ?? '');
}

function createPool(connectionString: string): pg.Pool {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  types.setTypeParser(pg.types.builtins.NUMERIC, Number);
  const pool = new pg.Pool({
    connectionString,
    types,
    pipeline: true,
    max: POOL_SIZE,
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
  });
  // A lost connection is reported by the next query on it. Without a listener, the event would end the process.
  const ignore = (): void => undefined;
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  return pool;
}

async function migrate(pool: pg.Pool): Promise<void> {
  let client: pg.PoolClient | undefined;
  try {
    client = await pool.connect();
    await client.query(`BEGIN; ${MIGRATION_LOCK}`);
    const known = await client.query('SELECT 1 WHERE to_regclass($1) IS NOT NULL', [MIGRATIONS_TABLE]);
    const versions = known.rowCount ? await client.query<{ version: number }>(`TABLE ${MIGRATIONS_TABLE}`) : undefined;
    const applied = Math.max(0, ...(versions?.rows.map((row) => row.version) ?? []));
    for (const sql of pendingMigrations('postgresql', applied)) await client.query(sql);
    await client.query('COMMIT');
    client.release();
  } catch (error) {
    client?.release(true);
    await pool.end();
    if (error instanceof StoreError) throw error;
    const { message, code } = error as { message?: string; code?: string };
    throw new StoreError(
      `PostgreSQL cannot be used: ${message || code}. Check DATABASE_URL, and that the server runs and has that database.`,
      { cause: error },
    );
  }
}
