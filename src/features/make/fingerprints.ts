import { hash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import type { Draft } from '../../drafting/draft.ts';
import type { Block } from '../../formats/outline/outline.ts';
import { cardSides, ordinals } from '../../lib/notes/card-sides.ts';
import { caseKey } from '../../lib/notes/normalize.ts';
import { makeNote, type Note } from '../../lib/notes/note.ts';

// Hashes by which notes and drafts are known again, whatever their file, case, spacing and punctuation. They are
// stored, so a change here makes every account's notes look new.

export const HASH_LENGTH = 8;
/** Beyond this many, only the sentences that gave drafts are remembered. */
const MAX_SENTENCES = 10_000;
const SENTENCES_PER_YIELD = 500;
/** How many letters at either end of a sentence identify it once its other end has been reworded. */
const END_LENGTH = 24;

const SENTENCE_BREAK = /(?<=[.!?])\s|(?<=[。！？])|\n/;

const bare = (text: string): string => caseKey(text).replace(/[\p{P}\s|→]/gu, '');

const fingerprint = (...parts: string[]): string => hash('sha256', parts.join('\n'), 'base64url').slice(0, HASH_LENGTH);

export const sentencesOf = (text: string): string[] =>
  text
    .split(SENTENCE_BREAK)
    .map(bare)
    .filter(Boolean)
    .map((sentence) => fingerprint('sentence', sentence));

const linesOf = (block: Block): string[] =>
  block.type === 'table' ? block.rows.map((row) => row.map(({ text }) => text).join(' ')) : block.text.split('\n');

export async function sentencesOfNotes(blocks: readonly Block[]): Promise<string[]> {
  const hashes = new Set<string>();
  let seen = 0;
  for (const block of blocks) {
    for (const line of linesOf(block)) {
      for (const sentence of sentencesOf(line)) hashes.add(sentence);
      if (hashes.size >= MAX_SENTENCES) return [...hashes].slice(0, MAX_SENTENCES);
      if (++seen % SENTENCES_PER_YIELD === 0) await setImmediate();
    }
  }
  return [...hashes];
}

export const noteOf = ({ kind, front, back, passage }: Draft): Note =>
  makeNote({ kind, front, back, ...(passage && { passage }) });

function sidesOf(note: Note): { question: string; answer: string } {
  const { front, answer } = cardSides(note, ordinals(note)[0] ?? 0);
  return { question: bare(front), answer: bare(answer) };
}

/** A card shares one of these with the draft that it was made from, even after one of its sides has been edited. */
export function cardKeys(note: Note): string[] {
  const { question, answer } = sidesOf(note);
  const passage = bare(note.passage ?? '');
  const both = fingerprint('card', question, answer);
  return passage ? [both, fingerprint('asks', question, passage), fingerprint('answers', answer, passage)] : [both];
}

/** Two drafts that share one of these are the same draft, though the notes may have been corrected in between. */
export function draftKeys(draft: Draft): string[] {
  const note = noteOf(draft);
  const keys = cardKeys(note);
  if (draft.madeBy === 'pair') return keys;
  const { question, answer } = sidesOf(note);
  if (draft.kind === 'plain') return [...keys, fingerprint('question', question)];
  const passage = bare(draft.passage) || question;
  return [
    ...keys,
    fingerprint('starts', answer, passage.slice(0, END_LENGTH)),
    fingerprint('ends', answer, passage.slice(-END_LENGTH)),
  ];
}
