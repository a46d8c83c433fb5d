import type { Collection } from '../../collection/collection.ts';
import { ensureDeck, MAX_DECK_NAME } from '../../collection/decks.ts';
import { contentHash, notesWithGuids } from '../../collection/identity.ts';
import { cardsOf } from '../../collection/read-notes.ts';
import { addNotes } from '../../collection/write-notes.ts';
import { copyMedia, createCopy, findCopy } from '../sharing/copies.ts';
import { ownNote } from './own-cards.ts';
import { ownVotes, questionsUpTo } from './queries/quizzes.ts';
import { type Question, type Quiz, roundOf } from './state.ts';

/** The closed rounds that a player got wrong or did not answer in time. Undefined for someone who did not play. */
export async function missedQuestions({ tx, account }: Collection, quiz: Quiz): Promise<Question[] | undefined> {
  const votes = await ownVotes(tx, { account: account.id, quiz: quiz.id });
  if (votes.length === 0) return undefined;
  const points = new Map(votes.map((vote) => [vote.round, vote.points]));
  const closed = await questionsUpTo(tx, { quiz: quiz.id, round: quiz.round - Number(quiz.phase === 'question') });
  return closed.filter(({ round, cut }) => (points.has(round) ? points.get(round) === 0 : !cut)).map(roundOf);
}

export interface MissedCards {
  cardIds: number[];
  /** How many of them are new to the player, and the deck that holds those. */
  added: number;
  deck?: string;
}

/** Finds the player's card for each question, adding those that they lack to their copy of the deck. */
export async function findOrAddCards(player: Collection, quiz: Quiz, questions: Question[]): Promise<MissedCards> {
  const copied = await notesWithGuids(player, new Set(questions.map(({ guid }) => guid)));
  const made = new Set<number>();
  const result: MissedCards = { cardIds: [], added: 0 };
  for (const question of questions) {
    const own = (await ownNote(player, question, quiz.source)) ?? copied.find(({ guid }) => guid === question.guid);
    let note = own?.id;
    if (note === undefined) {
      result.deck ??= ((await findCopy(player, quiz.source)) ?? (await createCopy(player, quiz))).name;
      note = await addQuestion(player, quiz, question, result.deck);
      made.add(note);
    }
    const cards = await cardsOf(player, [note]);
    // The player may have changed their version so that it no longer makes this card.
    const card = cards.find(({ ord }) => ord === question.ord) ?? cards[0];
    if (!card || card.suspended || result.cardIds.includes(card.id)) continue;
    result.cardIds.push(card.id);
    if (made.has(note)) result.added++;
  }
  return result;
}

async function addQuestion(
  player: Collection,
  quiz: Quiz,
  { note, guid, path }: Question,
  top: string,
): Promise<number> {
  const deck = await ensureDeck(player, (top + path).length > MAX_DECK_NAME ? top : top + path);
  await copyMedia(player, quiz.account, [note]);
  const [added] = await addNotes(player, [{ ...note, deck: deck.id, guid, origin: contentHash(note) }]);
  return added?.id as number;
}
