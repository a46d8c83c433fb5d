import type { Screen } from '../../engine/screen.ts';
import { chunks } from '../../lib/arrays.ts';
import { formatTime, minuteOfDay } from '../../lib/time/clock-time.ts';
import { calendarDayOf, DEFAULT_ZONE } from '../../lib/time/days.ts';
import { zoneName } from '../../lib/time/zones.ts';
import { button } from '../../protocol/actions.ts';
import { lines, type Localizable, paragraphs, sentences, t } from '../../protocol/phrase.ts';
import { bold, code } from '../../protocol/text.ts';
import { formatDay } from '../../protocol/time-phrases.ts';
import { isStopped, type Reminder } from './reminders.ts';

const OFFERED_HOURS = [7, 8, 9, 12, 17, 18, 20, 21];

/** The reminder's state, for the list of settings. */
export function reminderSummary(reminder?: Reminder): Localizable {
  if (!reminder || reminder.minute === null) return t('reminder-summary-off');
  if (isStopped(reminder)) return t('reminder-summary-stopped');
  return t('reminder-summary-on', { time: formatTime(reminder.minute) });
}

function status(zone: string, now: number, reminder?: Reminder): Localizable {
  if (!reminder || reminder.minute === null) return lines(bold(t('reminder-off-title')), t('reminder-off-advice'));
  if (reminder.nextAt === null) return lines(bold(t('reminder-stopped-title')), t('reminder-stopped-advice'));
  // By the calendar and not the study day: at 23:00, 02:00 is tomorrow.
  const day = formatDay(calendarDayOf(reminder.nextAt, zone), calendarDayOf(now, zone));
  return lines(
    bold(t('reminder-on-title', { time: formatTime(reminder.minute) })),
    sentences(t('reminder-delivery', { platform: reminder.platform }), t('reminder-next', { day })),
  );
}

export function remindScreen(zone: string, now: number, reminder?: Reminder): Screen {
  const canTurnOff = reminder !== undefined && reminder.minute !== null;
  const isDefaultZone = zone === DEFAULT_ZONE;
  const clock = { zone: zoneName(zone), time: formatTime(minuteOfDay(now, zone)) };
  const zoneNote = isDefaultZone
    ? t('reminder-zone-default', { ...clock, command: code('/settings timezone Berlin') })
    : t('reminder-zone', clock);
  const times = OFFERED_HOURS.map((hour) => formatTime(hour * 60)).map((time) => button(time, `remind ${time}`));
  return {
    text: paragraphs(status(zone, now, reminder), zoneNote),
    buttons: [
      ...chunks(times, 4),
      [
        button(t('reminder-button-other-time'), 'remind other'),
        canTurnOff && button(t('reminder-button-turn-off'), 'remind off'),
      ],
      [
        button(t('reminder-button-zone'), 'settings timezone', isDefaultZone ? 'primary' : undefined),
        button(t('button-settings'), 'settings'),
        button(t('button-back'), 'resume'),
      ],
    ],
    keepsPreviousButtons: true,
  };
}

export function reminderMessage(cards: number): Screen {
  return {
    text: t('reminder-message', { cards }),
    buttons: [
      [
        { label: t('button-study'), command: 'study all', tone: 'primary', scope: 'owner' },
        { label: t('reminder-button-change'), command: 'remind', scope: 'owner' },
      ],
    ],
  };
}
