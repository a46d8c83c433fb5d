import type { Screen } from '../../../engine/screen.ts';
import type { Guess } from '../../../formats/format.ts';
import { chunks } from '../../../lib/arrays.ts';
import { type Action, button } from '../../../protocol/actions.ts';
import { lines, paragraphs } from '../../../protocol/phrase.ts';
import { code } from '../../../protocol/text.ts';
import { alternativesOf } from './preview.ts';

type About = Guess['about'];

const MAX_CHOICES = 12;

const MENUS: Record<About, { question: string; example: string; usual: Record<string, string> }> = {
  columns: {
    question: 'Which columns hold the question and the answer?',
    example: '2 3',
    usual: { '1 2': '1 → 2', '1 3': '1 → 3', '2 3': '2 → 3', '2 1': '2 → 1', '3 1': '3 → 1', '3 2': '3 → 2' },
  },
  separator: {
    question: 'What stands between a question and its answer?',
    example: '=>',
    usual: {
      tab: 'Tab',
      comma: 'Comma',
      semicolon: 'Semicolon',
      pipe: 'Pipe |',
      dash: 'Dash -',
      colon: 'Colon :',
      '=': 'Equals =',
    },
  },
  encoding: {
    question: 'If letters look wrong, the file was saved in another encoding. Which script is it in?',
    example: 'koi8-r',
    usual: {
      'utf-8': 'Any (UTF-8)',
      'windows-1252': 'Western',
      'windows-1250': 'Central European',
      'windows-1251': 'Cyrillic',
      shift_jis: 'Japanese',
      gbk: 'Simplified Chinese',
      big5: 'Traditional Chinese',
      'euc-kr': 'Korean',
    },
  },
};

const BACK = button('Back', 'resume');

export const adjustScreen = (): Screen => ({
  text: 'What did I get wrong?',
  buttons: [
    [button('Swap sides', 'swap'), button('Columns', 'columns')],
    [button('Separator', 'separator'), button('Encoding', 'encoding')],
    [BACK],
  ],
  keepsPreviousButtons: true,
});

/** The reader's own second thoughts, then the usual choices. */
export function choiceScreen(about: About, guesses: readonly Guess[]): Screen {
  const { question, example, usual } = MENUS[about];
  const own = guesses.filter((guess) => guess.about === about);
  const offered = alternativesOf(own);
  const isNew = ({ command }: Action): boolean => !offered.some((other) => other.command === command);
  const others = Object.entries(usual).map(([value, label]) => button(label, `${about} ${value}`));
  const choices = [...offered, ...others.filter(isNew)].slice(0, MAX_CHOICES);
  return {
    text: paragraphs(lines(...own.map(({ message }) => message)), [
      question,
      ' Tap one, or type another: ',
      code(`/${about} ${example}`),
    ]),
    buttons: [...chunks(choices, 3), [BACK]],
    keepsPreviousButtons: true,
  };
}
