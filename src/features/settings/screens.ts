import type { Account } from '../../collection/collection.ts';
import type { Screen } from '../../engine/screen.ts';
import { chunks } from '../../lib/arrays.ts';
import { button } from '../../protocol/actions.ts';
import { lines, type Localizable, paragraphs, sentences, t } from '../../protocol/phrase.ts';
import { bold } from '../../protocol/text.ts';
import type { Reminder } from '../reminders/reminders.ts';
import { reminderSummary } from '../reminders/screens.ts';
import type { Setting } from './setting.ts';
import { SETTINGS, TIME_ZONE } from './settings.ts';

/** With three to a row, more choices than this would leave no row for Back. */
const MAX_CHOICES_IN_THREES = 12;

/** The settings that other features keep. */
interface OtherSettings {
  reminder?: Reminder;
  /** Absent if the bot has no language model. */
  model?: Localizable;
}

/** Every setting, under a notice about the one that has just been changed. */
export function settingsScreen(
  account: Account,
  now: number,
  { reminder, model }: OtherSettings,
  changed?: Setting,
): Screen {
  const labelled = (setting: Setting) => ({ label: setting.label, value: setting.current(account, now).label });
  const isFixedOffset = changed === TIME_ZONE && /^UTC[+-]/.test(account.zone);
  const buttons = [
    ...SETTINGS.map(({ label, name }) => button(label, `settings ${name}`)),
    button(t('button-reminder'), 'remind'),
    button(t('settings-button-optimize'), 'optimize'),
  ];
  return {
    text: paragraphs(
      sentences(changed && t('settings-saved', labelled(changed)), isFixedOffset && t('settings-zone-fixed-offset')),
      lines(
        bold(t('settings-title')),
        ...SETTINGS.map((setting) => t('settings-line', labelled(setting))),
        t('settings-line', { label: t('settings-reminder-label'), value: reminderSummary(reminder) }),
        model && t('settings-line', { label: t('model-label'), value: model }),
      ),
    ),
    buttons: [
      ...chunks(buttons, 2),
      [!!model && button(t('model-label'), 'settings model'), button(t('button-back'), 'resume')],
    ],
    keepsPreviousButtons: true,
  };
}

/** One setting, with values to pick from. */
export function settingScreen(account: Account, now: number, setting: Setting, choices = setting.choices): Screen {
  const { name, description, question } = setting;
  const current = setting.current(account, now);
  const buttons = choices.map(({ value, label }) =>
    value === current.value
      ? button(['✓ ', label], `settings ${name} ${value}`, 'primary')
      : button(label, `settings ${name} ${value}`),
  );
  return {
    text: lines(
      bold(t('settings-line', { label: setting.label, value: current.label })),
      description,
      setting === TIME_ZONE && t('settings-zone-advice'),
    ),
    buttons: [
      ...chunks(buttons, buttons.length > MAX_CHOICES_IN_THREES ? 4 : 3),
      [
        question !== undefined && button(t('settings-button-type'), `settings ${name} other`),
        button(t('button-back'), 'settings'),
      ],
    ],
    keepsPreviousButtons: true,
  };
}
