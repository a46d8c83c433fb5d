import type { Draft } from '../draft.ts';
import type { Node } from './tree.ts';

/** A draft that a rule has worded, before it is checked and ranked. */
export interface Candidate {
  draft: Draft;
  node: Node;
  /** The term whose meaning it asks, so that two rules do not both suggest it. */
  term?: string;
  isCentral?: boolean;
  /** How likely it is to be a good card on something that matters. */
  score: number;
}

/** What each kind of evidence is worth. Drafts from `confident` up are suggested, and the rest wait for "More". */
export const SCORE = {
  markedDefinition: 100,
  named: 86,
  defined: 84,
  markedEntry: 84,
  markedAndExplained: 80,
  announcedList: 76,
  narrowedCopula: 74,
  entry: 72,
  copula: 70,
  marked: 68,
  cell: 66,
  explained: 64,
  date: 62,
  person: 62,
  abbreviation: 61,
  confident: 60,
  /** The least for a term that is surely one, however awkward its sentence. */
  runnerUp: 57,
  quantity: 50,
  /** A much-used phrase as the subject of a sentence. It fills the gap when notes give very few confident drafts. */
  central: 56,
  apposition: 55,
  described: 46,
  remark: 46,
  list: 52,
  repeated: 22,
} as const;

/** The score of a draft that may be sound, and is not sure enough to be suggested. */
export const heldBack = (score: number): number => Math.min(score, SCORE.runnerUp);

const WORD_JOINER = '\u2060';

/** Breaks up what would be read as a blank, with a character that shows nothing. */
export const escapeCloze = (text: string): string => text.replace(/\{(?=\{c\d)/g, `{${WORD_JOINER}`);

export const blank = (answer: string): string =>
  `{{c1::${escapeCloze(answer).replace(/:(?=:)|\}(?=\}|$)/g, `$&${WORD_JOINER}`)}}}`;

export function draftAt(node: Node, sides: Pick<Draft, 'kind' | 'front' | 'back' | 'passage'>): Draft {
  return { ...sides, ...(node.page === undefined ? {} : { page: node.page }), block: node.block, madeBy: 'rule' };
}

export const plainDraft = (node: Node, front: string, back: string, passage: string): Draft =>
  draftAt(node, { kind: 'plain', front: escapeCloze(front), back: escapeCloze(back), passage });
