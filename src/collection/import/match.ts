import type { FileNote } from '../../formats/format.ts';
import { caseKey } from '../../lib/notes/normalize.ts';
import type { Note } from '../../lib/notes/note.ts';
import { groupYielding } from '../../store/yielding.ts';
import type { Collection } from '../collection.ts';
import { contentKey, notesWithGuids, sideKey } from '../identity.ts';
import { Matcher } from '../matcher.ts';
import type { StoredNote } from '../note-rows.ts';
import { sameNumbers, typoDistance } from './typo.ts';

export interface MatchOptions {
  /** The deck that a note will go into, if it exists. */
  deckOf: (note: FileNote) => number | undefined;
  /** Whether the file can be expected to hold a note's pictures and sounds. */
  withMedia: boolean;
  /** Match by guid in every deck, not only in the target decks. */
  anywhere: boolean;
}

/**
 * Pairs each note of a file with its stored version. It tries the guid, then the whole content, then the question, and
 * last the answer with a question that differs by a typo.
 */
export async function matchNotes(
  collection: Collection,
  notes: readonly FileNote[],
  stored: readonly StoredNote[],
  { deckOf, withMedia, anywhere }: MatchOptions,
): Promise<Matcher<FileNote>> {
  const { tx, account } = collection;
  const matcher = new Matcher(tx, notes);
  await matcher.byGuid(stored, account.id);
  if (anywhere) await matcher.byGuid(await notesWithGuids(collection, await matcher.unmatchedGuids()), account.id);

  const inDeck = (keyOf: (note: Note) => string) => ({
    incoming: (note: FileNote) => `${deckOf(note)} ${keyOf(note)}`,
    stored: (note: StoredNote) => `${note.deck} ${keyOf(note)}`,
  });
  const content = (note: Note): string => contentKey(note, withMedia);
  await matcher.pass(stored, inDeck(content));
  await matcher.pass(stored, { incoming: content, stored: content });

  // Two notes that each have a guid of their own are two notes, however alike.
  const distinct = (note: FileNote, old: StoredNote): boolean => note.guid !== undefined && old.guid !== null;
  const deckPenalty = (note: FileNote, old: StoredNote): number => Number(deckOf(note) !== old.deck);
  const question = (note: Note): string => caseKey(sideKey(note, 'front', withMedia));
  const answer = (note: Note): string => caseKey(sideKey(note, 'back', withMedia));
  const otherAnswer = (note: FileNote, old: StoredNote): number =>
    distinct(note, old) ? Infinity : Number(answer(note) !== answer(old));
  await matcher.pass(stored, { ...inDeck(question), distance: otherAnswer });
  if (stored.length === 0 || matcher.pairs.size === notes.length) return matcher;

  const byAnswer = await groupYielding(tx, stored, answer);
  await matcher.pass(stored, {
    incoming: answer,
    stored: answer,
    distance(note, old) {
      const answerIsShared = (byAnswer.get(answer(old))?.length ?? 0) > 1;
      if (distinct(note, old) || !note.front || (answerIsShared && !sameNumbers(note.front, old.front)))
        return Infinity;
      return typoDistance(old.front, note.front) + deckPenalty(note, old);
    },
  });
  return matcher;
}
