import { ordinals } from '../../../lib/notes/card-sides.ts';
import { clozeRevealed } from '../../../lib/notes/cloze.ts';
import type { Note } from '../../../lib/notes/note.ts';
import { type Phrase, quoted } from '../../../protocol/phrase.ts';

const QUESTION_LENGTH = 40;

/** The arguments of a message about some notes. Undo steps store them, so the fields keep their names. */
export interface NotesDescription {
  by: 'question' | 'count';
  /** Empty when the notes are described by count. */
  question: Phrase | '';
  count: number;
}

export const quotedQuestion = ({ kind, front }: Note): Phrase =>
  quoted(kind === 'cloze' ? clozeRevealed(front) : front, QUESTION_LENGTH);

/** A single note is named by its question. Several, or one whose question is only a picture, are counted in cards. */
export function describeNotes(notes: readonly Note[]): NotesDescription {
  const [first] = notes;
  const count = notes.reduce((sum, note) => sum + ordinals(note).length, 0);
  return notes.length === 1 && first?.front
    ? { by: 'question', question: quotedQuestion(first), count }
    : { by: 'count', question: '', count };
}
