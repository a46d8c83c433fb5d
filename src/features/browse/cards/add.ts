import { checkNote } from '../../../collection/check-note.ts';
import { type Deck, deckById } from '../../../collection/decks.ts';
import type { StoredNote } from '../../../collection/note-rows.ts';
import { checkRepeats, repeatKey } from '../../../collection/repeats.ts';
import { addNotes, editNotes } from '../../../collection/write-notes.ts';
import { changed } from '../../../engine/changed.ts';
import { command, type Context, type Outcome } from '../../../engine/command.ts';
import { ask, askToConfirm } from '../../../engine/forms.ts';
import { runLine } from '../../../engine/invoke.ts';
import { goTo } from '../../../engine/navigate.ts';
import { readArguments } from '../../../engine/parse.ts';
import { usage } from '../../../engine/usage-errors.ts';
import { makeNote, type MediaRef, type Note } from '../../../lib/notes/note.ts';
import { excerpt } from '../../../lib/strings.ts';
import { button } from '../../../protocol/actions.ts';
import { lines } from '../../../protocol/phrase.ts';
import { Refusal } from '../../../protocol/refusal.ts';
import { code } from '../../../protocol/text.ts';
import { quoted } from '../../../protocol/words.ts';
import { chosenDeck, DECK } from '../deck-argument.ts';
import { cardList, PAGE_SIZE } from '../lists.ts';
import { noteLine } from '../screens/cards.ts';
import { cardFields } from './fields.ts';
import { newCardList } from './page.ts';
import { withPictures } from './pictures.ts';
import { nameOf } from './selection.ts';
import { CARD_FIELDS, type CardFields, hasDeletions, readCard, splitCards } from './syntax.ts';

export const add = command({
  name: 'add',
  aliases: ['addc', 'addm', 'newcard'],
  usage: 'QUESTION:ANSWER',
  help: 'Add a card to the open deck',
  details:
    'Several lines add several cards. ::: asks a card in both directions. With q/ and a/ the text may hold colons and ' +
    'line breaks; t/ adds a tag, h/ a hint and i/ a wrong option. {{c1::…}} or ==…== hides part of a text. ' +
    'A picture sent with the command goes on the question. A backslash keeps a colon or a prefix as text.',
  examples: [
    'add dog:perro',
    'add cat:::gato',
    'add q/Largest planet? a/Jupiter i/Saturn i/Mars t/space h/A gas giant',
    'add The {{c1::heart}} pumps {{c2::blood}}',
    'addc f/_ orbits _ b/Io, Jupiter',
    'addm f/Red planet? o/Venus o/Mars b/2',
  ],
  views: ['cards'],
  menus: ['private'],
  args: { ...CARD_FIELDS, deck: { ...DECK, take: undefined, help: 'The deck, if not the open one' } },
  // Each line has prefixes of its own, so they are read card by card.
  read: (text) => ({ values: { text }, extra: '' }),
  async run(ctx, { deck: named, ...fields }) {
    if (/^n\/[^:：]*$/.test(fields.text ?? '')) return runLine(ctx, `create ${fields.text}`);
    const deck = await chosenDeck(ctx, named);
    if (!deck) {
      throw new Refusal('These cards are from several decks. Open a deck to add to it.', {
        buttons: [[button('Open a deck', 'cd')]],
      });
    }
    if (!fields.text && fields.question === undefined && fields.answer === undefined) return askForCard(ctx, deck);
    const blanks = ctx.invocation?.word === 'addc';
    return withPictures(ctx, (ctx, media) => addCards(ctx, deck.id, readNotes(ctx, fields, media, blanks)));
  },
});

function askForCard(ctx: Context, deck: Deck): Outcome {
  if (ctx.message.attachments?.length) {
    throw new Refusal([
      'Send the picture again with the card as its caption, such as: ',
      code('/add What is this?:A heart'),
    ]);
  }
  const typed = ctx.message.input.kind !== 'press';
  const text = (typed || ctx.message.asks === 'line') && usage(add);
  const title = `New card in ${excerpt(deck.name, 30)}`;
  const values: Record<string, string> = ctx.message.asks === 'line' ? {} : { deck: `id:${deck.id}` };
  return { ...ask(ctx, { title, fields: cardFields(), values, text: text || title }), ok: !typed };
}

