import * as z from 'zod';
import { command, type Context, type Outcome } from '../../engine/command.ts';
import { ask } from '../../engine/forms.ts';
import { startJob } from '../../engine/jobs/start.ts';
import { wrongView } from '../../engine/usage-errors.ts';
import type { Guess, Overrides } from '../../formats/format.ts';
import { encodeText, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { announceReading } from './progress.ts';
import { readJob, withoutPreview } from './read-job.ts';
import { adjustScreen, choiceScreen } from './screens/adjust.ts';
import type { NotesPreview } from './screens/preview.ts';
import { type Staged, staged } from './staging.ts';
import { hasUpload } from './uploads.ts';
import { showExpired } from './view.ts';

// Commands that override how a file is read, either in its preview or just after it was imported without one.

const MAX_VALUE_LENGTH = 40;
const MAX_LINE = 1e9;

type StagedNotes = Staged & { preview: NotesPreview };

function adjustableUpload(ctx: Context): StagedNotes {
  const upload = staged.get(ctx);
  if (!upload) throw wrongView(ctx, ctx.invocation?.word ?? '');
  if (ctx.view.name !== 'import' && upload.importedAs !== ctx.account.revision) {
    throw new Refusal(t('import-adjust-too-late'));
  }
  if ('merge' in upload.preview) throw new Refusal(t('import-adjust-backup'));
  return { ...upload, preview: upload.preview };
}

async function reread(ctx: Context, change: Overrides): Promise<Outcome> {
  const earlier = adjustableUpload(ctx);
  if (!(await hasUpload(ctx, ctx.view.chat))) return showExpired(ctx);
  announceReading(ctx.message, earlier.size);
  return startJob(ctx, readJob, { purpose: 'adjust', file: withoutPreview(earlier), change });
}

const offerChoices = (ctx: Context, about: Guess['about']): Outcome =>
  choiceScreen(about, adjustableUpload(ctx).preview.guesses);

const adjust = command({
  name: 'adjust',
  help: t('import-adjust-help'),
  examples: ['adjust'],
  views: ['import'],
  elsewhere: ['adjust'],
  hidden: true,
  run(ctx) {
    adjustableUpload(ctx);
    return adjustScreen();
  },
});

const swap = command({
  name: 'swap',
  help: t('import-swap-help'),
  examples: ['swap'],
  views: ['import'],
  elsewhere: ['swap'],
  run: (ctx) => reread(ctx, { swap: !adjustableUpload(ctx).overrides.swap }),
});

const reading = command({
  name: 'reading',
  yieldsToText: true,
  usage: 'NAME',
  help: t('reading-help'),
  examples: ['reading list'],
  views: ['import'],
  elsewhere: ['reading'],
  args: {
    name: {
      type: z
        .string()
        .toLowerCase()
        .max(MAX_VALUE_LENGTH, encodeText(t('reading-too-long')))
        .optional(),
      help: t('reading-argument'),
      take: 'rest',
    },
  },
  // A separator and columns belong to the reading for which they were chosen.
  run: (ctx, { name }) =>
    name ? reread(ctx, { reading: name, separator: undefined, columns: undefined }) : offerChoices(ctx, 'reading'),
});

const columnPair = z
  .string()
  .regex(/^[1-9]\d{0,3}[\s,]+[1-9]\d{0,3}$/, encodeText(t('import-columns-need-two')))
  .transform((text) => text.split(/[\s,]+/).map(Number) as [number, number])
  .refine(([front, back]) => front !== back, encodeText(t('import-columns-same')));

const columns = command({
  name: 'columns',
  usage: 'QUESTION ANSWER',
  help: t('import-columns-help'),
  examples: ['columns 2 1'],
  views: ['import'],
  elsewhere: ['columns'],
  args: { numbers: { type: columnPair.optional(), help: t('import-columns-argument'), take: 'rest' } },
  // The columns decide which side is which, so an earlier swap is cleared.
  run: (ctx, { numbers }) =>
    numbers ? reread(ctx, { columns: numbers, swap: false, reading: undefined }) : offerChoices(ctx, 'columns'),
});

const separator = command({
  name: 'separator',
  usage: 'X',
  help: t('import-separator-help'),
  examples: ['separator dash', 'separator ;'],
  views: ['import'],
  elsewhere: ['separator'],
  args: {
    mark: {
      type: z
        .string()
        .max(MAX_VALUE_LENGTH, encodeText(t('import-separator-too-long', { max: MAX_VALUE_LENGTH })))
        .optional(),
      help: t('import-separator-argument'),
      take: 'rest',
    },
  },
  // A new separator splits the lines differently, so earlier column numbers are cleared.
  run: (ctx, { mark }) =>
    mark ? reread(ctx, { separator: mark, columns: undefined, reading: undefined }) : offerChoices(ctx, 'separator'),
});

const encoding = command({
  name: 'encoding',
  usage: 'NAME',
  help: t('import-encoding-help'),
  examples: ['encoding utf-8', 'encoding windows-1251'],
  views: ['import'],
  elsewhere: ['encoding'],
  args: {
    name: {
      type: z
        .string()
        .max(MAX_VALUE_LENGTH, encodeText(t('import-encoding-too-long')))
        .optional(),
      help: t('import-encoding-argument'),
      take: 'rest',
    },
  },
  run: (ctx, { name }) => (name ? reread(ctx, { encoding: name }) : offerChoices(ctx, 'encoding')),
});

const NEEDS_LINE = encodeText(t('import-fix-needs-line'));

const fix = command({
  name: 'fix',
  usage: 'LINE TEXT',
  help: t('import-fix-help'),
  details: t('import-fix-details'),
  examples: ['fix 2 gato - cat'],
  views: ['import'],
  elsewhere: ['fix'],
  args: {
    line: {
      type: z.coerce.number(NEEDS_LINE).int(NEEDS_LINE).min(1, NEEDS_LINE).max(MAX_LINE, NEEDS_LINE),
      help: t('import-fix-argument-line'),
      take: 'word',
      integer: { least: 1, most: MAX_LINE },
    },
    text: { type: z.string().optional(), help: t('import-fix-argument-text'), take: 'rest' },
  },
  run(ctx, { line, text }) {
    const { overrides, preview } = adjustableUpload(ctx);
    if (text) return reread(ctx, { fixes: { ...overrides.fixes, [line]: text } });
    const problem = preview.problems.find((candidate) => candidate.line === line);
    const label = t('import-fix-form-text', { line: String(line) });
    const placeholder = t('import-fix-form-placeholder');
    const field = { name: 'text', label, value: problem?.source, placeholder, required: true };
    return ask(ctx, {
      title: t('import-fix-form-title', { line: String(line) }),
      fields: [field],
      values: { line: String(line) },
      text: problem?.message,
    });
  },
});

export const adjustCommands = [fix, swap, reading, columns, separator, encoding, adjust];
