import { z } from 'zod';
import { createDeck, deleteDecks, familiesOf, mergeDecks, renameDeck } from '../../../collection/change-decks.ts';
import { allDecks, cardsIn, type Deck, deckById, isBelow } from '../../../collection/decks.ts';
import type { Argument } from '../../../engine/argument.ts';
import { changed } from '../../../engine/changed.ts';
import { command, type Context, type Outcome } from '../../../engine/command.ts';
import { ask, askToConfirm } from '../../../engine/forms.ts';
import { runLine } from '../../../engine/invoke.ts';
import { goTo } from '../../../engine/navigate.ts';
import { escapePrefixes, readArguments } from '../../../engine/parse.ts';
import { excerpt } from '../../../lib/strings.ts';
import { button } from '../../../protocol/actions.ts';
import { Refusal } from '../../../protocol/refusal.ts';
import { counted, listed, quoted } from '../../../protocol/words.ts';
import { showDeck } from '../cards/view.ts';
import { chosenDeck, DECK, findDeck, findDecks, pickDeck, splitDeck } from '../deck-argument.ts';
import { deckList } from '../lists.ts';

const NAME = { type: z.string().optional(), help: 'The new name', prefixes: ['n/'] } satisfies Argument;

const namesOf = (decks: readonly Deck[]): string =>
  decks.length <= 3 ? listed(decks.map((deck) => quoted(deck.name))) : counted(decks.length, 'deck');

export const create = command({
  name: 'create',
  aliases: ['newdeck', 'addfolder'],
  usage: 'NAME',
  help: 'Make a deck and open it',
  details: 'A name such as Spanish::Verbs makes a sub-deck. add n/NAME does the same as create.',
  examples: ['create French', 'add n/Biology::Cells'],
  views: ['decks'],
  elsewhere: ['create', 'newdeck', 'addfolder'],
  menus: ['private'],
  args: {
    name: { ...NAME, type: z.string(), help: 'The deck’s name', take: 'rest', ask: 'What shall I call the deck?' },
  },
  // The whole text is the name, so n/ counts only at its start.
  read(text) {
    const reading = readArguments({ name: { ...NAME, take: 'rest' } }, text);
    return reading.extra ? { values: { name: text }, extra: '' } : reading;
  },
  async run(ctx, { name }) {
    const deck = await createDeck(ctx, name);
    ctx.journal.label = `creating ${quoted(deck.name)}`;
    return showDeck(ctx, deck, `Made the deck ${quoted(deck.name)}.`);
  },
});

export const addDeck = command({
  name: 'add',
  variant: 'deck',
  usage: 'n/NAME',
  help: 'Make a deck and open it',
  examples: ['add n/French'],
  views: ['decks'],
  args: { text: { type: z.string().optional(), help: 'A card, which needs an open deck', take: 'rest' }, name: NAME },
  async run(ctx, { text, name }) {
    if (!text) return runLine(ctx, `create ${escapePrefixes({ NAME }, name ?? '')}`);
    const decks = (await allDecks(ctx)).slice(-3);
    const mayBeName = text.length <= 100 && !/[:：/\n]|==/.test(text);
    throw new Refusal('Cards are added in an open deck, so open one first. To make a deck: /create NAME', {
      buttons: [
        [mayBeName && button(`Make the deck ${excerpt(text, 20)}`, `create ${text}`, 'primary')],
        ...decks.map(({ id, name }) => [button(`Open ${name}`, `open id:${id}`)]),
        [button('Decks', 'decks'), button('New deck', 'create')],
      ],
    });
  },
});

export const rename = command({
  name: 'rename',
  aliases: ['edit', 'editdeck', 'editfolder'],
  variant: 'deck',
  usage: 'N NAME',
  help: 'Give a deck another name',
  examples: ['rename 1 Trivia', 'edit 1 n/Pub quiz'],
  views: ['decks'],
  elsewhere: ['rename', 'editdeck', 'editfolder'],
  args: { deck: DECK, name: NAME },
  async run(ctx, args) {
    const split = args.name === undefined ? await splitDeck(ctx, args.deck ?? '') : undefined;
    const numbered = /^\d+\s/.test(args.deck ?? '') && !split?.deck;
    const deck = split
      ? (split.deck ?? (numbered ? undefined : await chosenDeck(ctx)))
      : await chosenDeck(ctx, args.deck);
    if (!deck && args.deck) await findDeck(ctx, args.deck.split(/\s/)[0] ?? '');
    if (!deck) return pickDeck(ctx, 'rename');
    const wanted = args.name ?? split?.tail;
    if (!wanted && args.name === undefined) {
      const fields = [{ name: 'name', label: 'What shall I call it?', value: deck.name, required: true }];
      return ask(ctx, { title: 'Rename the deck', fields, values: { deck: `id:${deck.id}` } });
    }
    const change = `${quoted(deck.name)} to ${quoted(await renameDeck(ctx, deck, wanted ?? ''))}`;
    return changed(ctx, `renaming ${change}`, `Renamed ${change}.`);
  },
});

