import { z } from 'zod';
import type { Card, StoredNote } from '../../../collection/note-rows.ts';
import { cardsOf } from '../../../collection/read-notes.ts';
import { changed } from '../../../engine/changed.ts';
import { type Command, command, type Context } from '../../../engine/command.ts';
import { ask } from '../../../engine/forms.ts';
import type { Day } from '../../../lib/notes/progress.ts';
import { parseDate } from '../../../lib/time/dates.ts';
import { button } from '../../../protocol/actions.ts';
import { localizePlain } from '../../../protocol/localize.ts';
import { Refusal } from '../../../protocol/refusal.ts';
import { formatDay, timeProblem } from '../../../protocol/time-phrases.ts';
import { nameOf, NUMBERS, selectNotes, splitsOf } from './selection.ts';
import { openScope, showCards } from './view.ts';

const DATE = { type: z.string().optional(), help: 'A date, such as tomorrow, friday, in 3 days or 14 Jan' };

function dayFrom(ctx: Context, text: string): Day {
  const date = parseDate(text, ctx.today);
  if ('problem' in date) throw new Refusal(timeProblem(date.problem));
  return date.day;
}

async function setOnCards(ctx: Context, notes: StoredNote[], fields: Partial<Card>): Promise<void> {
  const cards = await cardsOf(
    ctx,
    notes.map((note) => note.id),
  );
  await ctx.journal.update(
    'cards',
    cards.map((card) => [card, fields]),
  );
}

function suspending(name: 'suspend' | 'unsuspend', help: string, done: string): Command {
  return command({
    name,
    usage: 'NS',
    help,
    examples: [`${name} 1-3`],
    views: ['cards'],
    args: { numbers: NUMBERS },
    async run(ctx, { numbers }) {
      const notes = await selectNotes(ctx, numbers);
      await setOnCards(ctx, notes, { suspended: Number(name === 'suspend') });
      return changed(ctx, `${name}ing ${nameOf(notes)}`, `${done} ${nameOf(notes)}.`);
    },
  });
}

export const suspend = suspending('suspend', 'Leave cards out of sessions until you unsuspend them', 'Suspended');
export const unsuspend = suspending('unsuspend', 'Bring suspended cards back', 'Unsuspended');

export const schedule = command({
  name: 'schedule',
  usage: 'NS DATE',
  help: 'Set the day that cards are due',
  examples: ['schedule 1 tomorrow', 'schedule 2-4 in 2 weeks'],
  views: ['cards'],
  args: { numbers: NUMBERS, date: DATE },
  async run(ctx, args) {
    const splits = args.date ? [{ numbers: args.numbers, tail: args.date }] : splitsOf(args.numbers);
    const dated = splits.filter(({ tail }) => tail);
    const split = dated.find(({ tail }) => 'day' in parseDate(tail, ctx.today)) ?? dated.at(-1);
    const notes = await selectNotes(ctx, split?.numbers ?? args.numbers);
    if (!split) {
      const fields = [
        { name: 'date', label: 'When should it be due?', placeholder: 'friday, in 3 days, 14 Jan', required: true },
      ];
      const choices = ['Today', 'Tomorrow', 'In 7 days'].map((when) =>
        button(when, `schedule ${args.numbers} ${when}`),
      );
      const values = { numbers: args.numbers };
      if (new URLSearchParams(values).toString().length > 50)
        throw new Refusal('Give the date too, such as: schedule 1-3 friday');
      const screen = ask(ctx, { title: 'Set the due date', fields, values, buttons: [choices] });
      return { ...screen, ok: ctx.message.input.kind === 'press' };
    }
    const due = dayFrom(ctx, split.tail);
    if (due < ctx.today) throw new Refusal('That day has passed. Give today, or a day to come.');
    await setOnCards(ctx, notes, { due });
    return changed(
      ctx,
      `scheduling ${nameOf(notes)}`,
      `Made ${nameOf(notes)} due ${localizePlain(formatDay(due, ctx.today), 'en')}.`,
    );
  },
});

export const due = command({
  name: 'due',
  aliases: ['showdue'],
  usage: '[DATE]',
  help: 'List the cards that are due today, or by a date',
  examples: ['due', 'due friday'],
  views: ['cards'],
  elsewhere: ['due', 'showdue'],
  args: { date: { ...DATE, take: 'rest' } },
  run: (ctx, { date }) => showCards(ctx, { ...openScope(ctx), dueBy: date ? dayFrom(ctx, date) : ctx.today }),
});
