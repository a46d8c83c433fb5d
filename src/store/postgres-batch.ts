import pg from 'pg';
import { statementOf } from './query.ts';
import { type Statement, StoreUnavailable, type Value } from './store.ts';

export interface Call {
  statement: Statement;
  values: Value[];
}

export const COMMIT: Call = { statement: statementOf('COMMIT'), values: [] };

/** Connection faults, deadlocks, exhausted resources, shutdowns, I/O errors and a read-only standby. */
const UNAVAILABLE = /^(08|40|53|57|58|55P03|25006)/;

type Parser = (text: string) => Value;

/** The statements that each connection has prepared, by id, with a parser for each column that they give. */
const prepared = new WeakMap<pg.ClientBase, Map<number, Parser[]>>();

/**
 * Runs statements in order, in one round trip, and gives the rows of the last. An error skips the rest. pg's own
 * queries wait for one another and describe their columns every time, which costs more than the server's work.
 */
export function runBatch(client: pg.ClientBase, calls: Call[]): Promise<Value[][]> {
  return new Promise((resolve, reject) => client.query(new Batch(client, calls, resolve, reject)));
}

/** A custom query, as pg-cursor is one. The client calls its `handle` methods as the server answers. */
class Batch implements pg.Submittable {
  readonly #client: pg.ClientBase;
  readonly #calls: Call[];
  readonly #known: Map<number, Parser[]>;
  readonly #resolve: (rows: Value[][]) => void;
  readonly #reject: (error: Error) => void;
  readonly #rows: Value[][] = [];
  #finished = 0;
  #described: Parser[] = [];

  constructor(
    client: pg.ClientBase,
    calls: Call[],
    resolve: (rows: Value[][]) => void,
    reject: (error: Error) => void,
  ) {
    this.#client = client;
    this.#calls = calls;
    this.#resolve = resolve;
    this.#reject = reject;
    this.#known = prepared.get(client) ?? new Map<number, Parser[]>();
    prepared.set(client, this.#known);
  }

  submit(connection: pg.Connection): void {
    connection.stream.cork();
    for (const { statement, values } of this.#calls) {
      const name = `q${statement.id}`;
      if (!this.#known.has(statement.id)) {
        // A statement that failed the first time may have been prepared all the same.
        connection.close({ type: 'S', name }, true);
        connection.parse({ name, text: statement.sql, types: [] }, true);
        connection.describe({ type: 'S', name }, true);
      }
      connection.bind({ statement: name, values: values.map(encode) }, true);
      connection.execute(null, true);
    }
    connection.sync();
    connection.stream.uncork();
  }

  handleRowDescription({ fields }: { fields: pg.FieldDef[] }): void {
    this.#described = fields.map(({ dataTypeID }) => this.#client.getTypeParser(dataTypeID) as Parser);
  }

  handleDataRow({ fields }: { fields: (string | null)[] }): void {
    if (this.#finished < this.#calls.length - 1) return;
    const parsers = this.#known.get(this.#runningId()) ?? this.#described;
    this.#rows.push(fields.map((text, column) => (text === null ? null : (parsers[column] as Parser)(text))));
  }

  handleCommandComplete(): void {
    const id = this.#runningId();
    if (!this.#known.has(id)) this.#known.set(id, this.#described);
    this.#finished++;
  }

  handleError(error: Error): void {
    const fromServer = error instanceof pg.DatabaseError;
    if (fromServer && !UNAVAILABLE.test(error.code ?? '')) return this.#reject(error);
    // The server says how far it got. A lost connection does not.
    const failed = fromServer ? this.#calls[this.#finished] : undefined;
    this.#reject(new StoreUnavailable(error, (failed ?? this.#calls.at(-1)) === COMMIT));
  }

  handleReadyForQuery(): void {
    this.#resolve(this.#rows);
  }

  #runningId(): number {
    return (this.#calls[this.#finished] as Call).statement.id;
  }
}

function encode(value: Value): string | Buffer | null {
  if (typeof value === 'number') return String(value);
  return value instanceof Uint8Array ? Buffer.from(value.buffer, value.byteOffset, value.length) : value;
}
