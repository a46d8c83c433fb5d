import type { Collection } from '../../../collection/collection.ts';
import type { Screen } from '../../../engine/screen.ts';
import { formulaFiles } from '../../../images/formula-files.ts';
import { chunks } from '../../../lib/arrays.ts';
import type { Rating } from '../../../lib/notes/progress.ts';
import { excerpt, isolated } from '../../../lib/strings.ts';
import { type Action, button, type ButtonRows } from '../../../protocol/actions.ts';
import { localizePlain } from '../../../protocol/localize.ts';
import { lines, type Localizable, paragraphs } from '../../../protocol/phrase.ts';
import { bold, italic } from '../../../protocol/text.ts';
import { shortInterval } from '../../../protocol/time-phrases.ts';
import { formatNumber } from '../../../protocol/words.ts';
import { modeOf } from '../../../study/modes/index.ts';
import { movesSchedule, previewIntervals } from '../../../study/preview-intervals.ts';
import type { StudyCard } from '../../../study/session/asked.ts';
import { examsOf } from '../../../study/session/grade.ts';
import { hintFor } from '../../../study/session/hint.ts';
import { optionNames } from '../../../study/session/judge.ts';
import { cardsLeft } from '../../../study/session/queue.ts';
import type { Session, Turn } from '../../../study/session/state.ts';
import { mediaFiles } from '../../browse/cards/media-files.ts';
import { cardText } from '../../browse/screens/card-text.ts';
import { differenceText } from './verdicts.ts';

/** What fits on half the width of a phone. */
const SHORT_OPTION = 18;
const MAX_OPTION_BUTTONS = 15;
const BOLD_LENGTH = 200;

export const STOP = button('Stop', 'stop');
export const UNDO = button('Undo', 'undo');
const HINT = button('Hint', 'hint');
const EDIT = button('Edit', 'edit');
const SHOW_ANSWER = button('Show answer', 'flip', 'primary');
const YES_AND_NO = [[button('Yes', 'yes', 'good'), button('No', 'no', 'bad')]];
const LEAF = [button('Previous', 'prev'), button('Next', 'next'), STOP];

export function heading(session: Session, position: number, total: number, remark?: string | false): Localizable {
  const count = `${formatNumber(position)}/${formatNumber(total)}`;
  return italic([isolated(excerpt(session.title)), count, remark].filter(Boolean).join(' · '));
}

function cardHeading(session: Session, { card }: StudyCard): Localizable {
  const { done, taken, owed, turn } = session.progress;
  if (modeOf(session).flow === 'loop') return heading(session, taken, session.size);
  const remark = card.id in owed ? 'again' : card.attempts === 0 && card.stability === null && !turn.logged && 'new';
  return heading(session, done + 1, done + cardsLeft(session), remark);
}

function optionLines({ options }: Turn): string {
  if (!options) return '';
  const names = optionNames(options);
  return options.map((option, index) => `${names[index]}. ${isolated(option)}`).join('\n');
}

/** Whether an attempt at the card can be marked. An answer that is only a picture or a sound cannot. */
export const isMarked = (session: Session, asked: StudyCard): boolean =>
  modeOf(session).marking === 'auto' && asked.answer !== '';

function answerText({ back, answer }: StudyCard, { attempt, verdict, options }: Turn): Localizable {
  const shown = back.length <= BOLD_LENGTH && !back.includes('```') ? bold(back) : cardText(back);
  if (attempt === undefined) return shown;
  if (!verdict) return lines(['You typed: ', attempt], ['Answer: ', shown]);
  const wrong = ['❌ ', bold('Not quite')];
  if (options) return lines(wrong, ['You chose: ', attempt], ['Answer: ', shown]);
  if (back.includes('```')) return lines(wrong, ['You typed: ', attempt], shown);
  return paragraphs(lines(wrong, differenceText(attempt, answer)), back !== answer && back);
}

function optionButtons(options: readonly string[]): Action[][] {
  const names = optionNames(options);
  const worded = options.length <= 6 && options.every((text) => text.length <= SHORT_OPTION && !/[\n$\\]/.test(text));
  const buttons = names.map((name, index) => button(worded ? (options[index] ?? name) : name, `option ${index + 1}`));
  return [...chunks(buttons.slice(0, MAX_OPTION_BUTTONS), worded ? 2 : 5)];
}

