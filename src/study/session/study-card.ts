import type { Collection } from '../../collection/collection.ts';
import { type Card, noteFromRow, type StoredNote } from '../../collection/note-rows.ts';
import { type CardSides, cardSides } from '../../lib/notes/card-sides.ts';
import { cardWithNote } from '../../store/queries/study-cards.ts';

/** A card with its note and the text of both its sides. */
export interface StudyCard extends CardSides {
  card: Card;
  note: StoredNote;
}

/** Returns undefined if the card has been deleted or suspended. */
export async function loadStudyCard({ tx, account }: Collection, id: number): Promise<StudyCard | undefined> {
  const [row] = await cardWithNote(tx, { account: account.id, card: id });
  if (!row || row.card.suspended) return undefined;
  const note = noteFromRow(row.note);
  return { card: row.card, note, ...cardSides(note, row.card.ord) };
}

export const isReverse = ({ note, card }: StudyCard): boolean => note.kind === 'reversed' && card.ord === 1;
