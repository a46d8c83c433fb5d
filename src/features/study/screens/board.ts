import type { Collection } from '../../../collection/collection.ts';
import type { Screen } from '../../../engine/screen.ts';
import { formulaFiles } from '../../../images/formula-files.ts';
import { excerpt, isolated } from '../../../lib/strings.ts';
import { type Action, button, MAX_ROWS } from '../../../protocol/actions.ts';
import { localizePlain } from '../../../protocol/localize.ts';
import { lines, type Localizable, paragraphs } from '../../../protocol/phrase.ts';
import { bold, italic } from '../../../protocol/text.ts';
import { formatDuration } from '../../../protocol/time-phrases.ts';
import type { StudyCard } from '../../../study/session/asked.ts';
import { hintFor } from '../../../study/session/hint.ts';
import type { Board } from '../../../study/session/pairs.ts';
import { cardsLeft } from '../../../study/session/queue.ts';
import type { Session } from '../../../study/session/state.ts';
import { mediaFiles } from '../../browse/cards/media-files.ts';
import { cardText } from '../../browse/screens/card-text.ts';
import { heading, STOP, UNDO } from './card.ts';

/** With its number, this fits on half the width of a phone. */
const LABEL_LENGTH = 15;

interface Entry {
  number: number;
  text: string;
  tapped: boolean;
}

const entries = (cards: (StudyCard | undefined)[], side: 'front' | 'answer', tapped?: number): Entry[] =>
  cards.flatMap((card, place) => (card ? [{ number: place + 1, text: card[side], tapped: place === tapped }] : []));

const line = ({ number, text, tapped }: Entry): Localizable => [
  tapped && '👉 ',
  `${number}. `,
  cardText(isolated(text)),
];

function entryButton({ number, text, tapped }: Entry, prefix: string): Action {
  const label = `${tapped ? '👉' : `${number}.`} ${excerpt(text, LABEL_LENGTH)}`;
  return button(label, `pair ${prefix}${number}`, tapped ? 'primary' : undefined);
}

/** The question that `hint`, `edit` and `suspend` mean: the one tapped, else the first. */
const focusOf = ({ round, questions }: Board): StudyCard =>
  (questions[round.question ?? -1] ?? questions.find(Boolean)) as StudyCard;

/** Questions on the left and answers on the right. The text has them in full, as a button may be too short. */
export async function boardScreen(collection: Collection, session: Session, board: Board): Promise<Screen> {
  const { done, last, turn, attempts, spentMs } = session.progress;
  const questions = entries(board.questions, 'front', board.round.question);
  const answers = entries(board.answers, 'answer', board.round.answer);
  const rows = questions.map((question, row) => [
    entryButton(question, 'q/'),
    entryButton(answers[row] as Entry, 'a/'),
  ]);
  if (rows.length === MAX_ROWS) rows.at(-1)?.push(STOP);
  else rows.push(last ? [UNDO, STOP] : [STOP]);
  const orType = session.inGroup ? '.' : ', or type their numbers: 2 4';
  const focus = focusOf(board);
  const everything = [...questions, ...answers].map(({ number, text }) => `${number}. ${text}`).join('\n');
  const tapped = board.questions[board.round.question ?? -1];
  return {
    text: paragraphs(
      heading(
        session,
        done + 1,
        done + questions.length + cardsLeft(session),
        done > 0 && localizePlain(formatDuration(spentMs), 'en'),
      ),
      lines(bold('Questions'), ...questions.map(line)),
      lines(bold('Answers'), ...answers.map(line)),
      turn.hints !== undefined && `💡 Question ${board.questions.indexOf(focus) + 1}: ${hintFor(focus, turn.hints)}`,
      attempts === 0 && italic(`Tap a question on the left and its answer on the right${orType}`),
    ),
    buttons: rows,
    files: [
      ...formulaFiles(everything, collection.account.theme),
      ...(await mediaFiles(collection, tapped?.frontMedia ?? [])),
    ],
  };
}
