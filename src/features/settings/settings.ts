import type { Theme } from '../../images/theme.ts';
import { formatTime, minuteOfDay } from '../../lib/time/clock-time.ts';
import { parseZone, zoneName } from '../../lib/time/zones.ts';
import { formatNumber, formatPercent, t } from '../../protocol/phrase.ts';
import { timeProblem } from '../../protocol/time-phrases.ts';
import { REGIONS } from './regions.ts';
import type { Choice, ParsedSetting, Setting } from './setting.ts';

const MAX_PER_DAY = 9999;
const RETENTION_PERCENT = { min: 70, max: 99 };

const THEMES: Record<Theme, Choice> = {
  light: { value: 'light', label: t('settings-theme-light') },
  dark: { value: 'dark', label: t('settings-theme-dark') },
};

const numberChoice = (count: number): Choice => ({ value: String(count), label: formatNumber(count) });

const percentChoice = (percent: number): Choice => ({ value: `${percent}%`, label: formatPercent(percent / 100) });

function dailyLimit(field: 'newPerDay' | 'reviewsPerDay'): Pick<Setting, 'current' | 'parse'> {
  return {
    current: (account) => numberChoice(account[field]),
    parse(text): ParsedSetting {
      const digits = text.replace(/,(?=\d{3}$)/, '');
      if (/^\d+$/.test(digits) && Number(digits) <= MAX_PER_DAY) return { [field]: Number(digits) };
      return { problem: t('settings-limit-invalid', { max: MAX_PER_DAY }) };
    },
  };
}

/** Takes `85`, `85%` or `0.85`. */
function parseRetention(text: string): ParsedSetting {
  const { min, max } = RETENTION_PERCENT;
  const [, digits, sign] = /^(\d*[.,]?\d+) ?(%?)$/.exec(text) ?? [];
  const value = Number(digits?.replace(',', '.'));
  const percent = value < 1 && !sign ? value * 100 : value;
  if (percent >= min && percent <= max) return { retention: Math.round(percent) / 100 };
  return { problem: t('settings-retention-invalid', { min, max }) };
}

export const TIME_ZONE: Setting = {
  name: 'timezone',
  aliases: ['tz', 'zone'],
  label: t('settings-zone-label'),
  description: t('settings-zone-description'),
  choices: REGIONS,
  question: t('settings-zone-question'),
  current: ({ zone }, now) => ({
    value: zone,
    label: t('settings-zone-value', { zone: zoneName(zone), time: formatTime(minuteOfDay(now, zone)) }),
  }),
  parse(text, now) {
    const parsed = parseZone(text, now);
    return 'problem' in parsed ? { problem: timeProblem(parsed.problem) } : parsed;
  },
};

export const THEME: Setting = {
  name: 'theme',
  aliases: [],
  label: t('settings-theme-label'),
  description: t('settings-theme-description'),
  choices: Object.values(THEMES),
  current: ({ theme }) => THEMES[theme],
  parse(text) {
    const theme = text.toLowerCase().replace(/^t\//, '');
    return theme === 'light' || theme === 'dark' ? { theme } : { problem: t('settings-theme-invalid') };
  },
};

export const SETTINGS: readonly Setting[] = [
  TIME_ZONE,
  {
    name: 'new',
    aliases: [],
    label: t('settings-new-label'),
    description: t('settings-new-description'),
    choices: [0, 5, 10, 20, 30, 50].map(numberChoice),
    question: t('settings-new-question'),
    ...dailyLimit('newPerDay'),
  },
  {
    name: 'reviews',
    aliases: ['review'],
    label: t('settings-reviews-label'),
    description: t('settings-reviews-description'),
    choices: [50, 100, 200, 300, 500, MAX_PER_DAY].map(numberChoice),
    question: t('settings-reviews-question'),
    ...dailyLimit('reviewsPerDay'),
  },
  {
    name: 'retention',
    aliases: [],
    label: t('settings-retention-label'),
    description: t('settings-retention-description'),
    choices: [80, 85, 90, 93, 95, 97].map(percentChoice),
    question: t('settings-retention-question', RETENTION_PERCENT),
    current: ({ retention }) => percentChoice(Math.round(retention * 100)),
    parse: parseRetention,
  },
  {
    name: 'buttons',
    aliases: ['button'],
    label: t('settings-buttons-label'),
    description: t('settings-buttons-description'),
    choices: [2, 4].map(numberChoice),
    current: ({ buttons }) => numberChoice(buttons),
    parse: (text) =>
      text === '2' || text === '4' ? { buttons: text === '2' ? 2 : 4 } : { problem: t('settings-buttons-invalid') },
  },
  THEME,
];

export function settingNamed(name: string): Setting | undefined {
  const word = name.toLowerCase();
  return SETTINGS.find((setting) => setting.name === word || setting.aliases.includes(word));
}
