import type { Note } from './note.ts';

// A cloze note keeps its remark in `back`, as released. These two functions hide the difference.

/** Empty for none. */
export const remarkOf = (note: Note): string => (note.kind === 'cloze' ? note.back : (note.remark ?? ''));

/** The fields to change so that the note has this remark, or none if it is empty. */
export const remarkFields = ({ kind }: Pick<Note, 'kind'>, text: string): Partial<Pick<Note, 'back' | 'remark'>> =>
  kind === 'cloze' ? { back: text, remark: undefined } : { remark: text || undefined };
