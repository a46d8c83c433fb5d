import { setImmediate } from 'node:timers/promises';
import pg from 'pg';
import { Lanes } from '../work/lanes.ts';
import { MIGRATIONS_TABLE, pendingMigrations } from './migrations.ts';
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
const NAMED_LOCK = 'SELECT pg_advisory_xact_lock(2, hashtext($1))';
/** Every query has an index. A plan made while a table was still small must not go on scanning it once it is not. */
const SESSION_SETTINGS = 'SET enable_seqscan = off; SET jit = off; SET plan_cache_mode = force_generic_plan';
/** Connection faults, deadlocks, exhausted resources, shutdowns, I/O errors and a read-only standby. */
const UNAVAILABLE = /^(08|40|53|57|58|55P03|25006)/;

export async function openPostgres(url: string): Promise<Store> {
  const pool = createPool(url);
  await migrate(pool);
  const locks = new Lanes<number>();
  const configured = new WeakSet<pg.PoolClient>();

  /** A connection that has run `sql`. Those that the server closed while they were idle are found here. */
  async function checkOut(sql?: string): Promise<pg.PoolClient> {
    for (let attempt = 0; ; attempt++) {
      const client = await pool.connect().catch((error: unknown) => Promise.reject(new StoreUnavailable(error)));
      try {
        if (!configured.has(client)) await client.query(SESSION_SETTINGS);
        configured.add(client);
        if (sql) await client.query(sql);
        return client;
      } catch (error) {
        client.release(true);
        if (attempt === POOL_SIZE) throw new StoreUnavailable(error);
      }
    }
  }

  async function transact<T>(accounts: number[], work: (tx: Transaction) => Promise<T>): Promise<T> {
    const client = await checkOut(['BEGIN', ...accounts.map((id) => `SELECT pg_advisory_xact_lock(${id})`)].join(';'));
    let open = true;
    let broken = false;
    let since = performance.now();
    try {
      const result = await work({
        execute: (statement, values) =>
          open ? execute(client, statement, values) : Promise.reject(new Error('The transaction is over.')),
        lock: async (name) => void (await client.query(NAMED_LOCK, [name]).catch(rethrow)),
        // Other accounts have connections of their own, so only the event loop needs sharing.
        async breathe() {
          if (performance.now() - since < SLICE_MS) return;
          await setImmediate();
          since = performance.now();
        },
      });
      const { command } = await client
        .query('COMMIT')
        .catch((error: unknown) => Promise.reject(new StoreUnavailable(error, true)));
      if (command !== 'COMMIT') throw new Error('An SQL error was caught, and it aborted the transaction.');
      return result;
    } catch (error) {
      await client.query('ROLLBACK').catch(() => (broken = true));
      throw error;
    } finally {
      open = false;
      client.release(broken);
    }
  }

  return {
    kind: 'postgres',
    peek: {
      async execute(statement, values) {
        const client = await checkOut();
        try {
          return await execute(client, statement, values);
        } finally {
          client.release();
        }
      },
    },
    transaction(accounts, work) {
      const ordered = accounts.toSorted((a, b) => a - b);
      // Waiting here rather than on the server keeps one busy account from holding several connections.
      return locks.runAll(ordered, () => transact(ordered, work));
    },
    ping: async () => (await checkOut('SELECT 1')).release(),
    async close() {
      await locks.idle();
      await pool.end();
    },
  };
}

async function execute(client: pg.PoolClient, { id, sql }: Statement, values: Value[]): Promise<Value[][]> {
  const result = await client.query<Value[]>({ name: `q${id}`, text: sql, values, rowMode: 'array' }).catch(rethrow);
  return result.rows;
}

function rethrow(error: unknown): never {
  const ourFault = error instanceof pg.DatabaseError && !UNAVAILABLE.test(error.code ?? '');
  throw ourFault ? error : new StoreUnavailable(error);
}

function createPool(connectionString: string): pg.Pool {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  types.setTypeParser(pg.types.builtins.NUMERIC, Number);
  const pool = new pg.Pool({
    connectionString,
    types,
    max: POOL_SIZE,
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
  });
  // A lost connection is reported by the next query on it. Unheard, the event would end the process.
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
