import type { Collection } from '../../collection/collection.ts';
import { allDecks, type Deck, withSubdecks } from '../../collection/decks.ts';
import { contentOf, localGuids } from '../../collection/identity.ts';
import { pointerOf } from '../../lib/notes/pointers.ts';
import { answerPool } from '../../study/answer-pool.ts';
import { wrongOptions } from '../../study/distractors.ts';
import { choose } from '../../study/modes/choose.ts';
import { arrangeOptions } from '../../study/option-order.ts';
import { shuffled } from '../../study/random.ts';
import { isReverse, loadStudyCard, type StudyCard } from '../../study/session/study-card.ts';
import { activeCardAt, countActiveCards } from './queries/quizzes.ts';
import type { Question } from './state.ts';

const DRAWN_OPTIONS = 3;
const MAX_OWN_OPTIONS = 7;
/** The most characters in a question and its options together. More could not be read within the time limit. */
export const MAX_QUESTION_LENGTH = 3000;
/** The most cards that are examined in search of ones that suit a quiz. */
const MAX_CARDS_EXAMINED = 300;

/** Up to `count` questions in random order, without reading the whole deck. */
export async function drawQuestions(collection: Collection, top: Deck, count: number): Promise<Question[]> {
  const decks = withSubdecks(await allDecks(collection), top).filter((deck) => deck.cardCount > 0);
  const questions: Question[] = [];
  // One card of a note reveals the answers to its siblings, so those are used only if there are too few others.
  const siblings: Question[] = [];
  for await (const [deck, id] of randomCards(collection, decks)) {
    const asked = await loadStudyCard(collection, id);
    const options = asked && (await optionsFor(collection, asked, decks));
    if (!asked || !options) continue;
    const { note, card, answer } = asked;
    const guid = note.guid ?? localGuids(collection.account.id)(note);
    const path = deck.name.slice(top.name.length);
    const question = { note: contentOf(note), guid, ord: card.ord, path, options, right: options.indexOf(answer) };
    (questions.some((other) => other.guid === guid) ? siblings : questions).push(question);
    if (questions.length === count) break;
  }
  return [...questions, ...siblings].slice(0, count);
}

async function* randomCards({ tx, account, random }: Collection, decks: Deck[]): AsyncGenerator<[Deck, number]> {
  const starts: number[] = [];
  let total = 0;
  for (const deck of decks) {
    starts.push(total);
    const [active] = await countActiveCards(tx, { account: account.id, deck: deck.id });
    total += active?.cards ?? 0;
    await tx.yieldAndMaybeCommit();
  }
  for (const position of randomPositions(total, random)) {
    const index = starts.findLastIndex((start) => start <= position);
    const deck = decks[index] as Deck;
    const [card] = await activeCardAt(tx, {
      account: account.id,
      deck: deck.id,
      offset: position - (starts[index] ?? 0),
    });
    if (card) yield [deck, card.id];
    await tx.yieldAndMaybeCommit();
  }
}

function randomPositions(total: number, random: () => number): Iterable<number> {
  if (total <= MAX_CARDS_EXAMINED) return shuffled([...Array(total).keys()], random);
  return new Set(Array.from({ length: MAX_CARDS_EXAMINED }, () => Math.floor(random() * total)));
}

/** Returns undefined for a card that cannot be asked as multiple choice in a chat. */
async function optionsFor(collection: Collection, asked: StudyCard, decks: Deck[]): Promise<string[] | undefined> {
  const { front, back, answer, note } = asked;
  // A vote is for one option.
  if (answer.trim() === '' || asked.answers) return undefined;
  const own = [answer, ...asked.options];
  const keepsOrder = asked.options.length > 0 && own.some((option) => pointerOf(option, own.length));
  // Options that point at others cannot be thinned out.
  if (keepsOrder && asked.options.length > MAX_OWN_OPTIONS) return undefined;
  const offered = keepsOrder ? asked.options : await wrongOptionsFor(collection, asked, decks);
  const wrong = offered.filter((option) => option !== answer);
  const shown = [front, answer, ...wrong, note.kind === 'cloze' ? back : ''];
  if (wrong.length === 0 || shown.join('').length > MAX_QUESTION_LENGTH) return undefined;
  if (keepsOrder) return arrangeOptions({ back: answer, options: wrong, places: note.places }, collection.random);
  return shuffled([answer, ...wrong], collection.random);
}

async function wrongOptionsFor(collection: Collection, asked: StudyCard, decks: Deck[]): Promise<string[]> {
  const { random } = collection;
  if (asked.options.length > 0) return shuffled(asked.options, random).slice(0, MAX_OWN_OPTIONS);
  const fromOwnDeck = (await choose.wrongOptions?.(collection, asked)) ?? [];
  if (fromOwnDeck.length >= DRAWN_OPTIONS || decks.length === 1) return fromOwnDeck;
  // The sub-deck is too small, so the wrong options come from the whole deck.
  const pool = await answerPool(
    collection,
    decks.map(({ id }) => id),
    { reverse: isReverse(asked) },
  );
  const fromAllDecks = wrongOptions(asked, pool, DRAWN_OPTIONS, random);
  return fromAllDecks.length > fromOwnDeck.length ? fromAllDecks : fromOwnDeck;
}
