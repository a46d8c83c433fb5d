import { z } from 'zod';
import { childrenOf } from '../../collection/deck-tree.ts';
import { allDecks, cardsIn, type Deck, withSubdecks } from '../../collection/decks.ts';
import { exportDecks } from '../../collection/snapshot/deck-export.ts';
import { command, type Context, later } from '../../engine/command.ts';
import type { Exported, ExportFormat, writeExport } from '../../formats/export.ts';
import { safeFileName } from '../../formats/file-name.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { listed, quoted } from '../../protocol/words.ts';
import { task } from '../../workers/task.ts';
import { chosenDeck, DECK, findDecks, lookUpDeck, pickDeck } from '../browse/deck-argument.ts';
import { announceWriting } from './progress.ts';
import { exportScreen, FORMAT_NAMES } from './screens/sent.ts';

const WRITE_DECK = task<typeof writeExport>('formats/export', 'writeExport');

/** A bot may be able to send more than this, but not to take it back in. */
const LARGEST_CHAT_UPLOAD = 20_000_000;
const FORMATS = Object.keys(FORMAT_NAMES);
const OTHER_WORDS: Record<string, ExportFormat> = { text: 'txt', markdown: 'md', anki: 'apkg' };
/** These hold no progress and no pictures, so neither is read for them. */
const WORDS_ONLY: readonly ExportFormat[] = ['csv', 'txt', 'md'];
const WHICH_FORMATS = `I can export as ${listed(FORMATS, 'or')}.`;

function maxBytes({ message, limits }: Context): number {
  const { maxFileBytes } = message;
  return Math.min(
    limits.uploadBytes,
    maxFileBytes === undefined ? Infinity : Math.min(maxFileBytes, LARGEST_CHAT_UPLOAD),
  );
}

function formatCalled(text = ''): ExportFormat | undefined {
  const word = text.toLowerCase().replace(/^\./, '');
  if (FORMATS.includes(word)) return word as ExportFormat;
  return Object.hasOwn(OTHER_WORDS, word) ? OTHER_WORDS[word] : undefined;
}

/** A deck may be called "Learning JSON", so a word is a format only if the whole is no deck's name. */
async function splitFormat(ctx: Context, text: string): Promise<{ which: string; format?: ExportFormat }> {
  if (!text || (await lookUpDeck(ctx, text))) return { which: text };
  const words = text.split(/\s+/);
  const [last, first] = [formatCalled(words.at(-1)), formatCalled(words[0])];
  const allButLast = words.slice(0, -1).join(' ');
  if (last) return { which: allButLast, format: last };
  if (first) return { which: words.slice(1).join(' '), format: first };
  if (/^\.?[a-z]+$/i.test(words.at(-1) ?? '') && allButLast && (await lookUpDeck(ctx, allButLast))) {
    throw new Refusal(`${quoted(words.at(-1) ?? '')} is not a format that I write. ${WHICH_FORMATS}`);
  }
  return { which: text };
}

async function decksMeant(ctx: Context, which: string): Promise<Deck[]> {
  if (which.toLowerCase() === 'all' && !(await lookUpDeck(ctx, which))) return childrenOf(await allDecks(ctx));
  if (which) return findDecks(ctx, which);
  const open = await chosenDeck(ctx);
  return open ? [open] : [];
}

/** Names that differ only in what a file name cannot hold would otherwise give two files one name. */
function distinctNames(decks: readonly Deck[]): string[] {
  const taken = new Set<string>();
  return decks.map(({ name }) => {
    const key = (text: string): string => safeFileName(text, 'csv').toLowerCase();
    let unique = name;
    for (let number = 2; taken.has(key(unique)); number++) unique = `${name.slice(0, 40)} ${number}`;
    taken.add(key(unique));
    return unique;
  });
}

export const exportCommand = command({
  name: 'export',
  usage: `[NS] [${FORMATS.join('|')}]`,
  help: 'Get decks as files: CSV, text, Markdown, Anki or JSON',
  details:
    'One file for each deck, with its sub-decks; CSV unless you say otherwise. “all” takes every deck. ' +
    'apkg and json also hold pictures, sounds and progress. Importing an export again updates the deck.',
  examples: ['export 1', 'export 1 apkg', 'export all json'],
  args: {
    deck: { ...DECK, help: 'A deck’s name, its number, several numbers, or “all”' },
    format: {
      type: z.string().refine(formatCalled, WHICH_FORMATS).transform(formatCalled).optional(),
      help: listed(FORMATS, 'or'),
      completes: FORMATS,
      closed: true,
    },
  },
  async run(ctx, args) {
    const { which, format: typed } = await splitFormat(ctx, args.deck ?? '');
    const format = args.format ?? typed ?? 'csv';
    const chosen = await decksMeant(ctx, which);
    if (chosen.length === 0) return pickDeck(ctx, `export ${format}`);
    const all = await allDecks(ctx);
    const empty = chosen.filter((deck) => cardsIn(withSubdecks(all, deck)) === 0);
    const decks = chosen.filter((deck) => !empty.includes(deck));
    if (decks.length === 0) throw new Refusal(`${quoted(empty[0]?.name ?? '')} has no cards to export yet.`);

    const cards = cardsIn(decks.flatMap((deck) => withSubdecks(all, deck)));
    announceWriting(ctx.message, cards);
    const contents = await exportDecks(ctx, decks, !WORDS_ONLY.includes(format));
    const names = distinctNames(decks);
    const room = { maxBytes: maxBytes(ctx), maxCards: ctx.limits.importCards };
    return later(async ({ workers }) => {
      const written: Exported[] = [];
      for (const [index, deck] of contents.entries()) {
        written.push(await workers.run(WRITE_DECK, { ...deck, ...room, format, fileName: names[index] ?? deck.name }));
      }
      return () => exportScreen({ decks, empty, cards, format, written });
    });
  },
});

export const backupCommand = command({
  name: 'backup',
  help: 'Get everything in one file: decks, progress, history and settings',
  details: 'Send the file to any Deckhand to restore it. It adds to what is there, and doubles nothing.',
  examples: ['backup'],
  run: () =>
    later(async () => {
      // Loaded on first use, and outside the transaction, which others wait for.
      const { sendBackup } = await import('./backup.ts');
      return (ctx) => sendBackup(ctx, maxBytes(ctx));
    }),
});
