import { z } from 'zod';
import { checkDeckName } from '../../collection/decks.ts';
import { command, type Context, later, type Outcome } from '../../engine/command.ts';
import { ask, type Field, openQuestion } from '../../engine/forms.ts';
import { startJob } from '../../engine/jobs/start.ts';
import type { ParsedArguments as CommandReading } from '../../engine/parse.ts';
import type { Screen } from '../../engine/screen.ts';
import { EXAMPLE } from '../../formats/wording.ts';
import type { Attachment, Message } from '../../protocol/message.ts';
import { AttachmentError, Refusal } from '../../protocol/refusal.ts';
import { announceReading } from './progress.ts';
import { readJob } from './read-job.ts';

const PASTED = 'Pasted notes';

const NAME = /(?:^|\s)n\/(.*)$/;
const PATH = /^["']?(?:~?\/|\.\.?[\\/]|[a-z]:\\)|\.(?:txt|[ct]sv|md|xml|json|apkg|colpkg|xlsx?|docx?|pdf|zip)["']?$/i;

export const importCommand = command({
  name: 'import',
  usage: '[NOTES] [n/NAME]',
  help: 'Make cards from a file or pasted notes, or restore a backup',
  details:
    'Send a file at any time, or paste notes after the word, one card to a line. In the terminal, give a path. ' +
    'n/NAME, on the first line or as a caption, names the deck. Send an edited file again to update its deck.',
  examples: ['import n/Spanish\nhola - hello\ngato - cat'],
  menus: ['private'],
  args: {
    file: {
      type: z.string().optional(),
      help: 'Text, CSV, Markdown, Word, Excel, PDF, an Anki deck or a backup',
      file: true,
    },
    notes: { type: z.string().optional(), help: 'Pasted notes, in place of a file', take: 'rest' },
    name: { type: z.string().optional(), help: 'The deck’s name, in place of the file’s', prefixes: ['n/'] },
  },
  read: readImport,
  run(ctx, { notes, name }) {
    const [attachment, ...others] = ctx.message.attachments ?? [];
    // A file that answers "send me a file" comes as an import of its own.
    const asked = openQuestion.get(ctx);
    const given = name || (asked?.word === 'import' && String(asked.values.name ?? ''));
    const deckName = given ? checkDeckName(given) : undefined;
    if (attachment) return receive(ctx, () => Promise.resolve(attachment), deckName, others);
    if (!notes) return askForNotes(ctx, deckName);
    if (PATH.test(notes) && !/[\t\n]/.test(notes) && !ctx.message.openPath && !/\s[-–=|]\s|: /.test(notes)) {
      throw new Refusal('I can’t reach files on your device by name. Attach the file to a message instead.');
    }
    return receive(ctx, () => openText(ctx.message, notes), deckName);
  },
});

/** Only a first or last line without a tab can hold `n/NAME`. Everything else is notes, exactly as it was sent. */
function readImport(text: string): CommandReading {
  const lines = text.split('\n');
  const at = [0, lines.length - 1].find((index, last) => {
    const line = lines[index] ?? '';
    const alone = line.startsWith('n/') && !/^n\/a\b/i.test(line);
    return !line.includes('\t') && (lines.length === 1 ? NAME.test(line) : alone && (!last || !line.includes(' - ')));
  });
  if (at === undefined) return { values: { notes: text }, extra: '' };
  const line = lines[at] ?? '';
  lines[at] = line.replace(NAME, '');
  const notes = lines.join('\n').replace(/^\n/, '').trimEnd();
  return { values: { name: NAME.exec(line)?.[1]?.trim() ?? '', notes }, extra: '' };
}

function askForNotes(ctx: Context, name: string | undefined): Screen {
  const { asks, input, openPath } = ctx.message;
  if (input.kind === 'form') throw new Refusal('Attach a file or paste some notes.');
  const notes: Field = { name: 'notes', label: 'Or paste your notes', multiline: true, placeholder: 'hola - hello' };
  const kinds = 'text, CSV, Markdown, Word, Excel, PDF, an Anki deck or a backup';
  if (asks === 'form') {
    const file = { name: 'file', label: 'A file of notes', file: true };
    const deck = { name: 'name', label: 'Deck name (optional)', value: name };
    return ask(ctx, { title: 'Import', fields: [file, notes, deck], text: `Send me a file: ${kinds}.` });
  }
  return ask(ctx, {
    title: 'Import',
    fields: [{ ...notes, required: true, prompt: 'Send the file, or paste your notes.' }],
    values: name === undefined ? {} : { name },
    text: openPath ? `Type the path of a file: ${kinds}.` : `I read ${kinds}. Notes can be pasted too. ${EXAMPLE}`,
  });
}

/** In the terminal one line is a path, unless there is no such file and it reads as a card. */
async function openText({ openPath }: Message, text: string): Promise<Attachment> {
  if (openPath && !/[\t\n]/.test(text)) {
    try {
      return await openPath(text);
    } catch (error) {
      if (!(error instanceof AttachmentError) || PATH.test(text) || !/[:=|,;]| [-–] /.test(text)) throw error;
    }
  }
  return { name: PASTED, download: () => Promise.resolve(Buffer.from(text)) };
}

/** Downloads the file, and starts the job that reads it. `others` came in the same message, and are left out. */
function receive(ctx: Context, open: () => Promise<Attachment>, deckName?: string, others: Attachment[] = []): Outcome {
  const { message, limits } = ctx;
  return later(async () => {
    const attachment = await open();
    announceReading(message, attachment.size);
    const bytes = await attachment.download(limits.uploadBytes);
    const leftOut = others.map(({ name }) => name);
    const file = { fileName: attachment.name, bytes, deckName, overrides: {}, leftOut };
    return (ctx) => startJob(ctx, readJob, { purpose: 'import', file });
  });
}