async function remove(ctx: Context, chosen: readonly Deck[], what: string): Promise<Outcome> {
  const decks = familiesOf(await allDecks(ctx), chosen);
  const cards = cardsIn(decks);
  const below = decks.length > chosen.length ? [counted(decks.length - chosen.length, 'sub-deck')] : [];
  const whole = cards > 0 ? `${what} with ${listed([...below, counted(cards, 'card')])}` : what;
  if (ctx.confirmed === undefined && (cards > 0 || ctx.invocation?.command !== deleteDeck)) {
    return askToConfirm(ctx, { text: `Delete ${whole}? You can undo this.` });
  }
  await goTo(ctx, 'decks');
  await deleteDecks(ctx, decks);
  return changed(ctx, `deleting ${what}`, `Deleted ${whole}.`);
}

export const deleteDeck = command({
  name: 'delete',
  aliases: ['remove', 'deldeck', 'deletefolder'],
  variant: 'deck',
  usage: 'NS',
  help: 'Delete decks, asking first if cards would go',
  examples: ['delete 1', 'remove 1-2'],
  views: ['decks'],
  elsewhere: ['remove', 'deldeck', 'deletefolder'],
  args: { numbers: { ...DECK, help: 'Numbers from the list, or a deck’s name' } },
  async run(ctx, { numbers }) {
    const open = numbers ? undefined : await chosenDeck(ctx);
    const decks = numbers ? await findDecks(ctx, numbers) : open && [open];
    return decks ? remove(ctx, decks, namesOf(decks)) : pickDeck(ctx, 'deldeck');
  },
});

export const merge = command({
  name: 'merge',
  usage: 'NS [n/NAME]',
  help: 'Join decks into the first of them, keeping progress',
  examples: ['merge 1 2', 'merge 1-2 n/Everything'],
  views: ['decks'],
  elsewhere: ['merge'],
  args: { numbers: { ...DECK, help: 'Numbers from the list, such as 1 2' }, name: NAME },
  async run(ctx, { numbers, name }) {
    if (!numbers) return pickDeck(ctx, 'merge');
    const [target, ...chosen] = await findDecks(ctx, numbers);
    if (!target || chosen.length === 0) {
      if ((await allDecks(ctx)).length < 2) throw new Refusal('Merging takes two decks, and you have only one.');
      return {
        ...(await pickDeck(ctx, `merge id:${target?.id}`)),
        text: `Which deck shall I merge into ${quoted(target?.name ?? '')}?`,
      };
    }
    if (chosen.some((deck) => isBelow(target, deck))) {
      throw new Refusal(`${quoted(target.name)} is inside one of the others. Name the outer deck first.`);
    }
    const repeats = await mergeDecks(ctx, target, familiesOf(await allDecks(ctx), chosen));
    const merged = name ? await renameDeck(ctx, (await deckById(ctx, target.id)) ?? target, name) : target.name;
    await goTo(ctx, 'decks');
    const what = `${namesOf([target, ...chosen])} into ${quoted(merged)}`;
    const kept =
      repeats > 0 &&
      ` ${counted(repeats, 'card was', 'cards were')} there twice, and I kept the one you had studied more.`;
    return changed(ctx, `merging ${what}`, [`Merged ${what}.`, kept]);
  },
});

async function removeAll(ctx: Context): Promise<Outcome> {
  const decks = await allDecks(ctx);
  if (decks.length === 0) throw new Refusal('You have no decks to delete.', { redraw: true });
  if (ctx.confirmed !== undefined) deckList.set(ctx, undefined);
  return remove(ctx, decks, decks.length === 1 ? namesOf(decks) : `all ${decks.length} decks`);
}

export const clearDecks = command({
  name: 'clear',
  variant: 'deck',
  help: 'Delete every deck, asking first',
  examples: ['clear'],
  views: ['decks'],
  run: removeAll,
});

export const reset = command({
  name: 'reset',
  help: 'Delete every deck from any view, asking first',
  examples: ['reset'],
  run: removeAll,
});
