import { clozeCard, clozeNumbers } from './cloze.ts';
import type { MediaRef, Note } from './note.ts';

/** One card of a note, as it is asked. */
export interface Faces {
  front: string;
  back: string;
  /** What a typed attempt is marked against: the back, or what a cloze card hides. */
  answer: string;
  /** The card's own wrong options. */
  options: string[];
  frontMedia: MediaRef[];
  backMedia: MediaRef[];
}

/** The cards that a note makes: 0 is the forward card, 1 the reverse, and a cloze card is its number less one. */
export function ordinals(note: Pick<Note, 'kind' | 'front'>): number[] {
  if (note.kind === 'plain') return [0];
  if (note.kind === 'reversed') return [0, 1];
  return clozeNumbers(note.front).map((number) => number - 1);
}

export function faces(note: Note, ord: number): Faces {
  const { front, back, options } = note;
  const frontMedia = note.media.filter((ref) => ref.side === 'front');
  const backMedia = note.media.filter((ref) => ref.side === 'back');
  if (note.kind === 'cloze') {
    const { question, revealed, answers } = clozeCard(front, ord + 1);
    const shown = back ? `${revealed}\n${back}` : revealed;
    return { front: question, back: shown, answer: answers.join(', '), options, frontMedia, backMedia };
  }
  if (ord === 0) return { front, back, answer: back, options, frontMedia, backMedia };
  return { front: back, back: front, answer: front, options: [], frontMedia: backMedia, backMedia: frontMedia };
}
