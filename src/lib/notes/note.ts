/**
 * What the user wrote. A plain note is one card, a reversed note two, a cloze note one per deletion number.
 * Text is plain, apart from LaTeX, `code` and fenced code, and the deletions in a cloze note's front.
 */
export interface Note {
  kind: NoteKind;
  /** For a cloze note: the text, with `{{c1::answer}}` or `{{c1::answer::hint}}`. */
  front: string;
  /** For a cloze note: an optional remark shown with the answer. */
  back: string;
  /** Empty for none. */
  hint: string;
  /** Wrong answers. Any makes the card multiple choice. */
  options: string[];
  tags: string[];
  media: MediaRef[];
  /** Shown with the answer, and never marked. A cloze note keeps it in `back` instead: see `remarkOf`. */
  remark?: string;
  /** The right options, if there are two or more. `back` then joins them. */
  answers?: string[];
  /** Where the right options stood among all of them, from 0. Kept only if an option points at others. */
  places?: number[];
  /** For a drafted card: the passage of the student's notes that it came from. */
  passage?: string;
}

export type NoteKind = 'plain' | 'reversed' | 'cloze';

export interface MediaRef {
  /** SHA-256 of the bytes, in hex. */
  hash: string;
  name: string;
  kind: 'image' | 'audio';
  side: 'front' | 'back';
}

export function makeNote(fields: Partial<Note> & { front: string }): Note {
  return { kind: 'plain', back: '', hint: '', options: [], tags: [], media: [], ...fields };
}
