import { deckById } from '../../collection/decks.ts';
import { slot } from '../../engine/chat-view.ts';
import type { Context } from '../../engine/command.ts';
import { savePlace } from '../../store/queries/study.ts';
import type { Scope } from '../../study/scope.ts';
import type { Session } from '../../study/session/state.ts';

// The card at which a loop was left. A deck keeps its own. A tag has no row, so the chat keeps those of the last few.

const tagPlaces = slot<{ tag: string; card: number }[]>('places', 'lists');
const TAGS_KEPT = 20;

export async function keepPlace(ctx: Context, { deck, tag, progress }: Session): Promise<void> {
  const [card] = progress.ahead;
  if (card === undefined) return;
  if (tag !== undefined) {
    const others = (tagPlaces.get(ctx) ?? []).filter((place) => place.tag !== tag);
    tagPlaces.set(ctx, [...others, { tag, card }].slice(-TAGS_KEPT));
  } else if (deck !== undefined) await savePlace(ctx.tx, { account: ctx.account.id, deck, place: card });
}

export async function placeIn(ctx: Context, { top, tag }: Scope): Promise<number | undefined> {
  if (tag !== undefined) return tagPlaces.get(ctx)?.find((place) => place.tag === tag)?.card;
  // Read again, since the session that has just made way may have moved it.
  return (top && (await deckById(ctx, top.id)))?.place ?? undefined;
}
