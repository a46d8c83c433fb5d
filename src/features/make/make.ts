import * as z from 'zod';
import { checkDeckName } from '../../collection/decks.ts';
import { command, type Context, later, type Outcome } from '../../engine/command.ts';
import { ask, type Field, openQuestion } from '../../engine/forms.ts';
import type { ParsedArguments } from '../../engine/parse.ts';
import type { Screen } from '../../engine/screen.ts';
import { encodeText, t } from '../../protocol/phrase.ts';
import { AttachmentError, Refusal } from '../../protocol/refusal.ts';
import { draftAttachments, type DraftOptions, draftPaste } from '../files/drafting.ts';
import { looksLikePath, parseImportArguments } from '../files/import.ts';
import { MAX_DRAFTS } from './limits.ts';
import { makeTopic } from './topic.ts';

/** One line of this length is a paragraph of notes, and no topic. */
const MIN_PARAGRAPH_LENGTH = 120;
/** A number that stands alone on the first line, or before the only line. Pasted notes often start with one. */
const COUNT_ALONE = /^(-?\d+)(?:[ \t]+(?=n\/)|[ \t]*(?:\n|$))/;
const COUNT_BEFORE_LINE = /^(-?\d+) +/;

const BAD_COUNT = encodeText(t('make-bad-count', { max: MAX_DRAFTS }));

export const makeCommand = command({
  name: 'make',
  usage: '[COUNT] [n/NAME] [NOTES|TOPIC]',
  help: t('make-help'),
  details: t('make-details', { max: MAX_DRAFTS }),
  examples: ['make 10 n/Biology\nOsmosis is the movement of water across a membrane.'],
  menus: ['private'],
  yieldsToText: true,
  args: {
    file: { type: z.string().optional(), help: t('make-argument-file'), file: true },
    count: {
      type: z.coerce.number(BAD_COUNT).int(BAD_COUNT).min(1, BAD_COUNT).max(MAX_DRAFTS, BAD_COUNT).optional(),
      help: t('make-argument-count'),
      integer: { least: 1, most: MAX_DRAFTS },
    },
    notes: { type: z.string().optional(), help: t('make-argument-notes'), take: 'rest' },
    name: { type: z.string().optional(), help: t('import-argument-name'), prefixes: ['n/'] },
  },
  read: parseMakeArguments,
  run(ctx, { notes, count, name }) {
    const { attachments = [], openPath, input } = ctx.message;
    const options = { count, deckName: name ? checkDeckName(name) : undefined };
    if (attachments.length > 0) return draftAttachments(ctx, attachments, options);
    if (!notes) return askForNotes(ctx, options);
    const wasAsked = input.kind === 'form' || openQuestion.get(ctx)?.word === 'make';
    const isOneLine = !notes.includes('\n');
    if (isOneLine && looksLikePath(notes)) {
      if (!openPath) throw new Refusal(t('import-path-unreachable'));
      return later(async () => {
        const file = await openPath(notes);
        return (ctx) => draftAttachments(ctx, [file], options);
      });
    }
    const isTopic = isOneLine && notes.length < MIN_PARAGRAPH_LENGTH && !(wasAsked && /[.。:：=–-]/.test(notes));
    const isUnderCommand = input.kind === 'text' && input.text.trim().includes('\n');
    return isTopic && !isUnderCommand ? fileOrTopic(ctx, notes, options) : draftPaste(ctx, notes, options);
  },
});

function parseMakeArguments(text: string): ParsedArguments {
  const isShortLine = !text.includes('\n') && text.length < MIN_PARAGRAPH_LENGTH;
  const [taken = '', count] = COUNT_ALONE.exec(text) ?? (isShortLine ? COUNT_BEFORE_LINE.exec(text) : null) ?? [];
  const { values, extra } = parseImportArguments(text.slice(taken.length));
  return { values: count === undefined ? values : { ...values, count }, extra };
}

/** In the terminal, a file need not look like a path. */
function fileOrTopic(ctx: Context, text: string, options: DraftOptions): Outcome | Promise<Outcome> {
  const { openPath } = ctx.message;
  const request = { ...options, topic: text };
  if (!openPath) return makeTopic(ctx, request);
  return later(async () => {
    try {
      const file = await openPath(text);
      return (ctx) => draftAttachments(ctx, [file], options);
    } catch (error) {
      if (!(error instanceof AttachmentError)) throw error;
      return (ctx) => makeTopic(ctx, request);
    }
  });
}

function askForNotes(ctx: Context, { count, deckName }: DraftOptions): Screen {
  const { asks, input, openPath } = ctx.message;
  if (input.kind === 'form') throw new Refusal(t('import-form-empty'));
  const title = t('make-form-title');
  const notes: Field = { name: 'notes', label: t('import-form-notes'), multiline: true };
  const values: Record<string, string> = count === undefined ? {} : { count: String(count) };
  if (asks === 'form') {
    const file = { name: 'file', label: t('make-form-file'), file: true };
    const deck = { name: 'name', label: t('import-form-name'), value: deckName };
    return ask(ctx, { title, fields: [file, notes, deck], values, text: t('make-ask-notes') });
  }
  const text = t(openPath ? 'make-ask-path' : 'make-ask-notes');
  if (deckName !== undefined) values.name = deckName;
  return ask(ctx, { title, fields: [{ ...notes, required: true, prompt: t('make-prompt') }], values, text });
}
