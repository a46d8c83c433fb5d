import * as z from 'zod';
import { createDeck, deleteDecks, mergeDecks, renameDeck, withAllSubdecks } from '../../../collection/change-decks.ts';
import { allDecks, type Deck, deckById, isSubdeckOf, totalCards } from '../../../collection/decks.ts';
import type { Argument } from '../../../engine/argument.ts';
import { changed } from '../../../engine/changed.ts';
import { command, type Context, type Outcome } from '../../../engine/command.ts';
import { ask, askToConfirm } from '../../../engine/forms.ts';
import { runLine } from '../../../engine/invoke.ts';
import { goTo } from '../../../engine/navigate.ts';
import { escapePrefixes, readArguments } from '../../../engine/parse.ts';
import { excerpt } from '../../../lib/strings.ts';
import { button } from '../../../protocol/actions.ts';
import { listed, type Localizable, type Phrase, quoted, sentences, t } from '../../../protocol/phrase.ts';
import { Refusal } from '../../../protocol/refusal.ts';
import { showDeck } from '../cards/view.ts';
import { DECK, findDeck, findDecks, namedOrOpenDeck, pickDeck, splitDeck } from '../deck-argument.ts';
import { deckList } from '../lists.ts';

const NAME = { type: z.string().optional(), help: t('deck-new-name-argument'), prefixes: ['n/'] } satisfies Argument;

/** A sentence names up to this many decks, and gives only the count of more. */
const MAX_NAMED_DECKS = 3;
const MAX_OFFERED_DECKS = 3;
/** Longer text after `add` is not offered as a deck's name. */
const MAX_OFFERED_NAME = 100;
const MAX_NAME_IN_BUTTON = 20;

/** The arguments with which a message refers to some decks. Undo labels store them. */
interface DeckReference<Which = 'named' | 'counted' | 'all'> {
  which: Which;
  names: Localizable;
  count: number;
}

function referTo(decks: readonly Deck[]): DeckReference<'named' | 'counted'> {
  const count = decks.length;
  return count <= MAX_NAMED_DECKS
    ? { which: 'named', names: listed(decks.map((deck) => quoted(deck.name))), count }
    : { which: 'counted', names: '', count };
}

export const create = command({
  name: 'create',
  aliases: ['newdeck', 'addfolder'],
  usage: 'NAME',
  help: t('deck-create-help'),
  details: t('deck-create-details'),
  examples: ['create French', 'add n/Biology::Cells'],
  views: ['decks'],
  elsewhere: ['create', 'newdeck', 'addfolder'],
  menus: ['private'],
  args: {
    name: { ...NAME, type: z.string(), help: t('deck-create-argument'), take: 'rest', ask: t('deck-create-question') },
  },
  // The whole text is the name, so n/ counts only at its start.
  read(text) {
    const parsed = readArguments({ name: { ...NAME, take: 'rest' } }, text);
    return parsed.extra ? { values: { name: text }, extra: '' } : parsed;
  },
  async run(ctx, { name }) {
    const deck = await createDeck(ctx, name);
    ctx.journal.label = t('deck-change-create', { name: quoted(deck.name) });
    return showDeck(ctx, deck, t('deck-created', { name: quoted(deck.name) }));
  },
});

export const addDeck = command({
  name: 'add',
  variant: 'deck',
  usage: 'n/NAME',
  help: t('deck-create-help'),
  examples: ['add n/French'],
  views: ['decks'],
  args: { text: { type: z.string().optional(), help: t('deck-add-argument'), take: 'rest' }, name: NAME },
  async run(ctx, { text, name }) {
    if (!text) return runLine(ctx, `create ${escapePrefixes({ NAME }, name ?? '')}`);
    const decks = (await allDecks(ctx)).slice(-MAX_OFFERED_DECKS);
    const mayBeName = text.length <= MAX_OFFERED_NAME && !/[:：/\n]|==/.test(text);
    throw new Refusal(t('deck-add-needs-open-deck'), {
      buttons: [
        [
          mayBeName &&
            button(
              t('deck-button-create-named', { name: excerpt(text, MAX_NAME_IN_BUTTON) }),
              `create ${text}`,
              'primary',
            ),
        ],
        ...decks.map(({ id, name }) => [button(t('deck-button-open-named', { name }), `open id:${id}`)]),
        [button(t('button-decks'), 'decks'), button(t('button-new-deck'), 'create')],
      ],
    });
  },
});

export const rename = command({
  name: 'rename',
  aliases: ['edit', 'editdeck', 'editfolder'],
  variant: 'deck',
  usage: 'N NAME',
  help: t('deck-rename-help'),
  examples: ['rename 1 Trivia', 'edit 1 n/Pub quiz'],
  views: ['decks'],
  elsewhere: ['rename', 'editdeck', 'editfolder'],
  args: { deck: DECK, name: NAME },
  async run(ctx, args) {
    // Without n/, the text is a deck followed by its new name, or just a new name for the open deck.
    const split = args.name === undefined ? await splitDeck(ctx, args.deck ?? '') : undefined;
    const numbered = /^\d+\s/.test(args.deck ?? '') && !split?.deck;
    const deck = split
      ? (split.deck ?? (numbered ? undefined : await namedOrOpenDeck(ctx)))
      : await namedOrOpenDeck(ctx, args.deck);
    // This throws the refusal that says why the first word names no deck.
    if (!deck && args.deck) await findDeck(ctx, args.deck.split(/\s/)[0] ?? '');
    if (!deck) return pickDeck(ctx, 'rename');
    const wanted = args.name ?? split?.tail;
    if (!wanted && args.name === undefined) {
      const fields = [{ name: 'name', label: t('deck-rename-question'), value: deck.name, required: true }];
      return ask(ctx, { title: t('deck-rename-title'), fields, values: { deck: `id:${deck.id}` } });
    }
    const change = { from: quoted(deck.name), to: quoted(await renameDeck(ctx, deck, wanted ?? '')) };
    return changed(ctx, t('deck-change-rename', change), t('deck-renamed', change));
  },
});

