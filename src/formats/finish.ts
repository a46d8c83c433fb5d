import { ordinals } from '../lib/notes/card-sides.ts';
import { fittingChoices, isChoice, joinAnswers } from '../lib/notes/choices.ts';
import { caseKey, cleanText } from '../lib/notes/normalize.ts';
import type { MediaRef } from '../lib/notes/note.ts';
import { remarkFields } from '../lib/notes/remark.ts';
import { type Phrase, sentences, t } from '../protocol/phrase.ts';
import { FileError } from '../protocol/refusal.ts';
import type { FileInput, FileLimits, FileNote, ParsedFile, Problem } from './format.ts';
import { quote } from './quote.ts';
import { noCards } from './unreadable.ts';

/** An answer of up to this many times the limit is shortened. A longer one would lose too much, so it is left out. */
const MAX_SHORTENED_RATIO = 1.2;

/** Runs after every reader: cleans the text, swaps sides, applies the limits, and reports bad and repeated cards. */
export function finish(parsed: ParsedFile, { overrides, limits }: FileInput): ParsedFile {
  const problems = [...parsed.problems];
  const notes = usableNotes(parsed, limits, problems);
  const cards = cardsIn(notes);
  if (cards > limits.importCards) throw tooManyCards(cards, limits);
  if (overrides.swap) notes.forEach(swap);
  reportRepeats(notes, problems);
  problems.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  if (notes.length === 0 && !parsed.emptyDecks?.length) {
    // The import stays open where the user can still fix a line, or try another correction.
    const fixable = problems.some(({ source, minor }) => source !== undefined && !minor);
    if (!fixable && Object.keys(overrides).length === 0) throw noCards(problems);
    problems.push({ message: sentences(t('read-no-cards-made'), t('read-example')) });
  }
  return { ...parsed, notes, problems };
}

/** How many cards the file would import. */
export const countCards = (parsed: ParsedFile, limits: FileLimits): number => cardsIn(usableNotes(parsed, limits, []));

/** With `partial`, only the start of the file was counted. */
export function tooManyCards(count: number, { importCards }: FileLimits, partial = false): FileError {
  return new FileError(
    t(partial ? 'read-too-many-cards-at-least' : 'read-too-many-cards', { count, limit: importCards }),
  );
}

const cardsIn = (notes: FileNote[]): number =>
  notes.reduce((sum, note) => sum + (note.kind === 'plain' ? 1 : ordinals(note).length), 0);

function usableNotes({ notes }: ParsedFile, limits: FileLimits, problems: Problem[]): FileNote[] {
  return notes.filter((note) => {
    cleanNote(note);
    shortenAnswer(note, limits, problems);
    shortenRemark(note, limits, problems);
    note.passage &&= note.passage.slice(0, limits.sideLength).toWellFormed();
    const rejection = rejectionOf(note, limits);
    if (rejection) problems.push({ line: note.line, message: rejection });
    return !rejection;
  });
}

const clean = (text: string): string => text && cleanText(text).trim();

const cleanList = (texts: string[]): string[] => (texts.length === 0 ? texts : texts.map(clean).filter(Boolean));

function cleanNote(note: FileNote): void {
  if (note.answers) note.answers = fittingChoices(note).answers?.map(clean).filter(Boolean);
  note.front = clean(note.front);
  note.back = note.answers ? joinAnswers(note.answers) : clean(note.back);
  note.hint = clean(note.hint);
  note.options = cleanList(note.options);
  if (note.answers ?? note.places) Object.assign(note, fittingChoices(note));
  if (note.remark !== undefined) {
    const parts = [note.kind === 'cloze' ? note.back : '', clean(note.remark)];
    Object.assign(note, remarkFields(note, parts.filter(Boolean).join('\n')));
  }
  note.tags = cleanList(note.tags);
  if (note.tags.length > 1) note.tags = [...new Set(note.tags)];
  if (note.passage !== undefined) note.passage = clean(note.passage) || undefined;
  if (note.deck !== undefined) note.deck = clean(note.deck) || undefined;
}