// Each screen has its main buttons first and Stop in a last row, so a second tap on one never lands on Stop.

function questionButtons(session: Session, asked: StudyCard): ButtonRows {
  const { turn, last } = session.progress;
  const { flow, marking } = modeOf(session);
  const type = session.forms === true && asked.answer !== '' && button('Type the answer', 'typeanswer');
  if (flow === 'loop') return [[SHOW_ANSWER], LEAF];
  const controls = [HINT, last && UNDO, STOP];
  if (marking === 'self' || asked.answer === '') return [[SHOW_ANSWER, type], controls];
  if (turn.options && marking === 'auto') return [...optionButtons(turn.options), controls];
  return [[type && { ...type, tone: 'primary' }, button('Show answer', 'flip')], controls];
}

async function gradeButtons(collection: Collection, session: Session, { card }: StudyCard): Promise<ButtonRows> {
  if (collection.account.buttons === 2) return YES_AND_NO;
  const moves = movesSchedule(modeOf(session).schedules, card, collection.today);
  const prospects = moves && previewIntervals(collection, card, (await examsOf(collection, session))[card.deck]);
  const rate = (word: string, rating: Rating, tone?: Action['tone']): Action => {
    const days = prospects && prospects[rating].interval;
    const label =
      days === false ? word : `${word} · ${days === 0 ? 'today' : localizePlain(shortInterval(days), 'en')}`;
    return button(label, `rate ${word.toLowerCase()}`, tone);
  };
  return [
    [rate('Again', 1, 'bad'), rate('Hard', 2)],
    [rate('Good', 3, 'good'), rate('Easy', 4)],
  ];
}

async function answerButtons(collection: Collection, session: Session, asked: StudyCard): Promise<ButtonRows> {
  const { turn, last } = session.progress;
  const controls = modeOf(session).flow === 'loop' ? LEAF : [EDIT, last && UNDO, STOP];
  if (!turn.logged) return [...(await gradeButtons(collection, session, asked)), controls];
  const typed = turn.attempt !== undefined && !turn.options;
  return [[button('Next', 'next', 'primary'), typed && button('I was right', 'yes', 'good')], controls];
}

async function filesOf(collection: Collection, asked: StudyCard, turn: Turn): Promise<Screen['files']> {
  const { theme } = collection.account;
  const question = turn.options ? `${asked.front}\n${optionLines(turn)}` : asked.front;
  // A picture on the front stays, as the answer is often about it. Its sound has been heard.
  const stays = asked.frontMedia.filter(({ kind }) => kind === 'image');
  const media = await mediaFiles(collection, turn.shown ? [...asked.backMedia, ...stays] : asked.frontMedia);
  const answered = asked.note.kind === 'cloze' ? asked.back : `${asked.front}\n${asked.back}`;
  return [...formulaFiles(turn.shown ? answered : question, theme), ...media];
}

function prompt(session: Session, asked: StudyCard): Localizable {
  const { turn, attempts } = session.progress;
  const { marking, flow } = modeOf(session);
  if (turn.shown) return attempts === 0 && !turn.logged && flow !== 'loop' && italic('Did you know it?');
  const chosen = turn.options !== undefined && marking === 'auto';
  return (
    marking !== 'self' &&
    !chosen &&
    asked.answer !== '' &&
    italic(session.inGroup ? 'Tap Type the answer.' : 'Type your answer.')
  );
}

/** A card's question, with its answer once that is shown. */
export async function cardScreen(collection: Collection, session: Session, asked: StudyCard): Promise<Screen> {
  const { turn } = session.progress;
  const { front, back } = asked;
  const hint = turn.hints !== undefined && !turn.shown && ['💡 ', hintFor(asked, turn.hints)];
  return {
    text: paragraphs(
      cardHeading(session, asked),
      cardText(front),
      optionLines(turn),
      hint,
      turn.shown && answerText(asked, turn),
      prompt(session, asked),
    ),
    buttons: turn.shown ? await answerButtons(collection, session, asked) : questionButtons(session, asked),
    files: await filesOf(collection, asked, turn),
    card: turn.shown ? { front, back } : { front },
  };
}
