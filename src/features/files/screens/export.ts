import type { Deck } from '../../../collection/decks.ts';
import type { Screen } from '../../../engine/screen.ts';
import type { Exported, ExportFormat } from '../../../formats/export.ts';
import type { NamedFile } from '../../../formats/parts.ts';
import { uniqueDropped } from '../../../formats/writers/dropped.ts';
import { chunks } from '../../../lib/arrays.ts';
import { button } from '../../../protocol/actions.ts';
import { lines, listed, type Localizable, quoted, t } from '../../../protocol/phrase.ts';
import type { ReplyFile } from '../../../protocol/reply.ts';
import { bold } from '../../../protocol/text.ts';

export const FORMAT_NAMES: Record<ExportFormat, Localizable> = {
  csv: t('export-format-csv'),
  txt: t('export-format-text'),
  md: t('export-format-markdown'),
  apkg: t('export-format-anki'),
  json: t('export-format-json'),
};

const NAMES_SHOWN = 5;
const NAME_LENGTH = 40;
const BUTTONS_PER_ROW = 3;

const documents = (files: NamedFile[]): Screen['files'] => files.map((file) => ({ ...file, kind: 'document' }));

/** The first few names, and how many more there are. */
function listNames(names: string[]): Localizable {
  const more = names.length > NAMES_SHOWN && t('export-more-names', { count: names.length - NAMES_SHOWN });
  return listed([...names.slice(0, NAMES_SHOWN).map((name) => quoted(name, NAME_LENGTH)), more]);
}

const deckNames = (decks: Deck[]): Localizable => listNames(decks.map(({ name }) => name));

const tooLargeLine = (names: string[]): Localizable =>
  names.length > 0 && t('export-too-large', { files: listNames(names) });

export interface ExportOutcome {
  decks: Deck[];
  empty: Deck[];
  cards: number;
  format: ExportFormat;
  written: Exported[];
}

export function exportScreen({ decks, empty, cards, format, written }: ExportOutcome): Screen {
  const files = written.flatMap((one) => one.files);
  const dropped = uniqueDropped(written);
  const ids = decks.map(({ id }) => `id:${id}`).join(' ');
  const otherFormats = Object.entries(FORMAT_NAMES).flatMap(([word, label]) =>
    word === format ? [] : button(label, `export ${ids} ${word}`),
  );
  return {
    text: lines(
      t('export-done', { decks: bold(deckNames(decks)), count: cards, format: FORMAT_NAMES[format] }),
      files.length > decks.length && t('export-split', { count: files.length }),
      dropped.length > 0 && t('export-dropped', { items: listed(dropped) }),
      tooLargeLine(written.flatMap((one) => one.tooLarge)),
      empty.length > 0 && t('export-skipped-empty', { decks: deckNames(empty) }),
    ),
    files: documents(files),
    buttons: [...chunks([...otherFormats, button(t('button-back'), 'resume')], BUTTONS_PER_ROW)],
    keepsPreviousButtons: true,
  };
}

export interface BackupOutcome {
  decks: number;
  cards: number;
  reviews: number;
  files: ReplyFile[];
  tooLarge: string[];
}

export function backupScreen({ decks, cards, reviews, files, tooLarge }: BackupOutcome): Screen {
  return {
    text: lines(
      t('backup-contents', {
        heading: bold(t('backup-heading')),
        decks: t('count-decks', { count: decks }),
        cards: t('count-cards', { count: cards }),
        answers: t('backup-count-answers', { count: reviews }),
      }),
      files.length > 1 ? t('backup-how-to-restore-parts', { count: files.length }) : t('backup-how-to-restore'),
      tooLargeLine(tooLarge),
    ),
    files,
    buttons: [[button(t('button-back'), 'resume')]],
    keepsPreviousButtons: true,
  };
}
