import * as z from 'zod';
import { checkDeckName } from '../../collection/decks.ts';
import { command, type Context, later, type Outcome } from '../../engine/command.ts';
import { ask, type Field, openQuestion } from '../../engine/forms.ts';
import { startJob } from '../../engine/jobs/start.ts';
import type { ParsedArguments } from '../../engine/parse.ts';
import type { Screen } from '../../engine/screen.ts';
import type { Attachment } from '../../protocol/message.ts';
import { sentences, t } from '../../protocol/phrase.ts';
import { AttachmentError, Refusal } from '../../protocol/refusal.ts';
import { draftAttachments, pastedFile } from './drafting.ts';
import { announceReading } from './progress.ts';
import { readJob } from './read-job.ts';

const NAME_OPTION = /(?:^|\s)n\/(.*)$/;
const PICTURE_EXTENSIONS = 'jpe?g|png|webp|gif|bmp|tiff?|hei[cf]';
const PICTURE_NAME = new RegExp(`\\.(?:${PICTURE_EXTENSIONS})$`, 'i');
const PATH_START = /^["']?(?:~?\/|\.\.?[\\/]|[a-z]:\\)/i;
const FILE_ENDING = new RegExp(
  `\\.(?:txt|[ct]sv|md|markdown|xml|json|apkg|colpkg|xlsx?|docx?|pptx?|od[tsp]|rtf|html?|epub|srt|vtt|sbv|ass|pdf|zip|${PICTURE_EXTENSIONS})["']?$`,
  'i',
);

/** Whether the text starts like a path, or ends in the extension of a format that can be read. */
export const looksLikePath = (text: string): boolean => PATH_START.test(text) || FILE_ENDING.test(text);

const isPicture = ({ name, mime }: Attachment): boolean =>
  mime?.startsWith('image/') === true || PICTURE_NAME.test(name);

export const importCommand = command({
  name: 'import',
  usage: '[NOTES] [n/NAME]',
  help: t('import-help'),
  details: t('import-details'),
  examples: ['import n/Spanish\nhola - hello\ngato - cat'],
  menus: ['private'],
  args: {
    file: {
      type: z.string().optional(),
      help: t('import-argument-file'),
      file: true,
    },
    notes: { type: z.string().optional(), help: t('import-argument-notes'), take: 'rest' },
    name: { type: z.string().optional(), help: t('import-argument-name'), prefixes: ['n/'] },
  },
  read: parseImportArguments,
  run(ctx, { notes, name }) {
    const { attachments = [] } = ctx.message;
    const [attachment, ...others] = attachments;
    // A file sent in reply to the prompt arrives as a new command, so the deck's name comes from the open question.
    const asked = openQuestion.get(ctx);
    const answers = asked?.word === 'import' || asked?.word === 'make' ? asked.values : {};
    const given = name || String(answers.name ?? '');
    const deckName = given ? checkDeckName(given) : undefined;
    const isAlbum = others.length > 0 && attachments.every(isPicture);
    if (isAlbum || (attachment && asked?.word === 'make')) {
      return draftAttachments(ctx, attachments, { deckName, count: Number(answers.count) || undefined });
    }
    if (attachment) return downloadAndRead(ctx, () => Promise.resolve(attachment), deckName, others);
    if (!notes) return askForNotes(ctx, deckName);
    if (looksLikePath(notes) && !/[\t\n]/.test(notes) && !ctx.message.openPath && !/\s[-–=|]\s|: /.test(notes)) {
      throw new Refusal(t('import-path-unreachable'));
    }
    return downloadAndRead(ctx, () => openText(ctx, notes), deckName);
  },
});

/** Only a first or last line without a tab can hold `n/NAME`. Everything else is notes, exactly as it was sent. */
export function parseImportArguments(text: string): ParsedArguments {
  const lines = text.split('\n');
  const at = [0, lines.length - 1].find((index, last) => {
    const line = lines[index] ?? '';
    const alone = line.startsWith('n/') && !/^n\/a\b/i.test(line);
    return (
      !line.includes('\t') && (lines.length === 1 ? NAME_OPTION.test(line) : alone && (!last || !line.includes(' - ')))
    );
  });
  if (at === undefined) return { values: { notes: text }, extra: '' };
  const line = lines[at] ?? '';
  lines[at] = line.replace(NAME_OPTION, '');
  const notes = lines.join('\n').replace(/^\n/, '').trimEnd();
  return { values: { name: NAME_OPTION.exec(line)?.[1]?.trim() ?? '', notes }, extra: '' };
}

function askForNotes(ctx: Context, name: string | undefined): Screen {
  const { asks, input, openPath } = ctx.message;
  if (input.kind === 'form') throw new Refusal(t('import-form-empty'));
  const notes: Field = {
    name: 'notes',
    label: t('import-form-notes'),
    multiline: true,
    placeholder: t('import-form-notes-placeholder'),
  };
  if (asks === 'form') {
    const file = { name: 'file', label: t('import-form-file'), file: true };
    const deck = { name: 'name', label: t('import-form-name'), value: name };
    return ask(ctx, { title: t('import-form-title'), fields: [file, notes, deck], text: t('import-ask-file') });
  }
  return ask(ctx, {
    title: t('import-form-title'),
    fields: [{ ...notes, required: true, prompt: t('import-prompt') }],
    values: name === undefined ? {} : { name },
    text: openPath ? t('import-ask-path') : sentences(t('import-ask-notes'), t('read-example')),
  });
}

type Opened = Attachment & { isPasted?: boolean };

/** In the terminal one line is a path, unless there is no such file and it reads as a card. */
async function openText(ctx: Context, text: string): Promise<Opened> {
  const { openPath } = ctx.message;
  if (openPath && !/[\t\n]/.test(text)) {
    try {
      return await openPath(text);
    } catch (error) {
      if (!(error instanceof AttachmentError) || looksLikePath(text) || !/[:=|,;]| [-–] /.test(text)) throw error;
    }
  }
  const { name, bytes } = pastedFile(ctx, text);
  return { name, download: () => Promise.resolve(bytes), isPasted: true };
}

/** Downloads the file, and starts the job that reads it. `others` came in the same message, and are left out. */
function downloadAndRead(
  ctx: Context,
  open: () => Promise<Opened>,
  deckName?: string,
  others: Attachment[] = [],
): Outcome {
  const { message, limits } = ctx;
  return later(async () => {
    const attachment = await open();
    announceReading(message, attachment.size);
    const bytes = await attachment.download(limits.uploadBytes);
    const leftOut = others.map(({ name }) => name);
    const file = { fileName: attachment.name, bytes, deckName, overrides: {}, leftOut, isPasted: attachment.isPasted };
    return (ctx) => startJob(ctx, readJob, { purpose: 'import', file });
  });
}
