import type { Collection } from '../../collection/collection.ts';
import type { Screen } from '../../engine/screen.ts';
import { chunks } from '../../lib/arrays.ts';
import { button } from '../../protocol/actions.ts';
import { lines, type Localizable, paragraphs } from '../../protocol/phrase.ts';
import { bold } from '../../protocol/text.ts';
import type { Reminder } from '../reminders/reminders.ts';
import { reminderSummary, zoneText } from '../reminders/screens.ts';
import { type Setting, SETTINGS, TIME_ZONE } from './settings.ts';

const valueOf = (collection: Collection, setting: Setting): string =>
  setting === TIME_ZONE ? zoneText(collection) : setting.show(collection.account);

/** Every setting, under a line on the one that has just been changed. */
export function settingsScreen(collection: Collection, reminder?: Reminder, changed?: Setting): Screen {
  const isOffset = changed === TIME_ZONE && /^UTC[+-]/.test(collection.account.zone);
  const notice: Localizable = changed && [
    `Saved. ${changed.label}: ${valueOf(collection, changed)}.`,
    isOffset && ' If your clocks change in summer, name a city instead and I’ll follow them.',
  ];
  const choices = SETTINGS.map(({ label, name }) => button(label, `settings ${name}`));
  return {
    text: paragraphs(
      notice,
      lines(
        bold('Settings'),
        ...SETTINGS.map((setting) => `${setting.label}: ${valueOf(collection, setting)}`),
        `Reminder: ${reminderSummary(reminder)}`,
      ),
    ),
    buttons: [
      ...chunks([...choices, button('Reminder', 'remind'), button('Fit to my memory', 'optimize')], 2),
      [button('Back', 'resume')],
    ],
    keepsPreviousButtons: true,
  };
}

/** One setting, with values to pick from. */
export function settingScreen(collection: Collection, setting: Setting, choices = setting.choices): Screen {
  const { name, label, about, question } = setting;
  const current = setting.show(collection.account);
  const actions = choices.map((choice) =>
    choice === current
      ? button(`✓ ${choice}`, `settings ${name} ${choice}`, 'primary')
      : button(choice, `settings ${name} ${choice}`),
  );
  const zoneAdvice = 'Pick a place whose clocks match yours, or tap Type it to give a city or the time on your clock.';
  return {
    text: lines(bold(`${label}: ${valueOf(collection, setting)}`), about, setting === TIME_ZONE && zoneAdvice),
    buttons: [
      ...chunks(actions, actions.length > 12 ? 4 : 3),
      [question !== undefined && button('Type it', `settings ${name} other`), button('Back', 'settings')],
    ],
    keepsPreviousButtons: true,
  };
}
