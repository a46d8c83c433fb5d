import { cardSides, ordinals } from '../lib/notes/card-sides.ts';
import { localizePlain, withoutIsolates } from '../protocol/localize.ts';
import { t } from '../protocol/phrase.ts';
import { deckNameOf } from './deck-name.ts';
import type { ParsedFile } from './format.ts';

export { deckNameOf };

export interface CheckedCard {
  deck: string;
  front: string;
  back: string;
  hint: string;
  /** The wrong answers of a multiple-choice card. */
  options: string[];
  /** The right options of a card that has several, which `back` joins. Otherwise empty. */
  answers: string[];
  remark: string;
  tags: string[];
}

export interface CheckReport {
  format: string;
  cards: CheckedCard[];
  /** `line` is null for a problem with the file as a whole. */
  problems: { line: number | null; message: string }[];
}

/** What `deckhand check --json` prints: each card as it would be asked, and every problem and doubtful guess. */
export function checkReport(file: ParsedFile, fileName: string, language?: string): CheckReport {
  if (file.isProse) {
    const message = localizePlain(t('check-is-prose'), language);
    return { format: file.format, cards: [], problems: [{ line: null, message }] };
  }
  const fallback = deckNameOf(fileName);
  const cards = file.notes.flatMap((note) =>
    ordinals(note).map((ord) => {
      const { front, back, options, answers = [], remark } = cardSides(note, ord);
      const { deck = fallback, hint, tags } = note;
      return { deck, front, back, hint, options, answers, remark, tags };
    }),
  );
  const doubts = file.guesses.filter((guess) => guess.doubtful).map(({ message }) => ({ line: null, message }));
  const problems = file.problems.map(({ line, message }) => ({ line: line ?? null, message }));
  const worded = [...doubts, ...problems].map(({ line, message }) => ({
    line,
    message: withoutIsolates(localizePlain(message, language)),
  }));
  return { format: file.format, cards, problems: worded };
}
