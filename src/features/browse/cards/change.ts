import * as z from 'zod';
import { emptyDeck } from '../../../collection/change-decks.ts';
import { checkNote } from '../../../collection/check-note.ts';
import { checkDuplicates } from '../../../collection/duplicates.ts';
import { editNotes, removeNotes } from '../../../collection/write-notes.ts';
import { changed } from '../../../engine/changed.ts';
import { command } from '../../../engine/command.ts';
import { askToConfirm } from '../../../engine/forms.ts';
import { runLine } from '../../../engine/invoke.ts';
import { button } from '../../../protocol/actions.ts';
import { quoted, t } from '../../../protocol/phrase.ts';
import { Refusal } from '../../../protocol/refusal.ts';
import { DECK, findDeck, lookUpDeck, namedOrOpenDeck, pickDeck } from '../deck-argument.ts';
import { describeNotes, quotedQuestion } from './describe.ts';
import { EDIT_ARGS, editOrAsk } from './editing.ts';
import { NUMBERS, numberSplits, selectNote, selectNotes } from './selection.ts';
import { DECK_NAME_ARGUMENT } from './syntax.ts';

const { card, ...fields } = EDIT_ARGS;

export const edit = command({
  name: 'edit',
  aliases: ['editc', 'editm', 'editcard'],
  usage: 'N [QUESTION:ANSWER]',
  help: t('card-edit-help'),
  details: t('card-edit-details'),
  examples: ['edit 1', 'edit 1 :Canberra, ACT', 'edit 2 q/Innermost planet? +t/space h/Named after a messenger'],
  views: ['cards'],
  args: { card: { ...card, type: z.string(), take: 'word' }, ...fields },
  async run(ctx, args) {
    if (DECK_NAME_ARGUMENT.test(args.text ?? '')) return runLine(ctx, `rename ${args.card} ${args.text}`);
    return editOrAsk(ctx, await selectNote(ctx, args.card), args);
  },
});

export const reverse = command({
  name: 'reverse',
  usage: 'NS',
  help: t('card-reverse-help'),
  examples: ['reverse 1'],
  views: ['cards'],
  args: { numbers: NUMBERS },
  async run(ctx, { numbers }) {
    const notes = await selectNotes(ctx, numbers);
    const cloze = notes.find((note) => note.kind === 'cloze');
    if (cloze) throw new Refusal(t('card-reverse-cloze', { question: quotedQuestion(cloze) }));
    const kind = notes.every((note) => note.kind === 'reversed') ? 'plain' : 'reversed';
    for (const note of notes) checkNote({ ...note, kind }, ctx.limits);
    await editNotes(
      ctx,
      notes.map((note) => [note, { kind }]),
    );
    const described = describeNotes(notes);
    return kind === 'plain'
      ? changed(ctx, t('card-undo-one-way', described), t('card-made-one-way', described))
      : changed(ctx, t('card-undo-both-ways', described), t('card-made-both-ways', described));
  },
});

export const deleteCards = command({
  name: 'delete',
  aliases: ['deletec', 'delcard'],
  usage: 'NS',
  help: t('card-delete-help'),
  examples: ['delete 2', 'delete 1-3,5'],
  views: ['cards'],
  args: { numbers: NUMBERS },
  async run(ctx, { numbers }) {
    const notes = await selectNotes(ctx, numbers);
    await removeNotes(ctx, notes);
    const described = describeNotes(notes);
    return changed(ctx, t('card-undo-delete', described), t('card-deleted', described));
  },
});

export const move = command({
  name: 'move',
  usage: 'NS DECK',
  help: t('card-move-help'),
  examples: ['move 1-2 Spanish'],
  views: ['cards'],
  args: { numbers: NUMBERS, deck: { ...DECK, take: undefined } },
  async run(ctx, args) {
    const splits = args.deck ? [{ numbers: args.numbers, tail: args.deck }] : numberSplits(args.numbers);
    // A deck's name may start with a number, so take the longest ending that names a deck.
    let split = splits.at(-1);
    for (const candidate of splits.toReversed())
      if (candidate.tail && (await lookUpDeck(ctx, candidate.tail))) split = candidate;
    const { numbers = '', tail = '' } = split ?? {};
    const notes = await selectNotes(ctx, numbers);
    if (!tail) return pickDeck(ctx, `move ${numbers}`);
    const deck = await findDeck(ctx, tail);
    const moving = notes.filter((note) => note.deck !== deck.id);
    if (moving.length === 0) throw new Refusal(t('card-already-in-deck', { deck: quoted(deck.name) }));
    for (const note of moving) {
      await checkDuplicates(ctx, { ...note, deck: deck.id });
      await ctx.tx.yieldAndMaybeCommit();
    }
    await editNotes(
      ctx,
      moving.map((note) => [note, { deck: deck.id }]),
    );
    const described = { ...describeNotes(moving), deck: quoted(deck.name) };
    return changed(ctx, t('card-undo-move', described), t('card-moved', described));
  },
});

export const clearCards = command({
  name: 'clear',
  help: t('card-clear-help'),
  examples: ['clear'],
  views: ['cards'],
  async run(ctx) {
    const deck = await namedOrOpenDeck(ctx);
    if (!deck) throw new Refusal(t('card-clear-needs-deck'));
    const name = quoted(deck.name);
    if (deck.cardCount === 0)
      throw new Refusal(t('card-clear-empty', { deck: name }), { buttons: [[button(t('card-button-add'), 'add')]] });
    const contents = { deck: name, count: deck.cardCount };
    if (ctx.confirmed === undefined) return askToConfirm(ctx, { text: t('card-clear-confirm', contents) });
    await emptyDeck(ctx, deck);
    return changed(ctx, t('card-undo-clear', { deck: name }), t('card-cleared', contents));
  },
});
