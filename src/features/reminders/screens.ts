import type { Collection } from '../../collection/collection.ts';
import type { Screen } from '../../engine/screen.ts';
import { chunks } from '../../lib/arrays.ts';
import { formatTime, timeOf } from '../../lib/time/clock-time.ts';
import { calendarDayOf, DEFAULT_ZONE } from '../../lib/time/days.ts';
import { button } from '../../protocol/actions.ts';
import { localizePlain } from '../../protocol/localize.ts';
import type { Platform } from '../../protocol/message.ts';
import { lines, type Localizable, paragraphs } from '../../protocol/phrase.ts';
import { bold, code } from '../../protocol/text.ts';
import { formatDay } from '../../protocol/time-phrases.ts';
import { counted } from '../../protocol/words.ts';
import { isStopped, type Reminder } from './reminders.ts';

const OFFERED_HOURS = [7, 8, 9, 12, 17, 18, 20, 21];

const WHERE: Record<Platform, string> = {
  discord: 'by direct message on Discord',
  telegram: 'on Telegram',
  terminal: 'in the terminal chat, if it is open',
};

/** "Europe/Berlin, where it is 14:30". */
export const zoneText = ({ account, now }: Collection): string =>
  `${account.zone.replaceAll('_', ' ')}, where it is ${formatTime(timeOf(now, account.zone))}`;

export function reminderSummary(reminder?: Reminder): string {
  if (!reminder || reminder.minute === null) return 'off';
  return isStopped(reminder) ? 'stopped, as I couldn’t message you' : `${formatTime(reminder.minute)} every day`;
}

function status({ account, now }: Collection, reminder?: Reminder): Localizable {
  if (!reminder || reminder.minute === null) {
    return lines(bold('Reminders are off'), 'Pick a time, and I’ll message you then on days when cards are due.');
  }
  if (reminder.nextAt === null) {
    return lines(
      bold('Your reminder has stopped'),
      'I couldn’t message you. Allow messages from me, then pick a time again.',
    );
  }
  // By the calendar and not the study day: at 23:00, 02:00 is tomorrow.
  const next = localizePlain(
    formatDay(calendarDayOf(reminder.nextAt, account.zone), calendarDayOf(now, account.zone)),
    'en',
  );
  return lines(
    bold(`Reminder at ${formatTime(reminder.minute)} every day`),
    `It comes ${WHERE[reminder.platform]}, and only when cards are due. Next: ${next}.`,
  );
}

export function remindScreen(collection: Collection, reminder?: Reminder): Screen {
  const isOn = reminder !== undefined && reminder.nextAt !== null;
  const assumed = collection.account.zone === DEFAULT_ZONE;
  const zone = assumed
    ? [
        `I’m going by ${zoneText(collection)}. If your clock says otherwise, tap Time zone or send `,
        code('/settings timezone Berlin'),
      ]
    : `Your time zone is ${zoneText(collection)}.`;
  const times = OFFERED_HOURS.map((hour) => formatTime(hour * 60)).map((time) => button(time, `remind ${time}`));
  return {
    text: paragraphs(status(collection, reminder), zone),
    buttons: [
      ...chunks(times, 4),
      [button('Another time', 'remind other'), (isOn || isStopped(reminder)) && button('Turn off', 'remind off')],
      [
        button('Time zone', 'settings timezone', assumed ? 'primary' : undefined),
        button('Settings', 'settings'),
        button('Back', 'resume'),
      ],
    ],
    keepsPreviousButtons: true,
  };
}

export function reminderMessage(cards: number): Screen {
  return {
    text: `Time to study: ${counted(cards, 'card is', 'cards are')} waiting today.`,
    buttons: [
      [
        { label: 'Study', command: 'study all', tone: 'primary', scope: 'owner' },
        { label: 'Change or turn off', command: 'remind', scope: 'owner' },
      ],
    ],
  };
}
