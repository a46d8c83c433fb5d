import { SAMPLE_DECK } from '../../../collection/sample-deck.ts';
import { type Screen, toast } from '../../../engine/screen.ts';
import { chunks } from '../../../lib/arrays.ts';
import { faces } from '../../../lib/notes/faces.ts';
import { excerpt, isolated } from '../../../lib/strings.ts';
import type { Action } from '../../../protocol/actions.ts';
import { lines, type Localizable, paragraphs } from '../../../protocol/phrase.ts';
import { Refusal } from '../../../protocol/refusal.ts';
import { bold, code, italic } from '../../../protocol/text.ts';
import { counted, formatNumber, quoted } from '../../../protocol/words.ts';
import { cardText } from '../../browse/screens/card-text.ts';
import { MAX_QUESTION_LENGTH } from '../draw.ts';
import { letterOf } from '../pace.ts';
import { SILENT_ROUNDS } from '../rounds.ts';
import type { Standing } from '../scores.ts';
import { KEPT_DAYS, type Question, type Quiz, type Round, tagOf, type Vote } from '../state.ts';
import type { Ballot } from '../vote.ts';
import { ranking } from './standings.ts';

/** The longest option that fits on a button when two share a row of a phone. */
const LABEL_LENGTH = 18;
const BAR_LENGTH = 6;
const SHOWN_AFTER_ROUND = 5;
const SHOWN_ON_PODIUM = 10;

export interface Player extends Standing {
  right: number;
}

const forAnyone = (label: string, command: string): Action => ({ label, command, scope: 'anyone' });

const heading = ({ round, rounds, title }: Quiz): Localizable => [
  bold(`Question ${round} of ${rounds}`),
  ` · ${isolated(excerpt(title))}`,
];

function optionButtons(quiz: Quiz, options: string[]): Action[][] {
  const worded = options.every((option) => option.length <= LABEL_LENGTH);
  const buttons = options.map((option, index) => {
    const letter = letterOf(index);
    return forAnyone(worded ? `${letter}. ${option}` : letter, `vote ${tagOf(quiz)} ${quiz.round} ${letter}`);
  });
  return [...chunks(buttons, worded ? 2 : 4)];
}

export function questionScreen(quiz: Quiz, { note, ord, options }: Question): Screen {
  const rules = quiz.round === 1 ? ' Anyone can play: your first tap counts, and faster scores more.' : '';
  return {
    text: paragraphs(
      heading(quiz),
      cardText(faces(note, ord).front),
      lines(...options.map((option, index) => [bold(`${letterOf(index)}.`), ' ', cardText(option)])),
      italic(`⏱ ${quiz.seconds} seconds.${rules}`),
    ),
    buttons: [
      ...optionButtons(quiz, options),
      [forAnyone('Skip', `skip ${tagOf(quiz)} ${quiz.round}`), forAnyone('Stop', `stop ${tagOf(quiz)}`)],
    ],
    public: true,
  };
}

function howTheRoomVoted({ options, right }: Question, votes: Vote[]): Localizable {
  const bars = options.map((option, index) => {
    const count = votes.filter(({ choice }) => choice === index).length;
    const filled = Math.ceil((BAR_LENGTH * count) / votes.length);
    const bar = '▰'.repeat(filled).padEnd(BAR_LENGTH, '▱');
    return `${bar} ${formatNumber(count)} · ${letterOf(index)}. ${isolated(excerpt(option, 24))}${index === right ? ' ✓' : ''}`;
  });
  const fastest = votes.find(({ points }) => points > 0);
  return lines(
    ...bars,
    fastest ? `⚡ Fastest: ${isolated(fastest.name)}, in ${(fastest.ms / 1000).toFixed(1)} s` : 'Nobody got that one.',
  );
}

