import type { Card } from '../../../src/collection/note-rows.ts';
import type { ChatOptions, Said, TestChat } from '../../support/chat.ts';
import { createWorld, type World, type WorldOptions } from '../../support/world.ts';

/** `q1:a1`, `q2:a2` and so on, one to a line. */
export const numbered = (count: number, from = 1): string =>
  Array.from({ length: count }, (_, index) => `q${from + index}:a${from + index}`).join('\n');

/** A student with the deck "Deck" open, after one `add` for each of `cards`. */
export async function withDeck(
  cards: string | string[],
  options: WorldOptions & ChatOptions = {},
): Promise<{ world: World; chat: TestChat }> {
  const world = await createWorld(options);
  const chat = world.chat('student', options);
  await chat.send('create Deck', ...[cards].flat().map((card) => `add ${card}`), 'list');
  return { world, chat };
}

/** The same student in another chat. */
export const otherChat = (world: World): TestChat => world.chat('student', { chat: { id: 'other' } });

export const grade = (chat: TestChat, word: string): Promise<Said> => chat.send('/flip', `/${word}`);

/** Grades each card until the session ends, and gives the questions in the order asked. */
export async function finishWith(chat: TestChat, word: (front: string) => string = () => 'yes'): Promise<string[]> {
  const asked: string[] = [];
  while (chat.last.card) {
    asked.push(chat.last.card.front);
    await grade(chat, word(chat.last.card.front));
  }
  return asked;
}

export async function studyAll(chat: TestChat, line = 'study'): Promise<string[]> {
  await chat.send(line);
  return finishWith(chat);
}

export async function cardWithFront(world: World, front: string): Promise<Card> {
  const note = (await world.rows('notes')).find((row) => row.front === front);
  const card = (await world.rows('cards')).find((row) => row.note === note?.id);
  if (!card) throw new Error(`No card asks “${front}”.`);
  return card;
}

export const allCards = async (world: World): Promise<Card[]> =>
  (await world.rows('cards')).sort((a, b) => a.id - b.id || a.account - b.account);

export const reviewsOf = async (world: World) =>
  (await world.rows('reviews')).sort((a, b) => a.at - b.at || a.card - b.card);

/** The numbers beside the questions and the answers of a round of `match`. */
export function board({ text }: Said): { questions: [string, string][]; answers: [string, string][] } {
  const [, questions = '', answers = ''] = text.split(/^(?:Questions|Answers)$/m);
  const read = (list: string) => [...list.matchAll(/(\d)\. (.*)/g)].map(([, n, side]) => [n, side] as [string, string]);
  return { questions: read(questions), answers: read(answers) };
}

/** Types the first question of a round of `numbered` cards with its answer. */
export function pairFirst(chat: TestChat): Promise<Said> {
  const { questions, answers } = board(chat.last);
  const [number, front] = questions[0]!;
  return chat.send(`${number} ${answers.find(([, back]) => back === front.replace('q', 'a'))![0]}`);
}
