import { z } from 'zod';
import { emptyDeck } from '../../../collection/change-decks.ts';
import { checkNote } from '../../../collection/check-note.ts';
import { checkRepeats } from '../../../collection/repeats.ts';
import { editNotes, removeNotes } from '../../../collection/write-notes.ts';
import { changed } from '../../../engine/changed.ts';
import { command } from '../../../engine/command.ts';
import { askToConfirm } from '../../../engine/forms.ts';
import { runLine } from '../../../engine/invoke.ts';
import { button } from '../../../protocol/actions.ts';
import { Refusal } from '../../../protocol/refusal.ts';
import { counted, quoted } from '../../../protocol/words.ts';
import { chosenDeck, DECK, findDeck, lookUpDeck, pickDeck } from '../deck-argument.ts';
import { EDIT_ARGS, editOrAsk } from './editing.ts';
import { nameOf, NUMBERS, selectNote, selectNotes, splitsOf } from './selection.ts';

const { card, ...fields } = EDIT_ARGS;

export const edit = command({
  name: 'edit',
  aliases: ['editc', 'editm', 'editcard'],
  usage: 'N [QUESTION:ANSWER]',
  help: 'Change a card, keeping its progress',
  details:
    'With only a number it shows the card ready to change. It takes the prefixes of add: t/ replaces the tags, ' +
    '+t/ and -t/ add or take off one, and an empty h/, i/ or t/ clears.',
  examples: ['edit 1', 'edit 1 :Canberra, ACT', 'edit 2 q/Innermost planet? +t/space h/Named after a messenger'],
  views: ['cards'],
  args: { card: { ...card, type: z.string(), take: 'word' }, ...fields },
  async run(ctx, args) {
    if (/^n\/[^:：]*$/.test(args.text ?? '')) return runLine(ctx, `rename ${args.card} ${args.text}`);
    return editOrAsk(ctx, await selectNote(ctx, args.card), args);
  },
});

export const reverse = command({
  name: 'reverse',
  usage: 'NS',
  help: 'Ask cards in both directions, or in one again',
  examples: ['reverse 1'],
  views: ['cards'],
  args: { numbers: NUMBERS },
  async run(ctx, { numbers }) {
    const notes = await selectNotes(ctx, numbers);
    const cloze = notes.find((note) => note.kind === 'cloze');
    if (cloze) throw new Refusal(`${nameOf([cloze])} has blanks, so it has no other direction. Leave it out.`);
    const kind = notes.every((note) => note.kind === 'reversed') ? 'plain' : 'reversed';
    for (const note of notes) checkNote({ ...note, kind }, ctx.limits);
    await editNotes(
      ctx,
      notes.map((note) => [note, { kind }]),
    );
    const way = kind === 'plain' ? 'in one direction' : 'in both directions';
    return changed(ctx, `asking ${nameOf(notes)} ${way}`, `I will ask ${nameOf(notes)} ${way}.`);
  },
});

export const deleteCards = command({
  name: 'delete',
  aliases: ['deletec', 'delcard'],
  usage: 'NS',
  help: 'Delete what the list shows, by number',
  examples: ['delete 2', 'delete 1-3,5'],
  views: ['cards'],
  args: { numbers: NUMBERS },
  async run(ctx, { numbers }) {
    const notes = await selectNotes(ctx, numbers);
    await removeNotes(ctx, notes);
    return changed(ctx, `deleting ${nameOf(notes)}`, `Deleted ${nameOf(notes)}.`);
  },
});

export const move = command({
  name: 'move',
  usage: 'NS DECK',
  help: 'Move cards to another deck, with their progress',
  examples: ['move 1-2 Spanish'],
  views: ['cards'],
  args: { numbers: NUMBERS, deck: { ...DECK, take: undefined } },
  async run(ctx, args) {
    const splits = args.deck ? [{ numbers: args.numbers, tail: args.deck }] : splitsOf(args.numbers);
    let split = splits.at(-1);
    for (const candidate of splits.toReversed())
      if (candidate.tail && (await lookUpDeck(ctx, candidate.tail))) split = candidate;
    const { numbers = '', tail = '' } = split ?? {};
    const notes = await selectNotes(ctx, numbers);
    if (!tail) return pickDeck(ctx, `move ${numbers}`);
    const deck = await findDeck(ctx, tail);
    const moving = notes.filter((note) => note.deck !== deck.id);
    if (moving.length === 0) throw new Refusal(`That is in ${quoted(deck.name)} already. Choose another deck.`);
    for (const note of moving) {
      await checkRepeats(ctx, { ...note, deck: deck.id });
      await ctx.tx.yieldAndMaybeCommit();
    }
    await editNotes(
      ctx,
      moving.map((note) => [note, { deck: deck.id }]),
    );
    const what = `${nameOf(moving)} to ${quoted(deck.name)}`;
    return changed(ctx, `moving ${what}`, `Moved ${what}.`);
  },
});

export const clearCards = command({
  name: 'clear',
  help: 'Delete everything in the list: the open deck’s cards, or every deck',
  examples: ['clear'],
  views: ['cards'],
  async run(ctx) {
    const deck = await chosenDeck(ctx);
    if (!deck)
      throw new Refusal('These cards are from several decks. Delete them by number, or open a deck to clear it.');
    const name = quoted(deck.name);
    if (deck.cardCount === 0)
      throw new Refusal(`${name} has no cards of its own.`, { buttons: [[button('Add card', 'add')]] });
    const cards = counted(deck.cardCount, 'card');
    if (ctx.confirmed === undefined)
      return askToConfirm(ctx, { text: `Empty ${name}, deleting its ${cards}? You can undo this.` });
    await emptyDeck(ctx, deck);
    return changed(ctx, `emptying ${name}`, `Deleted ${cards} from ${name}.`);
  },
});
