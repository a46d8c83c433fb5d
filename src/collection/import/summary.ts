import { excerpt } from '../../core/words.ts';
import { sideText } from '../../formats/writers/dropped.ts';
import { faces, ordinals } from '../../notes/faces.ts';
import type { Note } from '../../notes/note.ts';
import type { Collection } from '../collection.ts';
import { deckKey, LEVEL } from '../decks.ts';
import { each } from './breathing.ts';
import { sharedLevels } from './destination.ts';
import { cardCount, type Change, type Plan } from './plan.ts';

const SAMPLES = 3;
const SIDE_LENGTH = 70;

export interface Sample {
  front: string;
  back: string;
  /** For a change: what it said before, or else what it is that differs. */
  was?: string;
  differs?: string[];
}

export interface Group {
  cards: number;
  first: Sample[];
}

/** A plan in a few hundred bytes of JSON. */
export interface PlanSummary {
  /** The one deck that holds everything, if there is one. */
  deck?: string;
  /** The first few decks, and how many there are. */
  decks: string[];
  deckCount: number;
  updates: boolean;
  added: Group;
  changed: Group;
  held: Group;
  gone: Group;
  unchanged: number;
  advanced: number;
  repeats: number;
}

export async function summarisePlan({ tx }: Collection, plan: Plan): Promise<PlanSummary> {
  async function group<T>(items: T[], noteOf: (item: T) => Note, sample: (item: T) => Sample): Promise<Group> {
    let cards = 0;
    await each(tx, items, (item) => (cards += cardCount(noteOf(item))));
    return { cards, first: items.slice(0, SAMPLES).map(sample) };
  }
  const notes = (items: Note[]): Promise<Group> => group(items, (note) => note, sampleOf);
  const changes = (items: Change[]): Promise<Group> => group(items, ({ note }) => note, sampleOfChange);
  const names = [...new Map([...plan.destinations.values()].map((name) => [deckKey(name), name])).values()];
  const paths = names.map((name) => name.split(LEVEL));
  return {
    deck: paths[0]?.slice(0, sharedLevels(paths)).join(LEVEL) || undefined,
    decks: names.slice(0, SAMPLES),
    deckCount: names.length,
    updates: plan.updates,
    added: await notes(plan.added),
    changed: await changes(plan.changed),
    held: await changes(plan.held),
    gone: await notes(plan.gone),
    unchanged: (await notes(plan.unchanged)).cards,
    advanced: plan.advanced.length,
    repeats: plan.repeats,
  };
}

function sampleOf(note: Note): Sample {
  const card = note.kind === 'cloze' ? faces(note, ordinals(note)[0] ?? 0) : undefined;
  const [front, back] = card ? [card.front, card.answer] : [sideText(note, 'front'), sideText(note, 'back')];
  return { front: excerpt(front, SIDE_LENGTH), back: excerpt(back.replace(/\s*\n\s*/g, ' / '), SIDE_LENGTH) };
}

const PARTS = { kind: 'kind', hint: 'hint', options: 'options', tags: 'tags', media: 'pictures or sounds' } as const;

function sampleOfChange({ stored, note, moveTo }: Change): Sample {
  const [before, after] = [sampleOf(stored), sampleOf(note)];
  const sides = (['front', 'back'] as const).filter((side) => before[side] !== after[side]);
  if (sides.length > 0) return { ...after, was: sides.map((side) => before[side]).join(' → ') };
  const differs = Object.entries({ front: 'question', back: 'answer', ...PARTS }).flatMap(([part, word]) =>
    JSON.stringify(stored[part as keyof Note]) === JSON.stringify(note[part as keyof Note]) ? [] : [word],
  );
  return { ...after, differs: moveTo === undefined ? differs : [...differs, 'deck'] };
}
