import { type Deck, LEVEL_SEPARATOR, MAX_DECK_NAME, normalizeDeckName } from '../../collection/decks.ts';
import { deckForFile } from '../../collection/import/destination.ts';
import type { Outline } from '../../formats/outline/outline.ts';
import { excerpt } from '../../lib/strings.ts';
import { localizePlain } from '../../protocol/localize.ts';
import { t } from '../../protocol/phrase.ts';
import type { NotesUpload } from '../files/drafting.ts';
import type { Naming } from './result.ts';

const TITLE_LENGTH = 60;
/** What cameras, scanners and chat apps call a file, Discord's name for a long paste among them. */
const AUTOMATIC_NAME = /^(?:photo|image|img|pxl|dsc|scan|screenshot|file|message|unknown)?[\d\s_.()-]*\.\w+$/i;

/** A heading as one level of a deck's name. */
export const asLevel = (heading: string): string => excerpt(heading.replace(/:{2,}/g, ':'), TITLE_LENGTH);

/** The name of the first file if the student chose it, and otherwise the title of the notes. */
export function titleOf({ files: [file], isPasted }: NotesUpload, outline: Outline, language: string): string {
  if (file && !isPasted && !AUTOMATIC_NAME.test(file.name)) return file.name;
  const [first] = outline.blocks;
  const title = asLevel(outline.title ?? (first?.type === 'heading' ? first.text : ''));
  // A title is later read as a file's name, where a slash would end a folder.
  return (
    title.replace(/[\\/]/g, '-') || localizePlain(t(isPasted ? 'import-deck-pasted' : 'import-deck-unnamed'), language)
  );
}

/** The deck that drafts go into, unless earlier drafts of the same notes have one. */
export function deckFor(decks: readonly Deck[], { deckName, title, chapter }: Naming, language: string): string {
  const top = deckName ?? deckForFile(decks, title, localizePlain(t('import-deck-unnamed'), language));
  const path = chapter === undefined ? top : top + LEVEL_SEPARATOR + asLevel(chapter);
  const name = normalizeDeckName(path.slice(0, MAX_DECK_NAME).toWellFormed());
  return name || localizePlain(t('import-deck-unnamed'), language);
}
