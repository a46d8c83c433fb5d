import { allDecks, type Deck, deckById, withSubdecks } from '../../collection/decks.ts';
import type { Context } from '../../engine/command.ts';
import { button } from '../../protocol/actions.ts';
import { quoted, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { type Scope, tagNamed } from '../../study/scope.ts';
import { chosenDeck, findDeck, lookUpDeck } from '../browse/deck-argument.ts';
import { openDeckId, openTag } from '../browse/lists.ts';
import { running } from './present.ts';

/** What follows a mode's word. */
export interface StudyArguments {
  deck?: string;
  tag?: string;
  count?: string;
}

export interface Subject {
  scope: Scope;
  count?: number;
}

const TRAILING_COUNT = /^(?:(.*\S)\s+)?(-?\d+)$/s;

/** A name may itself end in a number, so one is taken as the count only if the whole names nothing. */
async function withCountApart(ctx: Context, wish: StudyArguments): Promise<StudyArguments> {
  if (wish.count !== undefined) return wish;
  const [, tag, tagCount] = TRAILING_COUNT.exec(wish.tag ?? '') ?? [];
  if (tag && !(await tagNamed(ctx, wish.tag ?? ''))) return { ...wish, tag, count: tagCount };
  const [, deck, count] = TRAILING_COUNT.exec(wish.deck ?? '') ?? [];
  if (!count || (await lookUpDeck(ctx, wish.deck ?? ''))) return wish;
  const implied = wish.tag ?? openTag(ctx) ?? openDeckId(ctx);
  return deck === undefined && implied === undefined ? wish : { ...wish, deck, count };
}

function countOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) > 0) return Number(text);
  throw new Refusal(t('study-bad-count'));
}

async function findTag(ctx: Context, text: string): Promise<string> {
  const tag = await tagNamed(ctx, text);
  if (tag !== undefined) return tag;
  throw new Refusal(t('study-tag-unknown', { tag: quoted(text) }), { buttons: [[button(t('button-tags'), 'tags')]] });
}

/** `all` is every deck, unless one is called that. */
async function namedDeck(ctx: Context, text: string | undefined): Promise<Deck | undefined> {
  if (!text) return undefined;
  return text.toLowerCase() === 'all' ? lookUpDeck(ctx, text) : findDeck(ctx, text);
}

/** Without a word on it: what is being studied already, or else what is open. */
async function impliedBy(ctx: Context): Promise<{ top?: Deck; tag?: string }> {
  const session = running.get(ctx);
  if (!session) return { top: await chosenDeck(ctx), tag: openTag(ctx) };
  return { top: session.deck === undefined ? undefined : await deckById(ctx, session.deck), tag: session.tag };
}

/** Reads `[DECK] [t/TAG] [COUNT]`. */
export async function subjectOf(ctx: Context, given: StudyArguments, counts = false): Promise<Subject> {
  const wish = counts ? await withCountApart(ctx, given) : given;
  const { top, tag } =
    wish.deck || wish.tag !== undefined
      ? {
          top: await namedDeck(ctx, wish.deck),
          tag: wish.tag === undefined ? undefined : await findTag(ctx, wish.tag),
        }
      : await impliedBy(ctx);
  const decks = await allDecks(ctx);
  return { scope: { decks: top ? withSubdecks(decks, top) : decks, top, tag }, count: countOf(wish.count) };
}
