import { fitsTag } from '../table/sections.ts';
import { type Entry, partOf } from './entries.ts';
import type { Opening } from './openings.ts';
import { asks, TRUTH_WORD } from './words.ts';

// What stands before a question's own words: its type, its points, its subject or its answer, as in `[多选][ACE]`.

const POINTS = String.raw`\d{1,3}(?:[.,]\d{1,2})? ?(?:分|points?|pts?|marks?)`;
const CHINESE_TYPE = '(?:(?:[单單多]|不定)[项項]?[选選][择擇]?|[选選][择擇]|判[断斷]|是非|填空|[简簡]答)[题題]?';
const ENGLISH_TYPE = String.raw`(?:single|multiple)[- ]choice|true ?(?:or|/) ?false`;
const TYPE = String.raw`(?:[\[【(（] ?${CHINESE_TYPE}|[\[【] ?(?:${ENGLISH_TYPE}))(?:[,， ]{1,2}${POINTS})? ?[\]】)）]`;
const WORTH = String.raw`[\[【(（] ?${POINTS} ?[\]】)）]\s*`;
const ANSWER = String.raw`[\[【] ?([A-H](?:[,，、 ]?[A-H]){0,7}|${TRUTH_WORD}|[是非否]) ?[\]】]\s*`;
const TYPED = new RegExp(String.raw`^(?:${WORTH})?${TYPE}\s*(?:${WORTH})?(?:${ANSWER})?(?:${WORTH})?`, 'iu');
/** Before a type, a number needs no stop. */
const BARE_NUMBER = /^(\d{1,4})\s*/;
const BRACKETED_SUBJECT = /^[[【](\p{L}[\p{L}\p{M} &/-]{1,40})[\]】]$/u;
/** “Yes” and “no” mean true and false only in a header. */
const AS_TRUTH: Record<string, string> = { 是: '正确', 非: '错误', 否: '错误' };

const opensQuestion = (opening: Opening | undefined): opening is Opening =>
  opening?.kind === 'number' || opening?.kind === 'label';

function withType(entry: Entry, below: Entry | undefined): Entry | undefined {
  const { text } = entry;
  const [bare = '', digits] = BARE_NUMBER.exec(text) ?? [];
  const own = opensQuestion(entry.opening) ? entry.opening : undefined;
  const start = own?.length ?? bare.length;
  const [tags, answer] = TYPED.exec(text.slice(start)) ?? [];
  if (!tags) return undefined;
  const length = start + tags.length;
  // On its own above a numbered question, a type is the title of a section.
  if (length === text.length && !answer && opensQuestion(below?.opening)) return undefined;
  const opening: Opening =
    own ??
    (digits ? { kind: 'number', form: '1', number: Number(digits), length } : { kind: 'label', form: 'label', length });
  const header = { answer: answer && (AS_TRUTH[answer] ?? answer) };
  return { ...entry, label: undefined, opening: { ...opening, length }, header };
}

/** `Question 1 - [Physics]`, with the question below it. Over a second label, a subject needs no brackets. */
function withSubject(entry: Entry, below: Entry | undefined): Entry | undefined {
  const { opening, text } = entry;
  if (opening?.number === undefined || !below) return undefined;
  const title = text.slice(opening.length);
  const bracketed = BRACKETED_SUBJECT.exec(title)?.[1];
  const isLabelled = below.opening?.kind === 'label' && below.opening.number === undefined;
  const isAsked = opening.kind === 'label' && !below.label && !below.opening && asks(below.text);
  const subject = bracketed ?? title;
  if (!(isLabelled || (bracketed && isAsked)) || asks(title) || !fitsTag(subject)) return undefined;
  return { ...entry, opening: { ...opening, length: text.length }, header: { subject } };
}

/** Makes each header the opening of its question, and so no part of the question's text. */
export function readHeaders(entries: Entry[]): Entry[] {
  const read: Entry[] = [];
  for (const [at, entry] of entries.entries()) {
    const [above, below] = [read.at(-1), entries[at + 1]];
    const isBelowHeader = above?.header !== undefined && above.opening?.length === above.text.length;
    if (entry.line.code) read.push(entry);
    else if (isBelowHeader && opensQuestion(entry.opening))
      read.push({ ...partOf(entry, entry.opening.length), opening: undefined, label: undefined });
    else read.push(withType(entry, below) ?? withSubject(entry, below) ?? entry);
  }
  return read;
}
