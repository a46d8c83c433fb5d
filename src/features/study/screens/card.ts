import type { Account } from '../../../collection/collection.ts';
import type { RatingOutcomes } from '../../../collection/scheduler.ts';
import type { Screen } from '../../../engine/screen.ts';
import { formulaFiles } from '../../../images/formula-files.ts';
import { Rating } from '../../../lib/notes/rating.ts';
import { type Action, button, type ButtonRows } from '../../../protocol/actions.ts';
import { lines, type Localizable, paragraphs, t } from '../../../protocol/phrase.ts';
import type { ReplyFile } from '../../../protocol/reply.ts';
import { bold, italic } from '../../../protocol/text.ts';
import { shortInterval } from '../../../protocol/time-phrases.ts';
import { modeOf } from '../../../study/modes/index.ts';
import { hintFor } from '../../../study/session/hint.ts';
import { isTicking, optionNames } from '../../../study/session/mark-attempt.ts';
import { cardsLeft } from '../../../study/session/queue.ts';
import type { CurrentCardState, Session } from '../../../study/session/state.ts';
import type { StudyCard } from '../../../study/session/study-card.ts';
import { cardText, remarkText } from '../../browse/screens/card-text.ts';
import { differenceText } from './feedback.ts';
import { sessionHeading } from './heading.ts';
import { optionButtons, optionLines, severalAnswersText, tickButtons } from './options.ts';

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

/** A longer answer is not shown in bold. */
const MAX_BOLD_LENGTH = 200;

export const STOP = button(t('study-button-stop'), 'stop');
export const UNDO = button(t('button-undo'), 'undo');
const HINT = button(t('study-button-hint'), 'hint');
const EDIT = button(t('button-edit'), 'edit');
const REMARK = button(t('card-label-remark'), 'remark');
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

/** A card with several right options first says how many, and only then gives their first letters. */
function hintText(studyCard: StudyCard, times: number): Localizable {
  const { answers, note } = studyCard;
  if (!answers || (note.hint && times === 1)) return hintFor(studyCard, times);
  return lines(hintFor(studyCard, times - 1), t('several-hint', { count: answers.length }));
}

function answerText({ bareBack: back, answer, answers }: StudyCard, turn: CurrentCardState): Localizable {
  if (answers) return severalAnswersText(answers, turn);
  const { attempt, verdict, options } = turn;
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

// The main buttons come first and Stop is in the last row, so a double tap never hits Stop on the next screen.

function questionButtons(session: Session, studyCard: StudyCard): ButtonRows {
  const { turn, last } = session.progress;
  const { flow, marking } = modeOf(session);
  const type = session.forms === true && studyCard.answer !== '' && button(t('study-button-type-answer'), 'typeanswer');
  if (flow === 'loop') return [[SHOW_ANSWER], LOOP_CONTROLS];
  const controls = [HINT, last && UNDO, STOP];
  if (marking === 'self' || studyCard.answer === '') return [[SHOW_ANSWER, type], controls];
  if (isTicking(session, studyCard)) return tickButtons(turn, controls);
  if (turn.options && marking === 'auto') return [...optionButtons(turn), controls];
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
  // Elsewhere Edit leads to the remark, but a form is full without it.
  const remark = session.forms === true && REMARK;
  const controls = modeOf(session).flow === 'loop' ? LOOP_CONTROLS : [EDIT, remark, last && UNDO, STOP];
  if (!turn.logged) return [...gradeButtons(display), controls];
  const typed = turn.attempt !== undefined && !turn.options;
  return [
    [button(t('study-button-next'), 'next', 'primary'), typed && button(t('study-button-overrule'), 'yes', 'good')],
    controls,
  ];
}

/** The text whose formulas are drawn. */
function visibleText({ note, front, back, remark }: StudyCard, turn: CurrentCardState): string {
  if (turn.shown) return note.kind === 'cloze' ? back : [front, back, remark].filter(Boolean).join('\n');
  return turn.options ? `${front}\n${optionLines(turn)}` : front;
}

function severalPrompt(session: Session, studyCard: StudyCard): Localizable {
  if (!isTicking(session, studyCard)) return t('several-prompt-self');
  const example = optionNames(session.progress.turn.options ?? [])
    .slice(0, 2)
    .join(' ');
  return session.inGroup ? t('several-prompt-tap') : t('several-prompt', { example });
}

function prompt(session: Session, studyCard: StudyCard): Localizable {
  const { turn, attempts } = session.progress;
  const { marking, flow } = modeOf(session);
  if (turn.shown) return attempts === 0 && !turn.logged && flow !== 'loop' && italic(t('study-prompt-grade'));
  if (studyCard.answers) return italic(severalPrompt(session, studyCard));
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
  const hint = turn.hints !== undefined && !turn.shown && ['💡 ', hintText(studyCard, turn.hints)];
  return {
    text: paragraphs(
      cardHeading(session, studyCard),
      cardText(front),
      optionLines(turn, isTicking(session, studyCard) && !turn.shown),
      hint,
      turn.shown && answerText(studyCard, turn),
      turn.shown && remarkText(studyCard.remark),
      prompt(session, studyCard),
    ),
    buttons: turn.shown ? answerButtons(session, display) : questionButtons(session, studyCard),
    files: [...formulaFiles(visibleText(studyCard, turn), display.theme), ...display.media],
    card: turn.shown ? { front, back } : { front },
  };
}
