import { checkNote } from '../../../collection/check-note.ts';
import { type Deck, deckById } from '../../../collection/decks.ts';
import { checkDuplicates, duplicateKey } from '../../../collection/duplicates.ts';
import type { StoredNote } from '../../../collection/note-rows.ts';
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
import { lines, quoted, sentences, t } from '../../../protocol/phrase.ts';
import { Refusal } from '../../../protocol/refusal.ts';
import { code } from '../../../protocol/text.ts';
import { DECK, namedOrOpenDeck } from '../deck-argument.ts';
import { cardList, PAGE_SIZE } from '../lists.ts';
import { noteLine } from '../screens/cards.ts';
import { withAttachedMedia } from './attachments.ts';
import { describeNotes } from './describe.ts';
import { cardFields } from './fields.ts';
import { newCardList } from './page.ts';
import { CARD_FIELDS, type CardFields, DECK_NAME_ARGUMENT, hasDeletions, parseCard, splitCards } from './syntax.ts';

const MAX_CONFLICTS_SHOWN = 5;
const TITLE_DECK_LENGTH = 30;

export const add = command({
  name: 'add',
  aliases: ['addc', 'addm', 'newcard'],
  usage: 'QUESTION:ANSWER',
  help: t('card-add-help'),
  details: t('card-add-details'),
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
  args: { ...CARD_FIELDS, deck: { ...DECK, take: undefined, help: t('card-argument-deck') } },
  // Each card of a message has its own prefixes, so the text is split into cards before any are parsed.
  read: (text) => ({ values: { text }, extra: '' }),
  async run(ctx, { deck: deckName, ...fields }) {
    if (DECK_NAME_ARGUMENT.test(fields.text ?? '')) return runLine(ctx, `create ${fields.text}`);
    const deck = await namedOrOpenDeck(ctx, deckName);
    if (!deck) {
      throw new Refusal(t('card-add-needs-deck'), {
        buttons: [[button(t('card-button-open-deck'), 'cd')]],
      });
    }
    if (!fields.text && fields.question === undefined && fields.answer === undefined) return askForCard(ctx, deck);
    const underscoresAreBlanks = ctx.invocation?.word === 'addc';
    return withAttachedMedia(ctx, (ctx, media) =>
      addCards(ctx, deck.id, parseNotes(ctx, fields, media, underscoresAreBlanks)),
    );
  },
});

function askForCard(ctx: Context, deck: Deck): Outcome {
  if (ctx.message.attachments?.length) {
    throw new Refusal(t('card-picture-without-caption', { example: code(['/add ', t('card-picture-example')]) }));
  }
  const typed = ctx.message.input.kind !== 'press';
  const title = t('card-form-new', { deck: excerpt(deck.name, TITLE_DECK_LENGTH) });
  const text = typed || ctx.message.asks === 'line' ? usage(add) : title;
  const values: Record<string, string> = ctx.message.asks === 'line' ? {} : { deck: `id:${deck.id}` };
  return { ...ask(ctx, { title, fields: cardFields(), values, text }), ok: !typed };
}

function parseNotes(
  ctx: Context,
  { text = '', ...named }: CardFields,
  media: MediaRef[],
  underscoresAreBlanks: boolean,
): Note[] {
  const cards = splitCards(text);
  const given = Object.fromEntries(Object.entries(named).filter(([, value]) => value !== undefined));
  return cards.map((card) => {
    try {
      const parsed = parseCard({ ...given, ...readArguments(CARD_FIELDS, card).values }, underscoresAreBlanks);
      const note = makeNote({ front: '', ...parsed, media });
      if (hasDeletions(note.front)) note.kind = 'cloze';
      checkNote(note, ctx.limits);
      return note;
    } catch (error) {
      if (!(error instanceof Refusal) || cards.length === 1) throw error;
      const line = text.slice(0, text.indexOf(card)).split('\n').length;
      throw new Refusal(lines(t('card-bad-line', { line, problem: error.text }), t('card-bad-line-advice')));
    }
  });
}

async function addCards(ctx: Context, deck: number, notes: Note[]): Promise<Outcome> {
  const { noteCount } = (await deckById(ctx, deck)) ?? {};
  if (noteCount === undefined) throw new Refusal(t('card-deck-gone'), { redraw: true });
  const seen = new Set<string>();
  // Existing notes with the same question and another answer, each with the new note that could replace it.
  const conflicts = new Map<StoredNote['id'], [StoredNote, Note]>();
  for (const note of notes) {
    if (seen.has(duplicateKey(note))) throw new Refusal(t('card-given-twice', { question: quoted(note.front) }));
    seen.add(duplicateKey(note));
    const [existing] = await checkDuplicates(ctx, { ...note, deck });
    if (existing && !conflicts.has(existing.id)) conflicts.set(existing.id, [existing, note]);
  }
  if (conflicts.size > 0 && ctx.confirmed === undefined) return askAboutConflicts(ctx, [...conflicts.values()]);
  const replaced = ctx.confirmed === 'replace' ? [...conflicts.values()] : [];
  const toAdd = notes.filter((note) => !replaced.some(([, replacement]) => replacement === note));
  await editNotes(
    ctx,
    replaced.map(([old, note]) => [old, replacementFields(old, note)]),
  );
  await addNotes(
    ctx,
    toAdd.map((note) => ({ ...note, deck })),
  );

  // Show the last page, where the new cards are.
  await goTo(ctx, 'cards');
  const page = Math.ceil((noteCount + toAdd.length) / PAGE_SIZE);
  cardList.set(ctx, { ...newCardList({ filter: { deck }, order: 'created' }), page });
  if (toAdd.length === 0) {
    const described = describeNotes(notes);
    return changed(ctx, t('card-undo-replace', described), t('card-replaced', described));
  }
  const added = describeNotes(toAdd);
  const alsoReplaced = replaced.length > 0 && t('card-replaced', describeNotes(replaced.map(([old]) => old)));
  return changed(ctx, t('card-undo-add', added), sentences(t('card-added', added), alsoReplaced));
}

/** The answer is replaced and the tags are merged. Any other field is kept unless the new note sets it. */
function replacementFields(old: Note, note: Note): Partial<Note> {
  return {
    back: note.back,
    kind: note.kind === 'plain' ? old.kind : note.kind,
    hint: note.hint || old.hint,
    options: note.options.length > 0 ? note.options : old.options.filter((option) => option !== note.back),
    tags: [...old.tags, ...note.tags],
  };
}

function askAboutConflicts(ctx: Context, conflicts: [StoredNote, Note][]): Outcome {
  const shown = conflicts
    .slice(0, MAX_CONFLICTS_SHOWN)
    .flatMap(([old, note]) => [
      t('card-conflict-existing', { card: noteLine(old) }),
      t('card-conflict-new', { card: noteLine(note) }),
    ]);
  return askToConfirm(ctx, {
    text: lines(
      conflicts.length === 1 ? t('card-conflict-one') : t('card-conflict-several', { count: conflicts.length }),
      ...shown,
      t('card-conflict-choose'),
    ),
    buttons: [
      [
        button(t('card-button-replace'), 'confirm replace'),
        button(t('card-button-keep-both'), 'confirm both', 'primary'),
        button(t('button-cancel'), 'cancel'),
      ],
    ],
  });
}
