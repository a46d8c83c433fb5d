import type { PastAnswer } from '../../../src/features/insights/optimizer/replay.ts';
import { DAY_MS } from '../../../src/lib/notes/progress.ts';
import { upsertRows } from '../../../src/store/rows.ts';
import type { World } from '../../support/world.ts';

/** Inserts past answers for the world's only account, which is much faster than sending them as commands. */
export async function seedReviews(world: World, answers: readonly PastAnswer[], firstKind: 'new' | 'review' = 'new') {
  const account = (await world.rows('accounts'))[0]!.id;
  const lastDays = new Map<number, number>();
  const rows = answers.map(({ card, day, rating }, index) => {
    const lastDay = lastDays.get(card);
    lastDays.set(card, day);
    const kind = lastDay === undefined ? firstKind : lastDay === day ? ('repeat' as const) : ('review' as const);
    const at = day * DAY_MS + DAY_MS / 4 + index;
    return {
      account,
      at,
      card,
      deck: 1,
      day,
      rating,
      kind,
      durationMs: 5000,
      interval: 1,
      session: null,
      before: null,
    };
  });
  await world.store.transaction([account], (tx) => upsertRows(tx, 'reviews', rows));
}