/** The question before a deletion and the notice after it. They mention sub-decks only if cards go too. */
function deletionTexts(decks: DeckReference, subdecks: number, cards: number): { question: Phrase; notice: Phrase } {
  if (cards === 0) return { question: t('deck-delete-question', decks), notice: t('deck-deleted', decks) };
  if (subdecks === 0) {
    const args = { ...decks, cards };
    return { question: t('deck-delete-question-with-cards', args), notice: t('deck-deleted-with-cards', args) };
  }
  const args = { ...decks, subdecks, cards };
  return { question: t('deck-delete-question-with-subdecks', args), notice: t('deck-deleted-with-subdecks', args) };
}

/** Deletes decks with their sub-decks. It asks first, unless `delete` was given decks that hold no cards. */
async function remove(ctx: Context, chosen: readonly Deck[], reference: DeckReference): Promise<Outcome> {
  const decks = withAllSubdecks(await allDecks(ctx), chosen);
  const cards = totalCards(decks);
  const { question, notice } = deletionTexts(reference, decks.length - chosen.length, cards);
  if (ctx.confirmed === undefined && (cards > 0 || ctx.invocation?.command !== deleteDeck)) {
    return askToConfirm(ctx, { text: question });
  }
  await goTo(ctx, 'decks');
  await deleteDecks(ctx, decks);
  return changed(ctx, t('deck-change-delete', reference), notice);
}

export const deleteDeck = command({
  name: 'delete',
  aliases: ['remove', 'deldeck', 'deletefolder'],
  variant: 'deck',
  usage: 'NS',
  help: t('deck-delete-help'),
  examples: ['delete 1', 'remove 1-2'],
  views: ['decks'],
  elsewhere: ['remove', 'deldeck', 'deletefolder'],
  args: { numbers: { ...DECK, help: t('deck-delete-argument') } },
  async run(ctx, { numbers }) {
    const open = numbers ? undefined : await namedOrOpenDeck(ctx);
    const decks = numbers ? await findDecks(ctx, numbers) : open && [open];
    return decks ? remove(ctx, decks, referTo(decks)) : pickDeck(ctx, 'deldeck');
  },
});

export const merge = command({
  name: 'merge',
  usage: 'NS [n/NAME]',
  help: t('deck-merge-help'),
  examples: ['merge 1 2', 'merge 1-2 n/Everything'],
  views: ['decks'],
  elsewhere: ['merge'],
  args: { numbers: { ...DECK, help: t('deck-merge-argument') }, name: NAME },
  async run(ctx, { numbers, name }) {
    if (!numbers) return pickDeck(ctx, 'merge');
    const [target, ...chosen] = await findDecks(ctx, numbers);
    if (!target || chosen.length === 0) {
      if ((await allDecks(ctx)).length < 2) throw new Refusal(t('deck-merge-needs-two'));
      return {
        ...(await pickDeck(ctx, `merge id:${target?.id}`)),
        text: t('deck-merge-which', { name: quoted(target?.name ?? '') }),
      };
    }
    if (chosen.some((deck) => isSubdeckOf(target, deck))) {
      throw new Refusal(t('deck-merge-into-subdeck', { name: quoted(target.name) }));
    }
    const duplicates = await mergeDecks(ctx, target, withAllSubdecks(await allDecks(ctx), chosen));
    const merged = name ? await renameDeck(ctx, (await deckById(ctx, target.id)) ?? target, name) : target.name;
    await goTo(ctx, 'decks');
    const change = { ...referTo([target, ...chosen]), name: quoted(merged) };
    const notice = sentences(
      t('deck-merged', change),
      duplicates > 0 && t('deck-merged-duplicates', { count: duplicates }),
    );
    return changed(ctx, t('deck-change-merge', change), notice);
  },
});

async function removeAll(ctx: Context): Promise<Outcome> {
  const decks = await allDecks(ctx);
  if (decks.length === 0) throw new Refusal(t('deck-none-to-delete'), { redraw: true });
  if (ctx.confirmed !== undefined) deckList.set(ctx, undefined);
  return remove(ctx, decks, decks.length === 1 ? referTo(decks) : { which: 'all', names: '', count: decks.length });
}

export const clearDecks = command({
  name: 'clear',
  variant: 'deck',
  help: t('deck-clear-help'),
  examples: ['clear'],
  views: ['decks'],
  run: removeAll,
});

export const reset = command({
  name: 'reset',
  help: t('deck-reset-help'),
  examples: ['reset'],
  run: removeAll,
});
