import type { Screen } from '../../../engine/screen.ts';
import { formulaFiles } from '../../../images/formula-files.ts';
import { excerpt, isolated } from '../../../lib/strings.ts';
import { type Action, button, MAX_ROWS } from '../../../protocol/actions.ts';
import { lines, type Localizable, paragraphs, t } from '../../../protocol/phrase.ts';
import { bold, italic } from '../../../protocol/text.ts';
import { formatDuration } from '../../../protocol/time-phrases.ts';
import { hintFor } from '../../../study/session/hint.ts';
import type { Board } from '../../../study/session/pairs.ts';
import { cardsLeft } from '../../../study/session/queue.ts';
import type { Session } from '../../../study/session/state.ts';
import type { StudyCard } from '../../../study/session/study-card.ts';
import { cardText } from '../../browse/screens/card-text.ts';
import { type Display, STOP, UNDO } from './card.ts';
import { sessionHeading } from './heading.ts';

/** The longest label that, with its number, fits on a button half the width of a phone. */
const LABEL_LENGTH = 15;

interface Entry {
  number: number;
  text: string;
  selected: boolean;
}

const entries = (cards: (StudyCard | undefined)[], side: 'front' | 'answer', selected?: number): Entry[] =>
  cards.flatMap((card, place) => (card ? [{ number: place + 1, text: card[side], selected: place === selected }] : []));

const line = ({ number, text, selected }: Entry): Localizable => [
  selected && '👉 ',
  `${number}. `,
  cardText(isolated(text)),
];

function entryButton({ number, text, selected }: Entry, prefix: string): Action {
  const label = `${selected ? '👉' : `${number}.`} ${excerpt(text, LABEL_LENGTH)}`;
  return button(label, `pair ${prefix}${number}`, selected ? 'primary' : undefined);
}

/** The question that a hint is for: the selected one, or else the first. */
const selectedQuestion = ({ round, questions }: Board): StudyCard =>
  (questions[round.question ?? -1] ?? questions.find(Boolean)) as StudyCard;

/** Questions on the left and answers on the right. The text has them in full, as a button may be too short. */
export function boardScreen(session: Session, board: Board, { theme, media }: Display): Screen {
  const { done, last, turn, attempts, spentMs } = session.progress;
  const questions = entries(board.questions, 'front', board.round.question);
  const answers = entries(board.answers, 'answer', board.round.answer);
  const rows = questions.map((question, row) => [
    entryButton(question, 'q/'),
    entryButton(answers[row] as Entry, 'a/'),
  ]);
  if (rows.length === MAX_ROWS) rows.at(-1)?.push(STOP);
  else rows.push(last ? [UNDO, STOP] : [STOP]);
  const focus = selectedQuestion(board);
  const everything = [...questions, ...answers].map(({ number, text }) => `${number}. ${text}`).join('\n');
  return {
    text: paragraphs(
      sessionHeading(
        session,
        done + 1,
        done + questions.length + cardsLeft(session),
        done > 0 && formatDuration(spentMs),
      ),
      lines(bold(t('study-pair-questions')), ...questions.map(line)),
      lines(bold(t('study-pair-answers')), ...answers.map(line)),
      turn.hints !== undefined && [
        '💡 ',
        t('study-pair-hint', { number: board.questions.indexOf(focus) + 1, hint: hintFor(focus, turn.hints) }),
      ],
      attempts === 0 && italic(t(session.inGroup ? 'study-pair-prompt-tap' : 'study-pair-prompt-tap-or-type')),
    ),
    buttons: rows,
    files: [...formulaFiles(everything, theme), ...media],
  };
}
