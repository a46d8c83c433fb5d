import type { FileNote } from '../../formats/format.ts';
import { chunks } from '../../lib/arrays.ts';
import type { Note } from '../../lib/notes/note.ts';
import type { Row } from '../../store/tables.ts';
import { forEachYielding, mapYielding } from '../../store/yielding.ts';
import type { Collection } from '../collection.ts';
import { ensureDecks } from '../decks.ts';
import { contentHash, contentOf } from '../identity.ts';
import { saveMedia } from '../media.ts';
import type { Card, StoredNote } from '../note-rows.ts';
import { addReviews, missingReviews } from '../reviews.ts';
import { addNotes, editNotes, type NewNote, removeNotes } from '../write-notes.ts';
import type { Change, ImportPlan } from './plan.ts';
import { ProgressConverter } from './progress.ts';

/** How many notes are added between two progress reports. */
export const NOTES_PER_BATCH = 3000;

export interface ApplyOptions {
  /** Delete the notes that are gone from the source. */
  removeGone?: boolean;
  /** Make the changes that were held back too. */
  overwrite?: boolean;
  onProgress?: (done: number, total: number) => void;
}

type Answer = Row<'reviews'>;
type DeckIds = Map<string | undefined, number>;

/** Applies a plan made in this same transaction, as part of its undo step. */
export async function applyImport(collection: Collection, plan: ImportPlan, options: ApplyOptions = {}): Promise<void> {
  const changes = options.overwrite ? plan.changed.concat(plan.held) : plan.changed;
  const deckIds = await ensureTargetDecks(collection, plan, changes);
  await saveUsedMedia(collection, plan, changes);
  if (options.removeGone) await removeNotes(collection, plan.gone);
  const converter = new ProgressConverter(collection);
  const answers: Answer[] = [];
  await advanceCards(collection, plan.advanced, converter, answers);

  const edits = await mapYielding(collection.tx, changes, ({ stored, note, moveTo }): Edit => {
    const deck = moveTo === undefined ? stored.deck : (deckIds.get(moveTo) ?? stored.deck);
    const source = plan.keepOwnEdits && { origin: contentHash(note), guid: note.guid ?? null };
    return [stored, { ...contentOf(note), deck, ...source }];
  });
  if (edits.length > 0) await editNotes(collection, edits);

  let done = 0;
  for (const batch of chunks(plan.added, NOTES_PER_BATCH)) {
    options.onProgress?.(done, plan.added.length);
    await addWithProgress(collection, batch, plan, deckIds, converter, answers);
    done += batch.length;
  }
  await addReviews(collection, await missingReviews(collection, answers, (card) => card), (answer) => answer);
}

type Edit = [StoredNote, Partial<StoredNote>];

/** A deck whose notes have all been found in other decks is not made again. */
async function ensureTargetDecks(collection: Collection, plan: ImportPlan, changes: Change[]): Promise<DeckIds> {
  const needed = new Set<string | undefined>();
  await forEachYielding(collection.tx, plan.added, (note) => needed.add(plan.destinations.get(note.deck)));
  await forEachYielding(collection.tx, changes, ({ moveTo }) => needed.add(moveTo));
  const names = [...needed, ...plan.emptyDecks].filter((name) => name !== undefined);
  const decks = await ensureDecks(collection, names);
  return new Map(decks.map((deck, index) => [names[index], deck.id]));
}

async function saveUsedMedia(collection: Collection, plan: ImportPlan, changes: Change[]): Promise<void> {
  if (plan.media.length === 0) return;
  const used = new Set<string>();
  const collect = (note: Note): void => note.media.forEach(({ hash }) => used.add(hash));
  await forEachYielding(collection.tx, plan.added, collect);
  await forEachYielding(collection.tx, changes, ({ note }) => collect(note));
  await saveMedia(
    collection,
    plan.media.filter(({ hash }) => used.has(hash)),
  );
}

async function addWithProgress(
  collection: Collection,
  notes: FileNote[],
  plan: ImportPlan,
  deckIds: DeckIds,
  converter: ProgressConverter,
  answers: Answer[],
): Promise<void> {
  const { tx, account, now } = collection;
  const fresh = await mapYielding(tx, notes, (note): NewNote => {
    const { guid, progress } = note;
    const deck = deckIds.get(plan.destinations.get(note.deck)) as number;
    const origin = plan.keepOwnEdits ? contentHash(note) : null;
    const modified = Math.min(note.modified ?? now, now);
    const schedules = progress && Object.fromEntries(progress.map((card) => [card.ord, converter.schedule(card)]));
    return Object.assign(contentOf(note), { deck, guid, origin, modified, schedules });
  });
  const added = await addNotes(collection, fresh);
  await forEachYielding(tx, notes.entries(), ([index, note]) => {
    for (const progress of note.progress ?? []) {
      const card = added[index]?.cards.find(({ ord }) => ord === progress.ord)?.id;
      const deck = fresh[index]?.deck;
      if (card === undefined || deck === undefined) continue;
      for (const answer of converter.answers(progress)) answers.push({ ...answer, account: account.id, card, deck });
    }
  });
}

/** Takes the file's schedule, and the answers given since the card's last one here. */
async function advanceCards(
  collection: Collection,
  advanced: ImportPlan['advanced'],
  converter: ProgressConverter,
  answers: Answer[],
): Promise<void> {
  const { tx, journal, account } = collection;
  const updates = await mapYielding(tx, advanced, ({ card, progress }): [Card, Partial<Card>] => {
    const since = converter.answers(progress).filter(({ at }) => at > (card.answeredAt ?? 0));
    for (const answer of since) answers.push({ ...answer, account: account.id, card: card.id, deck: card.deck });
    const schedule = converter.schedule(progress);
    if (card.attempts === 0) return [card, schedule];
    const attempts = card.attempts + since.length;
    const correct = card.correct + since.filter(({ rating }) => rating > 1).length;
    return [card, { ...schedule, attempts, correct, mistakeAt: schedule.mistakeAt ?? card.mistakeAt }];
  });
  await journal.update('cards', updates);
}
