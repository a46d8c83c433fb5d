import { chunks } from '../../lib/arrays.ts';
import { encodeText, type Localizable } from '../../protocol/phrase.ts';
import { deleteChangesOfStep } from '../../store/queries/recovery.ts';
import { allSteps, deleteStep, newestStep } from '../../store/queries/steps.ts';
import { bulk, insertRows, upsertRows } from '../../store/rows.ts';
import type { Transaction, Value } from '../../store/store.ts';
import type { Row } from '../../store/tables.ts';
import { applyChange, type Change, type Patch, sizeOf, sortKeys, type UndoableTable } from './change.ts';

export const STEPS_KEPT = 200;
/** A larger write is stored as several changes, so that it can be committed and reversed in parts. */
export const ROWS_PER_CHANGE = 300;
/** A step id that no real step has. Its rows in `changes` hold the hashes of files stored by an unfinished change. */
export const NEW_MEDIA_STEP = 0;

/**
 * The only way to change a collection. Each write also stores the change that reverses it, and all the writes of one
 * message form one undo step, so every command can be undone. Long writes yield to other users' work between batches.
 */
export class Journal {
  /** What `undo` calls this step, such as `renaming “A” to “B”`. */
  label: Localizable;
  /** Whether this transaction has changed the collection, undoing and redoing included. */
  changed = false;
  /** Set it if neither this change nor any earlier one may be undone. `finish` then deletes every undo step. */
  irreversible = false;
  readonly #tx: Transaction;
  readonly #account: number;
  readonly #now: number;
  #step: Row<'steps'> | undefined;
  #parts = 0;
  #rows = 0;
  #newMedia = 0;

  constructor(tx: Transaction, account: number, now: number) {
    this.#tx = tx;
    this.#account = account;
    this.#now = now;
  }

  /** The id of this message's step, once it has written something. */
  get step(): number | undefined {
    return this.#step?.id;
  }

  /** A review or a tagging that exists is left as it is. Any other row whose key exists fails the transaction. */
  async insert<Table extends UndoableTable>(table: Table, rows: Row<Table>[]): Promise<void> {
    const { columns, tupleOf } = bulk(table);
    for (const batch of chunks(rows, ROWS_PER_CHANGE)) {
      await this.#write({ table, action: 'insert', columns, rows: batch.map(tupleOf) });
    }
  }

  /** Each row needs only its key columns. */
  async remove<Table extends UndoableTable>(table: Table, rows: Partial<Row<Table>>[]): Promise<void> {
    const keys = sortKeys(rows.map((row) => this.#keyOf(table, row)));
    for (const batch of chunks(keys, ROWS_PER_CHANGE)) await this.#write({ table, action: 'remove', keys: batch });
  }

  /** Takes each row as it now stands, with the columns to set. Those that would not change are skipped. */
  async update<Table extends UndoableTable>(table: Table, updates: [Row<Table>, Partial<Row<Table>>][]): Promise<void> {
    for (const batch of chunks(updates, ROWS_PER_CHANGE)) {
      const patches = batch.flatMap(([row, set]): Patch[] => {
        const current = row as Record<string, Value>;
        const to = Object.entries(set as Record<string, Value>).filter(([name, value]) => current[name] !== value);
        const from = Object.fromEntries(to.map(([name]) => [name, current[name] ?? null]));
        return to.length > 0 ? [{ key: this.#keyOf(table, row), from, to: Object.fromEntries(to) }] : [];
      });
      if (patches.length > 0) await this.#write({ table, action: 'patch', patches });
    }
  }

  /** Records a newly stored file, so that recovery deletes it if the change is interrupted. It makes no undo step. */
  async recordNewMedia(hash: string): Promise<void> {
    const row = { account: this.#account, step: NEW_MEDIA_STEP, part: this.#newMedia++, undone: 0, reverse: hash };
    await insertRows(this.#tx, 'changes', [row]);
  }

  /** Marks the step as done, and drops the oldest steps and all undone ones. Call it in the transaction's last commit. */
  async finish(): Promise<void> {
    if (this.#newMedia > 0) await deleteChangesOfStep(this.#tx, { account: this.#account, step: NEW_MEDIA_STEP });
    if (this.irreversible) return this.#dropAll();
    if (!this.#step) return;
    const steps = await allSteps(this.#tx, { account: this.#account });
    const tooOld = steps.filter(({ state }) => state === 'done').slice(0, 1 - STEPS_KEPT);
    const obsolete = [...tooOld, ...steps.filter(({ state }) => state === 'undone')];
    for (const { id } of obsolete) await dropStep(this.#tx, this.#account, id);
    await upsertRows(this.#tx, 'steps', [{ ...this.#step, state: 'done', label: encodeText(this.label ?? '') }]);
  }

  async #dropAll(): Promise<void> {
    const [tx, account] = [this.#tx, this.#account];
    for (const { id } of await allSteps(tx, { account })) await dropStep(tx, account, id);
  }

  #keyOf(table: UndoableTable, row: object): Value[] {
    const [, ...columns] = bulk(table).keyColumns;
    return [this.#account, ...columns.map((column) => (row as Record<string, Value>)[column] ?? null)];
  }

  async #write(change: Change): Promise<void> {
    const [tx, account] = [this.#tx, this.#account];
    // A small change is never split across commits, however slow the machine.
    if (this.#rows >= ROWS_PER_CHANGE) await tx.yieldAndMaybeCommit();
    this.#rows += sizeOf(change);
    this.changed = true;
    if (!this.#step) {
      const [newest] = await newestStep(tx, { account });
      this.#step = { account, id: (newest?.id ?? 0) + 1, state: 'open', label: '', at: this.#now };
      await insertRows(tx, 'steps', [this.#step]);
    }
    const reverse = JSON.stringify(await applyChange(tx, change));
    await insertRows(tx, 'changes', [{ account, step: this.#step.id, part: this.#parts++, undone: 0, reverse }]);
  }
}

/** Deletes a step from the undo history, leaving the collection as it is. */
export async function dropStep(tx: Transaction, account: number, step: number): Promise<void> {
  await deleteChangesOfStep(tx, { account, step });
  await deleteStep(tx, { account, step });
}
