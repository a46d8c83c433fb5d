import { z } from 'zod';
import { command, type Context, type Outcome } from '../../engine/command.ts';
import { ask } from '../../engine/forms.ts';
import { startJob } from '../../engine/jobs/start.ts';
import { wrongView } from '../../engine/usage-errors.ts';
import type { Guess, Overrides } from '../../formats/format.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { announceReading } from './progress.ts';
import { readJob, withoutPreview } from './read-job.ts';
import { adjustScreen, choiceScreen } from './screens/adjust.ts';
import type { NotesPreview } from './screens/preview.ts';
import { type Staged, staged } from './staging.ts';
import { hasUpload } from './uploads.ts';
import { expired } from './view.ts';

// Overruling how a file was read: while it waits, or just after it went in at once.

type StagedNotes = Staged & { preview: NotesPreview };

function adjustable(ctx: Context): StagedNotes {
  const upload = staged.get(ctx);
  if (!upload) throw wrongView(ctx, ctx.invocation?.word ?? '');
  if (ctx.view.name !== 'import' && upload.importedAs !== ctx.account.revision) {
    throw new Refusal(
      'Your decks have changed since your last import, so it cannot be adjusted now. Send the file again to do that.',
    );
  }
  if ('merge' in upload.preview) throw new Refusal('A backup is restored as it is, so there is nothing to adjust.');
  return { ...upload, preview: upload.preview };
}

async function reread(ctx: Context, change: Overrides): Promise<Outcome> {
  const earlier = adjustable(ctx);
  if (!(await hasUpload(ctx, ctx.view.chat))) return expired(ctx);
  announceReading(ctx.message, earlier.size);
  return startJob(ctx, readJob, { purpose: 'adjust', file: withoutPreview(earlier), change });
}

const choose = (ctx: Context, about: Guess['about']): Outcome => choiceScreen(about, adjustable(ctx).preview.guesses);

const adjust = command({
  name: 'adjust',
  help: 'Offer other ways to read the file',
  examples: ['adjust'],
  views: ['import'],
  elsewhere: ['adjust'],
  hidden: true,
  run(ctx) {
    adjustable(ctx);
    return adjustScreen();
  },
});

const swap = command({
  name: 'swap',
  help: 'Exchange the questions and answers of the waiting file',
  examples: ['swap'],
  views: ['import'],
  elsewhere: ['swap'],
  run: (ctx) => reread(ctx, { swap: !adjustable(ctx).overrides.swap }),
});

const columnPair = z
  .string()
  .regex(
    /^[1-9]\d{0,3}[\s,]+[1-9]\d{0,3}$/,
    'Give two column numbers, counted from 1: the question’s, then the answer’s.',
  )
  .transform((text) => text.split(/[\s,]+/).map(Number) as [number, number])
  .refine(([front, back]) => front !== back, 'The question and the answer need different columns.');

const columns = command({
  name: 'columns',
  usage: 'QUESTION ANSWER',
  help: 'Say which columns of the waiting file hold the question and the answer',
  examples: ['columns 2 1'],
  views: ['import'],
  elsewhere: ['columns'],
  args: { numbers: { type: columnPair.optional(), help: 'Two column numbers, such as 2 3', take: 'rest' } },
  // The columns say which side is which, so an earlier swap would turn them round again.
  run: (ctx, { numbers }) => (numbers ? reread(ctx, { columns: numbers, swap: false }) : choose(ctx, 'columns')),
});

const separator = command({
  name: 'separator',
  usage: 'X',
  help: 'Say what stands between question and answer in the waiting file',
  examples: ['separator dash', 'separator ;'],
  views: ['import'],
  elsewhere: ['separator'],
  args: {
    mark: {
      type: z.string().max(40, 'A separator can have up to 40 characters.').optional(),
      help: 'tab, comma, semicolon, pipe, dash, colon, or the characters themselves',
      take: 'rest',
    },
  },
  // Columns counted by another separator mean nothing by this one.
  run: (ctx, { mark }) => (mark ? reread(ctx, { separator: mark, columns: undefined }) : choose(ctx, 'separator')),
});

const encoding = command({
  name: 'encoding',
  usage: 'NAME',
  help: 'Say how the waiting file was saved, if its letters look wrong',
  examples: ['encoding utf-8', 'encoding windows-1251'],
  views: ['import'],
  elsewhere: ['encoding'],
  args: {
    name: {
      type: z.string().max(40, 'That is no encoding’s name.').optional(),
      help: 'Such as utf-8, windows-1251 or shift_jis',
      take: 'rest',
    },
  },
  run: (ctx, { name }) => (name ? reread(ctx, { encoding: name }) : choose(ctx, 'encoding')),
});

const LINE = 'Give the line’s number first.';

const fix = command({
  name: 'fix',
  usage: 'LINE TEXT',
  help: 'Replace one line of the waiting file',
  details: 'Where a tab is hard to type, put a dash or a colon between the question and the answer.',
  examples: ['fix 2 gato - cat'],
  views: ['import'],
  elsewhere: ['fix'],
  args: {
    line: {
      type: z.coerce.number(LINE).int(LINE).min(1, LINE).max(1e9, LINE),
      help: 'The line’s number',
      take: 'word',
      integer: { least: 1, most: 1e9 },
    },
    text: { type: z.string().optional(), help: 'What the line should say', take: 'rest' },
  },
  run(ctx, { line, text }) {
    const { overrides, preview } = adjustable(ctx);
    if (text) return reread(ctx, { fixes: { ...overrides.fixes, [line]: text } });
    const problem = preview.problems.find((candidate) => candidate.line === line);
    const label = `What should line ${line} say?`;
    const field = { name: 'text', label, value: problem?.source, placeholder: 'question - answer', required: true };
    return ask(ctx, {
      title: `Fix line ${line}`,
      fields: [field],
      values: { line: String(line) },
      text: problem?.message,
    });
  },
});

export const adjustCommands = [fix, swap, columns, separator, encoding, adjust];
