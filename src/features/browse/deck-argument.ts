import { z } from 'zod';
import { childrenOf, inUsersOrder } from '../../collection/deck-tree.ts';
import { allDecks, type Deck, deckById, deckKey, deckNamed, LEVEL } from '../../collection/decks.ts';
import type { Argument } from '../../engine/argument.ts';
import type { Context } from '../../engine/command.ts';
import { repliesArePublic } from '../../engine/invoke.ts';
import { itemsOn, pageButtons, pageWithin } from '../../engine/paging.ts';
import type { Screen } from '../../engine/screen.ts';
import { usage } from '../../engine/usage-errors.ts';
import { chunks } from '../../lib/arrays.ts';
import { searchKey } from '../../lib/notes/fold.ts';
import { excerpt } from '../../lib/strings.ts';
import { button } from '../../protocol/actions.ts';
import { lines } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { quoted } from '../../protocol/words.ts';
import { deckList, openDeckId } from './lists.ts';
import { numbersOf, outsideList, readSelection } from './numbers.ts';

const PICKER_SIZE = 8;

export const DECK = {
  type: z.string().optional(),
  help: 'A deck’s name, or its number in the list',
  take: 'rest',
  completes: 'deck',
} satisfies Argument;

/** The decks as this chat numbers them: as last listed, then any made since. One that has gone leaves a gap. */
async function numberedDecks(ctx: Context, decks: readonly Deck[]): Promise<(Deck | undefined)[]> {
  const list = deckList.get(ctx);
  const byId = new Map(decks.map((deck) => [deck.id, deck]));
  const shown = list?.ids.map((id) => byId.get(id)) ?? [];
  if (list?.search !== undefined && shown.length > 0) return shown;
  const seen = new Set(list?.ids);
  const since = childrenOf(decks, byId.get(list?.parent ?? 0)).filter((deck) => !seen.has(deck.id));
  return [...shown, ...(list ? since : await inUsersOrder(ctx, decks, since))];
}

