import type { FileNote, MediaFile } from '../../formats/format.ts';
import { ordinals } from '../../lib/notes/card-sides.ts';
import type { Note } from '../../lib/notes/note.ts';
import type { Progress } from '../../lib/notes/progress.ts';
import { forEachYielding, mapYielding } from '../../store/yielding.ts';
import type { Collection } from '../collection.ts';
import { allDecks, type Deck, deckKey, parentName } from '../decks.ts';
import { contentHash, contentKey, fullContentKey } from '../identity.ts';
import { type Card, NEW_CARD_DUE, type StoredNote } from '../note-rows.ts';
import { notesOfDecks } from '../read-all.ts';
import { cardsOf } from '../read-notes.ts';
import { destinations, type Naming } from './destination.ts';
import { ALL_EXTRAS, extrasOf, withStoredExtras } from './extras.ts';
import { matchNotes } from './match.ts';

/** A parsed file, or a shared deck in the same shape. */
export interface ImportSource {
  notes: readonly FileNote[];
  emptyDecks?: readonly string[];
  media: readonly MediaFile[];
  /** Readers report each duplicate within a deck, so a file without problems need not be searched for duplicates. */
  problems?: readonly unknown[];
}

export interface PlanOptions extends Naming {
  /**
   * For a copy of a shared deck. The source overrides every field of each note, except that a note which the user has
   * edited stays as it is, and the cards that they added are never counted as gone.
   */
  keepOwnEdits?: boolean;
  /** More decks that came from this source, so that their notes can move or count as gone. */
  decks?: readonly number[];
}

export interface Change {
  stored: StoredNote;
  /** Its new content. */
  note: FileNote;
  /** The name of the deck that it would move to. */
  moveTo?: string;
}

/** What an import would do. Making it writes nothing. */
export interface ImportPlan {
  /** The deck for each deck that the source names. */
  destinations: Map<string | undefined, string>;
  emptyDecks: string[];
  /** The decks that its notes will be in. An existing note stays where the user put it. */
  decks: string[];
  /** Whether it matches an existing deck or note. */
  updates: boolean;
  added: FileNote[];
  changed: Change[];
  /** Changes that are held back, since the user's own version is the later one. */
  held: Change[];
  unchanged: StoredNote[];
  /** Notes in the target decks that the source does not have. */
  gone: StoredNote[];
  /** Cards whose progress in the source is more recent. */
  advanced: { card: Card; progress: Progress }[];
  repeats: number;
  media: readonly MediaFile[];
  keepOwnEdits: boolean;
}

