import type { NoteKind } from '../../lib/notes/note.ts';
import type { Rating } from '../../lib/notes/rating.ts';
import type { Kit } from './kit.ts';

/** Decks, what is in them, and the steps that undo changes to them. */
export const collectionTables = ({ table, index, primaryKey, text, key, int, real, bytes }: Kit) => ({
  decks: table(
    'decks',
    {
      account: int().notNull(),
      id: int().notNull(),
      /** A sub-deck's name is its parent's, `::`, and its own. */
      name: text().notNull(),
      key: key().notNull(),
      /** Cached counts, so that listing decks needs no aggregate query. Sub-decks are not included. */
      noteCount: int().notNull(),
      cardCount: int().notNull(),
      examDay: int(),
      /** The id of the card at which the `review` command resumes. */
      place: int(),
      /** An opaque id of the shared deck that this one is a copy of. */
      origin: text(),
    },
    (t) => [primaryKey({ columns: [t.account, t.id] })],
  ),

  notes: table(
    'notes',
    {
      account: int().notNull(),
      id: int().notNull(),
      deck: int().notNull(),
      kind: text().$type<NoteKind>().notNull(),
      front: text().notNull(),
      back: text().notNull(),
      hint: text().notNull(),
      /** JSON lists. */
      options: text().notNull(),
      tags: text().notNull(),
      media: text().notNull(),
      /** The note's id in the file or shared deck that it was imported from. */
      guid: text(),
      /** A hash of its content when imported, to tell the user's own edits from changes in the source. */
      origin: text(),
      modified: int().notNull(),
      /** A case-folded prefix of the question, for sorting and for finding duplicates. */
      key: key().notNull(),
      search: text().notNull(),
      /** The passage that a drafted card came from. */
      passage: text(),
      remark: text(),
      /** JSON lists, or null where the note has no such field. */
      answers: text(),
      places: text(),
    },
    (t) => [
      primaryKey({ columns: [t.account, t.id] }),
      index('notes_deck').on(t.account, t.deck, t.id),
      index('notes_key').on(t.account, t.deck, t.key, t.id),
    ],
  ),

  cards: table(
    'cards',
    {
      account: int().notNull(),
      id: int().notNull(),
      note: int().notNull(),
      ord: int().notNull(),
      deck: int().notNull(),
      suspended: int().notNull(),
      /** A day, or 0 for a new card. */
      due: int().notNull(),
      /** The FSRS memory state and the day it was last updated. Null for a new card. */
      stability: real(),
      difficulty: real(),
      lastDay: int(),
      /** Answers that moved the schedule, and the times it was forgotten after being learnt. */
      reps: int().notNull(),
      lapses: int().notNull(),
      /** Answers in every mode. */
      attempts: int().notNull(),
      correct: int().notNull(),
      lastRating: int().$type<Rating>(),
      answeredAt: int(),
      /** When it was last answered wrongly, and what was typed or picked, if anything. */
      mistakeAt: int(),
      mistake: text(),
    },
    (t) => [
      primaryKey({ columns: [t.account, t.id] }),
      index('cards_note').on(t.account, t.note),
      index('cards_due').on(t.account, t.deck, t.suspended, t.due, t.id),
    ],
  ),

  /** One row for each tag of each note, derived from `notes.tags`, to find notes by tag. */
  taggings: table(
    'taggings',
    { account: int().notNull(), note: int().notNull(), key: key().notNull(), name: key().notNull() },
    (t) => [primaryKey({ columns: [t.account, t.note, t.key] }), index('taggings_key').on(t.account, t.key, t.note)],
  ),

  media: table(
    'media',
    {
      account: int().notNull(),
      hash: text().notNull(),
      size: int().notNull(),
      addedAt: int().notNull(),
      bytes: bytes().notNull(),
    },
    (t) => [primaryKey({ columns: [t.account, t.hash] })],
  ),

  /** What each import of drafts has dealt with, so that the same notes are not drafted twice. It is undone with them. */
  draftings: table(
    'draftings',
    {
      account: int().notNull(),
      id: int().notNull(),
      /** Where the cards went. */
      deck: int(),
      /** Hashes of one length, joined, of the notes' sentences and of the drafts that were imported or dropped. */
      hashes: text().notNull(),
    },
    (t) => [primaryKey({ columns: [t.account, t.id] })],
  ),

  steps: table(
    'steps',
    {
      account: int().notNull(),
      id: int().notNull(),
      state: text().$type<'open' | 'done' | 'undone'>().notNull(),
      label: text().notNull(),
      /** When it was last done or undone. */
      at: int().notNull(),
    },
    (t) => [primaryKey({ columns: [t.account, t.id] })],
  ),

  /** The parts of an undo step. `reverse` is the JSON change that undoes the part, or redoes it if it is `undone`. */
  changes: table(
    'changes',
    {
      account: int().notNull(),
      step: int().notNull(),
      part: int().notNull(),
      undone: int().notNull(),
      reverse: text().notNull(),
    },
    (t) => [primaryKey({ columns: [t.account, t.step, t.part] })],
  ),
});
