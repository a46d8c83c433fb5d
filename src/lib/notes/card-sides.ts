import { clozeCard, clozeNumbers } from './cloze.ts';
import { caseKey } from './normalize.ts';
import type { MediaRef, Note } from './note.ts';
import { remarkOf } from './remark.ts';

/** The two sides of one of a note's cards, as they are shown in a session. */
export interface CardSides {
  front: string;
  back: string;
  /** What a typed attempt is marked against: the back, or what a cloze card hides. */
  answer: string;
  /** The card's own wrong options. */
  options: string[];
  /** The right options, if the card has several. */
  answers?: string[];
  /** Empty for none. A cloze card's `back` ends with it. */
  remark: string;
  /** The back without a remark. */
  bareBack: string;
  frontMedia: MediaRef[];
  backMedia: MediaRef[];
}

/** The ordinals of a note's cards: 0 for the forward card, 1 for the reverse, and n - 1 for cloze deletion n. */
export function ordinals(note: Pick<Note, 'kind' | 'front'>): number[] {
  if (note.kind === 'plain') return [0];
  if (note.kind === 'reversed') return [0, 1];
  return clozeNumbers(note.front).map((number) => number - 1);
}

export function cardSides(note: Note, ord: number): CardSides {
  const { front, back, options } = note;
  const remark = remarkOf(note);
  const frontMedia = note.media.filter((ref) => ref.side === 'front');
  const backMedia = note.media.filter((ref) => ref.side === 'back');
  if (note.kind === 'cloze') {
    const { question, revealed, answers } = clozeCard(front, ord + 1);
    const shown = back ? `${revealed}\n${back}` : revealed;
    // One word that is hidden wherever it stands is still one answer.
    const answer = new Set(answers.map(caseKey)).size === 1 ? (answers[0] ?? '') : answers.join(', ');
    return { front: question, back: shown, bareBack: revealed, answer, options, remark, frontMedia, backMedia };
  }
  if (ord === 0) {
    return { front, back, bareBack: back, answer: back, options, answers: note.answers, remark, frontMedia, backMedia };
  }
  return {
    front: back,
    back: front,
    bareBack: front,
    answer: front,
    options: [],
    remark,
    frontMedia: backMedia,
    backMedia: frontMedia,
  };
}
