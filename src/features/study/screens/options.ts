import { chunks } from '../../../lib/arrays.ts';
import { isolated } from '../../../lib/strings.ts';
import { type Action, button, type ButtonRows, MAX_ROWS } from '../../../protocol/actions.ts';
import { join, lines, type Localizable, paragraphs, t } from '../../../protocol/phrase.ts';
import { bold } from '../../../protocol/text.ts';
import { optionNames } from '../../../study/session/mark-attempt.ts';
import type { CurrentCardState } from '../../../study/session/state.ts';
import { answerList } from '../../browse/screens/card-text.ts';

/** The longest option that fits on a button half the width of a phone. */
const SHORT_OPTION = 18;
/** With more options than this, the buttons show their numbers and not their text. */
const MAX_TEXT_BUTTONS = 6;
const BUTTONS_PER_ROW = { text: 2, number: 5 };
/** One row is kept for the session's controls. */
const MAX_OPTION_BUTTONS = (MAX_ROWS - 1) * BUTTONS_PER_ROW.number;

const DONE = button(t('several-button-done'), 'done', 'good');

/** With `hasBoxes`, each option shows whether it is ticked. */
export function optionLines({ options, ticked }: CurrentCardState, hasBoxes = false): string {
  if (!options) return '';
  const names = optionNames(options);
  const box = (option: string): string => (!hasBoxes ? '' : ticked?.includes(option) ? '☑ ' : '☐ ');
  return options.map((option, index) => `${box(option)}${names[index]}. ${isolated(option)}`).join('\n');
}

export function optionButtons({ options = [], ticked }: CurrentCardState): Action[][] {
  const names = optionNames(options);
  const showsText =
    options.length <= MAX_TEXT_BUTTONS && options.every((text) => text.length <= SHORT_OPTION && !/[\n$\\]/.test(text));
  const buttons = options.slice(0, MAX_OPTION_BUTTONS).map((option, index) => {
    const label = showsText ? option : (names[index] ?? '');
    const command = `option ${index + 1}`;
    return ticked?.includes(option) ? button(`✓ ${label}`, command, 'primary') : button(label, command);
  });
  return [...chunks(buttons, showsText ? BUTTONS_PER_ROW.text : BUTTONS_PER_ROW.number)];
}

/** The options, Done and the controls. Done has a row to itself where there is room. */
export function tickButtons(turn: CurrentCardState, controls: (Action | undefined)[]): ButtonRows {
  const rows = optionButtons(turn);
  return rows.length + 2 <= MAX_ROWS ? [...rows, [DONE], controls] : [...rows, [DONE, ...controls]];
}

/** The right options of a card that has several, below what the attempt missed and what it should have left. */
export function severalAnswersText(answers: string[], { attempt, verdict, ticked }: CurrentCardState): Localizable {
  const right = lines(t('several-right'), answerList(answers));
  if (attempt === undefined) return right;
  if (!verdict) return paragraphs(t('study-you-typed', { attempt }), right);
  const named = (options: string[]): Localizable => join(' · ', options.map(isolated));
  const missed = ticked ? answers.filter((answer) => !ticked.includes(answer)) : [];
  const wrong = ticked?.filter((option) => !answers.includes(option)) ?? [];
  return paragraphs(
    lines(
      ['❌ ', bold(t('study-verdict-wrong'))],
      !ticked && t('study-you-typed', { attempt }),
      missed.length > 0 && t('several-missed', { options: named(missed) }),
      wrong.length > 0 && t('several-wrong', { options: named(wrong) }),
    ),
    right,
  );
}
