import type { Collection } from '../collection/collection.ts';
import { notesById } from '../collection/read-notes.ts';
import { dropStep } from '../collection/undo/journal.ts';
import { reverseStep, stepToUndo } from '../collection/undo/steps.ts';
import { editNotes } from '../collection/write-notes.ts';
import { caseKey } from '../lib/notes/normalize.ts';
import { quoted, t } from '../protocol/phrase.ts';

export const LEECH_TAG = 'leech';
/** The number of lapses that makes a card a leech. */
const LEECH_LAPSES = 8;
const LABEL_LENGTH = 40;

/** As in Anki: at the threshold, and again after every further half of it. */
export const isLeechAt = (lapses: number): boolean => lapses >= LEECH_LAPSES && lapses % (LEECH_LAPSES / 2) === 0;

const isLeechTag = (tag: string): boolean => caseKey(tag) === LEECH_TAG;

/** Tags the note. Returns the undo step, or undefined if it already had the tag. */
export async function tagLeech(collection: Collection, noteId: number): Promise<number | undefined> {
  const [note] = await notesById(collection, [noteId]);
  if (!note || note.tags.some(isLeechTag)) return undefined;
  await editNotes(collection, [[note, { tags: [...note.tags, LEECH_TAG] }]]);
  collection.journal.label = t('study-step-tag-leech', { question: quoted(note.front, LABEL_LENGTH) });
  return collection.journal.step;
}

/** Reverses and deletes the tagging step if it is still the latest. Otherwise removes the tag in a new step. */
export async function untagLeech(collection: Collection, noteId: number, stepId: number): Promise<void> {
  const step = await stepToUndo(collection);
  if (step?.id === stepId) {
    await reverseStep(collection, step);
    return dropStep(collection.tx, step.account, step.id);
  }
  const [note] = await notesById(collection, [noteId]);
  if (!note) return;
  await editNotes(collection, [[note, { tags: note.tags.filter((tag) => !isLeechTag(tag)) }]]);
  collection.journal.label = t('study-step-untag-leech', { question: quoted(note.front, LABEL_LENGTH) });
}
