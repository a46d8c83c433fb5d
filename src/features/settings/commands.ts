import * as z from 'zod';
import { command, type Context } from '../../engine/command.ts';
import { ask } from '../../engine/forms.ts';
import type { Screen } from '../../engine/screen.ts';
import { dayOf } from '../../lib/time/days.ts';
import { button } from '../../protocol/actions.ts';
import { listed, quoted, sentences, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { modelSummary, showOrChangeConsent } from '../model/setting.ts';
import { reminderOf } from '../reminders/reminders.ts';
import { regionNamed } from './regions.ts';
import { settingScreen, settingsScreen } from './screens.ts';
import type { Setting } from './setting.ts';
import { settingNamed, SETTINGS, THEME, TIME_ZONE } from './settings.ts';

const NAMES = [...SETTINGS.map(({ name }) => name), 'model'];

async function showAll(ctx: Context, changed?: Setting): Promise<Screen> {
  const others = { reminder: await reminderOf(ctx), model: await modelSummary(ctx) };
  return settingsScreen(ctx.account, ctx.now, others, changed);
}

async function change(ctx: Context, setting: Setting, value: string): Promise<Screen> {
  const fields = setting.parse(value.normalize('NFKC'), ctx.now);
  if ('problem' in fields)
    throw new Refusal(fields.problem, { buttons: [[button(t('settings-button-pick'), `settings ${setting.name}`)]] });
  Object.assign(ctx.account, fields);
  if (setting === TIME_ZONE) {
    ctx.today = dayOf(ctx.now, ctx.account.zone);
    for (const hooks of ctx.registry.accountHooks) await hooks.onZoneChange?.(ctx);
  }
  return showAll(ctx, setting);
}

function showOrChange(ctx: Context, setting: Setting, value?: string): Screen | Promise<Screen> {
  if (!value) return settingScreen(ctx.account, ctx.now, setting);
  if (value === 'other' && setting.question !== undefined) {
    const field = { name: 'value', label: setting.question, required: true };
    return ask(ctx, {
      title: setting.label,
      fields: [field],
      values: { name: setting.name },
      text: ctx.message.asks === 'line' ? field.label : undefined,
    });
  }
  const region = setting === TIME_ZONE && regionNamed(value);
  if (region) return settingScreen(ctx.account, ctx.now, setting, region.cities);
  return change(ctx, setting, value);
}

export const settingsCommand = command({
  name: 'settings',
  usage: '[NAME VALUE]',
  help: t('settings-help'),
  details: t('settings-details', { names: listed(NAMES) }),
  examples: ['settings', 'settings timezone Berlin', 'settings new 10', 'settings retention 85', 'settings buttons 4'],
  menus: ['private'],
  args: {
    name: { type: z.string().optional(), help: t('settings-name-help'), take: 'word', completes: NAMES, closed: true },
    value: { type: z.string().optional(), help: t('settings-value-help'), take: 'rest' },
  },
  async run(ctx, { name, value }) {
    if (!name && !value) return showAll(ctx);
    if (name?.toLowerCase() === 'model') return showOrChangeConsent(ctx, value);
    // In `settings time zone Berlin`, the parser has put "zone" at the start of the value.
    const inTwoWords = /^time zone\b/i.test(`${name} ${value}`);
    const setting = inTwoWords ? TIME_ZONE : settingNamed(name ?? '');
    if (setting) return showOrChange(ctx, setting, inTwoWords ? value?.slice('zone'.length).trim() : value);
    const problem = name ? t('settings-unknown', { name: quoted(name, 30) }) : t('settings-name-missing');
    const buttons = [[button(t('button-settings'), 'settings', 'primary')]];
    throw new Refusal(sentences(problem, t('settings-names', { names: listed(NAMES) })), { buttons });
  },
});

export const theme = command({
  name: 'theme',
  usage: 'light|dark',
  help: t('settings-theme-help'),
  details: t('settings-theme-details'),
  examples: ['theme dark', 'theme light'],
  args: {
    theme: {
      type: z.string().optional(),
      help: t('settings-theme-value-help'),
      take: 'word',
      completes: THEME.choices.map(({ value }) => value),
      closed: true,
    },
  },
  run: (ctx, args) => showOrChange(ctx, THEME, args.theme),
});