export async function planImport(
  collection: Collection,
  source: ImportSource,
  options: PlanOptions,
): Promise<ImportPlan> {
  const { tx } = collection;
  const { keepOwnEdits = false } = options;
  const extrasInFile = keepOwnEdits ? ALL_EXTRAS : await extrasOf(collection, source.notes);
  const named = new Set<string | undefined>();
  await forEachYielding(tx, source.notes, (note) => named.add(note.deck));
  for (const deck of source.emptyDecks ?? []) named.add(deck);
  const places = destinations([...named], options);
  const keys = new Map([...places].map(([deck, name]) => [deck, deckKey(name)]));
  const distinct = source.problems?.length === 0 && new Set(keys.values()).size === keys.size;
  const notes = distinct ? source.notes : await withoutRepeats(collection, source.notes, keys);

  const decks = await allDecks(collection);
  const idsByKey = new Map(decks.map((deck) => [deck.key, deck.id]));
  const deckOf = (note: FileNote): number | undefined => idsByKey.get(keys.get(note.deck) ?? '');
  const targets = new Set([...[...keys.values()].flatMap((key) => idsByKey.get(key) ?? []), ...(options.decks ?? [])]);
  const stored = await notesWithin(collection, decks, targets);
  const anywhere = options.name === undefined;
  const matcher = await matchNotes(collection, notes, stored, {
    deckOf,
    withMedia: extrasInFile.has('media'),
    anywhere,
  });

  const plan: ImportPlan = {
    destinations: places,
    emptyDecks: (source.emptyDecks ?? []).flatMap((deck) => places.get(deck) ?? []),
    decks: [],
    updates: targets.size > 0 || matcher.pairs.size > 0,
    added: [],
    changed: [],
    held: [],
    unchanged: [],
    gone: [],
    advanced: await advancedCards(collection, matcher.pairs),
    repeats: source.notes.length - notes.length,
    media: source.media,
    keepOwnEdits,
  };
  const names = new Map<number | undefined, string>(decks.map(({ id, name }) => [id, name]));
  const finalDeckNames = new Set<string | undefined>();
  await forEachYielding(tx, notes, (incoming) => {
    const old = matcher.pairs.get(incoming);
    const finalDeck = old && !targets.has(old.deck) ? old.deck : deckOf(incoming);
    finalDeckNames.add(names.get(finalDeck) ?? places.get(incoming.deck));
    if (!old) return void plan.added.push(incoming);
    const note = withStoredExtras(incoming, old, extrasInFile);
    // A note that the user has put in a deck of their own stays there.
    const moveTo = targets.has(old.deck) && deckOf(note) !== old.deck ? places.get(note.deck) : undefined;
    const same = fullContentKey(note) === fullContentKey(old) || (keepOwnEdits && contentHash(note) === old.origin);
    if (same && moveTo === undefined) plan.unchanged.push(old);
    else plan[hasLocalEdit(old, note, keepOwnEdits) ? 'held' : 'changed'].push({ stored: old, note, moveTo });
  });
  await forEachYielding(tx, stored, (note) => {
    const fromSource = targets.has(note.deck) && (!keepOwnEdits || note.origin !== null);
    if (fromSource && !matcher.isMatched(note)) plan.gone.push(note);
  });
  return { ...plan, decks: [...finalDeckNames, ...plan.emptyDecks].filter((name) => name !== undefined) };
}

export const cardCount = (note: Note): number => (note.kind === 'plain' ? 1 : ordinals(note).length);

async function withoutRepeats(
  { tx }: Collection,
  notes: readonly FileNote[],
  deckKeys: Map<string | undefined, string>,
): Promise<FileNote[]> {
  const seen = new Map([...deckKeys.values()].map((key) => [key, new Set<string>()]));
  const kept: FileNote[] = [];
  await forEachYielding(tx, notes, (note) => {
    const inDeck = seen.get(deckKeys.get(note.deck) ?? '');
    const key = contentKey(note);
    if (!inDeck?.has(key)) kept.push(note);
    inDeck?.add(key);
  });
  return kept;
}

/** The notes of these decks and of their sub-decks. */
function notesWithin(collection: Collection, decks: Deck[], targets: Set<number>): Promise<StoredNote[]> {
  const tops = new Set(decks.filter((deck) => targets.has(deck.id)).map((deck) => deck.key));
  const within = (key: string | undefined): boolean => key !== undefined && (tops.has(key) || within(parentName(key)));
  return notesOfDecks(
    collection,
    decks.filter(({ key }) => within(key)),
  );
}

/** Anki keeps times to the second. */
const seconds = (ms: number): number => Math.floor(ms / 1000);

function hasLocalEdit(old: StoredNote, note: FileNote, keepOwnEdits: boolean): boolean {
  if (keepOwnEdits) return old.origin !== null && old.origin !== contentHash(old);
  return note.guid !== undefined && note.modified !== undefined && seconds(note.modified) < seconds(old.modified);
}

async function advancedCards(
  collection: Collection,
  pairs: Map<FileNote, StoredNote>,
): Promise<ImportPlan['advanced']> {
  const progressOf = new Map<number, Progress[]>();
  await forEachYielding(collection.tx, pairs, ([note, old]) => note.progress && progressOf.set(old.id, note.progress));
  const found = await mapYielding(collection.tx, await cardsOf(collection, progressOf.keys()), (card) => {
    const progress = progressOf.get(card.note)?.find(({ ord }) => ord === card.ord);
    if (progress?.due === undefined) return [];
    const later = seconds(progress.lastReview ?? 0) > seconds(card.answeredAt ?? 0) + 1;
    return later || (card.due === NEW_CARD_DUE && card.attempts === 0) ? [{ card, progress }] : [];
  });
  return found.flat();
}
