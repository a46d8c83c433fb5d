import type { Account } from '../../../collection/collection.ts';
import type { RatingOutcomes } from '../../../collection/scheduler.ts';
import type { Screen } from '../../../engine/screen.ts';
import { formulaFiles } from '../../../images/formula-files.ts';
import { chunks } from '../../../lib/arrays.ts';
import { Rating } from '../../../lib/notes/rating.ts';
import { isolated } from '../../../lib/strings.ts';
import { type Action, button, type ButtonRows } from '../../../protocol/actions.ts';
import { lines, type Localizable, paragraphs, t } from '../../../protocol/phrase.ts';
import type { ReplyFile } from '../../../protocol/reply.ts';
import { bold, italic } from '../../../protocol/text.ts';
import { shortInterval } from '../../../protocol/time-phrases.ts';
import { modeOf } from '../../../study/modes/index.ts';
import { hintFor } from '../../../study/session/hint.ts';
import { optionNames } from '../../../study/session/mark-attempt.ts';
import { cardsLeft } from '../../../study/session/queue.ts';
import type { CurrentCardState, Session } from '../../../study/session/state.ts';
import type { StudyCard } from '../../../study/session/study-card.ts';
import { cardText } from '../../browse/screens/card-text.ts';
import { differenceText } from './feedback.ts';
import { sessionHeading } from './heading.ts';

export interface Display {
  theme: Account['theme'];
  /** The pictures and sounds to send with the screen. */
  media: ReplyFile[];
}

export interface CardDisplay extends Display {
  /** Again, Hard, Good and Easy in place of Yes and No. */
  fourButtons: boolean;
  /** What each rating would schedule. Absent when the answer leaves the schedule alone. */
  intervals?: RatingOutcomes;
}

/** The longest option that fits on a button half the width of a phone. */
const SHORT_OPTION = 18;
/** With more options than this, the buttons show their numbers and not their text. */
const MAX_TEXT_BUTTONS = 6;
const MAX_OPTION_BUTTONS = 15;
const BUTTONS_PER_ROW = { text: 2, number: 5 };
/** A longer answer is not shown in bold. */
const MAX_BOLD_LENGTH = 200;

export const STOP = button(t('study-button-stop'), 'stop');
export const UNDO = button(t('button-undo'), 'undo');
const HINT = button(t('study-button-hint'), 'hint');
const EDIT = button(t('button-edit'), 'edit');
const SHOW_ANSWER = button(t('study-button-show-answer'), 'flip', 'primary');
const YES_AND_NO = [[button(t('study-button-yes'), 'yes', 'good'), button(t('study-button-no'), 'no', 'bad')]];
const RATING_BUTTONS: Record<Rating, Action> = {
  [Rating.Again]: button(t('study-button-again'), 'rate again', 'bad'),
  [Rating.Hard]: button(t('study-button-hard'), 'rate hard'),
  [Rating.Good]: button(t('study-button-good'), 'rate good', 'good'),
  [Rating.Easy]: button(t('study-button-easy'), 'rate easy'),
};
const LOOP_CONTROLS = [button(t('study-button-previous'), 'prev'), button(t('study-button-next'), 'next'), STOP];

function cardHeading(session: Session, { card }: StudyCard): Localizable {
  const { done, taken, owed, turn } = session.progress;
  if (modeOf(session).flow === 'loop') return sessionHeading(session, taken, session.size);
  const isNew = card.attempts === 0 && card.stability === null && !turn.logged;
  const remark = card.id in owed ? t('study-status-again') : isNew && t('study-status-new');
  return sessionHeading(session, done + 1, done + cardsLeft(session), remark);
}

function optionLines({ options }: CurrentCardState): string {
  if (!options) return '';
  const names = optionNames(options);
  return options.map((option, index) => `${names[index]}. ${isolated(option)}`).join('\n');
}

function answerText({ back, answer }: StudyCard, { attempt, verdict, options }: CurrentCardState): Localizable {
  const shown = back.length <= MAX_BOLD_LENGTH && !back.includes('```') ? bold(back) : cardText(back);
  if (attempt === undefined) return shown;
  const typed = t('study-you-typed', { attempt });
  const expected = t('study-right-answer', { answer: shown });
  if (!verdict) return lines(typed, expected);
  const wrong = ['❌ ', bold(t('study-verdict-wrong'))];
  if (options) return lines(wrong, t('study-you-chose', { attempt }), expected);
  if (back.includes('```')) return lines(wrong, typed, shown);
  return paragraphs(lines(wrong, differenceText(attempt, answer)), back !== answer && back);
}

