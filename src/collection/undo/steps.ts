import { deleteMedia } from '../../store/queries/media.ts';
import { allSteps, cardsAnsweredSince, changeOfPart, deleteChange, partsOfStep } from '../../store/queries/steps.ts';
import { upsertRows } from '../../store/rows.ts';
import type { Row } from '../../store/tables.ts';
import type { Collection } from '../collection.ts';
import { applyChange, type Change } from './change.ts';
import { dropStep, NEW_MEDIA_STEP } from './journal.ts';

export type Step = Row<'steps'>;

export async function stepToUndo({ tx, account }: Collection): Promise<Step | undefined> {
  return (await allSteps(tx, { account: account.id })).findLast((step) => step.state === 'done');
}

export async function stepToRedo({ tx, account }: Collection): Promise<Step | undefined> {
  return (await allSteps(tx, { account: account.id })).find((step) => step.state === 'undone');
}

/** Undoes a step that is done, or redoes one that is undone. */
export async function reverseStep(collection: Collection, step: Step): Promise<void> {
  const reversed: Step = { ...step, state: step.state === 'done' ? 'undone' : 'done', at: collection.now };
  await syncParts(collection, reversed);
  await upsertRows(collection.tx, 'steps', [reversed]);
}

/** How many answers, given since the step, are on cards that reversing it would remove. */
export async function countAnswersLostByReversing(collection: Collection, step: Step): Promise<number> {
  const { tx } = collection;
  const answers = await cardsAnsweredSince(tx, { account: step.account, since: step.at });
  if (answers.length === 0) return 0;
  const removed = new Set<unknown>();
  for (const { part } of await partsOfStep(tx, { account: step.account, step: step.id })) {
    const change = await readChange(collection, step, part);
    if (change.table === 'cards' && change.action === 'remove') for (const [, id] of change.keys) removed.add(id);
  }
  return answers.filter(({ card }) => removed.has(card)).length;
}

/** Rolls back whatever an interrupted change, undo or redo had already committed. */
export async function rollBackInterruptedChanges(collection: Collection): Promise<void> {
  const { tx, account } = collection;
  for (const step of await allSteps(tx, { account: account.id })) {
    await syncParts(collection, step);
    if (step.state === 'open') await dropStep(tx, account.id, step.id);
  }
  await dropNewMedia(collection);
}

/** Deletes the files that an interrupted change had stored. */
async function dropNewMedia({ tx, account: { id: account } }: Collection): Promise<void> {
  const step = NEW_MEDIA_STEP;
  for (const { part } of await partsOfStep(tx, { account, step })) {
    const [row] = await changeOfPart(tx, { account, step, part });
    if (row) await deleteMedia(tx, { account, hash: row.reverse });
    await deleteChange(tx, { account, step, part });
    await tx.yieldAndMaybeCommit();
  }
}

/** Applies or reverses each part of a step that does not match the step's state. Only a `done` step stays applied. */
async function syncParts(collection: Collection, step: Step): Promise<void> {
  const { tx, journal } = collection;
  const undone = step.state === 'done' ? 0 : 1;
  const parts = await partsOfStep(tx, { account: step.account, step: step.id });
  if (undone) parts.reverse();
  for (const { part } of parts.filter((part) => part.undone !== undone)) {
    journal.changed = true;
    const reverse = JSON.stringify(await applyChange(tx, await readChange(collection, step, part)));
    await upsertRows(tx, 'changes', [{ account: step.account, step: step.id, part, undone, reverse }]);
  }
}

async function readChange({ tx }: Collection, step: Step, part: number): Promise<Change> {
  await tx.yieldAndMaybeCommit();
  const [row] = await changeOfPart(tx, { account: step.account, step: step.id, part });
  if (!row) throw new Error('A part of an undo step is missing.');
  return JSON.parse(row.reverse) as Change;
}
