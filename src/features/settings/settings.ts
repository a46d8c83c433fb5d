import type { Account } from '../../collection/collection.ts';
import { CITIES_BY_REGION } from '../../lib/time/regions.ts';
import { parseZone } from '../../lib/time/zones.ts';
import { localizePlain } from '../../protocol/localize.ts';
import { timeProblem } from '../../protocol/time-phrases.ts';
import { formatNumber } from '../../protocol/words.ts';

/** One thing that a user can set: how it is named, shown, offered and read. */
export interface Setting {
  name: string;
  aliases: readonly string[];
  label: string;
  about: string;
  /** Values to offer as buttons, spelt as `show` spells them. */
  choices: readonly string[];
  /** Asks for a value that is not among the choices, in at most 45 characters. Without it there is none. */
  question?: string;
  show(account: Account): string;
  read(text: string, now: number): Partial<Account> | { problem: string };
}

const MAX_PER_DAY = 9999;
const RETENTION_PERCENT = { min: 70, max: 99 };

function perDay(field: 'newPerDay' | 'reviewsPerDay'): Pick<Setting, 'show' | 'read'> {
  return {
    show: (account) => formatNumber(account[field]),
    read(text): ReturnType<Setting['read']> {
      const digits = text.replace(/,(?=\d{3}$)/, '');
      if (/^\d+$/.test(digits) && Number(digits) <= MAX_PER_DAY) return { [field]: Number(digits) };
      return { problem: `Give a whole number from 0 to ${formatNumber(MAX_PER_DAY)}.` };
    },
  };
}

function readRetention(text: string): ReturnType<Setting['read']> {
  const { min, max } = RETENTION_PERCENT;
  const [, digits, sign] = /^(\d*[.,]?\d+) ?(%?)$/.exec(text) ?? [];
  const value = Number(digits?.replace(',', '.'));
  const percent = value < 1 && !sign ? value * 100 : value;
  if (percent >= min && percent <= max) return { retention: Math.round(percent) / 100 };
  return { problem: `Give a percentage from ${min} to ${max}, such as 90.` };
}

export const TIME_ZONE: Setting = {
  name: 'timezone',
  aliases: ['tz', 'zone'],
  label: 'Time zone',
  about: 'Reminders follow your clock, and a new study day starts at 04:00 on it.',
  choices: [...CITIES_BY_REGION.keys()],
  question: 'Your city, or the time on your clock',
  show: ({ zone }) => zone.replaceAll('_', ' '),
  read(text, now) {
    const parsed = parseZone(text, now);
    return 'problem' in parsed ? { problem: localizePlain(timeProblem(parsed.problem), 'en') } : parsed;
  },
};

export const THEME: Setting = {
  name: 'theme',
  aliases: [],
  label: 'Theme',
  about: 'The background of charts and formulas.',
  choices: ['light', 'dark'],
  show: ({ theme }) => theme,
  read(text) {
    const theme = text.toLowerCase().replace(/^t\//, '');
    return theme === 'light' || theme === 'dark' ? { theme } : { problem: 'The theme can be light or dark.' };
  },
};

export const SETTINGS: readonly Setting[] = [
  TIME_ZONE,
  {
    name: 'new',
    aliases: [],
    label: 'New cards a day',
    about: 'How many unseen cards /study starts each day. Each comes back for reviews, so more now is more work later.',
    choices: ['0', '5', '10', '20', '30', '50'],
    question: 'How many new cards a day?',
    ...perDay('newPerDay'),
  },
  {
    name: 'reviews',
    aliases: ['review'],
    label: 'Reviews a day',
    about: 'The most due cards that /study asks in a day. The rest wait for the next.',
    choices: ['50', '100', '200', '300', '500', '9,999'],
    question: 'At most how many reviews a day?',
    ...perDay('reviewsPerDay'),
  },
  {
    name: 'retention',
    aliases: [],
    label: 'Retention',
    about:
      'How many cards you aim to remember when they come back. Above 90% the work grows quickly. It applies from each card’s next answer.',
    choices: ['80%', '85%', '90%', '93%', '95%', '97%'],
    question: `What percentage, from ${RETENTION_PERCENT.min} to ${RETENTION_PERCENT.max}?`,
    show: ({ retention }) => `${Math.round(retention * 100)}%`,
    read: readRetention,
  },
  {
    name: 'buttons',
    aliases: ['button'],
    label: 'Answer buttons',
    about: '2 gives Yes and No. 4 gives Again, Hard, Good and Easy, each with the time until the card comes back.',
    choices: ['2', '4'],
    show: ({ buttons }) => String(buttons),
    read: (text) =>
      text === '2' || text === '4' ? { buttons: text === '2' ? 2 : 4 } : { problem: 'There can be 2 buttons or 4.' },
  },
  THEME,
];

export function settingNamed(name: string): Setting | undefined {
  const word = name.toLowerCase();
  return SETTINGS.find((setting) => setting.name === word || setting.aliases.includes(word));
}
