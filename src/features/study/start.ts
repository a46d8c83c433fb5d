import { allDecks } from '../../collection/decks.ts';
import { NEW } from '../../collection/note-rows.ts';
import type { Context, Outcome } from '../../engine/command.ts';
import { goTo } from '../../engine/navigate.ts';
import type { Screen } from '../../engine/screen.ts';
import { button } from '../../protocol/actions.ts';
import { type Localizable, quoted, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { extraCards, nextStudyDay } from '../../study/daily.ts';
import { inTurn, supplies } from '../../study/due-card-cursor.ts';
import { examDays } from '../../study/exam/rules.ts';
import type { Cards, Mode } from '../../study/modes/mode.ts';
import { play } from '../../study/modes/play.ts';
import { END_OF_TIME, type Scope, scopeName } from '../../study/scope.ts';
import { type Opening, openSession, sizeOf } from '../../study/session/lifetime.ts';
import { stillActive } from '../../study/session/queue.ts';
import type { Session } from '../../study/session/state.ts';
import { placeIn } from './places.ts';
import { endSession, present, running } from './present.ts';
import { nothingDueScreen } from './screens/summary.ts';
import type { Subject } from './subject.ts';

/** Ends any session that is on, and gives the view that the next one is to go back to. */
async function makeWay(ctx: Context): Promise<Session['from']> {
  const session = running.get(ctx);
  if (!session) return ctx.registry.views[ctx.view.name].busy ? 'decks' : ctx.view.name;
  await endSession(ctx, session);
  await goTo(ctx, session.from);
  return session.from;
}

export async function enter(ctx: Context, session: Session): Promise<void> {
  await goTo(ctx, 'study');
  session.inGroup = ctx.message.chat.group !== undefined;
  // After a form has been sent, another cannot open at once, so this is settled when the session starts.
  session.forms = ctx.message.asks === 'form' || session.inGroup;
  running.set(ctx, session);
}

async function begin(ctx: Context, opening: Opening, cards: Cards, place?: number): Promise<Screen> {
  const session = await openSession(ctx, opening, cards, place);
  await enter(ctx, session);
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
  const any = await inTurn(supplies(ctx, scope, { from: NEW, until: END_OF_TIME }))(1);
  if (any.length === 0) throw nothingToAsk(scope);
  const limited = (await extraCards(ctx, scope, 1)).length > 0;
  const next = await nextStudyDay(ctx, scope);
  return nothingDueScreen({ scope, next, limited }, ctx.today);
}

const firstOf = (cards: Cards, count = Infinity): Cards =>
  Array.isArray(cards) ? cards.slice(0, count) : { ...cards, size: Math.min(cards.size, count) };

export async function startMode(ctx: Context, mode: Mode, { scope, count }: Subject): Promise<Screen> {
  const from = await makeWay(ctx);
  const exams = examDays(scope.top ? await allDecks(ctx) : scope.decks, ctx.today);
  const cards = firstOf(await mode.pick(ctx, scope, exams), count);
  if (sizeOf(cards) === 0) return nothingDue(ctx, scope);
  const title = scopeName(scope) || t('study-title-all-decks');
  const opening = { mode: mode.name, title, deck: scope.top?.id, tag: scope.tag, from, exams };
  return begin(ctx, opening, cards, mode.flow === 'loop' ? await placeIn(ctx, scope) : undefined);
}

export interface Picked {
  title: Localizable;
  cardIds: readonly number[];
  /** Without it they are practised as in `play`. */
  mode?: string;
}

/** Starts a session on the user's own cards, in the order given. Any that have gone are left out. */
export async function studyCards(ctx: Context, { title, cardIds, mode = play.name }: Picked): Promise<Outcome> {
  const active = await stillActive(ctx, [...new Set(cardIds)]);
  if (active.length === 0) throw new Refusal(t('study-cards-gone'));
  const from = await makeWay(ctx);
  const exams = examDays(await allDecks(ctx), ctx.today);
  return begin(ctx, { mode, title, picked: true, from, exams }, active);
}
