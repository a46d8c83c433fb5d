import { z } from 'zod';
import { command, type Context } from '../../engine/command.ts';
import { ask } from '../../engine/forms.ts';
import { parseTime } from '../../lib/time/clock-time.ts';
import { button } from '../../protocol/actions.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { timeProblem } from '../../protocol/time-phrases.ts';
import { isStopped, reminderOf, setReminder } from './reminders.ts';
import { remindScreen } from './screens.ts';

const OFF = /^(?:off|no|none|never|stop)$/i;

/** For a user who comes back: they could not be told when it happened. */
export async function stoppedReminderNotice(ctx: Context): Promise<string | false> {
  const stopped = isStopped(await reminderOf(ctx));
  return stopped && 'Your reminder stopped because I couldn’t message you. Send /remind to start it again.';
}

export const remind = command({
  name: 'remind',
  aliases: ['reminder'],
  usage: 'TIME|off',
  help: 'A daily message when cards are due',
  details: 'The time is on your own clock, so set your time zone in `settings`. You get at most one a day.',
  examples: ['remind 8pm', 'remind 07:30', 'remind off'],
  menus: ['private'],
  args: {
    time: {
      type: z.string().optional(),
      help: 'Such as 8:00 or 8pm, or off',
      take: 'rest',
      completes: ['08:00', '12:00', '18:00', '20:00', 'off'],
    },
  },
  async run(ctx, args) {
    const time = args.time?.replace(/^me |\b(?:daily|every day)\b/gi, '').trim();
    if (!time) return remindScreen(ctx, await reminderOf(ctx));
    if (time === 'other') {
      const field = { name: 'time', label: 'At what time? Such as 7:30 or 8pm', placeholder: '20:30', required: true };
      return ask(ctx, {
        title: 'Daily reminder',
        fields: [field],
        text: ctx.message.asks === 'line' ? field.label : undefined,
      });
    }
    const parsed = OFF.test(time) ? { minutes: null } : parseTime(time);
    if ('problem' in parsed)
      throw new Refusal(timeProblem(parsed.problem), { buttons: [[button('Pick a time', 'remind')]] });
    return remindScreen(ctx, await setReminder(ctx, ctx.message.user, parsed.minutes));
  },
});
