import { allDecks, deckNamed, ensureDeck } from '../../collection/decks.ts';
import { duplicateKey } from '../../collection/duplicates.ts';
import { notesWithQuestion } from '../../collection/read-notes.ts';
import { addNotes } from '../../collection/write-notes.ts';
import { command, type Context } from '../../engine/command.ts';
import { pendingConfirmation } from '../../engine/forms.ts';
import type { Note } from '../../lib/notes/note.ts';
import { quoted, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { forEachYielding } from '../../store/yielding.ts';
import { showResult } from '../files/plan-upload.ts';
import { draftKeys, sentencesOf } from './fingerprints.ts';
import { remember } from './memory.ts';
import { byPlaceInNotes, draftsPreview, IN_PREVIEW, shownDrafts } from './preview.ts';
import { type Drafted, isBook, loadDraftResult } from './result.ts';
import { importedScreen, importedText } from './screens/imported.ts';
import { showExpired } from './view.ts';

export const confirmDrafts = command({
  ...IN_PREVIEW,
  name: 'confirm',
  help: t('make-confirm-help'),
  examples: ['confirm'],
  when: (ctx) => IN_PREVIEW.when(ctx) && pendingConfirmation.get(ctx) === undefined,
  async run(ctx) {
    const preview = draftsPreview(ctx);
    if (preview.size === 0) throw new Refusal(t('import-nothing-yet'));
    const [shown, drafted] = [await shownDrafts(ctx), await loadDraftResult(ctx, preview.job)];
    if (!drafted || isBook(drafted) || shown.length < preview.size) return showExpired(ctx);

    const compare = byPlaceInNotes(drafted);
    const kept = shown.filter(({ dropped }) => !dropped).sort((a, b) => compare(a.rank, b.rank));
    const existing = deckNamed(await allDecks(ctx), preview.deck);
    const notes = await withoutDuplicates(
      ctx,
      kept.map(({ note }) => note),
      existing?.id,
    );
    const deck = notes.length > 0 ? await ensureDeck(ctx, preview.deck) : existing;
    const added = deck
      ? await addNotes(
          ctx,
          notes.map((note) => ({ ...note, deck: deck.id })),
        )
      : [];
    const dealtWith = new Set([...shown.map(({ rank }) => rank), ...preview.settled]);
    await remember(ctx, await hashesToRemember(ctx, drafted, dealtWith), deck?.id ?? null);

    const name = deck?.name ?? preview.deck;
    ctx.journal.label = t('make-undo-import', { deck: quoted(name) });
    const text = importedText({
      deck: name,
      isNewDeck: !existing,
      cards: added.reduce((sum, { cards }) => sum + cards.length, 0),
      duplicates: kept.length - notes.length,
      dropped: shown.length - kept.length,
    });
    return importedScreen(await showResult(ctx, text, deck?.name), preview.book);
  },
});

/** An edit, or another chat, may have made a draft the twin of a card since the preview opened. */
async function withoutDuplicates(ctx: Context, notes: Note[], deck: number | undefined): Promise<Note[]> {
  const seen = new Set<string>();
  const distinct: Note[] = [];
  for (const note of notes) {
    const sameQuestion = deck === undefined ? [] : await notesWithQuestion(ctx, deck, note.front);
    for (const card of sameQuestion) seen.add(duplicateKey(card));
    if (!seen.has(duplicateKey(note))) distinct.push(note);
    seen.add(duplicateKey(note));
    await ctx.tx.yieldAndMaybeCommit();
  }
  return distinct;
}

/** Every sentence of the notes, and the drafts that were dealt with, as they were before any edit. */
async function hashesToRemember(ctx: Context, drafted: Drafted, dealtWith: Set<number>): Promise<Set<string>> {
  const hashes = new Set(drafted.sentences);
  await forEachYielding(ctx.tx, drafted.drafts.entries(), ([rank, draft]) => {
    for (const hash of [...sentencesOf(draft.passage), ...(dealtWith.has(rank) ? draftKeys(draft) : [])])
      hashes.add(hash);
  });
  return hashes;
}
