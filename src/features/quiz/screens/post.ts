import type { Screen } from '../../../engine/screen.ts';
import { formulaFiles } from '../../../images/formula-files.ts';
import { chunks } from '../../../lib/arrays.ts';
import { cardSides } from '../../../lib/notes/card-sides.ts';
import { excerpt, isolated } from '../../../lib/strings.ts';
import type { Action } from '../../../protocol/actions.ts';
import { DEFAULT_LANGUAGE } from '../../../protocol/catalogue.ts';
import { formatNumber, join, lines, type Localizable, paragraphs, sentences, t } from '../../../protocol/phrase.ts';
import { bold, italic } from '../../../protocol/text.ts';
import { cardText, remarkText } from '../../browse/screens/card-text.ts';
import { MAX_QUESTION_LENGTH } from '../draw.ts';
import type { Post } from '../load-post.ts';
import { optionLetter } from '../pacing.ts';
import { MAX_UNANSWERED_ROUNDS } from '../rounds.ts';
import { encodeQuizId, type Question, type Quiz, type Vote } from '../state.ts';
import { displayName, ranking } from './standings.ts';

// The messages that a quiz posts to its group.

/** The longest option that fits on a button when two share a row on a phone. */
const MAX_LABEL_LENGTH = 18;
const BUTTONS_PER_ROW = { withText: 2, letterOnly: 4 };
const BAR_LENGTH = 6;
const BAR_LABEL_LENGTH = 24;
const MIN_REMARK_LENGTH = 200;
const SHOWN_AFTER_ROUND = 5;
const SHOWN_ON_PODIUM = 10;
const ONE_DECIMAL = { minimumFractionDigits: 1, maximumFractionDigits: 1 };

/** The message for a quiz's current phase. It is in the quiz's language, whoever caused it. */
export function postScreen(post: Post): Screen {
  const { quiz, media, formulas = '' } = post;
  const screens = { question: questionScreen, result: resultScreen, podium: podiumScreen };
  return {
    ...screens[quiz.phase](post),
    files: [...media, ...formulaFiles(formulas, 'light')],
    public: true,
    language: quiz.language ?? DEFAULT_LANGUAGE,
  };
}

const publicButton = (label: Localizable, command: string): Action => ({ label, command, scope: 'anyone' });

const heading = (quiz: Quiz, title: Localizable, remark?: Localizable): Localizable =>
  join(' · ', [bold(title), isolated(excerpt(quiz.title)), remark]);

const questionHeading = (quiz: Quiz, remark?: Localizable): Localizable =>
  heading(quiz, t('quiz-question-heading', { round: quiz.round, rounds: quiz.rounds }), remark);

const optionLine = (option: string, index: number): Localizable => [
  bold(`${optionLetter(index)}.`),
  ' ',
  cardText(option),
];

function optionButtons(quiz: Quiz, options: string[]): Action[][] {
  const withText = options.every((option) => option.length <= MAX_LABEL_LENGTH);
  const buttons = options.map((option, index) => {
    const letter = optionLetter(index);
    return publicButton(
      withText ? `${letter}. ${option}` : letter,
      `vote ${encodeQuizId(quiz)} ${quiz.round} ${letter}`,
    );
  });
  return [...chunks(buttons, withText ? BUTTONS_PER_ROW.withText : BUTTONS_PER_ROW.letterOnly)];
}

function questionScreen({ quiz, round: { note, ord, options } }: Post): Screen {
  return {
    text: paragraphs(
      questionHeading(quiz),
      cardText(cardSides(note, ord).front),
      lines(...options.map(optionLine)),
      italic(sentences(t('quiz-time-limit', { seconds: quiz.seconds }), quiz.round === 1 && t('quiz-rules'))),
    ),
    buttons: [
      ...optionButtons(quiz, options),
      [
        publicButton(t('quiz-button-skip'), `skip ${encodeQuizId(quiz)} ${quiz.round}`),
        publicButton(t('quiz-button-stop'), `stop ${encodeQuizId(quiz)}`),
      ],
    ],
  };
}

function voteChart({ options, right }: Question, votes: Vote[]): Localizable {
  const bars = options.map((option, index) => {
    const count = votes.filter(({ choice }) => choice === index).length;
    const filled = Math.ceil((BAR_LENGTH * count) / votes.length);
    const bar = '▰'.repeat(filled).padEnd(BAR_LENGTH, '▱');
    const label = `${optionLetter(index)}. ${isolated(excerpt(option, BAR_LABEL_LENGTH))}`;
    return [bar, ' ', formatNumber(count), ' · ', label, index === right && ' ✓'];
  });
  const fastest = votes.find(({ points }) => points > 0);
  return lines(
    ...bars,
    fastest
      ? t('quiz-fastest', { name: displayName(fastest.name), seconds: formatNumber(fastest.ms / 1000, ONE_DECIMAL) })
      : t('quiz-nobody-right'),
  );
}

function resultScreen({ quiz, round, votes, players }: Post): Screen {
  const { front, bareBack, answer, remark } = cardSides(round.note, round.ord);
  const question = round.note.kind === 'cloze' ? bareBack : front;
  const room = Math.max(MIN_REMARK_LENGTH, MAX_QUESTION_LENGTH - question.length - answer.length);
  const closedBecause = quiz.ending === 'stopped' ? t('quiz-question-stopped') : t('quiz-question-skipped');
  return {
    text: paragraphs(
      questionHeading(quiz, round.closedEarly && closedBecause),
      lines(cardText(question), ['✅ ', optionLine(answer, round.right)]),
      remarkText(remark.length > room ? excerpt(remark, room) : remark),
      votes.length > 0 ? voteChart(round, votes) : t('quiz-nobody-answered'),
      players.length > 0 && lines(bold(t('quiz-standings')), ranking(players, { shown: SHOWN_AFTER_ROUND })),
    ),
  };
}

function podiumScreen({ quiz, players }: Post): Screen {
  const played = players.length > 0;
  return {
    text: paragraphs(
      lines(
        heading(quiz, quiz.ending === 'stopped' ? t('quiz-stopped-heading') : t('quiz-over-heading')),
        quiz.ending === 'silence' && t('quiz-ended-unanswered', { count: MAX_UNANSWERED_ROUNDS }),
      ),
      ranking(players, { shown: SHOWN_ON_PODIUM }, ({ right }) =>
        t('quiz-right-answers', { right, rounds: quiz.round }),
      ),
      played ? t('quiz-study-invitation') : t('quiz-nobody-played'),
    ),
    buttons: [
      played && [{ ...publicButton(t('quiz-button-missed'), `missed ${encodeQuizId(quiz)}`), tone: 'primary' }],
      [publicButton(t('quiz-button-rematch'), `rematch ${encodeQuizId(quiz)}`)],
    ],
  };
}
