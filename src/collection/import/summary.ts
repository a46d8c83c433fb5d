import { sideText } from '../../formats/writers/dropped.ts';
import { cardSides, ordinals } from '../../lib/notes/card-sides.ts';
import type { Note } from '../../lib/notes/note.ts';
import { excerpt } from '../../lib/strings.ts';
import type { Transaction } from '../../store/store.ts';
import { forEachYielding } from '../../store/yielding.ts';
import type { Collection } from '../collection.ts';
import { deckKey, LEVEL_SEPARATOR } from '../decks.ts';
import { sharedLevels } from './destination.ts';
import { cardCount, type Change, type ImportPlan } from './plan.ts';

const SAMPLES = 3;
const SIDE_LENGTH = 70;

export interface Sample {
  front: string;
  back: string;
  /** A changed note has its earlier text in `was`. If the text shown is the same, `differs` names the changed fields. */
  was?: string;
  differs?: ChangedField[];
}

export interface Group {
  cards: number;
  first: Sample[];
}

/** What a preview shows of a plan. It is stored as JSON, so its field names never change. */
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
  /** What comes with the new cards. */
  brings: { progress: boolean; pictures: number; sounds: number };
}

export async function summarisePlan({ tx }: Collection, plan: ImportPlan): Promise<PlanSummary> {
  const names = [...new Map(plan.decks.map((name) => [deckKey(name), name])).values()];
  const paths = names.map((name) => name.split(LEVEL_SEPARATOR));
  return {
    deck: paths[0]?.slice(0, sharedLevels(paths)).join(LEVEL_SEPARATOR) || undefined,
    decks: names.slice(0, SAMPLES),
    deckCount: names.length,
    updates: plan.updates,
    added: await noteGroup(tx, plan.added),
    changed: await changeGroup(tx, plan.changed),
    held: await changeGroup(tx, plan.held),
    gone: await noteGroup(tx, plan.gone),
    unchanged: (await noteGroup(tx, plan.unchanged)).cards,
    advanced: plan.advanced.length,
    repeats: plan.repeats,
    brings: await progressAndMediaOf(tx, plan.added),
  };
}

async function progressAndMediaOf(tx: Transaction, notes: ImportPlan['added']): Promise<PlanSummary['brings']> {
  const files = { image: new Set<string>(), audio: new Set<string>() };
  let progress = false;
  await forEachYielding(tx, notes, (note) => {
    progress ||= note.progress?.some(({ due }) => due !== undefined) === true;
    for (const { kind, hash } of note.media) files[kind].add(hash);
  });
  return { progress, pictures: files.image.size, sounds: files.audio.size };
}

export async function noteGroup(tx: Transaction, notes: readonly Note[]): Promise<Group> {
  let cards = 0;
  await forEachYielding(tx, notes, (note) => (cards += cardCount(note)));
  return { cards, first: notes.slice(0, SAMPLES).map(sampleOf) };
}

export async function changeGroup(tx: Transaction, changes: readonly Change[]): Promise<Group> {
  const { cards } = await noteGroup(
    tx,
    changes.map(({ note }) => note),
  );
  return { cards, first: changes.slice(0, SAMPLES).map(sampleOfChange) };
}

function sampleOf(note: Note): Sample {
  const card = note.kind === 'cloze' ? cardSides(note, ordinals(note)[0] ?? 0) : undefined;
  const [front, back] = card ? [card.front, card.answer] : [sideText(note, 'front'), sideText(note, 'back')];
  return { front: excerpt(front, SIDE_LENGTH), back: excerpt(back.replace(/\s*\n\s*/g, ' / '), SIDE_LENGTH) };
}

/** The values are codes that stored previews hold, so they never change. */
const FIELD_CODES = {
  front: 'question',
  back: 'answer',
  kind: 'kind',
  hint: 'hint',
  options: 'options',
  answers: 'options',
  places: 'options',
  remark: 'remark',
  tags: 'tags',
  // eslint-disable-next-line deckhand/no-sentences -- a stored code, which the screen translates
  media: 'pictures or sounds',
} as const;

export type ChangedField = (typeof FIELD_CODES)[keyof typeof FIELD_CODES] | 'deck';

function sampleOfChange({ stored, note, moveTo }: Change): Sample {
  const [before, after] = [sampleOf(stored), sampleOf(note)];
  const sides = (['front', 'back'] as const).filter((side) => before[side] !== after[side]);
  if (sides.length > 0) return { ...after, was: sides.map((side) => before[side]).join(' → ') };
  const differs = Object.entries(FIELD_CODES).flatMap(([field, code]) =>
    JSON.stringify(stored[field as keyof Note]) === JSON.stringify(note[field as keyof Note]) ? [] : [code],
  );
  return { ...after, differs: [...new Set<ChangedField>(moveTo === undefined ? differs : [...differs, 'deck'])] };
}
