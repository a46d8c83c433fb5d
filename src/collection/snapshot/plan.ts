import type { Settings, Snapshot, SnapshotNote } from '../../formats/backup/snapshot.ts';
import { isChoice } from '../../lib/notes/choices.ts';
import { caseKey } from '../../lib/notes/normalize.ts';
import type { Note } from '../../lib/notes/note.ts';
import { forEachYielding, groupYielding, mapYielding } from '../../store/yielding.ts';
import { DEFAULT_SETTINGS } from '../accounts.ts';
import type { Collection } from '../collection.ts';
import { allDecks, type Deck, deckKey, parentName } from '../decks.ts';
import { contentKey, contentOf, fullContentKey, localGuids, notesWithGuids } from '../identity.ts';
import { Matcher } from '../matcher.ts';
import type { StoredNote } from '../note-rows.ts';
import { sameNotesIn } from './candidates.ts';
import { isUnused } from './sample.ts';

export interface NoteEdit {
  stored: StoredNote;
  note: Note;
}

/** What merging a snapshot would do to decks, notes and settings. Making it writes nothing. */
export interface MergePlan {
  /** The account has nothing of its own, so the snapshot takes the place of the sample deck and the settings. */
  unused: boolean;
  /** The names of the decks to find or make, by their ids in the snapshot. */
  decks: Map<number, string>;
  newDecks: string[];
  added: SnapshotNote[];
  matched: Map<SnapshotNote, StoredNote>;
  changed: NoteEdit[];
  /** Notes that were edited here after the snapshot's version of them. */
  held: NoteEdit[];
  settings: Partial<Settings>;
}

export async function planMerge(collection: Collection, snapshot: Snapshot): Promise<MergePlan> {
  const { tx, account } = collection;
  const unused = await isUnused(collection);
  const existing = unused ? [] : await allDecks(collection);
  const idsByKey = new Map(existing.map(({ key, id }) => [key, id]));
  const sameNamed = new Map(snapshot.decks.map(({ id, name }) => [id, idsByKey.get(deckKey(name))]));
  const matcher = new Matcher(tx, snapshot.notes);
  const guids = new Set(unused ? [] : await mapYielding(tx, snapshot.notes, ({ guid }) => guid));
  const withGuids = await notesWithGuids(collection, guids);
  const shared = new Set(sameNamed.values());
  const sameDeckOnly = (note: SnapshotNote, old: StoredNote): number =>
    sameNamed.get(note.deck) === old.deck ? 0 : Infinity;
  await matcher.byGuid(
    withGuids.filter(({ deck }) => shared.has(deck)),
    account.id,
    sameDeckOnly,
  );
  const matchedByGuid = new Set(matcher.pairs.keys());
  if (!unused) await matchByContent(collection, matcher, snapshot.notes, existing, sameNamed);
  const [open, ownGuid] = [await matcher.unmatchedGuids(), localGuids(account.id)];
  const moved: StoredNote[] = [];
  await forEachYielding(
    tx,
    withGuids,
    (note) => (open.has(ownGuid(note)) || open.has(note.guid ?? '')) && moved.push(note),
  );
  await matcher.byGuid(moved, account.id);

  const added: SnapshotNote[] = [];
  const changed: NoteEdit[] = [];
  const held: NoteEdit[] = [];
  await forEachYielding(tx, snapshot.notes, (incoming) => {
    const old = matcher.pairs.get(incoming);
    if (!old) return void added.push(incoming);
    const isDuplicate = !matchedByGuid.has(incoming) && contentKey(incoming) === contentKey(old);
    const note = isDuplicate ? mergeDuplicates(old, incoming) : contentOf(incoming);
    if (fullContentKey(note) === fullContentKey(old)) return;
    (isDuplicate || incoming.modified > old.modified ? changed : held).push({ stored: old, note });
  });
  const decks = await decksToKeep(collection, snapshot, matcher.pairs, sameNamed);
  const newDecks = [...decks].flatMap(([id, name]) => (sameNamed.get(id) === undefined ? name : []));
  const settings = settingsToTake(account, snapshot.settings, unused);
  return { unused, decks, newDecks, added, matched: matcher.pairs, changed, held, settings };
}

/** Pairs the notes that are still unmatched with those of the same content in the deck of the same name. */
async function matchByContent(
  collection: Collection,
  matcher: Matcher<SnapshotNote>,
  notes: readonly SnapshotNote[],
  decks: readonly Deck[],
  sameNamed: Map<number, number | undefined>,
): Promise<void> {
  const { tx } = collection;
  // A repeated note is not matched by content, since the match may be its duplicate, restored from another part.
  const deckOf = (note: SnapshotNote): number | undefined =>
    note.repeated || matcher.pairs.has(note) ? undefined : sameNamed.get(note.deck);
  const byDeck = await groupYielding(tx, notes, deckOf);
  const stored: StoredNote[] = [];
  for (const deck of decks) {
    const incoming = byDeck.get(deck.id);
    if (!incoming || deck.noteCount === 0) continue;
    const same = await sameNotesIn(collection, deck, incoming, (note) => matcher.isMatched(note));
    await forEachYielding(tx, same, (note) => stored.push(note));
  }
  await matcher.pass(stored, {
    incoming: (note) => `${deckOf(note)} ${contentKey(note)}`,
    stored: (note) => `${note.deck} ${contentKey(note)}`,
  });
}

/** Merges two notes that were made separately with the same content, keeping the extras of both. */
function mergeDuplicates(own: Note, other: Note): Note {
  const tags = new Set(own.tags.map(caseKey));
  const { options, answers, places } = isChoice(own) ? own : other;
  return {
    ...contentOf(own),
    kind: own.kind === 'plain' && other.kind === 'reversed' ? 'reversed' : own.kind,
    hint: own.hint || other.hint,
    remark: own.remark ?? other.remark,
    options,
    answers,
    places,
    tags: [...own.tags, ...other.tags.filter((tag) => !tags.has(caseKey(tag)))],
  };
}

/** A deck whose notes are all here under another name has been renamed, and does not come back empty. */
async function decksToKeep(
  { tx }: Collection,
  { decks, notes }: Snapshot,
  matched: MergePlan['matched'],
  sameNamed: Map<number, number | undefined>,
): Promise<Map<number, string>> {
  const [found, missing] = [new Set<number>(), new Set<number>()];
  await forEachYielding(tx, notes, (note) => (matched.has(note) ? found : missing).add(note.deck));
  const withParents = (ids: Set<number>): Set<string> => {
    const keys = new Set(decks.filter(({ id }) => ids.has(id)).map(({ name }) => deckKey(name)));
    for (const key of keys) keys.add(parentName(key) ?? key);
    return keys;
  };
  const [renamed, needed] = [withParents(found), withParents(missing)];
  const kept = decks.filter(
    ({ id, name }) => sameNamed.get(id) !== undefined || needed.has(deckKey(name)) || !renamed.has(deckKey(name)),
  );
  return new Map(kept.map(({ id, name }) => [id, name]));
}

/** An account in use keeps every setting that it has changed. */
function settingsToTake(own: Settings, other: Settings, all: boolean): Partial<Settings> {
  const names = Object.keys(DEFAULT_SETTINGS) as (keyof Settings)[];
  const taken = names.filter((name) => own[name] !== other[name] && (all || own[name] === DEFAULT_SETTINGS[name]));
  return Object.fromEntries(taken.map((name) => [name, other[name]]));
}
