import { allDecks } from '../../collection/decks.ts';
import { NEW_CARD_DUE } from '../../collection/note-rows.ts';
import type { Context, Outcome } from '../../engine/command.ts';
import { goTo } from '../../engine/navigate.ts';
import type { Screen } from '../../engine/screen.ts';
import { button } from '../../protocol/actions.ts';
import { type Localizable, quoted, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { extraCards, nextStudyDay } from '../../study/daily.ts';
import { concatCursors, cursorsFor } from '../../study/due-card-cursor.ts';
import { examDays } from '../../study/exam/rules.ts';
import type { CardOrder, Mode } from '../../study/modes/mode.ts';
import { play } from '../../study/modes/play.ts';
import { MAX_DAY, type Scope, scopeName } from '../../study/scope.ts';
import { openSession, type SessionOptions, sizeOf } from '../../study/session/lifecycle.ts';
import { filterActive } from '../../study/session/queue.ts';
import type { Session } from '../../study/session/state.ts';
import { activeSession, endSession, present } from './present.ts';
import { savedPosition } from './review-position.ts';
import { nothingDueScreen } from './screens/summary.ts';
import type { StudyTarget } from './target.ts';

/** Ends the running session, if any. Returns the view that the next session should go back to. */
async function endRunningSession(ctx: Context): Promise<Session['from']> {
  const session = activeSession.get(ctx);
  if (!session) return ctx.registry.views[ctx.view.name].busy ? 'decks' : ctx.view.name;
  await endSession(ctx, session);
  await goTo(ctx, session.from);
  return session.from;
}

export async function enterSession(ctx: Context, session: Session): Promise<void> {
  await goTo(ctx, 'study');
  session.inGroup = ctx.message.chat.group !== undefined;
  // A reply to a form cannot open another form, so form support is recorded once, when the session starts.
  session.forms = ctx.message.asks === 'form' || session.inGroup;
  activeSession.set(ctx, session);
}

async function beginSession(ctx: Context, options: SessionOptions, cards: CardOrder, place?: number): Promise<Screen> {
  const session = await openSession(ctx, options, cards, place);
  await enterSession(ctx, session);
  return present(ctx, session);
}

function nothingToAsk(scope: Scope): Refusal {
  const { decks, top, tag } = scope;
  const openDeck = top && button(t('study-button-open-deck'), `open id:${top.id}`);
  if (tag !== undefined || decks.some((deck) => deck.cardCount > 0)) {
    const name = scopeName(scope);
    const text = name ? t('study-all-suspended-in', { name: quoted(name) }) : t('study-all-suspended');
    return new Refusal(text, { buttons: [[openDeck ?? button(t('button-decks'), 'decks')]] });
  }
  const addCards = openDeck ?? button(t('button-new-deck'), 'create');
  return new Refusal(top ? t('study-deck-empty', { deck: quoted(top.name) }) : t('study-no-cards'), {
    buttons: [[{ ...addCards, tone: 'primary' }, button(t('button-import-file'), 'import')]],
  });
}

async function nothingDue(ctx: Context, scope: Scope): Promise<Screen> {
  const any = await concatCursors(cursorsFor(ctx, scope, { from: NEW_CARD_DUE, until: MAX_DAY }))(1);
  if (any.length === 0) throw nothingToAsk(scope);
  const limited = (await extraCards(ctx, scope, 1)).length > 0;
  const next = await nextStudyDay(ctx, scope);
  return nothingDueScreen({ scope, next, limited }, ctx.today);
}

const firstOf = (cards: CardOrder, count = Infinity): CardOrder =>
  Array.isArray(cards) ? cards.slice(0, count) : { ...cards, size: Math.min(cards.size, count) };

export async function startMode(ctx: Context, mode: Mode, { scope, count }: StudyTarget): Promise<Screen> {
  const from = await endRunningSession(ctx);
  const exams = examDays(scope.top ? await allDecks(ctx) : scope.decks, ctx.today);
  const cards = firstOf(await mode.pick(ctx, scope, exams), count);
  if (sizeOf(cards) === 0) return nothingDue(ctx, scope);
  const title = scopeName(scope) || t('study-title-all-decks');
  const options = { mode: mode.name, title, deck: scope.top?.id, tag: scope.tag, from, exams };
  return beginSession(ctx, options, cards, mode.flow === 'loop' ? await savedPosition(ctx, scope) : undefined);
}

export interface PickedCards {
  title: Localizable;
  cardIds: readonly number[];
  /** The default is `play`. */
  mode?: string;
}

/** Starts a session on the user's own cards, in the order given. Deleted and suspended ones are left out. */
export async function studyCards(ctx: Context, { title, cardIds, mode = play.name }: PickedCards): Promise<Outcome> {
  const active = await filterActive(ctx, [...new Set(cardIds)]);
  if (active.length === 0) throw new Refusal(t('study-cards-gone'));
  const from = await endRunningSession(ctx);
  const exams = examDays(await allDecks(ctx), ctx.today);
  return beginSession(ctx, { mode, title, picked: true, from, exams }, active);
}