function optionButtons(options: readonly string[]): Action[][] {
  const names = optionNames(options);
  const showsText =
    options.length <= MAX_TEXT_BUTTONS && options.every((text) => text.length <= SHORT_OPTION && !/[\n$\\]/.test(text));
  const buttons = names.map((name, index) =>
    button(showsText ? (options[index] ?? name) : name, `option ${index + 1}`),
  );
  return [...chunks(buttons.slice(0, MAX_OPTION_BUTTONS), showsText ? BUTTONS_PER_ROW.text : BUTTONS_PER_ROW.number)];
}

// The main buttons come first and Stop is in the last row, so a double tap never hits Stop on the next screen.

function questionButtons(session: Session, studyCard: StudyCard): ButtonRows {
  const { turn, last } = session.progress;
  const { flow, marking } = modeOf(session);
  const type = session.forms === true && studyCard.answer !== '' && button(t('study-button-type-answer'), 'typeanswer');
  if (flow === 'loop') return [[SHOW_ANSWER], LOOP_CONTROLS];
  const controls = [HINT, last && UNDO, STOP];
  if (marking === 'self' || studyCard.answer === '') return [[SHOW_ANSWER, type], controls];
  if (turn.options && marking === 'auto') return [...optionButtons(turn.options), controls];
  return [[type && { ...type, tone: 'primary' }, button(t('study-button-show-answer'), 'flip')], controls];
}

function gradeButtons({ fourButtons, intervals }: CardDisplay): ButtonRows {
  if (!fourButtons) return YES_AND_NO;
  const rate = (rating: Rating): Action => {
    const action = RATING_BUTTONS[rating];
    if (!intervals) return action;
    const days = intervals[rating].interval;
    return { ...action, label: [action.label, ' · ', days === 0 ? t('study-interval-today') : shortInterval(days)] };
  };
  return [
    [rate(Rating.Again), rate(Rating.Hard)],
    [rate(Rating.Good), rate(Rating.Easy)],
  ];
}

function answerButtons(session: Session, display: CardDisplay): ButtonRows {
  const { turn, last } = session.progress;
  const controls = modeOf(session).flow === 'loop' ? LOOP_CONTROLS : [EDIT, last && UNDO, STOP];
  if (!turn.logged) return [...gradeButtons(display), controls];
  const typed = turn.attempt !== undefined && !turn.options;
  return [
    [button(t('study-button-next'), 'next', 'primary'), typed && button(t('study-button-overrule'), 'yes', 'good')],
    controls,
  ];
}

/** The text whose formulas are drawn. */
function visibleText({ note, front, back }: StudyCard, turn: CurrentCardState): string {
  if (turn.shown) return note.kind === 'cloze' ? back : `${front}\n${back}`;
  return turn.options ? `${front}\n${optionLines(turn)}` : front;
}

function prompt(session: Session, studyCard: StudyCard): Localizable {
  const { turn, attempts } = session.progress;
  const { marking, flow } = modeOf(session);
  if (turn.shown) return attempts === 0 && !turn.logged && flow !== 'loop' && italic(t('study-prompt-grade'));
  const chosen = turn.options !== undefined && marking === 'auto';
  return (
    marking !== 'self' &&
    !chosen &&
    studyCard.answer !== '' &&
    italic(session.inGroup ? t('study-prompt-open-form') : t('study-prompt-type'))
  );
}

/** A card's question, with its answer once that is shown. */
export function cardScreen(session: Session, studyCard: StudyCard, display: CardDisplay): Screen {
  const { turn } = session.progress;
  const { front, back } = studyCard;
  const hint = turn.hints !== undefined && !turn.shown && ['💡 ', hintFor(studyCard, turn.hints)];
  return {
    text: paragraphs(
      cardHeading(session, studyCard),
      cardText(front),
      optionLines(turn),
      hint,
      turn.shown && answerText(studyCard, turn),
      prompt(session, studyCard),
    ),
    buttons: turn.shown ? answerButtons(session, display) : questionButtons(session, studyCard),
    files: [...formulaFiles(visibleText(studyCard, turn), display.theme), ...display.media],
    card: turn.shown ? { front, back } : { front },
  };
}
