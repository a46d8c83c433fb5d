import { expect } from 'vitest';
import type { Row } from '../../src/store/tables.ts';
import type { Person } from '../stand-ins/driver.ts';
import { notes, sendUntil } from './rig.ts';

/** Big enough to be written in many slices. */
export const IMPORT_CARDS = 5000;

const MAX_TURNS = 10_000;

/** One account's rows after a kill. */
export interface Stored {
  decks: Row<'decks'>[];
  notes: Row<'notes'>[];
  cards: Row<'cards'>[];
  reviews: Row<'reviews'>[];
}

/** Wraps each action of a job. Once the process has been killed it never resolves, so the job stops where it was. */
export type Step = <T>(action: () => Promise<T>) => Promise<T>;

/** Something that a student does over and over, noting what the bot has acknowledged. */
export interface Job {
  acknowledged: number;
  /** Also waits for whatever Telegram delivers again from before the last kill. */
  prepare(round: string): Promise<void>;
  work(step: Step): Promise<void>;
  check(stored: Stored): void;
}

/** Adds two cards and undoes the second. An undo that ran twice would take the first as well. */
export function editing(person: Person): Job {
  const kept: string[] = [];
  const undone: string[] = [];
  let prefix = '';
  const job: Job = {
    acknowledged: 0,
    async prepare(round) {
      prefix = round;
      await sendUntil(person, `/create ${round}`, round);
    },
    async work(step) {
      const send = async (text: string, answer: string) => {
        expect((await step(() => person.send(text))).text).toContain(answer);
        job.acknowledged++;
      };
      for (let turn = 0; turn < MAX_TURNS; turn++) {
        const [first, second] = [`${prefix}-${turn}-kept`, `${prefix}-${turn}-undone`];
        await send(`/add ${first}:x`, first);
        kept.push(first);
        await send(`/add ${second}:x`, second);
        await send('/undo', 'Undid');
        undone.push(second);
      }
    },
    check(stored) {
      const fronts = new Set(stored.notes.map((note) => note.front));
      expect(fronts.size, 'cards that are there once').toBe(stored.notes.length);
      expect(kept.filter((front) => !fronts.has(front))).toEqual([]);
      expect(undone.filter((front) => fronts.has(front))).toEqual([]);
    },
  };
  return job;
}

/** Misses a card by button, again and again, in a new deck each round. */
export function studying(person: Person): Job {
  const rounds: { deck: string; pressed: number; answered: number }[] = [];
  const job: Job = {
    acknowledged: 0,
    async prepare(round) {
      rounds.push({ deck: round, pressed: 0, answered: 0 });
      await person.send('/stop');
      await sendUntil(person, `/create ${round}`, round);
      await sendUntil(person, '/add sun:sol', 'sun');
      await sendUntil(person, '/study', 'sun');
    },
    async work(step) {
      const round = rounds.at(-1)!;
      for (let turn = 0; turn < MAX_TURNS; turn++) {
        expect((await step(() => person.press('Show answer'))).text).toContain('sol');
        round.pressed++;
        expect((await step(() => person.press('No'))).messages).not.toEqual([]);
        round.answered++;
        job.acknowledged++;
      }
    },
    check({ decks, cards, reviews }) {
      for (const { deck, pressed, answered } of rounds) {
        const { id } = decks.find(({ name }) => name === deck)!;
        const stored = reviews.filter((review) => review.deck === id).length;
        expect(stored).toBeGreaterThanOrEqual(answered);
        expect(stored).toBeLessThanOrEqual(pressed);
        expect(cards.find((card) => card.deck === id)?.attempts).toBe(stored);
      }
    },
  };
  return job;
}

/** Imports one big file after another. Each deck is whole or absent, whenever the kill comes. */
export function importing(person: Person): Job {
  const file = notes(IMPORT_CARDS);
  let prefix = '';
  let imported: string[] = [];
  let undone: string[] = [];
  const job: Job = {
    acknowledged: 0,
    async prepare(round) {
      [prefix, imported, undone] = [round, [], []];
      await sendUntil(person, `/create ${round}`, round);
    },
    async work(step) {
      for (let turn = 0; turn < MAX_TURNS; turn++) {
        const deck = `${prefix} part ${turn}`;
        expect((await step(() => person.upload(`${deck}.txt`, file))).text).toContain(deck);
        job.acknowledged++;
        if (turn % 2 === 1) imported.push(deck);
        else {
          expect((await step(() => person.press('Undo'))).text).toContain('Undid');
          job.acknowledged++;
          undone.push(deck);
        }
      }
    },
    check({ decks, cards }) {
      const parts = decks.filter(({ name }) => name.includes(' part '));
      for (const { id } of parts) expect(cards.filter((card) => card.deck === id).length).toBe(IMPORT_CARDS);
      const names = parts.map(({ name }) => name);
      expect(imported.filter((deck) => !names.includes(deck))).toEqual([]);
      expect(undone.filter((deck) => names.includes(deck))).toEqual([]);
    },
  };
  return job;
}
