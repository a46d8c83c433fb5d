import type { Note } from '../lib/notes/note.ts';
import type { Transaction } from '../store/store.ts';
import { forEachYielding, groupYielding } from '../store/yielding.ts';
import { localGuids } from './identity.ts';
import type { StoredNote } from './note-rows.ts';

/** How many notes with one key are looked at for each incoming note, which keeps matching linear. */
const MAX_CANDIDATES = 30;
/** A guid that is unlikely to recur by chance. Files made by hand or by script often just number their notes from 1. */
const UNIQUE_GUID = /^(?!\d{1,9}$).{8}/s;

export interface MatchPass<Incoming> {
  /** Notes with the same key are candidates. `undefined` excludes a note from this pass. */
  incoming: (note: Incoming) => string | undefined;
  stored: (note: StoredNote) => string | undefined;
  /** How far apart two candidates are, where the key alone does not settle it. `Infinity` rules one out. */
  distance?: (note: Incoming, stored: StoredNote) => number;
}

/** Pairs incoming notes with stored ones, one to one, in passes from the most reliable key to the least. */
export class Matcher<Incoming extends Note & { guid?: string }> {
  readonly pairs = new Map<Incoming, StoredNote>();
  readonly #tx: Transaction;
  readonly #incoming: readonly Incoming[];
  readonly #taken = new Set<number>();

  constructor(tx: Transaction, incoming: readonly Incoming[]) {
    this.#tx = tx;
    this.#incoming = incoming;
  }

  isMatched(note: StoredNote): boolean {
    return this.#taken.has(note.id);
  }

  async pass(stored: readonly StoredNote[], pass: MatchPass<Incoming>): Promise<void> {
    if (stored.length === 0 || this.pairs.size === this.#incoming.length) return;
    // Reversed, so that the earliest candidate is last in its array and cheapest to remove.
    const groups = await groupYielding(this.#tx, stored.toReversed(), (note) =>
      this.isMatched(note) ? undefined : pass.stored(note),
    );
    groups.delete(undefined);
    if (groups.size === 0) return;
    await forEachYielding(this.#tx, this.#incoming, (note) => {
      const group = this.pairs.has(note) ? undefined : groups.get(pass.incoming(note));
      const match = group && takeNearest(group, (candidate) => pass.distance?.(note, candidate) ?? 0);
      if (!match) return;
      this.pairs.set(note, match);
      this.#taken.add(match.id);
    });
  }

  /** Matches by stored notes' local guids, then by the guids that they were imported with. */
  async byGuid(
    stored: readonly StoredNote[],
    account: number,
    distance?: MatchPass<Incoming>['distance'],
  ): Promise<void> {
    const incoming = (note: Incoming): string | undefined => note.guid;
    await this.pass(stored, { incoming, stored: localGuids(account), distance });
    await this.pass(stored, { incoming, stored: (note) => note.guid ?? undefined, distance });
  }

  /** The guids of the incoming notes that have no match yet, and that no unrelated deck would have by chance. */
  async unmatchedGuids(): Promise<Set<string>> {
    const guids = new Set<string>();
    await forEachYielding(this.#tx, this.#incoming, (note) => {
      if (note.guid && UNIQUE_GUID.test(note.guid) && !this.pairs.has(note)) guids.add(note.guid);
    });
    return guids;
  }
}

function takeNearest(group: StoredNote[], distanceTo: (note: StoredNote) => number): StoredNote | undefined {
  let best = { at: -1, distance: Infinity };
  const last = Math.max(0, group.length - MAX_CANDIDATES);
  for (let at = group.length - 1; at >= last && best.distance > 0; at--) {
    const distance = distanceTo(group[at] as StoredNote);
    if (distance < best.distance) best = { at, distance };
  }
  return best.at < 0 ? undefined : group.splice(best.at, 1)[0];
}
