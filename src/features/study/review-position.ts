import { deckById } from '../../collection/decks.ts';
import { slot } from '../../engine/chat-view.ts';
import type { Context } from '../../engine/command.ts';
import { saveReviewPosition } from '../../store/queries/study.ts';
import type { Scope } from '../../study/scope.ts';
import type { Session } from '../../study/session/state.ts';

// The card at which `review` was left. It is stored in the deck's row. Tags have no row of their own, so the chat's
// state holds the positions of the most recent ones.

const tagPositions = slot<{ tag: string; card: number }[]>('places', 'lists');
const TAGS_KEPT = 20;

export async function savePosition(ctx: Context, { deck, tag, progress }: Session): Promise<void> {
  const [card] = progress.ahead;
  if (card === undefined) return;
  if (tag !== undefined) {
    const others = (tagPositions.get(ctx) ?? []).filter((place) => place.tag !== tag);
    tagPositions.set(ctx, [...others, { tag, card }].slice(-TAGS_KEPT));
  } else if (deck !== undefined) await saveReviewPosition(ctx.tx, { account: ctx.account.id, deck, place: card });
}

export async function savedPosition(ctx: Context, { top, tag }: Scope): Promise<number | undefined> {
  if (tag !== undefined) return tagPositions.get(ctx)?.find((place) => place.tag === tag)?.card;
  // Read the deck again, since the session that was just ended may have saved a new position.
  return (top && (await deckById(ctx, top.id)))?.place ?? undefined;
}