/** `votes` come fastest first. */
export function resultScreen(quiz: Quiz, round: Round, votes: Vote[], players: Player[]): Screen {
  const { front, back, answer } = faces(round.note, round.ord);
  return {
    text: paragraphs(
      [heading(quiz), round.cut && (quiz.ending === 'stopped' ? ' · stopped' : ' · skipped')],
      lines(cardText(round.note.kind === 'cloze' ? back : front), [
        '✅ ',
        bold(`${letterOf(round.right)}.`),
        ' ',
        cardText(answer),
      ]),
      votes.length > 0 ? howTheRoomVoted(round, votes) : 'Nobody answered.',
      players.length > 0 && lines(bold('Standings'), ranking(players, { shown: SHOWN_AFTER_ROUND })),
    ),
    public: true,
  };
}

export function podiumScreen(quiz: Quiz, players: Player[]): Screen {
  const played = players.length > 0;
  return {
    text: paragraphs(
      lines(
        [bold(quiz.ending === 'stopped' ? '🏁 Quiz stopped' : '🏁 Quiz over'), ` · ${isolated(excerpt(quiz.title))}`],
        quiz.ending === 'silence' && `Nobody answered for ${SILENT_ROUNDS} rounds, so I ended it.`,
      ),
      ranking(players, { shown: SHOWN_ON_PODIUM }, ({ right }) => ` (${right} of ${quiz.round} right)`),
      played ? 'Tap below to learn the ones you missed, just for you. /leaderboard has the totals.' : 'Nobody played.',
    ),
    buttons: [
      played && [{ ...forAnyone('Study what I missed', `missed ${tagOf(quiz)}`), tone: 'primary' }],
      [forAnyone('Play again', `rematch ${tagOf(quiz)}`)],
    ],
    public: true,
  };
}

/** For the one who acted, and nobody else. */
export function ballotToast(ballot: Ballot): Screen {
  switch (ballot.outcome) {
    case 'counted':
      return toast(`You chose ${letterOf(ballot.choice)}. The answer shows when time is up.`);
    case 'repeated':
      return toast(`You already chose ${letterOf(ballot.choice)}. Only your first tap counts.`, false);
    case 'late':
      return toast('Too late: that question has closed.', false);
    case 'invalid':
      return toast('That is not one of the options.', false);
  }
}

export const HOW_TO_START: Screen = {
  ok: false,
  text: lines(
    'Which deck? Give the name of one of yours, or a share code.',
    ['For example: ', code('/quiz General knowledge')],
    ['Five questions of 20 seconds: ', code('/quiz General knowledge 5 20s')],
  ),
  // Every account starts with this deck, so naming it gives nothing away.
  buttons: [[forAnyone(`Quiz on ${SAMPLE_DECK}`, `quiz ${SAMPLE_DECK}`)]],
  keepsPreviousButtons: true,
};

export const alreadyRunning = (): Refusal =>
  new Refusal('A quiz is already running here. Its host or an admin can end it with /stop.');

export const cannotHost = (cause: 'absent' | 'forbidden'): Refusal =>
  new Refusal(
    cause === 'absent'
      ? 'I cannot post a quiz’s questions here, because I am on your account and not a member of this chat. ' +
          'Ask an admin to add me to the server, or start the quiz in a server that has me.'
      : 'I am not allowed to post a quiz’s questions here. Ask an admin to give me View Channel and Send Messages ' +
          '(in a thread, Send Messages in Threads), or start the quiz in another channel.',
  );

export const nothingToAsk = (title: string): Refusal =>
  new Refusal(
    `${quoted(title)} has no cards to make a quiz of. It needs two with different written answers, or one with wrong ` +
      `options of its own, in up to ${counted(MAX_QUESTION_LENGTH, 'character')}. Add some, or pick another deck.`,
  );

export const quizGone = (): Refusal =>
  new Refusal(`That quiz is no longer kept. Its questions can be studied for ${KEPT_DAYS} days.`);

export const cannotPost = ({ title }: Quiz): string =>
  `Your quiz on ${quoted(title)} ended early, because I could not post in its chat. ` +
  'Ask an admin to let me send messages and files there, then start it again.';
