import { makeNote } from '../../lib/notes/note.ts';
import type { Rating } from '../../lib/notes/rating.ts';
import type { FileNote } from '../format.ts';
import { child, children, type Element, textOf } from '../markup.ts';
import { plausibleProgress } from '../plausible.ts';
import { asCount } from '../unknown-record.ts';
import { fromDecks, type XmlApp } from './app.ts';

const RATINGS = new Map<string, Rating>([
  ['HARD', 2],
  ['EASY', 4],
]);

/** Anakin's export of one deck, and its save file. */
export const anakin: XmlApp = {
  format: 'anakin',
  roots: ['deck', 'anakin'],
  read(root) {
    const decks = root.name === 'deck' ? [root] : children(root, 'decks');
    return fromDecks(
      decks.map((deck) => ({ name: textOf(child(deck, 'name')), notes: children(deck, 'cards').map(readCard) })),
    );
  },
};

function readCard(card: Element): FileNote {
  const value = (name: string): string => textOf(child(card, name)).trim();
  const note = { ...makeNote({ front: value('question'), back: value('answer') }), line: card.line };
  const reps = asCount(value('timesReviewed'));
  const rating = RATINGS.get(value('performance').toUpperCase());
  if (!reps && !rating) return note;
  return { ...note, progress: [plausibleProgress({ reps, ease: value('reviewScore'), lastRating: rating ?? 3 })] };
}