function readNotes(ctx: Context, { text = '', ...named }: CardFields, media: MediaRef[], blanks: boolean): Note[] {
  const cards = splitCards(text);
  const given = Object.fromEntries(Object.entries(named).filter(([, value]) => value !== undefined));
  return cards.map((card) => {
    try {
      const read = readCard({ ...given, ...readArguments(CARD_FIELDS, card).values }, blanks);
      const note = makeNote({ front: '', ...read, media });
      if (hasDeletions(note.front)) note.kind = 'cloze';
      checkNote(note, ctx.limits);
      return note;
    } catch (error) {
      if (!(error instanceof Refusal) || cards.length === 1) throw error;
      const line = text.slice(0, text.indexOf(card)).split('\n').length;
      throw new Refusal(
        lines([`Line ${line}: `, error.text], 'Nothing was added. A card of several lines needs q/ and a/.'),
      );
    }
  });
}

async function addCards(ctx: Context, deck: number, notes: Note[]): Promise<Outcome> {
  const { noteCount } = (await deckById(ctx, deck)) ?? {};
  if (noteCount === undefined) throw new Refusal('That deck is no longer there.', { redraw: true });
  const seen = new Set<string>();
  const clashes = new Map<StoredNote['id'], [StoredNote, Note]>();
  for (const note of notes) {
    if (seen.has(repeatKey(note)))
      throw new Refusal(`${quoted(note.front)} is there twice, so nothing was added. Take one out.`);
    seen.add(repeatKey(note));
    const [existing] = await checkRepeats(ctx, { ...note, deck });
    if (existing && !clashes.has(existing.id)) clashes.set(existing.id, [existing, note]);
  }
  if (clashes.size > 0 && ctx.confirmed === undefined) return askAboutClashes(ctx, [...clashes.values()]);
  const replaced = ctx.confirmed === 'replace' ? [...clashes.values()] : [];
  const fresh = notes.filter((note) => !replaced.some(([, replacement]) => replacement === note));
  await editNotes(
    ctx,
    replaced.map(([old, note]) => [old, replacing(old, note)]),
  );
  await addNotes(
    ctx,
    fresh.map((note) => ({ ...note, deck })),
  );

  // The list goes to its end, where the new cards are.
  await goTo(ctx, 'cards');
  const page = Math.ceil((noteCount + fresh.length) / PAGE_SIZE);
  cardList.set(ctx, { ...newCardList({ filter: { deck }, order: 'created' }), page });
  if (fresh.length === 0) return changed(ctx, `replacing ${nameOf(notes)}`, `Replaced the answer of ${nameOf(notes)}.`);
  const also = replaced.length > 0 ? `, and replaced ${nameOf(replaced.map(([old]) => old))}` : '';
  return changed(ctx, `adding ${nameOf(fresh)}`, `Added ${nameOf(fresh)}${also}.`);
}

/** A replacement brings its answer. What it does not mention stays. */
function replacing(old: Note, note: Note): Partial<Note> {
  return {
    back: note.back,
    kind: note.kind === 'plain' ? old.kind : note.kind,
    hint: note.hint || old.hint,
    options: note.options.length > 0 ? note.options : old.options.filter((option) => option !== note.back),
    tags: [...old.tags, ...note.tags],
  };
}

function askAboutClashes(ctx: Context, clashes: [StoredNote, Note][]): Outcome {
  const shown = clashes.slice(0, 5).map(([old, note]) => `Now: ${noteLine(old)}\nNew: ${noteLine(note)}`);
  const these = clashes.length === 1 ? 'that question' : `${clashes.length} of those questions`;
  return askToConfirm(ctx, {
    text: lines(
      `This deck already has ${these}, with another answer.`,
      ...shown,
      'Replace the answer, or keep both cards?',
    ),
    buttons: [
      [
        button('Replace', 'confirm replace'),
        button('Keep both', 'confirm both', 'primary'),
        button('Cancel', 'cancel'),
      ],
    ],
  });
}
