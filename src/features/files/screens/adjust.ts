import type { Screen } from '../../../engine/screen.ts';
import type { Guess } from '../../../formats/format.ts';
import { chunks } from '../../../lib/arrays.ts';
import { type Action, button } from '../../../protocol/actions.ts';
import { lines, type Localizable, paragraphs, sentences, t } from '../../../protocol/phrase.ts';
import { code } from '../../../protocol/text.ts';
import { alternativeButtons } from './preview.ts';

const MAX_CHOICES = 12;
const BUTTONS_PER_ROW = 3;

interface Menu {
  question: Localizable;
  /** A value for the example of typing the command. Without one, the first alternative serves. */
  example?: string;
  /** Button labels, by the value that follows the command word. */
  common: Record<string, Localizable>;
}

const MENUS: Record<Guess['about'], Menu> = {
  reading: { question: t('reading-question'), common: {} },
  columns: {
    question: t('import-columns-question'),
    example: '2 3',
    common: { '1 2': '1 → 2', '1 3': '1 → 3', '2 3': '2 → 3', '2 1': '2 → 1', '3 1': '3 → 1', '3 2': '3 → 2' },
  },
  separator: {
    question: t('import-separator-question'),
    example: '=>',
    common: {
      tab: t('import-button-tab'),
      comma: t('import-button-comma'),
      semicolon: t('import-button-semicolon'),
      pipe: t('import-button-pipe'),
      dash: t('import-button-dash'),
      colon: t('import-button-colon'),
      '=': t('import-button-equals'),
    },
  },
  encoding: {
    question: t('import-encoding-question'),
    example: 'koi8-r',
    common: {
      'utf-8': t('import-button-utf8'),
      'windows-1252': t('import-button-western'),
      'windows-1250': t('import-button-central-european'),
      'windows-1251': t('import-button-cyrillic'),
      shift_jis: t('import-button-japanese'),
      gbk: t('import-button-simplified-chinese'),
      big5: t('import-button-traditional-chinese'),
      'euc-kr': t('import-button-korean'),
    },
  },
};

const BACK = button(t('button-back'), 'resume');

export const adjustScreen = (): Screen => ({
  text: t('import-adjust-question'),
  buttons: [
    [button(t('import-button-swap'), 'swap'), button(t('import-button-columns'), 'columns')],
    [button(t('import-button-separator'), 'separator'), button(t('import-button-encoding'), 'encoding')],
    [button(t('reading-button-adjust'), 'reading'), BACK],
  ],
  keepsPreviousButtons: true,
});

/** Offers the alternatives that the file's reader found, and then the common choices. */
export function choiceScreen(about: Guess['about'], guesses: readonly Guess[]): Screen {
  const { question, example, common } = MENUS[about];
  const relevant = guesses.filter((guess) => guess.about === about);
  const suggested = alternativeButtons(relevant);
  const isNew = ({ command }: Action): boolean => !suggested.some((other) => other.command === command);
  const others = Object.entries(common).map(([value, label]) => button(label, `${about} ${value}`));
  const choices = [...suggested, ...others.filter(isNew)].slice(0, MAX_CHOICES);
  if (choices.length === 0) return { text: t('reading-no-other'), buttons: [[BACK]], keepsPreviousButtons: true };
  return {
    text: paragraphs(
      lines(...relevant.map(({ message }) => message)),
      sentences(
        question,
        t('import-adjust-choose', { example: code(`/${about} ${example ?? relevant[0]?.alternatives[0]?.value}`) }),
      ),
    ),
    buttons: [...chunks(choices, BUTTONS_PER_ROW), [BACK]],
    keepsPreviousButtons: true,
  };
}
