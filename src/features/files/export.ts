import * as z from 'zod';
import { childrenOf } from '../../collection/deck-tree.ts';
import { allDecks, type Deck, totalCards, withSubdecksOfEach } from '../../collection/decks.ts';
import { exportDecks } from '../../collection/snapshot/deck-export.ts';
import { command, type Context, later } from '../../engine/command.ts';
import type { Exported, ExportFormat, writeExport } from '../../formats/export.ts';
import { safeFileName } from '../../formats/file-name.ts';
import { encodeText, listed, quoted, sentences, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { task } from '../../workers/task.ts';
import { DECK, findDecks, lookUpDeck, namedOrOpenDeck, pickDeck } from '../browse/deck-argument.ts';
import { announceWriting } from './progress.ts';
import { exportScreen, FORMAT_NAMES } from './screens/export.ts';

const WRITE_DECK = task<typeof writeExport>('formats/export', 'writeExport');

/** A bot may be able to send a larger file than this, but could not download it to import it again. */
const LARGEST_CHAT_UPLOAD = 20_000_000;
const FORMATS = Object.keys(FORMAT_NAMES);
const FORMAT_ALIASES: Record<string, ExportFormat> = { text: 'txt', markdown: 'md', anki: 'apkg' };
/** These hold no progress and no pictures, so neither is read for them. */
const TEXT_ONLY_FORMATS: readonly ExportFormat[] = ['csv', 'txt', 'md'];
const SUPPORTED_FORMATS = t('export-formats', { formats: listed(FORMATS, 'or') });
/** Short enough that a number added after it is never cut off the file's name. */
const NUMBERED_NAME_LENGTH = 40;

function maxBytes({ message, limits }: Context): number {
  const { maxFileBytes } = message;
  return Math.min(
    limits.uploadBytes,
    maxFileBytes === undefined ? Infinity : Math.min(maxFileBytes, LARGEST_CHAT_UPLOAD),
  );
}

function parseFormat(text = ''): ExportFormat | undefined {
  const word = text.toLowerCase().replace(/^\./, '');
  if (FORMATS.includes(word)) return word as ExportFormat;
  return Object.hasOwn(FORMAT_ALIASES, word) ? FORMAT_ALIASES[word] : undefined;
}

/** A deck may be called "Learning JSON", so a word is a format only if the whole is no deck's name. */
async function splitFormat(ctx: Context, text: string): Promise<{ selection: string; format?: ExportFormat }> {
  if (!text || (await lookUpDeck(ctx, text))) return { selection: text };
  const words = text.split(/\s+/);
  const [last, first] = [parseFormat(words.at(-1)), parseFormat(words[0])];
  const allButLast = words.slice(0, -1).join(' ');
  if (last) return { selection: allButLast, format: last };
  if (first) return { selection: words.slice(1).join(' '), format: first };
  if (/^\.?[a-z]+$/i.test(words.at(-1) ?? '') && allButLast && (await lookUpDeck(ctx, allButLast))) {
    throw new Refusal(sentences(t('export-unknown-format', { word: quoted(words.at(-1) ?? '') }), SUPPORTED_FORMATS));
  }
  return { selection: text };
}

async function selectedDecks(ctx: Context, selection: string): Promise<Deck[]> {
  if (selection.toLowerCase() === 'all' && !(await lookUpDeck(ctx, selection))) return childrenOf(await allDecks(ctx));
  if (selection) return findDecks(ctx, selection);
  const open = await namedOrOpenDeck(ctx);
  return open ? [open] : [];
}

/** Names that differ only in what a file name cannot hold would otherwise give two files one name. */
function distinctNames(decks: readonly Deck[]): string[] {
  const taken = new Set<string>();
  return decks.map(({ name }) => {
    const key = (text: string): string => safeFileName(text, 'csv').toLowerCase();
    let unique = name;
    for (let number = 2; taken.has(key(unique)); number++) unique = `${name.slice(0, NUMBERED_NAME_LENGTH)} ${number}`;
    taken.add(key(unique));
    return unique;
  });
}

export const exportCommand = command({
  name: 'export',
  usage: `[NS] [${FORMATS.join('|')}]`,
  help: t('export-help'),
  details: t('export-details'),
  examples: ['export 1', 'export 1 apkg', 'export all json'],
  args: {
    deck: { ...DECK, help: t('export-argument-deck') },
    format: {
      type: z.string().refine(parseFormat, encodeText(SUPPORTED_FORMATS)).transform(parseFormat).optional(),
      help: listed(FORMATS, 'or'),
      completes: FORMATS,
      closed: true,
    },
  },
  async run(ctx, args) {
    const { selection, format: typed } = await splitFormat(ctx, args.deck ?? '');
    const format = args.format ?? typed ?? 'csv';
    const chosen = await selectedDecks(ctx, selection);
    if (chosen.length === 0) return pickDeck(ctx, `export ${format}`);
    const subtrees = withSubdecksOfEach(await allDecks(ctx), chosen);
    const cardsUnder = ({ id }: Deck): number => totalCards(subtrees.get(id) ?? []);
    const empty = chosen.filter((deck) => cardsUnder(deck) === 0);
    const decks = chosen.filter((deck) => cardsUnder(deck) > 0);
    if (decks.length === 0) throw new Refusal(t('export-empty-deck', { deck: quoted(empty[0]?.name ?? '') }));

    const cards = decks.reduce((sum, deck) => sum + cardsUnder(deck), 0);
    announceWriting(ctx.message, cards);
    const contents = await exportDecks(ctx, decks, !TEXT_ONLY_FORMATS.includes(format));
    const names = distinctNames(decks);
    const fileLimits = { maxBytes: maxBytes(ctx), maxCards: ctx.limits.importCards };
    return later(async ({ workers }) => {
      const written: Exported[] = [];
      for (const [index, deck] of contents.entries()) {
        written.push(
          await workers.run(WRITE_DECK, { ...deck, ...fileLimits, format, fileName: names[index] ?? deck.name }),
        );
      }
      return () => exportScreen({ decks, empty, cards, format, written });
    });
  },
});

export const backupCommand = command({
  name: 'backup',
  help: t('backup-help'),
  details: t('backup-details'),
  examples: ['backup'],
  run: () =>
    later(async () => {
      // Loaded on first use, and outside the transaction, which other users' commands wait for.
      const { sendBackup } = await import('./backup.ts');
      return (ctx) => sendBackup(ctx, maxBytes(ctx));
    }),
});
