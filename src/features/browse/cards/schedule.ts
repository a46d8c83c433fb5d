import * as z from 'zod';
import type { Card, StoredNote } from '../../../collection/note-rows.ts';
import { cardsOf } from '../../../collection/read-notes.ts';
import { changed } from '../../../engine/changed.ts';
import { command, type Context } from '../../../engine/command.ts';
import { ask } from '../../../engine/forms.ts';
import type { Day } from '../../../lib/notes/progress.ts';
import { parseDate } from '../../../lib/time/dates.ts';
import { button } from '../../../protocol/actions.ts';
import { t } from '../../../protocol/phrase.ts';
import { Refusal } from '../../../protocol/refusal.ts';
import { formatDay, timeProblem } from '../../../protocol/time-phrases.ts';
import { describeNotes } from './describe.ts';
import { NUMBERS, numberSplits, selectNotes } from './selection.ts';
import { openScopeFilter, showCards } from './view.ts';

const DATE = { type: z.string().optional(), help: t('card-argument-date') };

/** What is left of a form's 64 bytes of data after the command's word. */
const MAX_FORM_VALUES_LENGTH = 50;

const SUGGESTED_DATES = [
  { label: t('card-button-today'), date: 'today' },
  { label: t('card-button-tomorrow'), date: 'tomorrow' },
  { label: t('card-button-next-week'), date: 'in 7 days' },
];

function requireDay(ctx: Context, text: string): Day {
  const date = parseDate(text, ctx.today);
  if ('problem' in date) throw new Refusal(timeProblem(date.problem));
  return date.day;
}

async function updateCards(ctx: Context, notes: StoredNote[], fields: Partial<Card>): Promise<void> {
  const cards = await cardsOf(
    ctx,
    notes.map((note) => note.id),
  );
  await ctx.journal.update(
    'cards',
    cards.map((card) => [card, fields]),
  );
}

export const suspend = command({
  name: 'suspend',
  usage: 'NS',
  help: t('card-suspend-help'),
  examples: ['suspend 1-3'],
  views: ['cards'],
  args: { numbers: NUMBERS },
  async run(ctx, { numbers }) {
    const notes = await selectNotes(ctx, numbers);
    await updateCards(ctx, notes, { suspended: 1 });
    const described = describeNotes(notes);
    return changed(ctx, t('card-undo-suspend', described), t('card-suspended', described));
  },
});

export const unsuspend = command({
  name: 'unsuspend',
  usage: 'NS',
  help: t('card-unsuspend-help'),
  examples: ['unsuspend 1-3'],
  views: ['cards'],
  args: { numbers: NUMBERS },
  async run(ctx, { numbers }) {
    const notes = await selectNotes(ctx, numbers);
    await updateCards(ctx, notes, { suspended: 0 });
    const described = describeNotes(notes);
    return changed(ctx, t('card-undo-unsuspend', described), t('card-unsuspended', described));
  },
});

export const schedule = command({
  name: 'schedule',
  usage: 'NS DATE',
  help: t('card-schedule-help'),
  examples: ['schedule 1 tomorrow', 'schedule 2-4 in 2 weeks'],
  views: ['cards'],
  args: { numbers: NUMBERS, date: DATE },
  async run(ctx, args) {
    const splits = args.date ? [{ numbers: args.numbers, tail: args.date }] : numberSplits(args.numbers);
    // A date may start with a number, so take the longest ending that is a date.
    const dated = splits.filter(({ tail }) => tail);
    const split = dated.find(({ tail }) => 'day' in parseDate(tail, ctx.today)) ?? dated.at(-1);
    const notes = await selectNotes(ctx, split?.numbers ?? args.numbers);
    if (!split) {
      const fields = [
        { name: 'date', label: t('card-label-date'), placeholder: t('card-placeholder-date'), required: true },
      ];
      const choices = SUGGESTED_DATES.map(({ label, date }) => button(label, `schedule ${args.numbers} ${date}`));
      const values = { numbers: args.numbers };
      if (new URLSearchParams(values).toString().length > MAX_FORM_VALUES_LENGTH)
        throw new Refusal(t('card-schedule-needs-date'));
      const screen = ask(ctx, { title: t('card-form-schedule'), fields, values, buttons: [choices] });
      return { ...screen, ok: ctx.message.input.kind === 'press' };
    }
    const due = requireDay(ctx, split.tail);
    if (due < ctx.today) throw new Refusal(t('card-schedule-in-past'));
    await updateCards(ctx, notes, { due });
    const described = describeNotes(notes);
    const day = formatDay(due, ctx.today);
    return changed(ctx, t('card-undo-schedule', described), t('card-scheduled', { ...described, day }));
  },
});

export const due = command({
  name: 'due',
  aliases: ['showdue'],
  usage: '[DATE]',
  help: t('card-due-help'),
  examples: ['due', 'due friday'],
  views: ['cards'],
  elsewhere: ['due', 'showdue'],
  args: { date: { ...DATE, take: 'rest' } },
  run: (ctx, { date }) => showCards(ctx, { ...openScopeFilter(ctx), dueBy: date ? requireDay(ctx, date) : ctx.today }),
});
