import { allDecks, type Deck, deckById, withSubdecks } from '../../collection/decks.ts';
import type { Context } from '../../engine/command.ts';
import { button } from '../../protocol/actions.ts';
import { quoted, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { type Scope, tagNamed } from '../../study/scope.ts';
import { findDeck, lookUpDeck, namedOrOpenDeck } from '../browse/deck-argument.ts';
import { openDeckId, openTag } from '../browse/lists.ts';
import { activeSession } from './present.ts';

/** The arguments of a mode's command. */
export interface StudyArguments {
  deck?: string;
  tag?: string;
  count?: string;
}

export interface StudyTarget {
  scope: Scope;
  count?: number;
}

const TRAILING_COUNT = /^(?:(.*\S)\s+)?(-?\d+)$/s;

/** A name may end in a number, so a trailing number is the count only if no deck or tag has the whole name. */
async function splitTrailingCount(ctx: Context, args: StudyArguments): Promise<StudyArguments> {
  if (args.count !== undefined) return args;
  const [, tag, tagCount] = TRAILING_COUNT.exec(args.tag ?? '') ?? [];
  if (tag && !(await tagNamed(ctx, args.tag ?? ''))) return { ...args, tag, count: tagCount };
  const [, deck, count] = TRAILING_COUNT.exec(args.deck ?? '') ?? [];
  if (!count || (await lookUpDeck(ctx, args.deck ?? ''))) return args;
  const implied = args.tag ?? openTag(ctx) ?? openDeckId(ctx);
  return deck === undefined && implied === undefined ? args : { ...args, deck, count };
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

/** When no deck or tag is given: those of the running session, or else the open ones. */
async function defaultTarget(ctx: Context): Promise<{ top?: Deck; tag?: string }> {
  const session = activeSession.get(ctx);
  if (!session) return { top: await namedOrOpenDeck(ctx), tag: openTag(ctx) };
  return { top: session.deck === undefined ? undefined : await deckById(ctx, session.deck), tag: session.tag };
}

/** Reads `[DECK] [t/TAG] [COUNT]`. */
export async function resolveTarget(ctx: Context, rawArgs: StudyArguments, counts = false): Promise<StudyTarget> {
  const args = counts ? await splitTrailingCount(ctx, rawArgs) : rawArgs;
  const { top, tag } =
    args.deck || args.tag !== undefined
      ? {
          top: await namedDeck(ctx, args.deck),
          tag: args.tag === undefined ? undefined : await findTag(ctx, args.tag),
        }
      : await defaultTarget(ctx);
  const decks = await allDecks(ctx);
  return { scope: { decks: top ? withSubdecks(decks, top) : decks, top, tag }, count: countOf(args.count) };
}