/** By its whole name, in quotes or not, or by its last levels if only one deck ends so. */
function byName(decks: readonly Deck[], text: string): Deck | undefined {
  const bare = text.replace(/^["“'](.*)["”']$/s, '$1').replace(/^n\//, '');
  const ending = decks.filter((deck) => deck.key.endsWith(LEVEL + deckKey(bare)));
  return deckNamed(decks, text) ?? deckNamed(decks, bare) ?? (ending.length === 1 ? ending[0] : undefined);
}

async function lookUp(ctx: Context, decks: readonly Deck[], text: string): Promise<Deck | undefined> {
  const [, id, number] = /^(?:id:(\d+)|(\d+))$/.exec(text.normalize('NFKC')) ?? [];
  if (id) return decks.find((deck) => deck.id === Number(id)) ?? byName(decks, text);
  return (number ? (await numberedDecks(ctx, decks))[Number(number) - 1] : undefined) ?? byName(decks, text);
}

export async function lookUpDeck(ctx: Context, text: string): Promise<Deck | undefined> {
  return lookUp(ctx, await allDecks(ctx), text.trim());
}

const gone = (): Refusal => new Refusal('That deck is no longer there.', { buttons: [[button('Decks', 'decks')]] });

async function noSuchDeck(ctx: Context, text: string): Promise<Refusal> {
  if (/^id:\d+$/.test(text)) return gone();
  // Neither names nor a count may show in a group.
  if (repliesArePublic(ctx))
    return new Refusal(`You have no deck ${quoted(text)}. Send me /decks in private to see yours.`);
  const decks = await allDecks(ctx);
  if (/^\d+$/.test(text)) {
    const { length } = await numberedDecks(ctx, decks);
    if (Number(text) >= 1 && Number(text) <= length) return gone();
    return new Refusal(outsideList(Number(text), length, 'deck').text, { buttons: [[button('Decks', 'decks')]] });
  }
  const like = decks.filter((deck) => searchKey(deck.name).includes(searchKey(text))).slice(0, 3);
  const buttons = [...like.map((deck) => [button(deck.name, `open id:${deck.id}`)]), [button('Decks', 'decks')]];
  return new Refusal(`You have no deck called ${quoted(text)}. Give its whole name, or its number in /decks.`, {
    buttons,
  });
}

export async function findDeck(ctx: Context, text: string): Promise<Deck> {
  const deck = await lookUpDeck(ctx, text);
  if (deck) return deck;
  throw await noSuchDeck(ctx, text.trim());
}

/** The deck that is named, else the open one. */
export async function chosenDeck(ctx: Context, text?: string): Promise<Deck | undefined> {
  if (text) return findDeck(ctx, text);
  const open = openDeckId(ctx);
  return open === undefined ? undefined : deckById(ctx, open);
}

/** Several decks by number, or one by name. */
export async function findDecks(ctx: Context, text: string): Promise<Deck[]> {
  const decks = await allDecks(ctx);
  const one = await lookUp(ctx, decks, text.trim());
  if (one) return [one];
  const selection = readSelection(text);
  if (!selection) throw await noSuchDeck(ctx, text.trim());
  const numbered = await numberedDecks(ctx, decks);
  const found = [
    ...numbersOf(selection, numbered.length, 'deck').map((number) => numbered[number - 1]),
    ...selection.ids.map((id) => decks.find((deck) => deck.id === id)),
  ];
  if (found.includes(undefined)) throw gone();
  return [...new Set(found as Deck[])];
}

/** Reads `DECK MORE`, where either may hold spaces: the deck is the longest start that names one. */
export async function splitDeck(ctx: Context, text: string): Promise<{ deck?: Deck; tail: string }> {
  const decks = await allDecks(ctx);
  const line = text.trim();
  const ends = [...line.slice(0, 400).matchAll(/\s+/g)].map(({ index }) => index);
  for (const end of [line.length, ...ends.reverse()]) {
    const deck = await lookUp(ctx, decks, line.slice(0, end));
    if (deck) return { deck, tail: line.slice(end).trim() };
  }
  return { tail: line };
}

/** A sub-deck comes with its parent, since several parents may each have a “Verbs”. */
function pickerLabel(name: string): string {
  const [own = name, parent] = name.split(LEVEL).reverse();
  return parent === undefined ? excerpt(own, 30) : `${excerpt(parent, 10)} › ${excerpt(own, 20)}`;
}

/** Offers the decks as buttons, each of which runs `start` followed by that deck. */
export async function pickDeck(ctx: Context, start: string, wantedPage = 1): Promise<Screen> {
  const all = await allDecks(ctx);
  if (all.length === 0) {
    const buttons = [[button('New deck', 'create', 'primary'), button('Import a file', 'import')]];
    throw new Refusal('You have no decks yet. Make one, or send me a file of notes.', { buttons });
  }
  const top = await inUsersOrder(ctx, all, childrenOf(all));
  // A deck that the command names already is no choice.
  const named = new Set(start.split(' '));
  const decks = [...new Set([...top, ...all])].filter(({ id }) => !named.has(`id:${id}`));
  const page = pageWithin(wantedPage, decks.length, PICKER_SIZE);
  const choices = itemsOn(decks, page.page, PICKER_SIZE).map(({ id, name }) =>
    button(pickerLabel(name), `${start} id:${id}`),
  );
  const typed = ctx.message.input.kind !== 'press' && ctx.invocation?.command.hidden !== true;
  return {
    ok: !typed,
    text: lines('Which deck?', typed && ctx.invocation && usage(ctx.invocation.command)),
    buttons: [...chunks(choices, 2), [...pageButtons(page, (to) => `pick ${to} ${start}`), button('Back', 'resume')]],
    keepsPreviousButtons: true,
  };
}
