import type { Collection } from '../collection/collection.ts';
import { dueCountsByDeck, LEVEL_SEPARATOR } from '../collection/decks.ts';
import { NEW_CARD_DUE } from '../collection/note-rows.ts';
import { groupBy } from '../lib/arrays.ts';
import { caseKey } from '../lib/notes/normalize.ts';
import { type Day, DAY_MS } from '../lib/notes/progress.ts';
import { runInBatches } from '../store/id-batches.ts';
import { cardsScheduledSince } from '../store/queries/study.ts';
import { tagsOfNoteIds } from '../store/queries/study-cards.ts';
import { type Candidate, concatCursors, cursorsFor, type DueCardCursor, interleaveCursors } from './due-card-cursor.ts';
import { EXAM_FINAL_DAYS, type ExamDays, newPerDay } from './exam/rules.ts';
import { shuffled } from './random.ts';
import { MAX_DAY, type Scope } from './scope.ts';

type Studied = Awaited<ReturnType<typeof cardsScheduledSince>>[number];

/** Decks that share one set of daily limits. */
interface LimitGroup {
  scope: Scope;
  studied: Studied[];
  exam?: Day;
}

/** The cards in the scope whose schedule has moved today. */
async function studiedToday({ tx, account, now, today }: Collection, { decks, tag }: Scope): Promise<Studied[]> {
  // Two days back covers today in any time zone that the user has been in.
  const all = await cardsScheduledSince(tx, { account: account.id, since: now - 2 * DAY_MS, day: today });
  const deckIds = new Set(decks.map((deck) => deck.id));
  const studied = all.filter((card) => deckIds.has(card.deck));
  if (tag === undefined) return studied;
  const noteIds = studied.map((card) => card.note);
  const taggings = await runInBatches(tx, tagsOfNoteIds, noteIds, { account: account.id });
  const tagged = new Set(taggings.filter(({ key }) => key === caseKey(tag)).map(({ note }) => note));
  return studied.filter((card) => tagged.has(card.note));
}

/** A filter that rejects cards studied today and, unless `siblings` is set, further cards of the same note. */
function oncePerDayFilter(studied: readonly Studied[], siblings: boolean): (card: Candidate) => boolean {
  const keyOf = (card: Candidate): number => (siblings ? card.id : card.note);
  const taken = new Set(studied.map(keyOf));
  return (card) => {
    if (taken.has(keyOf(card))) return false;
    taken.add(keyOf(card));
    return true;
  };
}

/** Sub-decks are taken in order, like chapters. Separate top-level decks share the day's new cards evenly. */
function newCards(collection: Collection, scope: Scope, accept: (card: Candidate) => boolean): DueCardCursor {
  const families =
    scope.tag === undefined ? groupBy(scope.decks, ({ key }) => key.split(LEVEL_SEPARATOR)[0]).values() : [scope.decks];
  const wanted = { from: NEW_CARD_DUE, until: NEW_CARD_DUE, accept };
  return interleaveCursors(
    [...families].map((decks) => concatCursors(cursorsFor(collection, { ...scope, decks }, wanted))),
  );
}

async function newAllowance(collection: Collection, { scope, studied, exam }: LimitGroup): Promise<number> {
  const { account, today } = collection;
  const started = studied.filter(({ kind }) => kind === 'new').length;
  if (exam === undefined) return account.newPerDay - started;
  const waiting = [...(await dueCountsByDeck(collection, scope.decks)).values()];
  const unseen = waiting.reduce((sum, { newCards }) => sum + newCards, started);
  return newPerDay(unseen, exam - today, account.newPerDay) - started;
}

async function pickFrom(collection: Collection, group: LimitGroup): Promise<{ due: Candidate[]; fresh: Candidate[] }> {
  const { account, today } = collection;
  const { scope, studied, exam } = group;
  const accept = oncePerDayFilter(studied, exam !== undefined && exam - today <= EXAM_FINAL_DAYS);
  const reviewed = studied.filter(({ kind }) => kind === 'review').length;
  const allowed = exam === undefined ? Math.max(0, account.reviewsPerDay - reviewed) : Infinity;
  const due = await interleaveCursors(cursorsFor(collection, scope, { from: NEW_CARD_DUE + 1, until: today, accept }))(
    allowed + 1,
  );
  // While reviews are over the limit, no new cards are started.
  if (due.length > allowed) return { due: due.slice(0, allowed), fresh: [] };
  return { due, fresh: await newCards(collection, scope, accept)(await newAllowance(collection, group)) };
}

/** Today's cards: those missed and not yet got right, those due, then new ones, within the daily limits. */
export async function cardsForToday(collection: Collection, scope: Scope, exams: ExamDays): Promise<number[]> {
  const studied = await studiedToday(collection, scope);
  const unfinished = studied.filter(
    (card) => !card.suspended && card.due !== NEW_CARD_DUE && card.due <= collection.today,
  );
  const picks = [];
  for (const [exam, decks] of groupBy(scope.decks, ({ id }) => (scope.tag === undefined ? exams[id] : undefined))) {
    const deckIds = new Set(decks.map((deck) => deck.id));
    const own = studied.filter((card) => deckIds.has(card.deck));
    picks.push(await pickFrom(collection, { scope: { ...scope, decks }, studied: own, exam }));
  }
  const due = shuffled(
    picks.flatMap((pick) => pick.due),
    collection.random,
  );
  return [...new Set([...unfinished, ...due, ...picks.flatMap((pick) => pick.fresh)].map((card) => card.id))];
}

/** Cards past the daily limits, for a student who asks for more: any that are due, then new ones. */
export async function extraCards(collection: Collection, scope: Scope, count: number): Promise<number[]> {
  const accept = oncePerDayFilter(await studiedToday(collection, scope), false);
  const due = interleaveCursors(
    cursorsFor(collection, scope, { from: NEW_CARD_DUE + 1, until: collection.today, accept }),
  );
  return (await concatCursors([due, newCards(collection, scope, accept)])(count)).map((card) => card.id);
}

/** The first day after today with something to study, or nothing if no card can be studied at all. */
export async function nextStudyDay(collection: Collection, scope: Scope): Promise<Day | undefined> {
  const { account, today } = collection;
  let first = Infinity;
  for (const cursor of cursorsFor(collection, scope, {
    from: account.newPerDay > 0 ? NEW_CARD_DUE : NEW_CARD_DUE + 1,
    until: MAX_DAY,
  })) {
    const [card] = await cursor(1);
    first = Math.min(first, card?.due ?? Infinity);
  }
  return first === Infinity ? undefined : Math.max(first, today + 1);
}
