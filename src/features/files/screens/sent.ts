import type { Deck } from '../../../collection/decks.ts';
import type { Screen } from '../../../engine/screen.ts';
import type { Exported, ExportFormat } from '../../../formats/export.ts';
import type { NamedFile } from '../../../formats/parts.ts';
import { chunks } from '../../../lib/arrays.ts';
import { button } from '../../../protocol/actions.ts';
import { lines, listed as listedPhrases, type Localizable } from '../../../protocol/phrase.ts';
import type { ReplyFile } from '../../../protocol/reply.ts';
import { bold } from '../../../protocol/text.ts';
import { counted, listed, quoted } from '../../../protocol/words.ts';

export const FORMAT_NAMES: Record<ExportFormat, string> = {
  csv: 'CSV',
  txt: 'Text',
  md: 'Markdown',
  apkg: 'Anki',
  json: 'JSON',
};

const NAMES_SHOWN = 5;

const documents = (files: NamedFile[]): Screen['files'] => files.map((file) => ({ ...file, kind: 'document' }));

function someOf(names: string[]): string {
  const more = names.length > NAMES_SHOWN ? [counted(names.length - NAMES_SHOWN, 'more', 'more')] : [];
  return listed([...names.slice(0, NAMES_SHOWN).map((name) => quoted(name, 40)), ...more]);
}

const tooLargeLine = (names: string[]): Localizable =>
  names.length > 0 && `Too large to send here, and left out: ${someOf(names)}.`;

export interface ExportOutcome {
  decks: Deck[];
  empty: Deck[];
  cards: number;
  format: ExportFormat;
  written: Exported[];
}

export function exportScreen({ decks, empty, cards, format, written }: ExportOutcome): Screen {
  const files = written.flatMap((one) => one.files);
  const dropped = [...new Set(written.flatMap((one) => one.dropped))];
  const ids = decks.map(({ id }) => `id:${id}`).join(' ');
  const others = Object.entries(FORMAT_NAMES).flatMap(([word, label]) =>
    word === format ? [] : button(label, `export ${ids} ${word}`),
  );
  return {
    text: lines(
      [bold(someOf(decks.map(({ name }) => name))), `: ${counted(cards, 'card')} as ${FORMAT_NAMES[format]}.`],
      files.length > decks.length &&
        `That is too much for one file, so there are ${files.length}. Each imports on its own.`,
      dropped.length > 0 && ['This format leaves out ', listedPhrases(dropped), '. /backup keeps everything.'],
      tooLargeLine(written.flatMap((one) => one.tooLarge)),
      empty.length > 0 && `No cards to export in ${someOf(empty.map(({ name }) => name))}.`,
    ),
    files: documents(files),
    buttons: [...chunks([...others, button('Back', 'resume')], 3)],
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
  const holds = [counted(decks, 'deck'), counted(cards, 'card'), counted(reviews, 'answer'), 'your settings'];
  return {
    text: lines(
      [bold('Your backup:'), ` ${listed(holds)}.`],
      files.length > 1
        ? `It comes in ${files.length} parts. To restore it, send each to any Deckhand, in any order.`
        : 'To restore it, send this file to any Deckhand.',
      tooLargeLine(tooLarge),
    ),
    files,
    buttons: [[button('Back', 'resume')]],
    keepsPreviousButtons: true,
  };
}
