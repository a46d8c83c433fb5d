import { type Model, ModelFailure } from '../../models/model.ts';
import { objectsIn } from '../../models/output.ts';
import type { Draft } from '../draft.ts';
import type { Piece } from './pieces.ts';
import { NOTES_CARD, notesRequest } from './requests.ts';
import type { Shortfall } from './shortfall.ts';
import { verifiedDraft } from './verify.ts';

export interface Asking {
  model: Model;
  /** The model's limit for one call. */
  timeoutMs: number;
  onProgress?: (done: number, total: number) => void;
}

export interface Asked {
  /** For each piece, its best card first. */
  drafts: Draft[][];
  shortfall?: Shortfall;
}

const CALLS_AT_ONCE = 3;
/** A model that has given nothing for this many pieces is not paid for more. */
const MAX_FRUITLESS_CALLS = 4;

/** When the last call of one drafting may start, so that a slow model cannot keep a student waiting for long. */
export const deadlineFor = (timeoutMs: number): number => performance.now() + timeoutMs;

/** Asks for each piece's cards, and stops at the first failure. */
export async function askPieces(pieces: readonly Piece[], { model, timeoutMs, onProgress }: Asking): Promise<Asked> {
  const drafts: Draft[][] = pieces.map(() => []);
  const deadline = deadlineFor(timeoutMs);
  const waiting = pieces.entries();
  let stopped: Shortfall | undefined;
  let flaw: Shortfall | undefined;
  let fault: { error: unknown } | undefined;
  let done = 0;

  async function work(): Promise<void> {
    for (const [index, piece] of waiting) {
      if (performance.now() > deadline) stopped ??= 'slow';
      if (done >= MAX_FRUITLESS_CALLS && drafts.flat().length === 0) stopped ??= flaw ?? 'unusable';
      if (stopped ?? fault) return;
      try {
        const { text, ending } = await model.ask(notesRequest(piece));
        if (ending !== 'whole') flaw ??= ending;
        const cards = objectsIn(text, NOTES_CARD).slice(0, piece.cards);
        drafts[index] = cards.flatMap((card) => verifiedDraft(card, piece.lines) ?? []);
        onProgress?.(++done, pieces.length);
      } catch (error) {
        if (error instanceof ModelFailure) stopped ??= error.reason;
        else fault ??= { error };
      }
    }
  }

  onProgress?.(0, pieces.length);
  // A fault waits for the calls under way, so that a retry finds their answers stored.
  await Promise.all(Array.from({ length: CALLS_AT_ONCE }, work));
  if (fault) throw fault.error;
  return { drafts, shortfall: stopped ?? flaw };
}
