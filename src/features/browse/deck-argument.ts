import * as z from 'zod';
import { childrenOf, sortedDecks } from '../../collection/deck-tree.ts';
import { allDecks, type Deck, deckById, deckKey, deckNamed, LEVEL_SEPARATOR } from '../../collection/decks.ts';
import type { Argument } from '../../engine/argument.ts';
import type { Context } from '../../engine/command.ts';
import { repliesArePublic } from '../../engine/invoke.ts';
import { itemsOn, pageButtons, pageWithin } from '../../engine/paging.ts';
import type { Screen } from '../../engine/screen.ts';
import { usage } from '../../engine/usage-errors.ts';
import { chunks } from '../../lib/arrays.ts';
import { searchKey } from '../../lib/notes/normalize.ts';
import { excerpt } from '../../lib/strings.ts';
import { button } from '../../protocol/actions.ts';
import { lines, quoted, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { deckList, openDeckId } from './lists.ts';
import { outOfRangeRefusal, parseSelection, selectedNumbers } from './numbers.ts';

const PICKER_SIZE = 8;
const MAX_SUGGESTIONS = 3;
/** How far into a line `splitDeck` looks for the end of a deck's name. */
const MAX_DECK_PREFIX = 400;
/** In characters: a top-level deck's name, and a sub-deck's name beside its parent's. */
const PICKER_LABEL = { topLevel: 30, parent: 10, subdeck: 20 };

const DECKS_BUTTON = button(t('button-decks'), 'decks');

export const DECK = {
  type: z.string().optional(),
  help: t('deck-argument'),
  take: 'rest',
  completes: 'deck',
} satisfies Argument;

/** The decks as this chat numbers them: as last listed, then any made since. A deleted deck leaves a gap. */
async function numberedDecks(ctx: Context, decks: readonly Deck[]): Promise<(Deck | undefined)[]> {
  const list = deckList.get(ctx);
  const byId = new Map(decks.map((deck) => [deck.id, deck]));
  const shown = list?.ids.map((id) => byId.get(id)) ?? [];
  if (list?.search !== undefined && shown.length > 0) return shown;
  const seen = new Set(list?.ids);
  const unlisted = childrenOf(decks, byId.get(list?.parent ?? 0)).filter((deck) => !seen.has(deck.id));
  return [...shown, ...(list ? unlisted : await sortedDecks(ctx, decks, unlisted))];
}

/** Finds a deck by its full name, quoted or not. The last levels of a name are enough if only one deck ends in them. */
function byName(decks: readonly Deck[], text: string): Deck | undefined {
  const bare = text.replace(/^["“'](.*)["”']$/s, '$1').replace(/^n\//, '');
  const ending = decks.filter((deck) => deck.key.endsWith(LEVEL_SEPARATOR + deckKey(bare)));
  return deckNamed(decks, text) ?? deckNamed(decks, bare) ?? (ending.length === 1 ? ending[0] : undefined);
}

async function byIdNumberOrName(ctx: Context, decks: readonly Deck[], text: string): Promise<Deck | undefined> {
  const [, id, number] = /^(?:id:(\d+)|(\d+))$/.exec(text.normalize('NFKC')) ?? [];
  if (id) return decks.find((deck) => deck.id === Number(id)) ?? byName(decks, text);
  return (number ? (await numberedDecks(ctx, decks))[Number(number) - 1] : undefined) ?? byName(decks, text);
}

export async function lookUpDeck(ctx: Context, text: string): Promise<Deck | undefined> {
  return byIdNumberOrName(ctx, await allDecks(ctx), text.trim());
}

const deckGone = (): Refusal => new Refusal(t('deck-gone'), { buttons: [[DECKS_BUTTON]] });

async function noSuchDeck(ctx: Context, text: string): Promise<Refusal> {
  if (/^id:\d+$/.test(text)) return deckGone();
  // A reply that the whole group can read must not reveal the names or the number of the user's decks.
  if (repliesArePublic(ctx)) return new Refusal(t('deck-not-found-in-group', { name: quoted(text) }));
  const decks = await allDecks(ctx);
  if (/^\d+$/.test(text)) {
    const { length } = await numberedDecks(ctx, decks);
    if (Number(text) >= 1 && Number(text) <= length) return deckGone();
    return new Refusal(outOfRangeRefusal(Number(text), length, 'deck').text, { buttons: [[DECKS_BUTTON]] });
  }
  const similar = decks.filter((deck) => searchKey(deck.name).includes(searchKey(text))).slice(0, MAX_SUGGESTIONS);
  const buttons = [...similar.map((deck) => [button(deck.name, `open id:${deck.id}`)]), [DECKS_BUTTON]];
  return new Refusal(t('deck-not-found', { name: quoted(text) }), { buttons });
}

export async function findDeck(ctx: Context, text: string): Promise<Deck> {
  const deck = await lookUpDeck(ctx, text);
  if (deck) return deck;
  throw await noSuchDeck(ctx, text.trim());
}

/** The deck that is named, else the open one. */
export async function namedOrOpenDeck(ctx: Context, text?: string): Promise<Deck | undefined> {
  if (text) return findDeck(ctx, text);
  const open = openDeckId(ctx);
  return open === undefined ? undefined : deckById(ctx, open);
}

/** Several decks by number, or one by name. */
export async function findDecks(ctx: Context, text: string): Promise<Deck[]> {
  const decks = await allDecks(ctx);
  const one = await byIdNumberOrName(ctx, decks, text.trim());
  if (one) return [one];
  const selection = parseSelection(text);
  if (!selection) throw await noSuchDeck(ctx, text.trim());
  const numbered = await numberedDecks(ctx, decks);
  const byId = new Map(decks.map((deck) => [deck.id, deck]));
  const found = [
    ...selectedNumbers(selection, numbered.length, 'deck').map((number) => numbered[number - 1]),
    ...selection.ids.map((id) => byId.get(id)),
  ];
  if (found.includes(undefined)) throw deckGone();
  return [...new Set(found as Deck[])];
}

/** Splits text into a deck and what follows it. Both may hold spaces, so the longest prefix that names a deck wins. */
export async function splitDeck(ctx: Context, text: string): Promise<{ deck?: Deck; tail: string }> {
  const decks = await allDecks(ctx);
  const line = text.trim();
  const ends = [...line.slice(0, MAX_DECK_PREFIX).matchAll(/\s+/g)].map(({ index }) => index);
  for (const end of [line.length, ...ends.reverse()]) {
    const deck = await byIdNumberOrName(ctx, decks, line.slice(0, end));
    if (deck) return { deck, tail: line.slice(end).trim() };
  }
  return { tail: line };
}

/** A sub-deck's label includes its parent's name, since several parents may each have a “Verbs”. */
function pickerLabel(name: string): string {
  const [own = name, parent] = name.split(LEVEL_SEPARATOR).reverse();
  return parent === undefined
    ? excerpt(own, PICKER_LABEL.topLevel)
    : `${excerpt(parent, PICKER_LABEL.parent)} › ${excerpt(own, PICKER_LABEL.subdeck)}`;
}

/** Offers the decks as buttons, each of which runs `commandPrefix` followed by that deck. */
export async function pickDeck(ctx: Context, commandPrefix: string, wantedPage = 1): Promise<Screen> {
  const all = await allDecks(ctx);
  if (all.length === 0) {
    const buttons = [[button(t('button-new-deck'), 'create', 'primary'), button(t('button-import-file'), 'import')]];
    throw new Refusal(t('deck-none-yet'), { buttons });
  }
  const top = await sortedDecks(ctx, all, childrenOf(all));
  // A deck that the command already names, such as the target of a merge, is not offered.
  const named = new Set(commandPrefix.split(' '));
  const decks = [...new Set([...top, ...all])].filter(({ id }) => !named.has(`id:${id}`));
  const page = pageWithin(wantedPage, decks.length, PICKER_SIZE);
  const choices = itemsOn(decks, page.page, PICKER_SIZE).map(({ id, name }) =>
    button(pickerLabel(name), `${commandPrefix} id:${id}`),
  );
  const typed = ctx.message.input.kind !== 'press' && ctx.invocation?.command.hidden !== true;
  return {
    ok: !typed,
    text: lines(t('deck-which'), typed && ctx.invocation && usage(ctx.invocation.command)),
    buttons: [
      ...chunks(choices, 2),
      [...pageButtons(page, (to) => `pick ${to} ${commandPrefix}`), button(t('button-back'), 'resume')],
    ],
    keepsPreviousButtons: true,
  };
}
