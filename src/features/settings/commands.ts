import { z } from 'zod';
import { command, type Context } from '../../engine/command.ts';
import { ask } from '../../engine/forms.ts';
import type { Screen } from '../../engine/screen.ts';
import { dayOf } from '../../lib/time/days.ts';
import { CITIES_BY_REGION } from '../../lib/time/regions.ts';
import { button } from '../../protocol/actions.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { listed, quoted } from '../../protocol/words.ts';
import { reminderOf } from '../reminders/reminders.ts';
import { settingScreen, settingsScreen } from './screens.ts';
import { type Setting, settingNamed, SETTINGS, THEME, TIME_ZONE } from './settings.ts';

const NAMES = SETTINGS.map(({ name }) => name);

async function change(ctx: Context, setting: Setting, value: string): Promise<Screen> {
  const fields = setting.read(value.normalize('NFKC'), ctx.now);
  if ('problem' in fields)
    throw new Refusal(fields.problem, { buttons: [[button('Pick one', `settings ${setting.name}`)]] });
  Object.assign(ctx.account, fields);
  if (setting === TIME_ZONE) {
    ctx.today = dayOf(ctx.now, ctx.account.zone);
    for (const hooks of ctx.registry.accountHooks) await hooks.onZoneChange?.(ctx);
  }
  return settingsScreen(ctx, await reminderOf(ctx), setting);
}

function showOrChange(ctx: Context, setting: Setting, value?: string): Screen | Promise<Screen> {
  if (!value) return settingScreen(ctx, setting);
  if (value === 'other' && setting.question) {
    const field = { name: 'value', label: setting.question, required: true };
    return ask(ctx, {
      title: setting.label,
      fields: [field],
      values: { name: setting.name },
      text: ctx.message.asks === 'line' ? field.label : undefined,
    });
  }
  const region = [...CITIES_BY_REGION.keys()].find((name) => name.toLowerCase() === value.toLowerCase());
  if (region && setting === TIME_ZONE) return settingScreen(ctx, setting, CITIES_BY_REGION.get(region));
  return change(ctx, setting, value);
}

export const settingsCommand = command({
  name: 'settings',
  usage: '[NAME VALUE]',
  help: 'Your time zone, daily limits, retention, answer buttons and theme',
  details: `The names are ${listed(NAMES)}. A time zone can be a city, an offset or the time on your clock.`,
  examples: ['settings', 'settings timezone Berlin', 'settings new 10', 'settings retention 85', 'settings buttons 4'],
  menus: ['private'],
  args: {
    name: { type: z.string().optional(), help: 'The setting to change', take: 'word', completes: NAMES, closed: true },
    value: { type: z.string().optional(), help: 'Its new value', take: 'rest' },
  },
  async run(ctx, { name, value }) {
    if (!name && !value) return settingsScreen(ctx, await reminderOf(ctx));
    const inTwoWords = /^time zone\b/i.test(`${name} ${value}`);
    const setting = inTwoWords ? TIME_ZONE : settingNamed(name ?? '');
    if (setting) return showOrChange(ctx, setting, inTwoWords ? value?.slice('zone'.length).trim() : value);
    const problem = name ? `There is no setting called ${quoted(name, 30)}.` : 'Name the setting too.';
    const buttons = [[button('Settings', 'settings', 'primary')]];
    throw new Refusal(`${problem} The settings are ${listed(NAMES)}. For a reminder, use /remind.`, { buttons });
  },
});

export const theme = command({
  name: 'theme',
  usage: 'light|dark',
  help: 'Light or dark charts and formulas',
  details: '`t/dark` and `t/light` work on their own too.',
  examples: ['theme dark', 'theme light'],
  args: {
    theme: { type: z.string().optional(), help: 'light or dark', take: 'word', completes: THEME.choices, closed: true },
  },
  run: (ctx, args) => showOrChange(ctx, THEME, args.theme),
});