function shortenAnswer(note: FileNote, { sideLength }: FileLimits, problems: Problem[]): void {
  if (note.back.length <= sideLength || note.answers) return;
  const letters = [...note.back];
  if (letters.length <= sideLength || letters.length > sideLength * MAX_SHORTENED_RATIO) return;
  note.back = `${letters.slice(0, sideLength - 1).join('')}…`;
  const removed = letters.length - sideLength + 1;
  const message = t('read-answer-shortened', { text: quote(note.front), count: sideLength, removed });
  problems.push({ line: note.line, message });
}

/** A card is whole without the end of its remark, so a long remark never costs the card. */
function shortenRemark(note: FileNote, { sideLength }: FileLimits, problems: Problem[]): void {
  if (!note.remark || !isOver(note.remark, sideLength)) return;
  note.remark = `${[...note.remark].slice(0, sideLength - 1).join('')}…`;
  problems.push({ line: note.line, message: t('remark-shortened', { text: quote(note.front), count: sideLength }) });
}

const hasMedia = (note: FileNote, side: MediaRef['side']): boolean => note.media.some((ref) => ref.side === side);

const isOver = (text: string, limit: number): boolean => text.length > limit && [...text].length > limit;

function rejectionOf(note: FileNote, { sideLength }: FileLimits): Phrase | undefined {
  const { front, back } = note;

  if (!front && !hasMedia(note, 'front'))
    return back ? t('read-no-question', { text: quote(back) }) : t('read-card-no-question');
  if (note.kind === 'cloze') {
    if (ordinals(note).length === 0) return t('read-hides-nothing', { text: quote(front) });
  } else if (!back && !hasMedia(note, 'back'))
    return front ? t('read-no-answer', { text: quote(front) }) : t('read-card-no-answer');

  const tooLong = isOver(front, sideLength) || isOver(back, sideLength) || isOver(note.hint, sideLength);
  if (tooLong || note.options.some((option) => isOver(option, sideLength))) {
    return t('read-side-too-long', { text: quote(front), count: sideLength });
  }
  return undefined;
}

/** Wrong options belong to the old answer, so a multiple-choice card keeps its sides, as a cloze card does. */
function swap(note: FileNote): void {
  if (note.kind === 'cloze' || isChoice(note)) return;
  [note.front, note.back] = [note.back, note.front];
  note.media = note.media.map((ref) => ({ ...ref, side: ref.side === 'front' ? 'back' : 'front' }));
  if (note.kind === 'reversed' && note.progress) {
    note.progress = note.progress.map((progress) => ({ ...progress, ord: 1 - progress.ord }));
  }
}

function reportRepeats(notes: FileNote[], problems: Problem[]): void {
  const decks = new Map<string | undefined, Map<string, FileNote>>();
  const answered = new Map<string, FileNote>();
  for (const note of notes) {
    let asked = decks.get(note.deck);
    if (!asked) decks.set(note.deck, (asked = new Map<string, FileNote>()));
    const question = note.media.length === 0 ? caseKey(note.front) : caseKey(note.front) + mediaKey(note, 'front');
    const first = asked.get(question);
    if (!first) {
      asked.set(question, note);
      continue;
    }
    answered.set(cardKey(first), first);
    const duplicate = answered.get(cardKey(note));
    if (!duplicate) answered.set(cardKey(note), note);
    const message = repeatMessage(note, duplicate ?? first, duplicate !== undefined);
    // Banks ask “Which is true?” again and again, with other options.
    const isOther = !duplicate && note.options.length > 0 && !first.options.includes(note.back);
    problems.push({ line: note.line, message, ...(isOther && { minor: true }) });
  }
}

function repeatMessage({ front }: FileNote, { line }: FileNote, sameAnswer: boolean): Phrase {
  const text = quote(front);
  if (line === undefined) return t(sameAnswer ? 'read-repeats-card' : 'read-also-asked-in-card', { text });
  return t(sameAnswer ? 'read-repeats-line' : 'read-also-asked-in-line', { text, line: String(line) });
}

function mediaKey(note: FileNote, side: MediaRef['side']): string {
  return note.media.reduce((key, ref) => (ref.side === side ? `${key}\0${ref.hash}` : key), '');
}

function cardKey(note: FileNote): string {
  return [note.deck, caseKey(note.front), mediaKey(note, 'front'), note.back, mediaKey(note, 'back')].join('\0');
}
