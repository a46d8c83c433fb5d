import * as z from 'zod';
import { command, type Context } from '../../engine/command.ts';
import { ask } from '../../engine/forms.ts';
import { parseTime } from '../../lib/time/clock-time.ts';
import { button } from '../../protocol/actions.ts';
import { type Localizable, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { timeProblem } from '../../protocol/time-phrases.ts';
import { isStopped, reminderOf, setReminder } from './reminders.ts';
import { remindScreen } from './screens.ts';

const OFF = /^(?:off|no|none|never|stop)$/i;

/** Tells a returning user that their reminder has stopped. They could not be reached when that happened. */
export async function stoppedReminderNotice(ctx: Context): Promise<Localizable> {
  const stopped = isStopped(await reminderOf(ctx));
  return stopped && t('reminder-stopped-notice');
}

export const remind = command({
  name: 'remind',
  aliases: ['reminder'],
  usage: 'TIME|off',
  help: t('reminder-help'),
  details: t('reminder-details'),
  examples: ['remind 8pm', 'remind 07:30', 'remind off'],
  menus: ['private'],
  args: {
    time: {
      type: z.string().optional(),
      help: t('reminder-time-help'),
      take: 'rest',
      completes: ['08:00', '12:00', '18:00', '20:00', 'off'],
    },
  },
  async run(ctx, args) {
    const time = args.time?.replace(/^me |\b(?:daily|every day)\b/gi, '').trim();
    if (!time) return remindScreen(ctx.account.zone, ctx.now, await reminderOf(ctx));
    if (time === 'other') {
      const field = { name: 'time', label: t('reminder-form-time'), placeholder: '20:30', required: true };
      return ask(ctx, {
        title: t('reminder-form-title'),
        fields: [field],
        text: ctx.message.asks === 'line' ? field.label : undefined,
      });
    }
    const parsed = OFF.test(time) ? { minutes: null } : parseTime(time);
    if ('problem' in parsed)
      throw new Refusal(timeProblem(parsed.problem), { buttons: [[button(t('reminder-button-pick-time'), 'remind')]] });
    return remindScreen(ctx.account.zone, ctx.now, await setReminder(ctx, ctx.message.user, parsed.minutes));
  },
});
